import { checksumOf } from '../../../../src/core/data/checksum.ts';
import { canonicalJson, type Json } from '../../../../src/core/data/json.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { findingText } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import type { CountedKind } from '../../../../src/core/protocol/world-import.ts';
import type { Subject } from '../../../../src/core/snapshot/findings.ts';
import type { OriginRecord } from '../../../../src/core/state/records.ts';
import type { Run } from '../run.ts';

// An aspect is a part of a record that is compared by itself, such as a character's money.

type Aspects = Record<string, Json>;
type Checksums = OriginRecord['checksums'];

export function checksumOfValue(value: unknown): number {
  return checksumOf(canonicalJson(value));
}

export function checksumsOf(aspects: Aspects): Checksums {
  return Object.fromEntries(Object.entries(aspects).map(([name, value]) => [name, checksumOfValue(value)]));
}

/** What is being compared, for the report. */
export interface About {
  kind: CountedKind;
  thing: Message;
  subject?: Subject;
}

export interface Merged<Values> {
  values: Values;
  /** For the origin. One that is kept has its old checksum, and so is listed again the next time. */
  checksums: Checksums;
  kept: (keyof Values)[];
}

/** Takes the game's value of each aspect, unless it has been changed here since `base`. Without a base, it has not. */
export function mergeAspects<Values extends Aspects>(
  { report, overwrite }: Run,
  { kind, thing, subject }: About,
  { base, here, game }: { base: Checksums; here: Values; game: Values },
): Merged<Values> {
  const [ours, checksums] = [checksumsOf(here), checksumsOf(game)];
  const differing = Object.keys(game).filter((name) => ours[name] !== checksums[name]);
  const changed = differing.filter((name) => ours[name] !== (base[name] ?? ours[name]));
  const kept = overwrite ? [] : changed;
  if (changed.length > 0) {
    const sentences = [findingText.changedHere({ thing, aspects: changed, isKept: !overwrite })];
    if (changed.includes('money'))
      sentences.push(findingText.amounts({ here: Number(here.money), game: Number(game.money) }));
    report.find('changedHere', common.sentences({ sentences }), subject);
  }
  report.count(kind, kept.length > 0 ? 'kept' : differing.length > 0 ? 'updated' : 'same');

  const values: Aspects = { ...game };
  for (const name of kept) {
    values[name] = here[name] as Json;
    checksums[name] = base[name] as number;
  }
  return { values: values as Values, checksums, kept };
}

/** For one that an earlier import made, and that has been deleted since. Returns whether it stays deleted. */
export function staysDeleted({ report, overwrite }: Run, { kind, thing, subject }: About): boolean {
  report.find('changedHere', findingText.deletedHere({ thing, isKept: !overwrite }), subject);
  if (!overwrite) report.count(kind, 'kept');
  return !overwrite;
}

/** For one that the game no longer has. Returns whether it is to be removed. */
export function goesWithGame({ report, overwrite }: Run, { kind, thing }: About, isChanged: boolean): boolean {
  const isKept = isChanged && !overwrite;
  if (isChanged) report.find('changedHere', findingText.goneButChanged({ thing, isKept }));
  else report.find('goneFromGame', findingText.gone({ thing }));
  report.count(kind, isKept ? 'kept' : 'removed');
  return !isKept;
}

export function differsFrom(base: Checksums, here: Aspects): boolean {
  return Object.entries(checksumsOf(here)).some(([name, checksum]) => checksum !== base[name]);
}
