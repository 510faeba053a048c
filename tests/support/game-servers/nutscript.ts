import { type GmodServer, luaFields, type TableRow } from './gmod-server.ts';
import { encodePon } from './pon.ts';

export const DARIA = '76561197960265739';
export const CRATE = 'models/props_junk/wood_crate001a.mdl';
export const NUTSCRIPT_VERSIONS = ['1.2', '1.1-beta', '1.1'] as const;

const SCHEMA = 'gamemodes/outpost/schema';
const MAP = 'data/nutscript/outpost/rp_ridge';

/** Two characters with five items between their pockets, a pack, a locked crate and the ground, and a vendor for guards. */
export function nutscriptServer(version: (typeof NUTSCRIPT_VERSIONS)[number] = '1.2'): GmodServer {
  const isPlain = version === '1.1';
  const steamIDType = isPlain ? 'INTEGER' : 'VARCHAR';
  const quantityColumn = isPlain ? '' : '_quantity INTEGER,';
  const item = (id: number, type: string, inventory: number | null, x: number, columns: TableRow = {}) => ({
    _itemID: id,
    _uniqueID: type,
    _invID: inventory,
    _x: x,
    _y: 1,
    _data: '[]',
    ...columns,
  });
  const character = (id: number, name: string, faction: string) => ({
    _id: id,
    _steamID: isPlain ? BigInt(DARIA) : DARIA,
    _name: name,
    _desc: 'Dusty from the road.',
    _schema: 'outpost',
    _faction: faction,
    _money: '120',
    _attribs: '{"end":2.0}',
    _data: '{"f":"v"}',
  });

  return {
    tables: {
      nut_players: `_steamID ${steamIDType}, _steamName VARCHAR, _address TEXT, _data VARCHAR`,
      nut_characters: `_id INTEGER PRIMARY KEY, _steamID ${steamIDType}, _name VARCHAR, _desc VARCHAR, _model VARCHAR,
        _attribs VARCHAR, _schema VARCHAR, _data VARCHAR, _money VARCHAR, _faction VARCHAR`,
      nut_inventories: '_invID INTEGER PRIMARY KEY, _charID INTEGER, _invType VARCHAR',
      nut_items: `_itemID INTEGER PRIMARY KEY, _invID INTEGER, _uniqueID VARCHAR, _data VARCHAR, ${quantityColumn} _x INTEGER, _y INTEGER`,
      ...(!isPlain && { nut_invdata: '_invID INTEGER, _key TEXT, _value TEXT' }),
    },
    rows: {
      nut_players: [{ _steamID: DARIA, _steamName: 'moth', _data: '{"whitelists":{"outpost":{"guard":true}}}' }],
      nut_characters: [character(1, 'Daria Voss', 'settler'), character(2, 'Emil Roth', 'guard')],
      nut_inventories: [
        { _invID: 1, _charID: 1, _invType: isPlain ? null : 'grid' },
        { _invID: 2, _charID: 2, _invType: isPlain ? null : 'grid' },
        { _invID: 3, _charID: isPlain ? 1 : null, _invType: isPlain ? 'pack' : 'grid' },
        { _invID: 4, _charID: isPlain ? 0 : null, _invType: isPlain ? 'stCrate' : 'grid' },
      ],
      nut_invdata: [...invData(1, { char: 1 }), ...invData(3, { item: 1, w: 3, h: 3 }), ...invData(4, { w: 4, h: 4 })],
      nut_items: [
        item(1, 'pack', 1, 1, { _data: '{"id":3.0}' }),
        item(2, 'nails', 3, 2, isPlain ? {} : { _quantity: 12 }),
        item(3, 'tin', 2, 1),
        item(4, 'tin', 4, 3),
        item(5, 'tin', isPlain ? 0 : null, 5),
      ],
    },
    files: {
      'gamemodes/outpost/gamemode/init.lua': 'DeriveGamemode("nutscript")\n',
      [`${SCHEMA}/sh_schema.lua`]: 'SCHEMA.name = "Outpost"\n',
      [`${SCHEMA}/factions/sh_guard.lua`]: luaFields(
        'FACTION',
        { name: 'Guard', isDefault: false },
        'FACTION_GUARD = FACTION.index',
      ),
      [`${SCHEMA}/factions/sh_settler.lua`]: luaFields(
        'FACTION',
        { name: 'Settler' },
        'FACTION_SETTLER = FACTION.index',
      ),
      [`${SCHEMA}/classes/sh_smith.lua`]: luaFields('CLASS', { name: 'Smith' }, 'CLASS.faction = FACTION_SETTLER'),
      [`${SCHEMA}/items/sh_tin.lua`]: luaFields('ITEM', { name: 'Tin of beans', price: 9 }),
      [`${SCHEMA}/items/sh_nails.lua`]: luaFields('ITEM', { name: 'Nails', isStackable: true, maxQuantity: 50 }),
      [`${SCHEMA}/items/bags/sh_pack.lua`]: luaFields('ITEM', { name: 'Pack', invWidth: 3, invHeight: 3 }),
      'gamemodes/outpost/plugins/bandits/sh_plugin.lua': 'PLUGIN.name = "Bandits"\n',
      'gamemodes/outpost/plugins/bandits/factions/sh_bandit.lua': luaFields('FACTION', {
        name: 'Bandit',
        isDefault: false,
      }),
      ...frameworkFiles(version),
      'data/nutscript/config.txt': encodePon([{ invW: 8 }]),
      [`${MAP}/storage.txt`]: `{{{v1,2,3;a0,90,0;X4;'${CRATE};'tinned;~}~}~}`,
      [`${MAP}/saveitems.txt`]: '{{{X5;v4,5,6;~}~}~}',
      [`${MAP}/vendor.txt`]: encodePon([
        [
          {
            name: 'Stores',
            desc: 'Rations.',
            factions: version === '1.2' ? [true] : { guard: true },
            classes: [],
            items: { tin: [null, 3, 1, 10] },
          },
        ],
      ]),
    },
  };
}

export function invData(inventory: number, data: Record<string, unknown>): TableRow[] {
  return Object.entries(data).map(([key, value]) => ({
    _invID: inventory,
    _key: key,
    _value: JSON.stringify([value]),
  }));
}

function frameworkFiles(version: string): GmodServer['files'] {
  const plugins = 'gamemodes/nutscript/plugins';
  if (version !== '1.2')
    return {
      [`${plugins}/storage/sh_definitions.lua`]: `PLUGIN.definitions["${CRATE}"] = { name = "Crate", width = 4, height = 4 }\n`,
    };
  return {
    [`${plugins}/gridinv/plugins/gridstorage/sh_plugin.lua`]: `local TYPE = "grid"
STORAGE_DEFINITIONS["${CRATE}"] = { name = "Crate", invType = TYPE, invData = { w = 4, h = 4 } }
`,
  };
}
