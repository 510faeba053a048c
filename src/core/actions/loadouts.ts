import * as z from 'zod/mini';
import { inventoryIDSchema, label, listOf } from '../data/schemas.ts';
import { MAX_OPEN_PANELS } from '../inventory/panels.ts';
import { refuse } from '../messages/refusal.ts';
import { Restoration, stacksCarriedBy } from '../people/loadouts.ts';
import { characterOf, type Player } from '../people/player.ts';
import type { LoadoutRecord } from '../state/records.ts';
import { defineAction, visibleInventory } from './define.ts';

export const MAX_LOADOUTS = 12;
export const MAX_LOADOUT_NAME = 40;

function loadoutsOf(client: Player): LoadoutRecord[] {
  return client.world.tables.loadout.group(characterOf(client).id);
}

function loadoutNamed(client: Player, wanted: string): LoadoutRecord {
  return loadoutsOf(client).find((loadout) => loadout.name === wanted) ?? refuse('unknownLoadout');
}

/** Saving under a name that is in use replaces that loadout. */
export const saveLoadout = defineAction({
  fields: { name: label(MAX_LOADOUT_NAME) },

  perform(client, action) {
    const model = client.world;
    const character = characterOf(client);
    const saved = loadoutsOf(client);
    const replaced = saved.find((loadout) => loadout.name === action.name);
    if (!replaced && saved.length >= MAX_LOADOUTS) refuse('tooManyLoadouts', { max: MAX_LOADOUTS });
    const id = replaced?.id ?? model.draft.environment.nextID('loadout');
    model.put('loadout', { id, characterID: character.id, name: action.name, stacks: stacksCarriedBy(character) });
  },
});

export const deleteLoadout = defineAction({
  fields: { name: label(MAX_LOADOUT_NAME) },
  perform: (client, action) => client.world.delete('loadout', loadoutNamed(client, action.name).id),
});

export const restoreLoadout = defineAction({
  fields: {
    name: label(MAX_LOADOUT_NAME),
    from: listOf(inventoryIDSchema, MAX_OPEN_PANELS),
    putAway: z.optional(z.boolean()),
  },

  perform(client, action) {
    const sources = action.from.map((id) => visibleInventory(client, id));
    const restoration = new Restoration(client, loadoutNamed(client, action.name).stacks, sources);
    if (action.putAway) restoration.putAwayTheRest();
    return { missing: restoration.restore() };
  },
});
