export const MAX_COMMAND_LENGTH = 2000;

/** Each opening quote, with the marks that can close it. Phones and word processors mix the curly ones. */
const CLOSERS: Record<string, string> = {
  '"': '"”',
  "'": "'’",
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  '‘': "’'",
  '«': '»',
  '「': '」',
};

/** For a quote that nothing else closes, as in "John Doe'. */
const MISTYPED_CLOSERS: Record<string, RegExp> = { '"': /(?<=\p{L})'(?=\s|$)/u, "'": /(?<=\p{L})"(?=\s|$)/u };

export interface Token {
  value: string;
  start: number;
  end: number;
  isQuoted: boolean;
}

const isSpace = (letter: string | undefined) => letter === undefined || /\s/.test(letter);
const isWordy = (letter: string | undefined) => letter !== undefined && /[\p{L}\p{M}\p{N}]/u.test(letter);

/** Splits on any white space. An apostrophe inside a word is no quote, and nothing typed is dropped. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  // Once a kind of quote has found no partner it never will, which keeps this linear.
  const unpartnered = new Set<string>();
  let start = 0;
  while (start < text.length) {
    if (isSpace(text[start])) {
      start++;
      continue;
    }
    const token = quotedAt(text, start, unpartnered) ?? wordAt(text, start, unpartnered);
    tokens.push(token);
    start = token.end;
  }
  return tokens;
}

export function extractArgs(text: string): string[] {
  return tokenise(text).map(({ value }) => value);
}

/** A double quote can open straight after a word, and `key="a b"` is one argument. */
function wordAt(text: string, start: number, unpartnered: Set<string>): Token {
  let end = start;
  for (; !isSpace(text[end]); end++) {
    const mayOpen = end > start && /^[\p{L}=]["“][\p{L}\p{N}]/u.test(text.slice(end - 1, end + 2));
    const quoted = mayOpen && quotedAt(text, end, unpartnered);
    if (quoted && text[end - 1] === '=') return { ...quoted, value: text.slice(start, end) + quoted.value, start };
    if (quoted) break;
  }
  return { value: text.slice(start, end), start, end, isQuoted: false };
}

function quotedAt(text: string, start: number, unpartnered: Set<string>): Token | undefined {
  const opener = text[start] as string;
  const closers = CLOSERS[opener];
  if (closers === undefined || unpartnered.has(opener)) return undefined;
  const close =
    findCloser(text, start + 1, closers, true) ??
    findCloser(text, start + 1, closers, false) ??
    findMistypedCloser(text, start);
  if (close === undefined) {
    unpartnered.add(opener);
    return undefined;
  }
  const inside = text.slice(start + 1, close).replaceAll(`\\${opener}`, opener);
  // Punctuation stays with what it follows, as in: he said "stop", then left.
  const trailing = text.slice(close + 1, close + 9).match(/^[,.;:!?]+/)?.[0] ?? '';
  return { value: inside + trailing, start, end: close + 1 + trailing.length, isQuoted: true };
}

/** With `nesting`, a quoted word inside the quotes, as in "John "Ace" Doe", is passed over. */
function findCloser(text: string, from: number, closers: string, nesting: boolean): number | undefined {
  let isInner = false;
  for (let index = from; index < text.length; index++) {
    const [before, letter, after] = [text[index - 1], text[index] as string, text[index + 1]];
    if (!closers.includes(letter)) continue;
    const isApostrophe = /['’]/.test(letter) && isWordy(before) && /\p{L}/u.test(after ?? '');
    // A path may end in a backslash, so the last quote of all is never an escaped one.
    const isEscaped = before === '\\' && text.includes(letter, index + 1);
    if (isApostrophe || isEscaped) continue;
    if (nesting && index > from && isSpace(before) && isWordy(after) && !isInner) isInner = true;
    else if (isInner) isInner = false;
    else return index;
  }
  return undefined;
}

function findMistypedCloser(text: string, start: number): number | undefined {
  const offset = MISTYPED_CLOSERS[text[start] as string]?.exec(text.slice(start))?.index;
  return offset === undefined ? undefined : start + offset;
}

/** The text that `extractArgs` reads back as this one value. */
export function quoteArgument(value: string): string {
  if (value !== '' && !/[\s"“]/.test(value) && !Object.hasOwn(CLOSERS, value.charAt(0))) return value;
  return value.includes('"') && !value.includes('»') ? `«${value}»` : `"${value.replaceAll('"', '\\"')}"`;
}

/** "/Name rest" as its lower-cased name and the rest. Nothing for text that is no command. */
export function splitCommand(text: string): { name: string; rest: string } | undefined {
  const [, name, rest = ''] = text.trimStart().match(/^[/／](\S*)(.*)$/s) ?? [];
  return name === undefined ? undefined : { name: name.toLowerCase(), rest };
}
