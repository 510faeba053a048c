import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { canSee } from '../../../src/core/inventory/permission.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Game } from '../game.ts';
import { withoutKeys } from '../kernel/stored-changes.ts';
import type { Seat } from './online-player.ts';
import { ownInventoryIDs } from './presence.ts';

export function passesRepl(game: Game, player: Player, inventory: Inventory): boolean {
  return orHidden(game, inventory, () => canSee(player, inventory));
}

/** The inventories that a player's browsers should hold. */
export function scopeOf(game: Game, seat: Seat): Set<InventoryID> {
  const { player, granted, shared } = seat;
  const open = panelRecordsOf(player).map(({ invID }) => invID);
  const scope = new Set<InventoryID>();
  for (const id of new Set([...ownInventoryIDs(player), ...open, ...granted, ...shared])) {
    const candidate = game.model.inventory(id);
    if (!candidate) continue;
    if (shared.has(id) && isNotDenied(game, player, candidate)) scope.add(id);
    for (const inventory of [candidate, ...candidate.descendants]) {
      if (passesRepl(game, player, inventory)) scope.add(inventory.id);
    }
  }
  return scope;
}

/** An inventory's record as a browser gets it. */
export function inventoryPatch(inventory: Inventory): Patch {
  const model = inventory.world;
  const type = model.inventoryTypes.get(inventory.getType());
  const changesMoves = (['add', 'addItem', 'removeItem', 'canAccess'] as const).some((name) => type.overrides(name));
  return patchOf('inventory', inventory.id, {
    ...withoutKeys(model, inventory.record, 'noReplication'),
    baseType: type.baseType,
    serverRules: inventory.rules.codedRules ?? (changesMoves ? 'last' : undefined),
  });
}

export function contentPatches(inventory: Inventory): Patch[] {
  const { id, world } = inventory;
  const items = world.tables.item.group(id).map((item) => patchOf('item', item.id, item));
  const shop = world.tables.shop.get(id);
  const terms = shop ? [patchOf('shop', id, shop), patchOf('stock', id, world.tables.stock.get(id) ?? null)] : [];
  return [inventoryPatch(inventory), ...items, ...terms];
}

function isNotDenied(game: Game, client: Player, inventory: Inventory): boolean {
  return orHidden(game, inventory, () => inventory.canAccess('repl', { client })[0] !== false);
}

function orHidden(game: Game, inventory: Inventory, decide: () => boolean): boolean {
  try {
    return decide();
  } catch (error) {
    game.log(`A "repl" rule of ${inventory} failed, so the inventory stays hidden`, error);
    return false;
  }
}
