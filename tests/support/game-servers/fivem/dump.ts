// Made-up tables as a dump that MariaDB can load. The columns are the frameworks' own, less some that nothing reads.

const TEXT = 'longtext';
const NAME = 'varchar(100)';
const TIME = 'timestamp NULL';

const QB_PLAYERS = {
  id: 'int',
  citizenid: NAME,
  license: NAME,
  name: NAME,
  money: TEXT,
  charinfo: TEXT,
  job: TEXT,
  gang: TEXT,
  metadata: TEXT,
  inventory: TEXT,
  last_updated: TIME,
};
const OX_INVENTORY = { owner: NAME, name: NAME, data: TEXT, lastupdated: TIME };

export const ESX_TABLES = {
  users: {
    identifier: NAME,
    accounts: TEXT,
    group: NAME,
    inventory: TEXT,
    job: NAME,
    job_grade: 'int',
    loadout: TEXT,
    firstname: NAME,
    lastname: NAME,
    dateofbirth: NAME,
    phone_number: NAME,
    last_seen: TIME,
  },
  jobs: { name: NAME, label: NAME },
  job_grades: { id: 'int', job_name: NAME, grade: 'int', name: NAME, label: NAME, salary: 'int' },
  items: { name: NAME, label: NAME, weight: 'int' },
  owned_vehicles: { owner: NAME, plate: NAME, trunk: TEXT, glovebox: TEXT },
  addon_inventory_items: { id: 'int', inventory_name: NAME, name: NAME, count: 'int', owner: NAME },
  ox_inventory: OX_INVENTORY,
};

export const QB_TABLES = {
  players: QB_PLAYERS,
  users: { userId: 'int', username: NAME, license: NAME, license2: NAME, discord: NAME },
  player_groups: { citizenid: NAME, group: NAME, type: NAME, grade: 'int' },
  player_vehicles: { id: 'int', citizenid: NAME, plate: NAME, trunk: TEXT, glovebox: TEXT },
  ox_inventory: OX_INVENTORY,
  inventories: { id: 'int', identifier: NAME, items: TEXT },
  stashitems: { id: 'int', stash: NAME, items: TEXT },
  trunkitems: { id: 'int', plate: NAME, items: TEXT },
  gloveboxitems: { id: 'int', plate: NAME, items: TEXT },
};

export const OX_CORE_TABLES = {
  users: { userId: 'int', username: NAME, license2: NAME, discord: NAME },
  characters: {
    charId: 'int',
    userId: 'int',
    firstName: NAME,
    lastName: NAME,
    dateOfBirth: 'date',
    phoneNumber: NAME,
    deleted: 'date',
  },
  character_inventory: { charId: 'int', inventory: TEXT },
  character_groups: { charId: 'int', name: NAME, grade: 'int', isActive: 'tinyint(1)' },
  ox_groups: { name: NAME, label: NAME, type: NAME },
  ox_group_grades: { group: NAME, grade: 'int', label: NAME },
  accounts: { id: 'int', owner: 'int', group: NAME, balance: 'int' },
  vehicles: { id: 'int', plate: NAME, class: 'int', trunk: TEXT, glovebox: TEXT },
  ox_inventory: OX_INVENTORY,
};

const ROWS_PER_INSERT = 200;

function literal(value) {
  if (value === undefined || value === null) return 'NULL';
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return `'${text.replace(/['"\\]/g, '\\$&')}'`;
}

/** Only the tables in `rowsByTable` are written. A column that `definitions` lacks is text, and an object is JSON. */
export function dumpOf(definitions, rowsByTable) {
  const statements = ['/*!40101 SET NAMES utf8mb4 */'];
  for (const [table, rows] of Object.entries(rowsByTable)) {
    const types = { ...definitions[table] };
    for (const row of rows) for (const column of Object.keys(row)) types[column] ??= TEXT;
    const columns = Object.keys(types);
    const declared = columns.map((column) => `  \`${column}\` ${types[column]} DEFAULT NULL`);
    statements.push(`CREATE TABLE \`${table}\` (\n${declared.join(',\n')}\n) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4`);
    for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
      const tupleOf = (row) => `(${columns.map((column) => literal(row[column])).join(',')})`;
      const tuples = rows.slice(start, start + ROWS_PER_INSERT).map(tupleOf);
      statements.push(`INSERT INTO \`${table}\` VALUES\n${tuples.join(',\n')}`);
    }
  }
  return `${statements.join(';\n\n')};\n`;
}
