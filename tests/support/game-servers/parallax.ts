import { type GmodServer, luaFields } from './gmod-server.ts';

export const HANA = '76561197960265771';
const CHEST = 'models/props_c17/lockers001a.mdl';
const SCHEMA = 'gamemodes/station/gamemode/schema';
const MAP = 'data/station/maps/rp_platform';

/** Older databases have no types, owners or placements. */
export function parallaxServer({ hasOwners = true } = {}): GmodServer {
  const inventory = (id: number, type: string, ownerKind: string | null = null, owner: number | null = null) => ({
    id,
    max_weight: 30,
    data: '[]',
    ...(hasOwners && { type_id: type, owner_kind: ownerKind, owner_id: owner }),
  });
  return {
    tables: {
      ax_players: 'steamid64 VARCHAR(17) PRIMARY KEY, name TEXT, usergroup TEXT, data TEXT',
      ax_characters: `id INTEGER PRIMARY KEY, steamid64 VARCHAR(17), schema TEXT, name TEXT, description TEXT, faction INT,
        class INT, rank INT, inventory INT, currency_default INT, currency_tokens INT, data TEXT`,
      ax_inventories: `id INTEGER PRIMARY KEY, max_weight FLOAT, data TEXT${hasOwners ? ', type_id TEXT, owner_kind TEXT, owner_id INT' : ''}`,
      ax_items: `id INTEGER PRIMARY KEY, class TEXT, inventory_id INT, data TEXT${hasOwners ? ', placement TEXT' : ''}`,
    },
    rows: {
      ax_players: [
        { steamid64: HANA, name: 'wren', usergroup: 'superadmin', data: '{"whitelists":{"2":true,"porter":true}}' },
      ],
      ax_characters: [
        {
          id: 1,
          steamid64: HANA,
          schema: 'station',
          name: 'Hana Reyes',
          faction: 2,
          class: 1,
          rank: 3,
          inventory: 1,
          currency_default: 60,
          currency_tokens: 4,
          data: '{"flags":"pt"}',
        },
      ],
      ax_inventories: [inventory(1, 'weight', 'character', 1), inventory(2, 'container')],
      ax_items: [
        { id: 1, class: 'weapons_baton', inventory_id: 1, data: '{"equipped":true}' },
        { id: 2, class: 'ticket', inventory_id: 2, data: '[]' },
        { id: 3, class: 'ticket', inventory_id: 0, data: '[]' },
      ],
    },
    files: {
      'gamemodes/station/gamemode/init.lua': 'DeriveGamemode("parallax")\n',
      [`${SCHEMA}/boot.lua`]: 'SCHEMA.name = "Station"\n',
      [`${SCHEMA}/factions/sh_porter.lua`]: luaFields('FACTION', { name: 'Porter', isDefault: true }),
      [`${SCHEMA}/factions/sh_warden.lua`]: luaFields('FACTION', { name: 'Warden' }, 'FACTION_WARDEN = FACTION.index'),
      [`${SCHEMA}/classes/sh_inspector.lua`]: luaFields(
        'CLASS',
        { name: 'Inspector' },
        'CLASS.faction = FACTION_WARDEN',
      ),
      [`${SCHEMA}/items/sh_ticket.lua`]: luaFields('ITEM', { name: 'Ticket', weight: 0.01 }),
      [`${SCHEMA}/items/weapons/sh_baton.lua`]: luaFields('ITEM', { name: 'Baton' }),
      'gamemodes/parallax/gamemode/modules/containers/core/sh_containers.lua': `ax.container:Register("${CHEST}", { name = "Locker", inventory = { maxWeight = 15 } })\n`,
      'data/station/config.json': '{"inventory.weight.max":35.0}',
      [`${MAP}/module_containers.json`]: JSON.stringify([
        { inventoryID: 2, model: CHEST, password: 'whistle', money: 12, maxWeight: 30 },
      ]),
      [`${MAP}/world_items.json`]: '{"3":{"class":"ticket","position":"[1 2 3]","data":[]}}',
    },
  };
}
