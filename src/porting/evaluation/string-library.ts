import type { Machine } from './machine.ts';
import { isAscii, toNumber, toText } from './operators.ts';
import { asText, isTruthy, type Native, UNKNOWN, type Value } from './values.ts';

const CLASSES: Record<string, string> = {
  a: 'A-Za-z',
  d: '0-9',
  l: 'a-z',
  u: 'A-Z',
  s: ' \\t-\\r',
  w: 'A-Za-z0-9',
  p: '!-/:-@\\[-`{-~',
};
const PATTERN_PART = /%.|\[\^?\]?(?:%.|[^\]%])*\]|./gs;
const FORMAT_PART = /%(?:%|(0?)(\d{0,2})(?:\.(\d{1,2}))?([a-zA-Z]))?/g;

/** The string functions that schemas build names with. Anything that they cannot answer exactly is unknown. */
export function stringLibrary(machine: Machine): Record<string, Native> {
  const onText =
    (work: (text: string, ...rest: Value[]) => Value | Value[]): Native =>
    ([first, ...rest]) => {
      const text = toText(first);
      if (text === undefined || rest.includes(UNKNOWN)) return UNKNOWN;
      machine.spend([text, ...rest].reduce<number>((sum, part) => sum + (asText(part)?.length ?? 0), 0) / 8);
      return work(text, ...rest);
    };

  const withPattern = (text: string, pattern: Value, flags: string, isPlain = false) => {
    const source = asText(pattern);
    const matcher = source === undefined ? undefined : toRegExp(isPlain ? source.replace(/\W/g, '%$&') : source, flags);
    if (!matcher || !isAscii(text + source)) return undefined;
    // Backtracking can take this long, so it is paid for before it starts.
    machine.spend(((text.length + 1) ** (1 + matcher.repeats) * matcher.regExp.source.length) / 2000);
    return matcher.regExp;
  };
  const replace = (text: string, pattern: Value, replacement: Value, limit: Value) => {
    const [regExp, template] = [withPattern(text, pattern, 'g'), toText(replacement)];
    if (!regExp || template === undefined || limit !== undefined) return UNKNOWN;
    let count = 0;
    const result = text.replace(regExp, (...match: string[]) => {
      machine.spend(1 + (template.length * (match[0]?.length ?? 1)) / 8);
      count++;
      const captured = (digit: number) => (typeof match[digit] === 'string' ? match[digit] : match[0]) ?? '';
      return template.replace(/%(.)/g, (_, letter) => (/\d/.test(letter) ? captured(Number(letter)) : letter));
    });
    return [result, count];
  };

  const startsWith = onText((text, start) => (typeof start === 'string' ? text.startsWith(start) : UNKNOWN));

  return {
    StartWith: startsWith,
    StartsWith: startsWith,
    EndsWith: onText((text, end) => (typeof end === 'string' ? text.endsWith(end) : UNKNOWN)),
    StripExtension: onText((path) => path.replace(/\.\w+$/, '')),
    GetFileFromFilename: onText((path) => path.slice(path.lastIndexOf('/') + 1)),
    GetExtensionFromFilename: onText((path) => /\.(\w+)$/.exec(path)?.[1]),
    Left: onText((text, count) => (typeof count === 'number' && isAscii(text) ? text.slice(0, count) : UNKNOWN)),
    lower: onText((text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())),
    upper: onText((text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())),
    len: onText((text) => new TextEncoder().encode(text).length),
    Trim: onText((text, letter) => (letter === undefined ? text.trim() : UNKNOWN)),
    format: onText(format),
    gsub: onText((text, pattern, replacement, limit) => replace(text, pattern, replacement, limit)),
    Replace: onText((text, old, next) => {
      const result = replace(text, asText(old)?.replace(/\W/g, '%$&'), toText(next)?.replaceAll('%', '%%'), undefined);
      return Array.isArray(result) ? result[0] : result;
    }),
    rep: onText((text, times, separator) => {
      const count = Math.max(0, Math.floor(toNumber(times) ?? 0));
      machine.spend((count * text.length) / 8);
      return separator === undefined ? text.repeat(text ? count : 0) : UNKNOWN;
    }),
    sub: onText((text, from = 1, to = -1) => {
      if (typeof from !== 'number' || typeof to !== 'number' || !isAscii(text)) return UNKNOWN;
      const absolute = (position: number) => (position < 0 ? Math.max(0, text.length + position + 1) : position);
      return text.slice(Math.max(1, absolute(from)) - 1, absolute(to));
    }),
    find: onText((text, pattern, from = 1, isPlain) => {
      const found = from === 1 ? withPattern(text, pattern, '', isTruthy(isPlain))?.exec(text) : undefined;
      if (!found) return found === null ? undefined : UNKNOWN;
      return [found.index + 1, found.index + found[0].length, ...found.slice(1)];
    }),
    match: onText((text, pattern, from) => {
      const found = from === undefined ? withPattern(text, pattern, '')?.exec(text) : undefined;
      if (!found) return found === null ? undefined : UNKNOWN;
      return found.slice(found.length > 1 ? 1 : 0);
    }),
  };
}

function format(template: string, ...args: Value[]): Value {
  let isKnown = true;
  const text = template.replace(FORMAT_PART, (whole, zero, width, decimals, letter) => {
    if (whole === '%%') return '%';
    const arg = args.shift();
    const number = toNumber(arg);
    const spellings: Record<string, string | undefined> = {
      s: decimals ? undefined : toText(arg),
      d: number === undefined || decimals || number < 0 ? undefined : String(Math.trunc(number)),
      f: number?.toFixed(Number(decimals ?? 6)),
    };
    const spelt = spellings[letter === 'i' ? 'd' : letter];
    isKnown &&= spelt !== undefined;
    return spelt?.padStart(Number(width), zero || ' ') ?? '';
  });
  return isKnown ? text : UNKNOWN;
}

/** Undefined for a pattern that has no plain counterpart, such as one with %b. */
function toRegExp(pattern: string, flags: string): { regExp: RegExp; repeats: number } | undefined {
  if (pattern.length > 200 || /%[^adluswpADLUSWP\W]|\(\)/.test(pattern.replaceAll('%%', ''))) return undefined;
  const literal = (letter: string) => (/\w/.test(letter) ? letter : `\\${letter}`);
  const inSet = (part: string) =>
    part.length > 1 ? (CLASSES[part.slice(1)] ?? literal(part.slice(1))) : part.replace(/[\\[\]]/, '\\$&');
  const parts = pattern.match(PATTERN_PART) ?? [];
  let repeats = 0;
  let canRepeat = false;

  const translated = parts.map((part, index) => {
    if (canRepeat && '*+?-'.includes(part)) {
      repeats++;
      canRepeat = false;
      return part === '-' ? '*?' : part;
    }
    const isAnchor = (part === '^' && index === 0) || (part === '$' && index === parts.length - 1);
    canRepeat = !isAnchor && part !== '(' && part !== ')';
    if (!canRepeat || part === '.') return part;
    if (part.length === 1) return literal(part);
    if (part.startsWith('[')) return `[${part.slice(1, -1).replace(/%.|./gs, inSet)}]`;
    return /%[A-Z]/.test(part) ? `[^${inSet(part.toLowerCase())}]` : `[${inSet(part)}]`;
  });
  try {
    const hasNegatedClassInSet = parts.some((part) => part.startsWith('[') && /%[A-Z]/.test(part));
    return hasNegatedClassInSet ? undefined : { regExp: new RegExp(translated.join(''), `s${flags}`), repeats };
  } catch {
    return undefined;
  }
}
