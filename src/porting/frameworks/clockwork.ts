import { type Dialect, words } from './dialect.ts';

/** Only ever a source. Its files register their own definitions, so it gives no ids by file name. */
export const clockwork: Dialect = {
  id: 'clockwork',
  namespace: 'Clockwork',
  schemaGlobal: 'Schema',
  pluginGlobal: 'PLUGIN',
  folders: { schema: 'schema', plugins: 'plugins', libraries: 'libraries', interface: 'derma', languages: 'language' },
  entries: { schema: 'sh_schema.lua', plugin: 'sh_plugin.lua', loadFirst: true },
  autoloads: /^(libraries|derma|commands|attributes|traits|directory|system|items|factions|classes)\//,
  filePrefix: 'sh_',
  idOf: () => undefined,
  basePrefix: '',
  phraseMark: '',
  spellings: {
    faction: { desc: 'description', logo: 'material' },
    class: { desc: 'description', pay: 'wages' },
    item: { desc: 'description', price: 'cost', class: 'weaponClass', ammo: 'ammoClass', useName: 'useText' },
  },
  defaults: {
    faction: { desc: '' },
    class: { desc: '', isDefault: false },
    item: { desc: '', category: 'Other', width: 1, height: 1, weight: 1, price: 0 },
  },
  reads: {
    faction: words('name color logo models weapons limit'),
    class: words('name desc color isDefault limit pay'),
    item: words('name desc model category weight price class ammo ammoAmount useName access business'),
  },
  bases: {
    accessory: { model: 'models/gibs/hgibs.mdl', category: 'Accessories' },
    alcohol: { category: 'Consumables' },
    ammo: { category: 'Ammunition', ammo: 'pistol', ammoAmount: 0 },
    clothes: { model: 'models/props_c17/suitcase_passenger_physics.mdl', category: 'Clothing', weight: 2 },
    container: { model: 'models/props_junk/garbage_bag001a.mdl', category: 'Storage', weight: 2, isBag: true },
    generator: { model: 'models/props_combine/combine_mine01.mdl', category: 'Entities', weight: 3 },
    grenade: { category: 'Weapons' },
    weapon: { category: 'Weapons' },
  },
  notInherited: [],
  actionKeys: { run: 'OnRun', canRun: 'OnCanRun' },
  command: { add: 'Clockwork.command:New', desc: 'tip', run: 'OnRun', canRun: 'OnCheckAccess', isSpread: false },
};
