import { jsonEqual } from '../../../src/core/data/json.ts';
import { gameDecides, placeAround } from '../../../src/core/people/reach.ts';
import { type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { ContainerRecord, InventoryID } from '../../../src/core/state/records.ts';
import type { OnlinePlayer } from './online-player.ts';

// A browser is told of every container in its player's place. Where the game decides access, only of those that it sees into.

export function knowsOf({ placeID, shownContainers }: OnlinePlayer, container: ContainerRecord | null): boolean {
  return container !== null && (container.placeID === placeID || shownContainers.includes(container.id));
}

export function containerPatches(viewer: OnlinePlayer): Patch[] {
  const { tables } = viewer.player.world;
  return knownIDs(viewer).map((id) => patchOf('container', id, tables.container.get(id) ?? null));
}

/** After the player's place or scope may have changed. */
export function followContainers(viewer: OnlinePlayer): void {
  const model = viewer.player.world;
  const placeID = placeAround(viewer.player);
  const shown = gameDecides(model) ? [...viewer.watching].filter((id) => model.tables.container.get(id)) : [];
  if (placeID === viewer.placeID && jsonEqual(shown, viewer.shownContainers)) return;

  for (const id of knownIDs(viewer)) viewer.send(patchOf('container', id, null));
  viewer.placeID = placeID;
  viewer.shownContainers = shown;
  for (const patch of containerPatches(viewer)) viewer.send(patch);
}

function knownIDs({ player, placeID, shownContainers }: OnlinePlayer): InventoryID[] {
  return placeID === undefined ? shownContainers : player.world.tables.container.group(placeID).map(({ id }) => id);
}
