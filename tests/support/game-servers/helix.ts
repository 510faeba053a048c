import { type GmodServer, luaFields } from './gmod-server.ts';

export const ADA = '76561197960265731';
export const BRUNO = '76561197960265733';
export const LOCKER_PASSWORD = 'herring';

const SCHEMA = 'gamemodes/harbour/schema';
const LOCKER = 'models/props_c17/lockers001a.mdl';
const item = (fields: Parameters<typeof luaFields>[1]) => luaFields('ITEM', fields);

/**
 * A small Helix server with nothing wrong in it: 2 players, 3 characters, 12 items, and 940 in money with the locker's
 * 75 and the vendor's 500. Ada Marlow has a satchel, and on rp_harbour are a locked locker, a vendor and a dropped loaf.
 */
export function helixServer(): GmodServer {
  return {
    tables: {
      ix_players:
        'steamid VARCHAR(20) PRIMARY KEY, steam_name VARCHAR(32), play_time INT, address VARCHAR(15), last_join_time INT, data TEXT',
      ix_characters: `id INTEGER PRIMARY KEY, name VARCHAR(255), description TEXT, model VARCHAR(255), faction VARCHAR(255),
        attributes TEXT, money INT, data TEXT, schema VARCHAR(255), steamid VARCHAR(20), create_time INT, last_join_time INT`,
      ix_inventories: 'inventory_id INTEGER PRIMARY KEY, character_id INT, inventory_type VARCHAR(150)',
      ix_items: `item_id INTEGER PRIMARY KEY, inventory_id INT, unique_id VARCHAR(60), character_id INT, player_id VARCHAR(20),
        data TEXT, x SMALLINT, y SMALLINT`,
    },
    rows: {
      ix_players: [
        { steamid: ADA, steam_name: 'gull', address: '203.0.113.7', data: '{"lastIP":"203.0.113.7","intro":true}' },
        {
          steamid: BRUNO,
          steam_name: 'tern',
          address: '203.0.113.8',
          data: '{"whitelists":{"harbour":{"watch":true}}}',
        },
      ],
      ix_characters: [
        helixCharacter(1, 'Ada Marlow', { money: 240, data: '{"f":"pet","cid":"40213"}', attributes: '{"stm":4.0}' }),
        helixCharacter(2, 'Bruno Keel', { steamid: BRUNO, faction: 'watch', money: 110 }),
        helixCharacter(3, 'Cora Finch', { money: 15 }),
      ],
      ix_inventories: [
        { inventory_id: 1, character_id: 1, inventory_type: null },
        { inventory_id: 2, character_id: 2, inventory_type: null },
        { inventory_id: 3, character_id: 3, inventory_type: null },
        { inventory_id: 4, character_id: 1, inventory_type: 'satchel' },
        { inventory_id: 5, character_id: 0, inventory_type: `container:${LOCKER}` },
      ],
      ix_items: [
        helixItem(1, 'satchel', 1, [1, 1], '{"id":4.0}'),
        helixItem(2, 'bread', 1, [3, 1]),
        helixItem(3, 'water', 1, [4, 1]),
        helixItem(4, 'permit', 1, [3, 2], '{"name":"Ada Marlow","id":"40213"}'),
        helixItem(5, 'bread', 4, [1, 1]),
        helixItem(6, 'rope', 4, [2, 1]),
        helixItem(7, 'pistol', 2, [1, 1], '{"equip":true,"ammo":6.0}'),
        helixItem(8, 'water', 2, [3, 1]),
        helixItem(9, 'bread', 3, [1, 1]),
        helixItem(10, 'rope', 5, [1, 1]),
        helixItem(11, 'water', 5, [3, 5]),
        helixItem(12, 'bread', 0, [2, 2]),
      ],
    },
    files: {
      'gamemodes/harbour/gamemode/init.lua': 'DeriveGamemode("helix")\n',
      [`${SCHEMA}/sh_schema.lua`]: 'Schema.name = "Harbour"\nix.config.SetDefault("inventoryWidth", 7)\n',
      [`${SCHEMA}/factions/sh_citizen.lua`]: luaFields(
        'FACTION',
        { name: 'Citizen', description: 'Lives by the harbour.', isDefault: true },
        'FACTION_CITIZEN = FACTION.index',
      ),
      [`${SCHEMA}/factions/sh_watch.lua`]: luaFields(
        'FACTION',
        { name: 'Harbour Watch', description: 'Keeps the peace.' },
        'FACTION_WATCH = FACTION.index',
      ),
      [`${SCHEMA}/classes/sh_sergeant.lua`]: luaFields('CLASS', { name: 'Sergeant' }, 'CLASS.faction = FACTION_WATCH'),
      [`${SCHEMA}/items/sh_bread.lua`]: item({
        name: 'Bread',
        description: 'A round loaf.',
        category: 'Food',
        price: 6,
      }),
      [`${SCHEMA}/items/sh_water.lua`]: item({
        name: 'Water',
        description: 'A full bottle.',
        category: 'Food',
        price: 3,
      }),
      [`${SCHEMA}/items/sh_rope.lua`]: item({ name: 'Rope', description: 'Ten metres of it.', width: 2, price: 15 }),
      [`${SCHEMA}/items/sh_permit.lua`]: item({ name: 'Permit', description: 'Leave to work on the quay.' }),
      [`${SCHEMA}/items/bags/sh_satchel.lua`]: item({
        name: 'Satchel',
        description: 'Waxed canvas.',
        invWidth: 3,
        invHeight: 2,
      }),
      [`${SCHEMA}/items/weapons/sh_pistol.lua`]: item({
        name: 'Pistol',
        description: 'Issued to the Watch.',
        height: 1,
        price: 300,
      }),
      'gamemodes/helix/gamemode/core/libs/sh_item.lua': 'ix.item = ix.item or {}\n',
      'gamemodes/helix/plugins/containers/sh_definitions.lua': `ix.container.Register("${LOCKER}", { name = "Locker", description = "Tall and narrow.", width = 3, height = 5 })\n`,
      'gamemodes/sandbox/gamemode/init.lua': 'DeriveGamemode("base")\n',
      'data/helix/config.txt': '[{"inventoryHeight":5.0}]',
      'data/helix/harbour/rp_harbour/containers.txt': JSON.stringify([
        [['[10 20 0]', '{0 90 0}', 5, LOCKER, LOCKER_PASSWORD, 'Dock locker', 75]],
      ]),
      'data/helix/harbour/rp_harbour/saveitems.txt': JSON.stringify([[[12, '[4 8 0]', '{0 0 0}', true]]]),
      'data/helix/harbour/rp_harbour/vendor.txt': JSON.stringify([
        [
          {
            name: 'Chandler',
            description: 'Sells what a boat needs.',
            pos: '[30 0 0]',
            money: 500,
            scale: 0.5,
            factions: [],
            classes: [],
            items: { bread: { 3: 1 }, water: { 1: 4, 3: 2 }, rope: [15, 2, 1, 5] },
          },
        ],
      ]),
    },
  };
}

export function helixCharacter(id: number, name: string, columns: GmodServer['rows'][string][number] = {}) {
  const description = `${name} has the look of someone who works outdoors.`;
  const usual = {
    model: 'models/humans/group01/female_01.mdl',
    faction: 'citizen',
    attributes: '[]',
    money: 0,
    data: '[]',
  };
  return { id, name, description, schema: 'harbour', steamid: ADA, ...usual, ...columns };
}

export function helixItem(id: number, type: string, inventory: number, [x, y]: [number, number], data = '[]') {
  return { item_id: id, unique_id: type, inventory_id: inventory, character_id: 1, player_id: ADA, data, x, y };
}
