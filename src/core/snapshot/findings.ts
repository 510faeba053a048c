import type { Message } from '../messages/message.ts';
import { type Worded, withEnglish } from '../messages/says.ts';
import type { InventoryID } from '../state/records.ts';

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
  'goneFromGame',
  'definition',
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
  /** The inventory here that it is about. A dry run has none. */
  invID?: InventoryID;
}

export function finding(kind: FindingKind, text: Message, subject: Subject = {}): Finding {
  return withEnglish({ kind, text, ...subject });
}
