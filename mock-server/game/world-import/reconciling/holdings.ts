import { importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { InventoryID, OriginRecord } from '../../../../src/core/state/records.ts';
import { loadInventoriesOf } from '../../characters/deleting.ts';
import { type Holding, itemsOf } from '../layout/holdings.ts';
import type { Batch } from './batch.ts';
import { findCharacter, reconcileCharacter, removeCharacter } from './characters.ts';
import { Contents } from './items/contents.ts';
import { REMOVED } from './origins.ts';
import { countMoney } from './shapes.ts';
import { findStorage, hashFor, reconcileStorage, removeStorage } from './storage.ts';

/** Inside an action: returns the inventories that the holding has, the main one first, or none if it stays deleted. */
type Step = () => InventoryID[];

/** Some holdings, in one write. `imported` has the ids of the characters who came from any import. */
export async function reconcileHoldings(batch: Batch, holdings: Holding[], imported: Set<unknown>): Promise<void> {
  const { run, items } = batch;
  const steps = await Promise.all(holdings.map((holding) => prepare(batch, holding, imported)));
  const concerned = holdings.flatMap((holding) => {
    const home = run.origins.idOf(holding.kind, holding.id);
    const wanted = itemsOf(holding);
    items.claimWithin(home, wanted);
    return wanted.flatMap((item) => items.claimedBy(item) ?? []).concat(items.unclaimedOf(home));
  });
  await batch.loadItems(concerned);

  await batch.write(() => {
    for (const [index, holding] of holdings.entries()) {
      const inventories = run.report.gatherInto(holding.findings, steps[index] as Step);
      for (const id of inventories) batch.inventories.add(id);
      if (inventories.length === 0) countKeptOut(batch, holding);
      for (const found of run.isDryRun ? [] : holding.findings) found.invID = inventories[0];
    }
  });
}

/** Does all that takes waiting. */
async function prepare(batch: Batch, holding: Holding, imported: Set<unknown>): Promise<Step> {
  if (holding.kind === 'character') {
    const known = findCharacter(batch.run, holding, imported);
    if (known) await batch.load([known.inventory, known.overflow]);
    return () => {
      const record = reconcileCharacter(batch, holding, known);
      return record ? [record.inventory, record.overflow] : [];
    };
  }
  const known = findStorage(batch.run, holding);
  if (known !== undefined) await batch.load([known]);
  const hash = await hashFor(batch.run, holding, known);
  return () => [reconcileStorage(batch, holding, known, hash) ?? []].flat();
}

function countKeptOut({ run }: Batch, holding: Holding): void {
  if (holding.kind === 'character') countMoney(run, 'kept', holding.inventory.data);
  for (const { quantity, inside } of itemsOf(holding)) {
    run.report.count('items', 'kept');
    run.report.countStack('kept', quantity);
    countMoney(run, 'kept', inside?.data);
  }
}

/** Some of what earlier imports brought and the game no longer has, in one write. */
export async function removeHoldings(batch: Batch, origins: OriginRecord[]): Promise<void> {
  const { kernel, model } = batch.run.parts;
  const entangled = new Set<OriginRecord>();
  for (const origin of origins) {
    const character = origin.kind === 'character' ? model.character(origin.target as number) : undefined;
    const owned = character ? await loadInventoriesOf(kernel, character.id) : [];
    if (owned.some((id) => !character?.inventoryIDs.includes(id))) entangled.add(origin);
    await batch.load(origin.kind === 'character' ? owned : [origin.target].filter((id) => id !== REMOVED));
  }
  await batch.loadItems(origins.flatMap(({ id }) => batch.items.unclaimedOf(id)));

  await batch.write(() => {
    for (const origin of origins) {
      if (!remove(batch, origin, entangled.has(origin))) continue;
      if (batch.items.listsAny(origin.id)) batch.run.origins.markRemoved(origin.id);
      else model.delete('origin', origin.id);
    }
  });
}

/** Returns whether it is gone here too. */
function remove(batch: Batch, origin: OriginRecord, isEntangled: boolean): boolean {
  const { model } = batch.run.parts;
  const character = origin.kind === 'character' ? model.character(origin.target as number) : undefined;
  if (character) return removeCharacter(batch, origin, character, isEntangled);
  const inventory = origin.kind === 'character' ? undefined : model.inventory(origin.target);
  if (inventory) return removeStorage(batch, origin, inventory);
  new Contents(batch, { originID: origin.id, name: importedThing.formerHolder() }).settleAbsent();
  return true;
}
