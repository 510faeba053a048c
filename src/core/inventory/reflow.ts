import type { Item } from '../items/item.ts';
import { noticeText } from '../messages/english/notices.ts';
import { say } from '../messages/message.ts';
import { refuse } from '../messages/refusal.ts';
import type { InventoryID } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import { placeItem } from './adding.ts';
import { guardsContents } from './declared-rules.ts';
import type { Inventory } from './inventory.ts';
import { detachItem } from './removing.ts';
import { isGround, withContents } from './transfer-checks.ts';

/** Where an item goes when nowhere else will have it. Admins find it in the console. */
export const LOST_AND_FOUND = 'lost-and-found';

/** Where displaced items go: the owner's overflow, or for a container that anyone can empty, the ground beside it. */
export function overflowIDOf(inventory: Inventory): InventoryID | undefined {
  const { tables } = inventory.world;
  const { ownerID, container } = inventory.root;
  const owner = ownerID === undefined ? undefined : tables.character.get(ownerID);
  if (owner || !container) return owner?.overflow;
  return hasLostAndFound(inventory.world) && isGuarded(inventory)
    ? LOST_AND_FOUND
    : tables.place.get(container.placeID)?.ground;
}

/** A world that is only used as a library has none, and no players to take things from the ground either. */
function hasLostAndFound(model: Model): boolean {
  return model.inventory(LOST_AND_FOUND) !== undefined;
}

/** Someone may be kept from what it holds. A plugin's code counts, since there is no telling whom it would stop. */
function isGuarded(inventory: Inventory): boolean {
  const { world: model, container, parent } = inventory;
  const type = model.inventoryTypes.get(inventory.getType());
  const guards = [
    model.settings.config.gameDecidesAccess,
    container?.locked,
    container?.exclusive,
    inventory.declaredRules.some(guardsContents),
    inventory.rules.codedRules,
    type.overrides('canAccess'),
    type.overrides('removeItem'),
    model.hooks.has('StorageCanTransferItem'),
    model.hooks.has('CanItemBeTransfered'),
  ];
  return guards.some(Boolean) || (parent !== undefined && isGuarded(parent));
}

function mayLieOnGround(item: Item): boolean {
  const inside = item.getInv();
  if (inside && isGuarded(inside)) return false;
  return withContents(item).every(({ type }) => !type.noDrop && !type.noGive && !type.onCanBeTransfered);
}

/** Finds new spots for items that a change of shape has displaced, and returns them. Nothing is ever deleted. */
export function reflow(inventory: Inventory): Item[] {
  const model = inventory.world;
  const homeIDs = [inventory.id, inventory.record.carrier, overflowIDOf(inventory), LOST_AND_FOUND];
  const homes = homeIDs.flatMap((id) => model.inventory(id) ?? []);
  const misfits = inventory.misfits();
  for (const item of misfits) detachItem(item);
  for (const item of misfits) {
    const avoidsGround = hasLostAndFound(model) && !mayLieOnGround(item);
    const allowed = homes.filter((home) => home === inventory || !(avoidsGround && isGround(home)));
    const isPlaced = allowed.some((home) => !model.draft.attempt(() => placeItem(home, item, {})));
    if (!isPlaced) refuse('noRoom', { item: item.name });
  }
  tellOfOverflow(inventory, misfits);
  return misfits;
}

function tellOfOverflow({ world: model, root }: Inventory, moved: Item[]): void {
  const owner = root.ownerID === undefined ? undefined : model.tables.character.get(root.ownerID);
  if (!owner || !moved.some((item) => item.invID === owner.overflow)) return;
  const player = model.player(owner.playerID);
  if (player?.getChar()?.id !== owner.id || !model.authority.isConnected(player)) return;
  // One change of settings can displace from their pockets, their slots and several bags.
  const text = noticeText.overflowed();
  const isTold = model.draft.notices.some((notice) => notice.playerID === player.id && notice.text === say(text));
  if (!isTold) player.notify(text);
}
