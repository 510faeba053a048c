import { type GmodServer, luaFields, type TableRow } from './gmod-server.ts';
import { encodePon } from './pon.ts';

/** STEAM_0:1:20. */
export const FARAH = '76561197960265769';
const CRATE = 'models/props_junk/wood_crate001a.mdl';
const SCHEMA = 'gamemodes/convoy/schema';

const COLUMNS: Record<string, string[]> = {
  lia_players: ['steamID', 'steamName', 'userGroup', 'lastIP', 'data'],
  lia_characters: [
    'id',
    'steamID',
    'name',
    'desc',
    'attribs',
    'schema',
    'money',
    'faction',
    'class',
    'charflags',
    'classwhitelists',
  ],
  lia_chardata: ['charID', 'key', 'value'],
  lia_inventories: ['invID', 'charID', 'invType'],
  lia_invdata: ['invID', 'key', 'value'],
  lia_items: ['itemID', 'invID', 'uniqueID', 'data', 'quantity', 'x', 'y'],
  lia_saveditems: ['schema', 'map', 'itemID'],
};

const ROWS: Record<string, TableRow[string][][]> = {
  lia_players: [
    [
      'STEAM_0:1:20',
      'kestrel',
      'superadmin',
      '203.0.113.9',
      '{"whitelists":{"convoy":{"escort":true}},"playerFlags":"z"}',
    ],
  ],
  lia_characters: [
    [1, 'STEAM_0:1:20', 'Farah Noor', 'Oil on her sleeves.', '[]', 'convoy', '80', 'driver', 2, 'pe', '{"2":true}'],
    [2, 'STEAM_0:1:20', 'Gus Hale', 'Tall.', '[]', 'convoy', '5', 'escort', 0, '', '[]'],
  ],
  lia_chardata: [
    [1, 'hunger', encodePon([40])],
    [1, 'lastIP', encodePon(['203.0.113.9'])],
    [
      1,
      'overflowItems',
      encodePon([{ size: [8, 4], items: [{ uniqueID: 'fuel', quantity: 3, data: { octane: 95 } }] }]),
    ],
  ],
  lia_inventories: [
    [1, 1, 'GridInv'],
    [2, 2, 'WeightInv'],
    [3, null, 'GridInv'],
    [4, null, 'GridInv'],
  ],
  lia_invdata: [
    [2, 'maxWeight', '[25.0]'],
    [3, 'item', '[2.0]'],
    [3, 'w', '[4.0]'],
    [3, 'h', '[4.0]'],
  ],
  lia_items: [
    [1, 1, 'wrench', '{"rotated":true}', 1, 1, 1],
    [2, 1, 'lia_backpack', '{"id":3.0}', 1, 2, 1],
    [3, 3, 'fuel', '[]', 4, 1, 1],
    [4, 2, 'wrench', '[]', 1, 0, 0],
    [5, 4, 'fuel', '[]', 2, 6, 4],
    [6, 0, 'wrench', '[]', 1, 3, 3],
  ],
  lia_saveditems: [['convoy', 'rp_dunes', 6]],
};

/** With underscores it is a database from before August 2025, which also kept its settings and vendors in tables. */
export function liliaServer({ hasUnderscores = false } = {}): GmodServer {
  const spelt = (column: string) => (hasUnderscores ? `_${column}` : column);
  const scope = { [hasUnderscores ? '_folder' : 'gamemode']: 'convoy', [spelt('map')]: 'rp_dunes' };
  const entity = (kind: string, data: object) => ({
    ...scope,
    class: kind,
    pos: '{"x":1,"y":2,"z":3}',
    model: CRATE,
    data: JSON.stringify(data),
  });
  const crate = entity('lia_storage', { id: 4, password: 'diesel' });
  const vendor = entity('lia_vendor', {
    name: 'Depot',
    factions: { 2: true },
    classes: [],
    ...(hasUnderscores
      ? { items: { fuel: { 1: 20, 3: 1 } } }
      : { stockEnabled: false, items: { fuel: { 2: 0, 3: 1, 4: 5, 5: 20, 6: 10 } } }),
  });

  const rows: GmodServer['rows'] = hasUnderscores
    ? {
        lia_persistence: [crate],
        lia_vendors: [vendor],
        lia_config: [{ _schema: 'convoy', _key: 'invH', _value: '[6.0]' }],
      }
    : { lia_persistence: [crate, vendor] };
  for (const [table, columns] of Object.entries(COLUMNS))
    rows[table] = (ROWS[table] ?? []).map((cells) =>
      Object.fromEntries(columns.map((name, index) => [spelt(name), cells[index] ?? null])),
    );
  const columnsOf = ([first = {}]: TableRow[]) =>
    Object.keys(first)
      .map((name) => `"${name}"`)
      .join(', ');

  return {
    tables: Object.fromEntries(Object.entries(rows).map(([table, list]) => [table, columnsOf(list)])),
    rows,
    files: {
      'gamemodes/convoy/gamemode/init.lua': 'DeriveGamemode("lilia")\n',
      [`${SCHEMA}/schema.lua`]: 'SCHEMA.name = "Convoy"\n',
      [`${SCHEMA}/factions/driver.lua`]: luaFields('FACTION', { name: 'Driver' }, 'FACTION_DRIVER = FACTION.index'),
      [`${SCHEMA}/factions/escort.lua`]: luaFields('FACTION', { name: 'Escort', isDefault: false }),
      [`${SCHEMA}/classes/loader.lua`]: luaFields('CLASS', { name: 'Loader' }, 'CLASS.faction = FACTION_DRIVER'),
      [`${SCHEMA}/classes/mechanic.lua`]: luaFields(
        'CLASS',
        { name: 'Mechanic', isWhitelisted: true },
        'CLASS.faction = FACTION_DRIVER',
      ),
      [`${SCHEMA}/items/wrench.lua`]: luaFields('ITEM', { name: 'Wrench', width: 2, weight: 1 }),
      [`${SCHEMA}/items/fuel.lua`]: luaFields('ITEM', { name: 'Fuel', isStackable: true, maxQuantity: 5 }),
      'gamemodes/lilia/gamemode/core/libraries/item.lua': `function lia.item.registerItem() end
lia.item.registerItem("lia_backpack", "base_bags", { name = "@backpack", invWidth = 4, invHeight = 4 })
`,
      'gamemodes/lilia/gamemode/modules/storage/libraries/server.lua': `lia.inventory.registerStorage("${CRATE}", { name = "Crate", invType = "GridInv", invData = { w = 6, h = 4 } })\n`,
      'gamemodes/lilia/gamemode/languages/english.lua': 'LANGUAGE = {\n    backpack = "Backpack",\n}\n',
      ...(!hasUnderscores && { 'data/lilia/global/global/config.json': '{\n\t"invH": 6.0\n}' }),
    },
  };
}
