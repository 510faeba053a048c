// Made-up resources, each as its files by their paths.
import { crc32, deflateSync } from 'node:zlib';

const MANIFEST = { 'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\n" };
const SIDE = 16;

/** A square of one colour. */
export function pngOf(red, green, blue) {
  const word = (number) => Buffer.from(number.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return [word(data.length), body, word(crc32(body))];
  };
  const row = [0, ...Array(SIDE).fill([red, green, blue]).flat()];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunk('IHDR', Buffer.concat([word(SIDE), word(SIDE), Buffer.from([8, 2, 0, 0, 0])])),
    ...chunk('IDAT', deflateSync(Buffer.from(Array(SIDE).fill(row).flat()))),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, contents]) => [`${folder}/${path}`, contents]));
}

export const OX_INVENTORY = {
  ...MANIFEST,
  'data/items.lua': `return {
  ['money'] = { label = 'Money' },
  ['black_money'] = { label = 'Marked notes' },
  ['water'] = { label = 'Water', weight = 500, client = { status = { thirst = 200000 } } },
  ['cup'] = { label = 'Cup', weight = 100 },
  ['pie'] = { label = 'Pie', weight = 200, degrade = 100 },
  ['satchel'] = { label = 'Satchel', weight = 300, stack = false },
}`,
  'data/weapons.lua': `return {
  Weapons = { ['WEAPON_PISTOL'] = { label = 'Pistol', weight = 1100, durability = 0.1, ammoname = 'ammo-9' } },
  Components = {},
  Ammo = { ['ammo-9'] = { label = '9 mm', weight = 7 } },
}`,
  'data/stashes.lua': `return {
  { name = 'policelocker', label = 'Locker', owner = true, slots = 20, weight = 70000, groups = { police = 0 } },
}`,
  'data/vehicles.lua': `return {
  Storage = { [\`skiff\`] = 0 },
  glovebox = { [1] = { 10, 8000 }, models = {} },
  trunk = { [1] = { 30, 90000 }, [12] = { 60, 400000 }, models = {} },
}`,
  'modules/items/containers.lua': `local containers = {}
local function setContainerProperties(name, properties)
  containers[name] = { size = { properties.slots, properties.maxWeight } }
end
setContainerProperties('satchel', { slots = 10, maxWeight = 5000 })
return containers`,
  'web/images/water.png': pngOf(60, 140, 230),
  'web/images/WEAPON_PISTOL.png': pngOf(90, 90, 90),
  'web/images/satchel.png': pngOf(150, 100, 50),
};

const gradesOf = (key) => `{
    [${key(0)}] = { name = 'Recruit', payment = 50 },
    [${key(1)}] = { name = 'Sergeant', payment = 90 },
  }`;

const jobsWith = (key) => `{
  unemployed = { label = 'Civilian', grades = { [${key(0)}] = { name = 'Freelancer', payment = 10 } } },
  police = { label = 'Police', grades = ${gradesOf(key)} },
  taxi = { label = 'Taxi', grades = ${gradesOf(key)} },
}`;

const gangsWith = (key) => `{
  none = { label = 'No gang', grades = { [${key(0)}] = { name = 'Unaffiliated' } } },
  herons = { label = 'The Herons', grades = ${gradesOf(key)} },
}`;

export const QBX_CORE = {
  ...MANIFEST,
  'shared/jobs.lua': `return ${jobsWith(String)}`,
  'shared/gangs.lua': `return ${gangsWith(String)}`,
};

export const QB_CORE = {
  ...MANIFEST,
  'config.lua': 'QBConfig = {}\nQBConfig.Player = {}',
  'shared/jobs.lua': `QBShared = QBShared or {}\nQBShared.Jobs = ${jobsWith((grade) => `'${grade}'`)}`,
  'shared/gangs.lua': `QBShared = QBShared or {}\nQBShared.Gangs = ${gangsWith((grade) => `'${grade}'`)}`,
  'shared/items.lua': `QBShared = QBShared or {}
QBShared.Items = {
  water = { name = 'water', label = 'Water', weight = 500, type = 'item', image = 'bottle.png', unique = false },
  pistol_ammo = { name = 'pistol_ammo', label = 'Pistol rounds', weight = 20, type = 'item', unique = false },
  weapon_pistol = { name = 'weapon_pistol', label = 'Pistol', weight = 1000, type = 'weapon', image = 'weapon_pistol.png', unique = true },
}`,
};

const QB_IMAGES = { 'html/images/bottle.png': pngOf(60, 140, 230), 'html/images/weapon_pistol.png': pngOf(90, 90, 90) };

export const QB_INVENTORY = {
  ...MANIFEST,
  ...QB_IMAGES,
  'config/config.lua': `Config = {
  UseTarget = GetConvar('UseTarget', 'false') == 'true',
  MaxWeight = 90000,
  MaxSlots = 30,
  StashSize = { maxweight = 500000, slots = 25 },
}`,
  'config/vehicles.lua':
    'VehicleStorage = { default = { gloveboxSlots = 5, gloveboxWeight = 9000, trunkSlots = 15, trunkWeight = 40000 } }',
};

export const OLD_QB_INVENTORY = {
  ...MANIFEST,
  ...QB_IMAGES,
  'config.lua': 'Config = {}\nConfig.MaxInventoryWeight = 120 * 1000\nConfig.MaxInventorySlots = 41',
};

export const ES_EXTENDED = { ...MANIFEST, 'config.lua': 'Config = {}\nConfig.MaxWeight = 24' };
export const OX_CORE = MANIFEST;
