/** A list is a table with keys from 1, in which null leaves a gap. An object's numeric keys are written as numbers. */
export function encodePon(value: unknown): string {
  const numbers = new Map<unknown, number>();

  function encode(part: unknown): string {
    if (typeof part === 'boolean') return part ? 't' : 'f';
    if (typeof part === 'number')
      return Number.isInteger(part) ? `${part < 0 ? 'x' : 'X'}${Math.abs(part).toString(16)};` : `${part};`;
    const earlier = numbers.get(part);
    if (earlier) return `(${earlier.toString(16)})`;
    numbers.set(part, numbers.size + 1);
    if (typeof part === 'string') return part.includes(';') ? `"${part.replaceAll(';', '\\;')}";` : `'${part};`;
    if (!Array.isArray(part)) return `[${encodePairs(Object.entries(part as object))}}`;

    const gap = part.includes(null) ? part.indexOf(null) : part.length;
    const list = part.slice(0, gap).map(encode).join('');
    const rest = encodePairs(part.map((entry, index): [string, unknown] => [String(index + 1), entry]).slice(gap));
    return gap === 0 ? `[${rest}}` : `{${list}~${rest}}`;
  }

  function encodePairs(entries: [string, unknown][]): string {
    const present = entries.filter(([, entry]) => entry !== null);
    return present
      .map(([key, entry]) => encode(/^[1-9]\d{0,8}$/.test(key) ? Number(key) : key) + encode(entry))
      .join('');
  }

  return encode(value);
}
