import type { Message } from '../messages/message.ts';
import { type Worded, withEnglish } from '../messages/says.ts';

export const FINDING_KINDS = [
  'unknownType',
  'overlap',
  'outsideGrid',
  'orphan',
  'unreadableData',
  'missingPockets',
  'repeatedName',
  'repeatedSerial',
  'repeatedRow',
  'unknownGroup',
  'oddValue',
  'notImported',
  'changedHere',
  'closed',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

/** What a finding is about, by the game's ids. */
export interface Subject {
  item?: string;
  inventory?: string;
  character?: string;
}

/** Something that is wrong at the source. Its text says what, and what became of it. */
export interface Finding extends Subject, Worded {
  kind: FindingKind;
  text: string;
}

export function finding(kind: FindingKind, text: Message, subject: Subject = {}): Finding {
  return withEnglish({ kind, text, ...subject });
}
