import { jsonEqual } from '../../../src/core/data/json.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Verification } from '../../../src/core/protocol/admin.ts';
import type { Entity, InventoryID } from '../../../src/core/state/records.ts';
import type { LedgerRow } from '../../store/store.ts';
import { pause } from '../kernel/event-loop.ts';
import type { StoreReader } from '../kernel/kernel.ts';
import { pagesOfLedger } from './reading.ts';

const PAGE = 1000;
const MOST_FAULTS_LISTED = 50;

/** Runs a task with nothing being committed meanwhile. */
type Quietly = <Result>(task: () => Promise<Result>) => Promise<Result>;

/**
 * Replays the ledger and compares the result with what is stored. The game goes on meanwhile: only the
 * entries made since, and the records that seemed to differ, are looked at again with it held still.
 */
export async function verify(store: StoreReader, quietly: Quietly = (task) => task()): Promise<Verification> {
  const replay = new Replay();
  for await (const rows of pagesOfLedger(store, {}, PAGE)) replay.apply(rows);

  const unseen = new Set(replay.records.keys());
  const suspects = new Set<string>();
  for await (const patches of store.scanRecords(PAGE)) {
    for (const { entity, id, after } of patches) {
      const key = keyOf(entity, id);
      unseen.delete(key);
      if (!replay.holds(key, after)) suspects.add(key);
    }
    await pause();
  }

  await quietly(async () => {
    for await (const rows of pagesOfLedger(store, { after: replay.lastSeq }, PAGE)) replay.apply(rows);
    for (const key of new Set([...suspects, ...unseen])) {
      const [entity, id] = JSON.parse(key);
      const stored = await store.readRecord(entity, id);
      if (replay.holds(key, stored)) continue;
      const mismatch = replay.records.has(key) ? ledgerText.differs : ledgerText.notInLedger;
      replay.faults.push((stored ? mismatch : ledgerText.notStored)({ entity, id }));
    }
  });
  const { faults, lastSeq, records } = replay;
  return withEnglish({
    entries: lastSeq,
    records: records.size,
    faultCount: faults.length,
    faults: faults.slice(0, MOST_FAULTS_LISTED),
  });
}

const keyOf = (entity: Entity, id: InventoryID) => JSON.stringify([entity, id]);

class Replay {
  /** As JSON, which takes far less memory than objects do. */
  readonly records = new Map<string, string>();
  readonly faults: Message[] = [];
  lastSeq = 0;

  holds(key: string, record: object | null | undefined): boolean {
    const [replayed, given] = [this.records.get(key) ?? 'null', JSON.stringify(record ?? null)];
    return replayed === given || jsonEqual(JSON.parse(replayed), JSON.parse(given));
  }

  apply(rows: LedgerRow[]): void {
    for (const { seq, changes } of rows) {
      if (seq !== this.lastSeq + 1) this.faults.push(ledgerText.gap({ seq }));
      this.lastSeq = seq;
      for (const { entity, id, before, after } of changes) {
        const key = keyOf(entity, id);
        if (!this.holds(key, before)) this.faults.push(ledgerText.brokenChain({ seq, entity, id }));
        if (after) this.records.set(key, JSON.stringify(after));
        else this.records.delete(key);
      }
    }
  }
}
