import { stepAway } from '../../../src/core/actions/travel.ts';
import { closeForAll } from '../../../src/core/inventory/panels.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { storageKind, updateSpawned } from '../admin/kinds/storage.ts';
import { Names } from '../admin/names.ts';
import { type AdminParts, writeAsAdmin } from '../admin/parts.ts';
import { callDelete, type Deleted, deletedWith, loadInventoriesOf } from '../characters/deleting.ts';
import { prepareImageCheck } from '../images/reverting.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { subjectOf } from './describing-changes.ts';
import { requireWithinLimits } from './limits.ts';
import { entryInTheWay } from './obstacles.ts';
import { entryAt, revertOf } from './reading.ts';
import { isReliedOn, putBack, renumberIfTaken } from './restoring-records.ts';
import { requireMayRevert, whyIrreversible } from './revertibility.ts';

/** Puts back what ledger entries changed. */
export class Reverts {
  readonly #parts: AdminParts;
  /** One at a time, so that two admins cannot both find an entry unreverted. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(parts: AdminParts) {
    this.#parts = parts;
  }

  revert(admin: PlayerActor, seq: number): Promise<void> {
    const done = this.#queue.then(() => revertEntry(this.#parts, admin, seq));
    this.#queue = done.catch(() => {});
    return done;
  }
}

async function revertEntry(parts: AdminParts, admin: PlayerActor, seq: number): Promise<void> {
  const { kernel, model } = parts;
  const entry = await entryAt(kernel.store, seq);
  const by = await revertOf(kernel.store, seq);
  if (by !== undefined) refuse('alreadyReverted', { by });
  const why = whyIrreversible(entry);
  if (why) refuse('notRevertible', { why });
  const changes = entry.type === 'import' ? await followSamples(kernel, entry.changes) : entry.changes;
  for (const change of changes) requireMayRevert(admin.player, entry.type, change);
  const outside = (await lookOutsideMemory(kernel, changes)) ?? (await characterOwningMore(kernel, changes));
  const imageInUse = await prepareImageCheck(parts, changes);

  const editedStorage = changes.flatMap(({ entity, id }) => (entity === 'storage' ? [id] : []));
  const spawned = editedStorage.flatMap((id) => storageKind.needs?.(parts, id) ?? []);

  let obstacle: Change | undefined;
  const stopAt = (change: Change | undefined) => {
    obstacle = change;
    if (change) refuse('stale');
  };
  let deleted: Deleted[] = [];
  const work = () => {
    stopAt(outside);
    const leaving = changes.filter(makesCharacter).flatMap(({ id }) => model.character(id as number) ?? []);
    deleted = leaving.flatMap(deletedWith);
    const storageBefore = editedStorage.map((id) => ({ id, before: parts.storage.get(id) }));
    for (const change of changes.toReversed()) stopAt(putBack(model, change) ? undefined : change);
    for (const change of changes) renumberIfTaken(model, change);
    stopAt(changes.find((change) => isReliedOn(model, change)));
    // Containers that were spawned since are not in the entry, and follow as they would an edit.
    for (const { id, before } of storageBefore) {
      const after = parts.storage.get(id);
      if (before && after) updateSpawned({ parts, id, warn() {} }, before, after);
    }
    stopAt(imageInUse());
    for (const change of model.draft.changes) requireWithinLimits(model, change);
    for (const change of changes) settle(model, change);
    model.draft.addToMemo({ reverts: seq });
  };
  await writeAsAdmin(parts, admin, 'revert', [...inventoriesIn(changes), ...spawned], work).catch(async (error) => {
    if (!obstacle) throw error;
    const what = await subjectOf(new Names(kernel), obstacle);
    refuse('dependedOn', { what, by: await entryInTheWay(kernel.store, seq, obstacle) });
  });
  await callDelete(
    kernel,
    deleted.filter(({ inventory }) => !inventory.isLoaded),
  );
}

function makesCharacter({ entity, before }: Change): boolean {
  return entity === 'character' && !before;
}

/** A new character who has since been given another inventory, which would be left without an owner. */
async function characterOwningMore(kernel: Kernel, changes: Change[]): Promise<Change | undefined> {
  const made = new Set(changes.flatMap(({ entity, id }) => (entity === 'inventory' ? [id] : [])));
  for (const change of changes.filter(makesCharacter)) {
    const owned = await loadInventoriesOf(kernel, change.id as number);
    if (owned.some((id) => !made.has(id))) return change;
  }
  return undefined;
}

/** An import's samples are there to be played with, so they are taken back from wherever they have got to. */
function followSamples(kernel: Kernel, changes: Change[]): Promise<Change[]> {
  const { store } = kernel;
  return kernel.read([], async () => {
    const followed: Change[] = [];
    for (const change of changes) {
      if (change.entity !== 'item' || change.before) {
        followed.push(change);
        continue;
      }
      const now = await store.readItem(change.id);
      // One that has joined another stack is no longer only a sample.
      if (now) followed.push(now.quantity === change.after?.quantity ? { ...change, after: now } : change);
    }
    return followed;
  });
}

/** A deleted item that exists again, or a new type that has been used, in an inventory that is not loaded. */
async function lookOutsideMemory(kernel: Kernel, changes: Change[]): Promise<Change | undefined> {
  const { store } = kernel;
  return kernel.read([], async () => {
    for (const change of changes) {
      if (change.entity === 'item' && !change.after && (await store.readItem(change.id))) return change;
      if (change.entity !== 'itemType' || change.before) continue;
      const madeWithIt = changes.filter((other) => other.entity === 'item' && other.after?.uniqueID === change.id);
      if ((await store.countItems(change.id)).stacks > madeWithIt.length) return change;
    }
    return undefined;
  });
}

function inventoriesIn(changes: Change[]): InventoryID[] {
  const ids = changes.flatMap((change) => {
    if (change.entity === 'item') return [change.before?.invID ?? [], change.after?.invID ?? []].flat();
    return change.entity === 'inventory' ? [change.id] : [];
  });
  return [...new Set(ids)];
}

/** A character who is put back in another place, or swapped for another, leaves behind what they had open. */
function settle(model: Model, change: Change): void {
  const { entity, before, after } = change;
  if (entity === 'container' && before?.placeID !== after?.placeID) closeForAll(model, change.id);
  const hasMoved = entity === 'character' && before && after && before.placeID !== after.placeID;
  const hasSwitched = entity === 'player' && before?.characterID !== after?.characterID;
  const player = model.player(hasMoved ? before.playerID : hasSwitched ? change.id : 0);
  if (player && (hasSwitched || player.getChar()?.id === change.id)) stepAway(player);
}
