// Large made-up servers: each character has 17 items in their pockets, one of which is a bag with 3 more.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'libsql';

const [IN_POCKETS, IN_BAG] = [17, 3];
export const ITEMS_EACH = IN_POCKETS + IN_BAG;
const TYPES = 400;
const FACTIONS = ['citizen', 'police', 'medic'];

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const typeOf = (number) => `thing_${(number * 7919) % TYPES}`;

/** One item in three has data, and one in twenty a serial. */
function dataOf(number) {
  if (number % 20 === 1) return { serial: `S${number}`, ammo: number % 30 };
  return number % 3 === 0 ? { uses: number % 5, label: `Batch ${number % 1000}` } : undefined;
}

function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function writeHelix(folder, characters) {
  const schema = 'gamemodes/bench/schema';
  writeFiles(folder, {
    'gamemodes/bench/gamemode/init.lua': 'DeriveGamemode("helix")',
    [`${schema}/sh_schema.lua`]: 'Schema.name = "Bench"',
    [`${schema}/items/bags/sh_satchel.lua`]: 'ITEM.name = "Satchel"\nITEM.width, ITEM.height = 1, 1',
    ...Object.fromEntries(FACTIONS.map((id) => [`${schema}/factions/sh_${id}.lua`, `FACTION.name = "${id}"`])),
    ...Object.fromEntries(upTo(TYPES).map((n) => [`${schema}/items/sh_thing_${n}.lua`, `ITEM.name = "Thing ${n}"`])),
  });
  const db = new Sqlite(join(folder, 'sv.db'));
  db.exec(`BEGIN;
    CREATE TABLE ix_players (steamid, steam_name, data);
    CREATE TABLE ix_characters (id INTEGER PRIMARY KEY, steamid, schema, name, description, model, faction, money, attributes, data);
    CREATE TABLE ix_inventories (inventory_id INTEGER PRIMARY KEY, character_id, inventory_type);
    CREATE TABLE ix_items (item_id INTEGER PRIMARY KEY, inventory_id, unique_id, data, x, y)`);
  const inserter = (table, count) => db.prepare(`INSERT INTO ${table} VALUES (${upTo(count).map(() => '?')})`);
  const tables = { ix_players: 3, ix_characters: 10, ix_inventories: 3, ix_items: 6 };
  const [player, character, inventory, item] = Object.entries(tables).map((table) => inserter(...table));

  for (let id = 1; id <= characters; id++) {
    const steamID = String(76561197960265728n + BigInt(Math.ceil(id / 2)));
    if (id % 2 === 1) player.run([steamID, `player${id}`, '{"whitelists":{"bench":{"police":true}}}']);
    const looks = [`Person ${id}`, `Has lived here for ${id} days, and looks it.`, 'models/humans/group01/male_01.mdl'];
    character.run([id, steamID, 'bench', ...looks, FACTIONS[id % 3], id % 900, '{"stm":4.0}', `{"cid":"${id}"}`]);
    const [pockets, bag] = [2 * id, 2 * id + 1];
    inventory.run([pockets, id, null]);
    inventory.run([bag, id, 'satchel']);
    for (const index of upTo(ITEMS_EACH)) {
      // As in a real table, where a character's items were made far apart.
      const number = index * characters + id;
      const [home, cell] = index < IN_POCKETS ? [pockets, index] : [bag, index - IN_POCKETS];
      const [type, data] = index === 0 ? ['satchel', { id: bag }] : [typeOf(number), dataOf(number) ?? []];
      item.run([number, home, type, JSON.stringify(data), (cell % 6) + 1, Math.floor(cell / 6) + 1]);
    }
  }
  db.exec('COMMIT');
  db.close();
  return [folder];
}

export function writeEsx(folder, characters) {
  const types = upTo(TYPES).map((n) => `thing_${n} = { label = 'Thing ${n}', weight = 100 },`);
  writeFiles(folder, {
    'resources/es_extended/fxmanifest.lua': "fx_version 'cerulean'",
    'resources/ox_inventory/fxmanifest.lua': "fx_version 'cerulean'",
    'resources/ox_inventory/data/items.lua': `return { satchel = { label = 'Satchel' }, ${types.join('\n')} }`,
    'dump.sql': `CREATE TABLE users (identifier text, accounts text, job text, job_grade int, firstname text, lastname text, inventory text);
CREATE TABLE ox_inventory (owner text, name text, data text);\n`,
  });
  const dump = join(folder, 'dump.sql');
  const quoted = (value) => `'${JSON.stringify(value).replaceAll('"', '\\"')}'`;
  for (let id = 1; id <= characters; id++) {
    const slots = upTo(ITEMS_EACH).map((index) => {
      const number = id * ITEMS_EACH + index;
      const slot = index < IN_POCKETS ? index + 1 : index - IN_POCKETS + 1;
      if (index === 0)
        return { slot, name: 'satchel', count: 1, metadata: { container: `BAG${id}`, size: [10, 5000] } };
      return { slot, name: typeOf(number), count: 1 + (number % 4), metadata: dataOf(number) };
    });
    const person = `'char1:${id.toString(16).padStart(40, '0')}', ${quoted({ money: id % 900, bank: id })}, '${FACTIONS[id % 3]}', 0`;
    appendFileSync(
      dump,
      `INSERT INTO users VALUES (${person}, 'Person', '${id}', ${quoted(slots.slice(0, IN_POCKETS))});
INSERT INTO ox_inventory VALUES ('', 'BAG${id}', ${quoted(slots.slice(IN_POCKETS))});\n`,
    );
  }
  return [folder, '--database', dump];
}
