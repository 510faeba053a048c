import { stepAway } from '../../../src/core/actions/travel.ts';
import { closeForAll } from '../../../src/core/inventory/panels.ts';
import type { Model } from '../../../src/core/model.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../src/core/people/privileges.ts';
import { refuse } from '../../../src/core/refusal.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID } from '../../../src/core/state/records.ts';
import { requireMayChangeRole } from '../admin/kinds/accounts.ts';
import { Names } from '../admin/names.ts';
import type { Game } from '../game.ts';
import { subjectOf } from './describing.ts';
import { isReliedOn, putBack } from './putting-back.ts';
import { entryAt, revertOf } from './reading.ts';

/** What it takes to put each kind of record back. Any other, such as a password or a token, never is. */
const PRIVILEGES: Partial<Record<Entity, string>> = {
  item: 'editInventories',
  inventory: 'editInventories',
  character: 'editInventories',
  stock: 'editInventories',
  stash: 'editInventories',
  lock: 'editInventories',
  loadout: 'editInventories',
  faction: 'editFactions',
  class: 'editFactions',
  itemType: 'editWorld',
  storage: 'editWorld',
  container: 'editWorld',
  shop: 'editWorld',
  place: 'editWorld',
  settings: 'editWorld',
  luaSource: 'portSchemas',
  layoutDraft: 'designLayouts',
  layoutVersion: 'publishLayouts',
  player: 'manageAccounts',
  privilege: 'manageRoles',
};

/** Puts back what ledger entries changed. */
export class Reverts {
  readonly #game: Game;
  /** One at a time, so that two admins cannot both find an entry unreverted. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(game: Game) {
    this.#game = game;
  }

  revert(admin: Player, seq: number): Promise<void> {
    const done = this.#queue.then(() => revertEntry(this.#game, admin, seq));
    this.#queue = done.catch(() => {});
    return done;
  }
}

async function revertEntry(game: Game, admin: Player, seq: number): Promise<void> {
  const { model } = game;
  const { changes: logged, type } = await entryAt(game, seq);
  const changes = type === 'import' ? await followSamples(game, logged) : logged;
  const by = await revertOf(game, seq);
  if (by !== undefined) refuse('alreadyReverted', { by });
  if (changes.length === 0) refuse('notRevertible', { why: 'it changed nothing' });
  if (type === 'firstStart') refuse('notRevertible', { why: 'the world needs what it made' });
  for (const change of changes) requireMayRevert(admin, change);
  const outside = await lookOutsideMemory(game, changes);

  let obstacle: Change | undefined;
  const stopAt = (change: Change | undefined) => {
    obstacle = change;
    if (change) refuse('stale');
  };
  const work = () => {
    stopAt(outside);
    for (const change of changes.toReversed()) stopAt(putBack(model, change) ? undefined : change);
    stopAt(changes.find((change) => isReliedOn(model, change)));
    for (const change of changes) settle(model, change);
    model.draft.memo = { reverts: seq };
  };
  await game.actAs(admin, 'revert', work, inventoriesIn(changes)).catch(async (error) => {
    if (!obstacle) throw error;
    const [later] = await game.store.searchLedger({
      keys: [[obstacle.entity, obstacle.id]],
      after: seq,
      newestFirst: true,
      limit: 1,
    });
    refuse('dependedOn', { what: await subjectOf(new Names(game), obstacle), by: later?.seq });
  });
}

/** An import's samples are there to be played with, so they are taken back from wherever they have got to. */
function followSamples({ store, pipeline }: Game, changes: Change[]): Promise<Change[]> {
  return pipeline.exclusive(async () => {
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

function requireMayRevert(admin: Player, change: Change): void {
  const privilege = PRIVILEGES[change.entity];
  const isNewPlayer = change.entity === 'player' && !change.before;
  if (!privilege || isNewPlayer)
    refuse('notRevertible', { why: 'accounts, passwords, invitations and tokens are never put back' });
  requirePrivilege(admin, privilege);
  if (change.entity === 'privilege') requirePrivilege(admin, change.id);
  if (change.entity === 'player' && change.before && change.before.role !== change.after?.role) {
    requireMayChangeRole(admin, admin.world.player(change.id) as Player, change.before.role);
  }
}

/** A deleted item that exists again, or a new type that has been used, in an inventory that is not loaded. */
async function lookOutsideMemory({ store, pipeline }: Game, changes: Change[]): Promise<Change | undefined> {
  return pipeline.exclusive(async () => {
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
