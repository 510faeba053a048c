import type { GameState } from '../../client/game-client.ts';
import type { InventoryID, PanelRecord } from '../../core/state/records.ts';
import type { PlaySession } from './play-session.ts';

/** An ultrawide screen shows containers two abreast. */
const openedOnArrival = () => (matchMedia('(min-width: 150rem) and (min-aspect-ratio: 11/5)').matches ? 4 : 2);

/** Bags that the character carries, in the order they were opened. */
export function carriedPanels({ panels, inventories, character }: GameState): PanelRecord[] {
  return panels.filter(({ invID }) => {
    const inventory = inventories.get(invID)?.inventory;
    return inventory?.isBag && inventory.root.id === character?.inventory;
  });
}

/** Everything else that is open, newest first. */
export function otherPanels({ panels, inventories, containers, character }: GameState): PanelRecord[] {
  const isOther = ({ invID }: PanelRecord) => {
    const inventory = inventories.get(invID)?.inventory;
    // A container's panel goes up while its contents are still on their way.
    if (!inventory) return containers.some(({ id }) => id === invID);
    const isOnGround = inventory.isBag && inventory.root.container?.kind === 'ground';
    return !isOnGround && inventory.root.id !== character?.inventory && inventory.id !== character?.overflow;
  };
  return panels.filter(isOther).reverse();
}

/** Inventories that reach the player without being opened, through a `repl` rule or `sync`. */
export function sharedInventoryIDs({ panels, recentlyOpen, inventories, character }: GameState): InventoryID[] {
  const shown = new Set([
    character?.inventory,
    character?.overflow,
    ...recentlyOpen,
    ...panels.map(({ invID }) => invID),
  ]);
  return [...inventories.values()].flatMap(({ inventory }) =>
    inventory.parent || shown.has(inventory.id) ? [] : [inventory.id],
  );
}

/** Apart from what the character carries. */
export function hasNothingOpen(state: GameState): boolean {
  return otherPanels(state).length + sharedInventoryIDs(state).length === 0;
}

export function toggleContainer(session: PlaySession, invID: InventoryID): void {
  const { panels, containers } = session.client.store.getState();
  if (panels.some((panel) => panel.invID === invID)) session.act({ type: 'close', inventory: invID });
  else if (containers.find(({ id }) => id === invID)?.locked) session.show({ kind: 'unlock', invID });
  else session.act({ type: 'open', inventory: invID });
}

/** Opens a place's first containers on arrival, so that the screen never starts out bare. */
export function openOnArrival({ client }: PlaySession): () => void {
  let last: { id: number; placeID: string } | undefined;
  return client.store.subscribe((state) => {
    const { character, containers, panels, inventories, pendingCount } = state;
    if (!character || (character.id === last?.id && character.placeID === last.placeID) || pendingCount > 0) return;
    const isFirstLook = character.id !== last?.id && panels.length === 0;
    last = character;

    const openable = containers
      .filter(({ locked, exclusive, kind }) => !locked && !exclusive && kind !== 'shop')
      .map(({ id }) => id);
    const containerIDs = otherPanels(state).length > 0 ? [] : openable.slice(0, openedOnArrival()).reverse();
    const wornBags = isFirstLook ? (inventories.get(character.equipment)?.inventory.descendants ?? []) : [];
    // A refusal is not reported, since the player did not ask for these.
    for (const inventory of [...wornBags.map(({ id }) => id), ...containerIDs]) client.act({ type: 'open', inventory });
  });
}
