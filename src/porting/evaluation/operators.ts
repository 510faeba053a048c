import { parseNumber } from '../lua/lexer.ts';
import { GroupIndex, isTruthy, LuaTable, namesGamemodeFolder, UNKNOWN, type Value } from './values.ts';

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a - Math.floor(a / b) * b,
  '^': (a, b) => a ** b,
};

const ORDERINGS: Record<string, (a: number | string, b: number | string) => boolean> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

export function toNumber(value: Value): number | undefined {
  return typeof value === 'number' ? value : typeof value === 'string' ? parseNumber(value) : undefined;
}

/** Lua prints 14 digits of a number. */
export function toText(value: Value): string | undefined {
  if (typeof value === 'number') return String(Number(value.toPrecision(14)));
  return typeof value === 'string' ? value : undefined;
}

export function isAscii(text: string): boolean {
  return !/[\u0080-\uFFFF]/.test(text);
}

/** What would be an error in the game is unknown here, since our picture of the game is partial. */
export function applyBinary(operator: string, left: Value, right: Value): Value {
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (operator === '==' || operator === '~=') {
    const operands = [left, right];
    const isIndexAndNumber =
      operands.some((one) => one instanceof GroupIndex) && operands.some((one) => typeof one === 'number');
    const isUnsure = isIndexAndNumber || (left !== right && operands.some(namesGamemodeFolder));
    return isUnsure ? UNKNOWN : (left === right) === (operator === '==');
  }
  if (operator === '..') {
    const [a, b] = [toText(left), toText(right)];
    return a === undefined || b === undefined ? UNKNOWN : a + b;
  }
  const isOrdered =
    (typeof left === 'number' && typeof right === 'number') || (typeof left === 'string' && typeof right === 'string');
  if (operator in ORDERINGS) return isOrdered ? ORDERINGS[operator]?.(left, right) : UNKNOWN;

  const [a, b] = [toNumber(left), toNumber(right)];
  return (a === undefined || b === undefined ? undefined : ARITHMETIC[operator]?.(a, b)) ?? UNKNOWN;
}

export function applyUnary(operator: string, operand: Value): Value {
  if (operand === UNKNOWN) return UNKNOWN;
  if (operator === 'not') return !isTruthy(operand);
  if (operator === '-') return applyBinary('-', 0, operand);
  if (operator !== '#') return UNKNOWN;
  if (typeof operand === 'string') return new TextEncoder().encode(operand).length;
  return operand instanceof LuaTable && !operand.isOpen ? operand.length : UNKNOWN;
}
