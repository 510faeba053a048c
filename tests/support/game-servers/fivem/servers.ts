// Made-up FiveM servers, with the faults that real ones have. Each is `{ files, dump }`.
import { join } from 'node:path';
import { folderWith } from '../../folders.ts';
import { dumpOf, ESX_TABLES, OX_CORE_TABLES, QB_TABLES } from './dump.ts';
import {
  ES_EXTENDED,
  inFolder,
  OLD_QB_INVENTORY,
  OX_CORE,
  OX_INVENTORY,
  QB_CORE,
  QB_INVENTORY,
  QBX_CORE,
} from './resources.ts';

export const [ADA, BEN, CLEO, ADA_2] = ['a', 'b', 'c', 'd'].map((letter) => `${letter}1`.repeat(20));

/** Nothing that an import makes may hold any of these. */
export const PERSONAL = {
  born: '1987-03-14',
  phone: '555-0142',
  discord: '400000000000000042',
  secret: 'hunter2hunter2',
};

const SAVED = '2025-03-01 12:00:00';
const SAVED_SECONDS = Date.UTC(2025, 2, 1, 12) / 1000;

export const ox = (slot, name, count = 1, metadata) => ({ slot, name, count, metadata });
export const qb = (slot, name, amount = 1, info = '') => ({ slot, name, amount, info, type: 'item' });

const pistol = (slot) => ox(slot, 'WEAPON_PISTOL', 1, { serial: '100200POL300', ammo: 6, durability: 72.5 });
const satchel = (slot, container) => ox(slot, 'satchel', 1, { container, size: [10, 5000], weight: 800 });

function serverConfig(...lines) {
  return [
    `set mysql_connection_string "mysql://game:${PERSONAL.secret}@db.invalid/game"`,
    `sv_licenseKey ${PERSONAL.secret}`,
    ...lines,
  ].join('\r\n');
}

const ESX_JOBS = {
  jobs: [
    { name: 'unemployed', label: 'Unemployed' },
    { name: 'police', label: 'Police' },
  ],
  job_grades: [
    { id: 1, job_name: 'unemployed', grade: 0, name: 'unemployed', label: 'Unemployed', salary: 10 },
    { id: 2, job_name: 'police', grade: 0, name: 'recruit', label: 'Recruit', salary: 50 },
    { id: 3, job_name: 'police', grade: 1, name: 'sergeant', label: 'Sergeant', salary: 90 },
  ],
};

export function esxUser(identifier, name, fields) {
  const [firstname, lastname] = name.split(' ');
  const personal = { dateofbirth: PERSONAL.born, phone_number: PERSONAL.phone, last_seen: SAVED };
  return { identifier, firstname, lastname, group: 'user', job: 'unemployed', job_grade: 0, ...personal, ...fields };
}

export function qbPlayer(citizenid, license, name, { job = ['unemployed', 0], gang = ['none', 0], ...fields } = {}) {
  const [firstname, lastname] = name.split(' ');
  const membership = ([group, level]) => ({ name: group, grade: { name: 'Any', level } });
  return {
    citizenid,
    license,
    name: `${firstname}Plays`,
    money: { cash: 0, bank: 0 },
    charinfo: { firstname, lastname, birthdate: PERSONAL.born, phone: PERSONAL.phone },
    job: membership(job),
    gang: membership(gang),
    metadata: { phonedata: { number: PERSONAL.phone } },
    last_updated: SAVED,
    ...fields,
  };
}

function esx() {
  const users = [
    esxUser(`char1:${ADA}`, 'Ada Quill', {
      group: 'superadmin',
      job: 'police',
      job_grade: 1,
      accounts: { money: 250, bank: 4000, black_money: 30 },
      inventory: [
        pistol(1),
        ox(2, 'money', 250),
        ox(3, 'black_money', 30),
        ox(7, 'water', 3),
        ox(8, 'cup', 1, { label: 'Tea', weight: 250 }),
        ox(9, 'pie', 1, { durability: SAVED_SECONDS + 1500, degrade: 100 }),
        satchel(11, 'ABC1700000001'),
      ],
    }),
    // From before ox_inventory.
    esxUser(`char2:${ADA}`, 'Odile Brûlé', {
      accounts: { money: 40, bank: 0, black_money: 5 },
      inventory: { water: 2, cup: 0 },
      loadout: { WEAPON_PISTOL: { ammo: 12, components: ['suppressor'] } },
    }),
    esxUser(BEN, "Ben O'Hare", {
      accounts: { money: 900, bank: 1 },
      inventory: [
        ox(1, 'money', 100),
        ox(2, 'Water', '4'),
        ox(2, 'cup'),
        ox(3, 'relic'),
        ox(4, 'water', 0),
        ox(5, 'water', 2.5),
        { ...pistol(6), name: 'weapon_pistol' },
        ox(7, 'satchel', 1, { bag: 'OLD1600000000' }),
        ox(99, 'pie'),
      ],
    }),
    esxUser(`license:${CLEO}`, 'Ada Quill', {
      job: 'smuggler',
      accounts: { money: 7 },
      inventory: '[{"slot":1,"name":"water","count":5},{"slot":2,"name":"cup","metadata":{"label":"Co',
    }),
  ];
  const ox_inventory = [
    { owner: '', name: 'ABC1700000001', data: [ox(1, 'money', 60), satchel(2, 'DEF1700000002')] },
    { owner: '', name: 'DEF1700000002', data: [ox(6, 'water')] },
    { owner: '', name: 'OLD1600000000', data: [ox(1, 'cup', 2)] },
    { owner: '', name: 'GON1700000003', data: [ox(1, 'pie')] },
    { owner: '', name: 'evidence-12', data: [ox(1, 'money', 5000)] },
    { owner: '', name: 'society_police', data: [ox(63, 'ammo-9', 200)] },
    { owner: null, name: 'society_police', data: [ox(1, 'ammo-9', 10)] },
    { owner: '', name: 'empty_crate', data: null },
    { owner: `char1:${ADA}`, name: 'policelocker', data: [ox(1, 'ammo-9', 24)] },
    { owner: BEN, name: BEN, data: [ox(1, 'cup')] },
  ];
  const owned_vehicles = [
    { owner: BEN, plate: 'HRN 204 ', trunk: [ox(4, 'water', 6)], glovebox: [ox(1, 'cup')] },
    { owner: BEN, plate: 'EMPTY 1' },
  ];
  return {
    files: {
      'server.cfg': serverConfig('exec inventory.cfg', 'ensure es_extended', 'ensure [ox]'),
      'inventory.cfg':
        '# setr inventory:slots 10\nsetr inventory:slots 40 # Eight rows\nsetr "inventory:weight" "35000"',
      ...inFolder('resources/[core]/es_extended', ES_EXTENDED),
      ...inFolder('resources/[ox]/ox_inventory', OX_INVENTORY),
      'resources/[disabled]/ox_inventory/data/items.lua': "return { ['water'] = { label = 'Stale water' } }",
      'resources/[maps]/harbour/stream/harbour.ytd': 'not a texture',
    },
    dump: dumpOf(ESX_TABLES, { ...ESX_JOBS, users, ox_inventory, owned_vehicles }),
  };
}

function plainEsx() {
  const tables = {
    ...ESX_JOBS,
    items: [{ name: 'water', label: 'Water', weight: 1 }],
    users: [
      esxUser(ADA, 'Ada Quill', {
        accounts: { money: 15, bank: 20, black_money: 5 },
        inventory: { water: 3 },
        loadout: [{ name: 'WEAPON_PISTOL', label: 'Pistol', ammo: 9 }],
      }),
    ],
    addon_inventory_items: [{ id: 1, inventory_name: 'society_police', name: 'water', count: 12 }],
  };
  return {
    files: { 'server.cfg': serverConfig('ensure es_extended'), ...inFolder('resources/es_extended', ES_EXTENDED) },
    dump: dumpOf(ESX_TABLES, tables),
  };
}

/** It used to run QBCore, whose tables are still there. */
function qbox() {
  const tables = {
    players: [
      qbPlayer('ADA10001', `license:${ADA}`, 'Ada Quill', {
        job: ['police', 1],
        gang: ['herons', 0],
        money: { cash: 250, bank: 4000, crypto: 2 },
        inventory: [pistol(1), ox(2, 'money', 250), ox(7, 'water', 3)],
      }),
      qbPlayer('ADA10002', `license2:${ADA_2}`, 'Odile Brûlé', { money: { cash: 40 }, inventory: [ox(1, 'money', 9)] }),
      qbPlayer('BEN10003', `license:${BEN}`, 'Ben Hare', { inventory: [qb(1, 'weapon_pistol', 1, { serie: '11Ab' })] }),
    ],
    users: [{ userId: 1, license: `license:${ADA}`, license2: `license2:${ADA_2}`, discord: PERSONAL.discord }],
    player_groups: [
      { citizenid: 'ADA10001', group: 'police', type: 'job', grade: 1 },
      { citizenid: 'ADA10001', group: 'taxi', type: 'job', grade: 0 },
      { citizenid: 'ADA10001', group: 'herons', type: 'gang', grade: 0 },
    ],
    player_vehicles: [{ id: 1, citizenid: 'ADA10001', plate: '12ABC345', trunk: [ox(1, 'water', 6)] }],
    ox_inventory: [{ owner: 'ADA10001', name: 'policelocker', data: [ox(1, 'ammo-9', 24)], lastupdated: SAVED }],
    stashitems: [{ id: 1, stash: 'policestash_ADA10001', items: [qb(1, 'pistol_ammo', 24)] }],
  };
  return {
    files: {
      'server.cfg': serverConfig('exec ox.cfg', 'ensure qbx_core', 'ensure ox_inventory'),
      'ox.cfg': 'setr inventory:slots 50\nsetr inventory:weight 85000\nset inventory:accounts ["money"]',
      ...inFolder('resources/[qbx]/qbx_core', QBX_CORE),
      ...inFolder('resources/[ox]/ox_inventory', OX_INVENTORY),
      ...inFolder('resources/[qb]/qb-inventory', OLD_QB_INVENTORY),
    },
    dump: dumpOf(QB_TABLES, tables),
  };
}

function oxCore() {
  const character = (charId, userId, firstName, lastName, deleted) => {
    return { charId, userId, firstName, lastName, deleted, dateOfBirth: PERSONAL.born, phoneNumber: PERSONAL.phone };
  };
  const tables = {
    users: [{ userId: 1, username: 'AdaPlays', license2: ADA, discord: PERSONAL.discord }],
    characters: [
      character(1, 1, 'Ada', 'Quill'),
      character(2, 1, 'Odile', 'Brûlé'),
      character(3, 1, 'Gus', 'Gone', '2025-01-02'),
      character(4, 1, 'Nils', 'Nought', '2025-01-02'),
    ],
    character_inventory: [
      { charId: 1, inventory: [pistol(1), ox(2, 'money', 200), ox(3, 'money', 50), ox(7, 'water', 3)] },
      { charId: 3, inventory: [ox(1, 'money', 9)] },
      { charId: 77, inventory: [ox(1, 'cup')] },
    ],
    ox_groups: [
      { name: 'police', label: 'Police', type: 'job' },
      { name: 'taxi', label: 'Taxi', type: 'job' },
    ],
    ox_group_grades: [
      { group: 'police', grade: 1, label: 'Sergeant' },
      { group: 'taxi', grade: 1, label: 'Driver' },
    ],
    character_groups: [
      { charId: 1, name: 'taxi', grade: 1, isActive: 0 },
      { charId: 1, name: 'police', grade: 1, isActive: 1 },
    ],
    accounts: [
      { id: 1, owner: 1, balance: 3000 },
      { id: 2, owner: 1, balance: 1000 },
      { id: 3, group: 'police', balance: 9 },
    ],
    vehicles: [{ id: 1, plate: 'VAN00001', class: 12, trunk: [ox(1, 'water', 6)] }],
    ox_inventory: [{ owner: '1', name: 'policelocker', data: [ox(1, 'ammo-9', 24)] }],
  };
  return {
    files: {
      'server.cfg': serverConfig('ensure ox_core', 'ensure ox_inventory'),
      ...inFolder('resources/[ox]/ox_core', OX_CORE),
      ...inFolder('resources/[ox]/ox_inventory', OX_INVENTORY),
    },
    dump: dumpOf(OX_CORE_TABLES, tables),
  };
}

/** Both generations of tables are there, as after migrate.sql. */
function qbcore(inventoryFiles) {
  const record = (...fields) => ({ ...qb(...fields), label: 'Stale label', weight: 1, unique: false, image: 'x.png' });
  const tables = {
    players: [
      qbPlayer('ADA10001', `license:${ADA}`, 'Ada Quill', {
        job: ['police', 1],
        gang: ['herons', 1],
        money: { cash: 250, bank: 4000, crypto: 2 },
        inventory: [qb(1, 'WEAPON_PISTOL', 1, { serie: '11Ab', quality: 80, ammo: 6 }), qb(7, 'water', 3, [])],
      }),
      qbPlayer('BEN10003', `license:${BEN}`, 'Ben Hare', { inventory: '[]', charinfo: '{"firstname":"Ben","lastn' }),
    ],
    inventories: [
      { id: 1, identifier: 'motel_4', items: [null, null, record(3, 'water', 2)] },
      { id: 2, identifier: 'trunk-12ABC345', items: { 9: record(12, 'pistol_ammo', '30') } },
    ],
    stashitems: [
      { id: 2, stash: 'motel_4', items: [record(1, 'water', 8)] },
      { id: 1, stash: 'motel_4', items: [record(1, 'water', 7)] },
    ],
    trunkitems: [{ id: 1, plate: '12ABC345', items: [record(1, 'pistol_ammo', 20)] }],
    gloveboxitems: [{ id: 1, plate: '12ABC345', items: [record(1, 'water')] }],
  };
  return {
    files: {
      'server.cfg': serverConfig('ensure qb-core', 'ensure [qb]'),
      ...inFolder('resources/[qb]/qb-core', QB_CORE),
      ...inFolder('resources/[qb]/qb-inventory', inventoryFiles),
    },
    dump: dumpOf(QB_TABLES, tables),
  };
}

export const FIVEM_SERVERS = {
  esx,
  plainEsx,
  qbox,
  oxCore,
  qbcore: () => qbcore(QB_INVENTORY),
  oldQbcore: () => qbcore(OLD_QB_INVENTORY),
};

/** Writes it to a temporary folder, and gives that and the path of the dump in it. */
export function writeFivemServer({ files, dump }) {
  const folder = folderWith('server', { ...files, 'dump.sql': dump });
  return { folder, database: join(folder, 'dump.sql') };
}
