import * as z from 'zod/mini';
import { inventoryIDSchema, text } from '../data/schemas.ts';
import { closePanel, isGranted, isViewing, openPanel } from '../inventory/panels.ts';
import { canSee } from '../inventory/permission.ts';
import { refuse } from '../messages/refusal.ts';
import { characterOf, type Player } from '../people/player.ts';
import { gameDecides } from '../people/reach.ts';
import type { ContainerRecord, InventoryID } from '../state/records.ts';
import { defineAction, type Facts, type Lookups } from './define.ts';

export const MAX_PASSWORD_LENGTH = 128;

/** By a player. An admin's command can lock any container. */
export function isLockable(container: ContainerRecord | undefined): boolean {
  return container?.kind === 'container' && container.lockable !== false;
}

function containerInReach(client: Player, id: InventoryID): ContainerRecord | undefined {
  const container = client.world.tables.container.get(id);
  if (gameDecides(client.world)) return isGranted(client, id) ? container : undefined;
  return container?.placeID === characterOf(client).placeID ? container : undefined;
}

/** Undefined if there is a lock that the password does not open. */
async function tryLock(client: Player, invID: InventoryID, password: string | undefined, lookups: Lookups) {
  const hash = client.world.tables.lock.get(invID)?.hash;
  if (hash === undefined) return {};
  const isRight = password !== undefined && (await lookups.isLockPassword(client, invID, password, hash));
  return isRight ? { matchedHash: hash } : undefined;
}

function requireUnlocked(client: Player, container: ContainerRecord, password: string | undefined, facts: Facts) {
  if (!container.locked) return;
  if (password === undefined) refuse('locked');
  const model = client.world;
  if (!model.isServer) {
    model.draft.undecided = true;
    return;
  }
  // Compared again because the password may have been changed while it was being checked.
  const hash = model.tables.lock.get(container.id)?.hash;
  if (hash === undefined || facts.matchedHash !== hash) refuse('wrongPassword');
}

/** Opens a container in the same place, or a bag that the player can see into. */
export const open = defineAction({
  fields: { inventory: inventoryIDSchema, password: z.optional(text(MAX_PASSWORD_LENGTH, 1)) },
  secretFields: ['password'],

  async gatherFacts(client, { inventory, password }, lookups) {
    if (!containerInReach(client, inventory)) return {};
    return (await tryLock(client, inventory, password, lookups)) ?? {};
  },

  needs: (client, { inventory }) => (containerInReach(client, inventory) ? [inventory] : []),

  perform(client, { inventory: invID, password }, facts) {
    if (isViewing(client, invID)) return;
    const container = containerInReach(client, invID);
    const inventory = client.world.inventory(invID);
    if (container) requireUnlocked(client, container, password, facts);
    else if (!inventory?.isBag || !canSee(client, inventory)) {
      refuse(gameDecides(client.world) ? 'gameDecides' : 'outOfReach');
    }
    openPanel(client, invID);
  },
});

/** For a move that can open its destination first, as `open` without a password would. */
export const openingShape = { open: z.optional(z.boolean()) };

type Opening = { to: InventoryID; open?: boolean };

export function neededForOpening(client: Player, action: Opening): InventoryID[] {
  return action.open && containerInReach(client, action.to) ? [action.to] : [];
}

/** Whether the move can go on. In a browser it cannot, until the server has sent what is inside. */
export function openIfAsked(client: Player, action: Opening): boolean {
  if (!action.open) return true;
  open.perform(client, { inventory: action.to }, {});
  return client.world.inventory(action.to) !== undefined;
}

export const close = defineAction({
  fields: { inventory: inventoryIDSchema },
  whileDead: true,
  perform: (client, { inventory }) => closePanel(client, inventory),
});

/** Sets, changes or (without `newPassword`) removes a lock. An existing lock takes its password. */
export const lock = defineAction({
  fields: {
    inventory: inventoryIDSchema,
    password: z.optional(text(MAX_PASSWORD_LENGTH, 1)),
    newPassword: z.optional(text(MAX_PASSWORD_LENGTH, 1)),
  },
  secretFields: ['password', 'newPassword'],

  async gatherFacts(client, { inventory, password, newPassword }, lookups) {
    if (!isLockable(containerInReach(client, inventory)) || !isViewing(client, inventory)) return {};
    const unlocked = await tryLock(client, inventory, password, lookups);
    if (!unlocked || newPassword === undefined) return unlocked ?? {};
    return { ...unlocked, newHash: await lookups.hashLockPassword(newPassword) };
  },

  perform(client, { inventory: id, password, newPassword }, facts) {
    const model = client.world;
    const container = containerInReach(client, id) ?? refuse('outOfReach');
    if (!isLockable(container)) refuse('notLockable');
    if (!isViewing(client, id)) refuse('noAccess');
    requireUnlocked(client, container, password, facts);

    model.put('container', { ...container, locked: newPassword !== undefined });
    if (facts.newHash === undefined) model.delete('lock', id);
    else model.put('lock', { id, hash: facts.newHash });
  },
});
