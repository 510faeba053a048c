import type { Angle, Vector } from '../../../core/factions/definition.ts';
import { toTriple } from '../../../core/factions/definition.ts';

/** How a value is typed. Text that cannot be read comes back as it is, for the schema to refuse. */
export interface Notation<Value> {
  format(value: Value): string;
  parse(text: string): Value | string;
  /** Shown for text that cannot be read. */
  expected?: string;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;

export const NUMERIC: Notation<number> = {
  format: String,
  parse: (text) => (NUMBER.test(text.trim()) ? Number(text) : text),
};

/** For a share typed as a percentage, or milliseconds as seconds. */
export function scaled(factor: number): Notation<number> {
  // Rounded, since 0.07 × 100 is not 7 in floating point.
  const tidy = (value: number) => Number(value.toPrecision(12));
  return {
    format: (value) => String(tidy(value * factor)),
    parse: (text) => (NUMBER.test(text.trim()) ? tidy(Number(text) / factor) : text),
  };
}

/** Also takes `Vector(1, 2, 3)` and `setpos 1 2 3`, as people copy them from the game. */
function triple<Value extends Vector | Angle>(build: (a: number, b: number, c: number) => Value): Notation<Value> {
  return {
    expected: 'Enter three numbers, such as 0 90 0',
    format: (value) => toTriple(value).join(' '),
    parse(text) {
      const words = text
        .replace(/^\s*(vector|angle|setpos|setang)/i, '')
        .split(/[\s,();]+/)
        .filter(Boolean);
      const isTriple = words.length === 3 && words.every((word) => NUMBER.test(word));
      return isTriple ? build(...(words.map(Number) as [number, number, number])) : text;
    },
  };
}

export const VECTOR = triple<Vector>((x, y, z) => ({ x, y, z }));
export const ANGLE = triple<Angle>((p, y, r) => ({ p, y, r }));

/** A model's second value. */
export const SKIN_OR_LABEL: Notation<number> = {
  format: String,
  parse: (text) => (/^\d+$/.test(text) ? Number(text) : text),
};

/** "1, 2", "hat=1, vest=2", or the engine's own "0120". */
export const BODYGROUPS: Notation<number[] | Record<string, number>> = {
  format: (value) => (Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join('='))).join(', '),
  parse(text) {
    const parts = text
      .split(',')
      .map((part) => part.trim())
      .filter(Boolean);
    const pairs = parts.map((part) => part.match(/^(.+?)\s*=\s*(\d+)$/));
    if (pairs.every((pair) => pair !== null))
      return Object.fromEntries(pairs.map(([, name, value]) => [name, Number(value)]));
    const numbers = text.split(/[\s,]+/).filter(Boolean);
    const isList = numbers.every((word) => /^\d+$/.test(word)) && !/^\d{2,}$/.test(text.trim());
    return isList ? numbers.map(Number) : text;
  },
};
