import type { ReviewedDefinitions, WorldImportReport } from '../../../src/core/protocol/world-import.ts';
import type { Snapshot } from '../../../src/core/snapshot/snapshot.ts';
import type { AdminParts } from '../admin/parts.ts';
import type { PlayerActor, ServerActor } from '../kernel/actor.ts';
import { inSlices, pause } from '../kernel/event-loop.ts';
import type { Facts } from './groundwork/facts.ts';
import { layGroundwork } from './groundwork/groundwork.ts';
import { type Holding, itemsOf } from './layout/holdings.ts';
import { Layout } from './layout/lay-out.ts';
import { indexSnapshot, type SnapshotIndex } from './layout/snapshot-index.ts';
import { countRead, findRepeatedNames, findRepeatedSerials, findUnknownTypes } from './layout/survey.ts';
import { accountsOf, reconcileAccount } from './reconciling/accounts.ts';
import { Batch } from './reconciling/batch.ts';
import { reconcileHoldings, removeHoldings } from './reconciling/holdings.ts';
import { ItemOrigins } from './reconciling/items/item-origins.ts';
import { Run, type RunOptions } from './run.ts';

/** A character is some inventories and records beside their items. */
const RECORDS_OF_A_HOLDING = 6;

export interface ImportOptions extends RunOptions {
  definitions?: ReviewedDefinitions;
  /** Called between writes. If it throws, the import stops there, and can be run again. */
  onProgress?(done: number, total: number): void;
}

/**
 * Makes the world agree with a snapshot, in many writes. Each leaves a whole world, and notes how it left things, so
 * an import that is cut off goes on from there when it is run again.
 */
export async function importWorld(
  parts: AdminParts,
  actor: PlayerActor | ServerActor,
  snapshot: Snapshot,
  options: ImportOptions = {},
): Promise<WorldImportReport> {
  const run = new Run(parts, actor, snapshot, options);
  const { report } = run;
  for (const found of snapshot.findings) report.passOn(found);
  countRead(snapshot, report);
  const index = await indexSnapshot(snapshot, report);
  const facts = await layGroundwork(run, options.definitions);
  for (const survey of [findUnknownTypes, findRepeatedNames, findRepeatedSerials]) {
    await survey(index, facts, report);
    await pause();
  }

  const accounts = accountsOf(run, facts);
  const total = accounts.length + index.characters.length + index.items.length;
  let done = 0;
  const advance = (amount: number) => {
    done += amount;
    options.onProgress?.(done, total);
  };
  const importAccounts = async (slice: typeof accounts) => {
    await run.write([], () => {
      for (const account of slice) reconcileAccount(run, account);
    });
    advance(slice.length);
  };
  advance(0);
  await inSlices(accounts, importAccounts, run.writeSize);
  await importHoldings(run, facts, index, advance);
  return report.finish(snapshot.source, run.isDryRun);
}

async function importHoldings(run: Run, facts: Facts, index: SnapshotIndex, advance: (amount: number) => void) {
  const { parts, snapshot, report, origins } = run;
  const earlier = origins.all().filter(({ kind }) => !['source', 'account', 'shop'].includes(kind));
  const items = new ItemOrigins(parts.model, snapshot.hasSlotIDs === true);
  await inSlices(earlier, (slice) => slice.map((origin) => items.read(origin)), run.writeSize);
  await items.claimAnywhere(index.items);
  const imported = new Set(
    parts.model.tables.origin.all().flatMap(({ kind, target }) => (kind === 'character' ? target : [])),
  );

  const { isPartial, removesNothing } = run;
  const layout = new Layout({ index, facts, report, isPartial, removesNothing }, snapshot.source);
  for (const holdings of inBatches(layout.holdings(), run.writeSize)) {
    await reconcileHoldings(new Batch(run, facts, items), holdings, imported);
    advance(holdings.reduce((sum, holding) => sum + itemsOf(holding).length + Number(holding.kind === 'character'), 0));
  }
  const gone = run.isPartial ? [] : earlier.filter((origin) => !origins.isMet(origin));
  await inSlices(gone, async (slice) => {
    await removeHoldings(new Batch(run, facts, items), slice);
    advance(0);
  });
}

function* inBatches(holdings: Iterable<Holding>, writeSize: number): Generator<Holding[]> {
  let [batch, records] = [[] as Holding[], 0];
  for (const holding of holdings) {
    batch.push(holding);
    records += RECORDS_OF_A_HOLDING + itemsOf(holding).length;
    if (records < writeSize) continue;
    yield batch;
    [batch, records] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
