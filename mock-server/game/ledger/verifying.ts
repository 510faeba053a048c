import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Verification } from '../../../src/core/protocol/admin.ts';
import { imageFileFault } from '../images/verifying-files.ts';
import { inSlices, pause } from '../kernel/event-loop.ts';
import type { StoreReader } from '../kernel/kernel.ts';
import { INVARIANTS } from './invariants.ts';
import { pagesOfLedger } from './reading.ts';
import { RecordMap, Replay } from './replay.ts';

const PAGE = 1000;
const MOST_FAULTS_LISTED = 50;

/** Runs a task with nothing being committed meanwhile. */
type Quietly = <Result>(task: () => Promise<Result>) => Promise<Result>;

/**
 * Replays the ledger, compares the result with what is stored, and checks the invariants. The game goes on meanwhile:
 * only the newest entries, and the records that seemed to differ, are looked at with it held still.
 */
export async function verify(store: StoreReader, quietly: Quietly = (task) => task()): Promise<Verification> {
  const faults: Message[] = [];
  let faultCount = 0;
  const report = (fault: Message | false) => {
    if (fault && ++faultCount <= MOST_FAULTS_LISTED) faults.push(fault);
  };
  const replay = new Replay(report);
  const catchUp = async () => {
    for await (const rows of pagesOfLedger(store, { after: replay.lastSeq }, PAGE)) {
      for (const row of rows) replay.apply(row);
    }
  };

  await catchUp();
  const suspects = await findSuspects(store, replay);
  await catchUp();
  await quietly(async () => {
    await catchUp();
    for (const [entity, id] of suspects.keys()) {
      const stored = await store.readRecord(entity, id);
      if (replay.holds(entity, id, stored)) continue;
      const mismatch = replay.checksums.of(entity).has(id) ? ledgerText.differs : ledgerText.notInLedger;
      report((stored ? mismatch : ledgerText.notStored)({ entity, id }));
    }
  });

  for (const { of, fault } of INVARIANTS) {
    await inSlices(replay.all(of), (records) => {
      for (const record of records) report(fault(replay, record));
    });
  }
  for (const id of replay.checksums.of('image').keys()) report(await imageFileFault(store, String(id)));
  return withEnglish({ entries: replay.lastSeq, records: replay.checksums.size, faultCount, faults });
}

/** The records that are not stored as the replay has them, which may be only because they have just changed. */
async function findSuspects(store: StoreReader, replay: Replay): Promise<RecordMap<true>> {
  const [suspects, seen] = [new RecordMap<true>(), new RecordMap<true>()];
  for await (const patches of store.scanRecords(PAGE)) {
    for (const { entity, id, after } of patches) {
      seen.of(entity).set(id, true);
      if (!replay.holds(entity, id, after)) suspects.of(entity).set(id, true);
    }
    await pause();
  }
  let count = 0;
  for (const [entity, id] of replay.checksums.keys()) {
    if (!seen.of(entity).has(id)) suspects.of(entity).set(id, true);
    if (++count % (50 * PAGE) === 0) await pause();
  }
  return suspects;
}
