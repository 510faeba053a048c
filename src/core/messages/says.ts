import { isPlainObject } from '../data/json.ts';
import { ENGLISH, isMessage, type Message, type Param, type Sentences, sayWithin, toMessage } from './message.ts';

// Programs read English from a reply's fields. Beside each field that the server has worded, `says` has the message
// under the same name, for a reader to word by itself: { text: 'You have been paid 20.', says: { text: { code, params } } }.

export type Says = { [field: string]: Param };

/** For a reply, or a part of one, that has fields which the server has worded. */
export interface Worded {
  says?: Says;
}

type InWords<Value> = Value extends Message
  ? string
  : Value extends (infer Entry)[]
    ? Message extends Entry
      ? string[]
      : Value
    : Value;

/** For the sender: words each field that holds a message, and keeps the message under `says`. */
export function withEnglish<Fields extends object>(
  fields: Fields,
): { [Name in keyof Fields]: InWords<Fields[Name]> } & Worded {
  const says = Object.fromEntries(Object.entries(fields).filter(([, value]) => holdsMessage(value)));
  const english = Object.entries(says).map(([name, value]) => [name, sayWithin(value)]);
  return { ...fields, ...Object.fromEntries(english), ...(english.length > 0 && { says }) };
}

/** For the reader: words those fields again by its own sentences. Where it lacks one, the server's English stays. */
export function reworded<Fields extends Worded>(fields: Fields, sentences = ENGLISH): Fields {
  const worded = Object.entries(fields.says ?? {})
    .filter(([name, value]) => Object.hasOwn(fields, name) && canSay(value, sentences))
    .map(([name, value]) => [name, sayWithin(value, sentences)]);
  return { ...fields, ...Object.fromEntries(worded) };
}

/** `reworded`, at every depth. Not for a reply with users' own JSON in it, which may have a key named "says". */
export function rewordedAll<Reply>(reply: Reply, sentences = ENGLISH): Reply {
  if (Array.isArray(reply)) return reply.map((entry) => rewordedAll(entry, sentences)) as Reply;
  if (!isPlainObject(reply)) return reply;
  const fields = Object.entries(reply).map(([name, value]) => [
    name,
    name === 'says' ? value : rewordedAll(value, sentences),
  ]);
  return reworded(Object.fromEntries(fields), sentences);
}

/** A field as a message again: the one behind it, or else its text as it stands. */
export function textOf<Name extends string>(fields: Worded & { [Key in NoInfer<Name>]?: string }, name: Name): Message {
  const message = fields.says?.[name];
  return isMessage(message) && canSay(message, ENGLISH) ? message : toMessage(fields[name] ?? '');
}

function holdsMessage(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsMessage) : isMessage(value);
}

function canSay(value: unknown, sentences: Sentences): boolean {
  if (Array.isArray(value)) return value.every((entry) => canSay(entry, sentences));
  if (!isMessage(value)) return true;
  return Object.hasOwn(sentences, value.code) && canSay(Object.values(value.params ?? {}), sentences);
}
