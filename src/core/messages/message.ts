import type { Json } from '../data/json.ts';

/** Something to say, as data. Whoever shows it turns it into a sentence with `say`. */
export interface Message {
  code: string;
  params?: Params;
  /** So that a refusal, whose `params` are English, cannot pass for a message. `messageOf` makes one of it. */
  says?: never;
}

/** A message, or text that a user or a plugin wrote. */
export type Text = string | Message;

export type Param = Json | Message | Param[];
export type Params = { [name: string]: Param | undefined };

/** In a sentence's parameters: one that has to be sent as a message, and reaches the sentence in words. */
export type Phrase = string & { readonly isPhrase: true };

/** One language: for each code, the function that words its parameters. */
export type Sentences = Record<string, (params: never) => string>;

type Sent<Value> = Value extends Phrase
  ? Message
  : string extends Value
    ? Value | Message
    : Value extends readonly (infer Entry)[]
      ? Sent<Entry>[]
      : Value;

/** What a sender gives for a sentence. A message may stand wherever the sentence takes a string. */
export type ParamsFor<Sentence> = Sentence extends () => string
  ? []
  : Sentence extends (params: infer Given) => string
    ? [params: { [Name in keyof Given]: Sent<Given[Name]> }]
    : never;

type Makers<Table> = { [Name in keyof Table]: (...params: ParamsFor<Table[Name]>) => Message };

/** The sentences of every subject that has been imported. A page that imports fewer downloads fewer. */
export const ENGLISH: Sentences = {};

/** Adds a subject's sentences to `ENGLISH` under the codes "subject.name", and returns a function to make each message. */
export function defineMessages<Table extends Sentences>(subject: string, sentences: Table): Makers<Table> {
  const makers = Object.entries(sentences).map(([name, sentence]) => {
    const code = subject ? `${subject}.${name}` : name;
    ENGLISH[code] = sentence;
    return [name, (params?: Params): Message => (params ? { code, params: withoutUndefined(params) } : { code })];
  });
  return Object.fromEntries(makers);
}

const plain = defineMessages('', { text: (p: { text: string }) => p.text });

/** Puts text that a user or a plugin wrote under the one code that every language leaves as it is. */
export function toMessage(text: Text): Message {
  return typeof text === 'string' ? plain.text({ text }) : text;
}

export function isMessage(value: unknown): value is Message {
  if (typeof value !== 'object' || value === null || typeof (value as Message).code !== 'string') return false;
  return Object.keys(value).every((key) => key === 'code' || key === 'params');
}

/** Words a message, the innermost ones first. A code that has no sentence is shown as it is. */
export function say(text: Text, sentences = ENGLISH): string {
  if (typeof text === 'string') return text;
  if (!Object.hasOwn(sentences, text.code)) return text.code;
  const params = Object.entries(text.params ?? {}).map(([name, value]) => [name, sayWithin(value, sentences)]);
  const sentence = sentences[text.code] as (params: object) => string;
  return sentence(Object.fromEntries(params));
}

/** A parameter with every message in it put into words. */
export function sayWithin(value: unknown, sentences = ENGLISH): unknown {
  if (Array.isArray(value)) return value.map((entry) => sayWithin(entry, sentences));
  return isMessage(value) ? say(value, sentences) : value;
}

/** A message is then the same before and after it has been sent or stored. */
function withoutUndefined(params: Params): Params {
  return Object.fromEntries(Object.entries(params).filter(([, value]) => value !== undefined));
}
