import { type Dialect, withoutRealm, words } from './dialect.ts';

export const parallax: Dialect = {
  id: 'parallax',
  namespace: 'ax',
  schemaGlobal: 'SCHEMA',
  pluginGlobal: 'MODULE',
  folders: {
    schema: 'gamemode/schema',
    plugins: 'gamemode/modules',
    libraries: 'libraries',
    interface: 'interface',
    languages: 'languages',
  },
  entries: { schema: 'boot.lua', plugin: 'boot.lua', loadFirst: true },
  autoloads: /^(?!ranks\/|config\/maps\/)/,
  filePrefix: 'sh_',
  idOf: (_kind, stem) => withoutRealm(stem),
  basePrefix: '',
  phraseMark: undefined,
  spellings: {
    faction: { desc: 'description', logo: 'image' },
    class: { desc: 'description' },
    item: {
      desc: 'description',
      class: 'weaponClass',
      weaponCategory: 'weaponType',
      outfitCategory: 'outfitType',
      ammo: 'ammoType',
      // Our own `ammoType` names an item, so it has to go by another name here.
      ammoType: 'ammoItem',
      isStackable: 'shouldStack',
      maxQuantity: 'maxStack',
    },
  },
  defaults: {
    faction: { desc: '', isDefault: false, color: { r: 255, g: 255, b: 255 } },
    class: { desc: '', isDefault: false },
    item: { desc: '', width: 1, height: 1, weight: 0 },
  },
  reads: {
    faction: words('name desc color logo isDefault models isGloballyRecognized'),
    class: words('name desc color faction models'),
    item: words(
      'name desc model category width height weight class weaponCategory outfitCategory ammo ammoAmount isStackable maxQuantity',
    ),
  },
  bases: {
    ammo: {
      model: 'models/Items/BoxSRounds.mdl',
      category: 'Ammo',
      weight: 1,
      price: 50,
      isStackable: true,
      maxQuantity: 20,
      ammo: 'Pistol',
      ammoAmount: 30,
    },
    outfits: {
      model: 'models/props_junk/garbage_bag001a.mdl',
      category: 'Outfits',
      weight: 3,
      price: 150,
      outfitCategory: 'Generic',
    },
    weapons: {
      model: 'models/weapons/w_pistol.mdl',
      category: 'Weapons',
      weight: 2,
      price: 250,
      class: 'weapon_pistol',
      weaponCategory: 'Pistol',
    },
  },
  notInherited: [],
  actionKeys: { run: 'OnRun', canRun: 'CanUse' },
  command: { add: 'ax.command:Add', desc: 'description', run: 'OnRun', canRun: 'CanRun', isSpread: true },
  types: Object.fromEntries(
    words('string text number bool vector angle color player character steamid steamid64 array table data').map(
      (name, bit) => [name, 2 ** bit],
    ),
  ),
};
