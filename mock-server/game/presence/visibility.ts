import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { canSee } from '../../../src/core/inventory/permission.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Log } from '../kernel/log.ts';
import { withoutKeys } from '../kernel/stored-changes.ts';
import { describeCode } from './inventory-code.ts';
import type { OnlinePlayer } from './online-player.ts';

export function ownInventoryIDs(player: Player): InventoryID[] {
  return player.getChar()?.inventoryIDs ?? [];
}

export function passesRepl(player: Player, inventory: Inventory, log: Log): boolean {
  return orHidden(inventory, log, () => canSee(player, inventory));
}

/** The player passes `repl`, or was sent the inventory by `sync` and no rule denies it. */
export function mayRead(player: Player, online: OnlinePlayer | undefined, inventory: Inventory, log: Log): boolean {
  if (online?.shared.has(inventory.id) && isNotDenied(player, inventory, log)) return true;
  return passesRepl(player, inventory, log);
}

/** The inventories that a player's browsers should hold. */
export function scopeOf({ player, granted, shared }: OnlinePlayer, log: Log): Set<InventoryID> {
  const open = panelRecordsOf(player).map(({ invID }) => invID);
  const scope = new Set<InventoryID>();
  for (const id of new Set([...ownInventoryIDs(player), ...open, ...granted, ...shared])) {
    const candidate = player.world.inventory(id);
    if (!candidate) continue;
    if (shared.has(id) && isNotDenied(player, candidate, log)) scope.add(id);
    for (const inventory of [candidate, ...candidate.descendants]) {
      if (passesRepl(player, inventory, log)) scope.add(inventory.id);
    }
  }
  return scope;
}

/** An inventory's record as a browser gets it. */
export function inventoryPatch(inventory: Inventory): Patch {
  const record = withoutKeys(inventory.world, inventory.record, 'noReplication');
  return patchOf('inventory', inventory.id, { ...record, ...describeCode(inventory) });
}

export function contentPatches(inventory: Inventory): Patch[] {
  const { id, world } = inventory;
  const items = world.tables.item.group(id).map((item) => patchOf('item', item.id, item));
  const shop = world.tables.shop.get(id);
  const terms = shop ? [patchOf('shop', id, shop), patchOf('stock', id, world.tables.stock.get(id) ?? null)] : [];
  return [inventoryPatch(inventory), ...items, ...terms];
}

function isNotDenied(client: Player, inventory: Inventory, log: Log): boolean {
  return orHidden(inventory, log, () => inventory.canAccess('repl', { client })[0] !== false);
}

function orHidden(inventory: Inventory, log: Log, decide: () => boolean): boolean {
  try {
    return decide();
  } catch (error) {
    log(`A "repl" rule of ${inventory} failed, so the inventory stays hidden`, error);
    return false;
  }
}
