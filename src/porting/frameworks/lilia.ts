import { type Dialect, words } from './dialect.ts';
import { nutscript } from './nutscript.ts';

const SHARED = `name desc color logo isDefault models pay payTimer weapons limit health armor scale walkSpeed runSpeed
  jumpPower NPCRelations bloodcolor scoreboardHidden scoreboardPriority commands`;

export const lilia: Dialect = {
  ...nutscript,
  id: 'lilia',
  namespace: 'lia',
  pluginGlobal: 'MODULE',
  folders: { schema: 'schema', plugins: 'modules', libraries: 'libraries', interface: 'derma', languages: 'languages' },
  entries: { schema: 'schema.lua', plugin: 'module.lua', loadFirst: true },
  autoloads:
    /^((attributes|config|definitions|dependencies|libs|hooks|libraries|commands|netcalls|meta|derma)\/|(pim|config|commands|networking|items)\.lua$)/,
  filePrefix: '',
  idOf(kind, stem) {
    if (kind === 'item') return (/sh_(\w+)$/.exec(stem) ?? /(\w+)$/.exec(stem))?.[1];
    return stem.startsWith('sh_') ? stem.slice(3).toLowerCase() : stem;
  },
  phraseMark: '@',
  spellings: { faction: {}, class: {}, item: {} },
  reads: {
    faction: words(`${SHARED} items oneCharOnly spawns mainMenuPosition isGloballyRecognized RecognizesGlobally
      MemberToMemberAutoRecognition`),
    class: words(`${SHARED} faction isWhitelisted`),
    item: words(`name desc model category width height weight price class weaponCategory outfitCategory ammo isStackable
      maxQuantity isBag invWidth invHeight icon health armor contents noDrop DropOnDeath`),
  },
  bases: {
    aid: { model: 'models/weapons/w_package.mdl' },
    ammo: { model: 'models/props_c17/SuitCase001a.mdl', category: 'Ammunition', ammo: 'pistol' },
    arccw_att: { model: 'models/Items/BoxSRounds.mdl', category: 'Attachments' },
    bags: { model: 'models/props_c17/suitcase001a.mdl', category: 'Storage', isBag: true, invWidth: 2, invHeight: 2 },
    books: { model: 'models/props_lab/bindergraylabel01b.mdl', category: 'Literature' },
    entities: { category: 'Entities' },
    grenade: {
      model: 'models/weapons/w_eq_fraggrenade.mdl',
      category: 'Grenades',
      class: 'weapon_frag',
      DropOnDeath: true,
    },
    outfit: { model: 'models/props_c17/BriefCase001a.mdl', category: 'Outfit', outfitCategory: 'model' },
    pacoutfit: { model: 'models/Gibs/HGIBS.mdl', category: 'Outfit', outfitCategory: 'hat' },
    stackable: { model: 'models/props_junk/cardboard_box001a.mdl', isStackable: true, maxQuantity: 10 },
    url: { model: 'models/props_interiors/pot01a.mdl' },
    weapons: {
      model: 'models/weapons/w_pistol.mdl',
      category: 'Weapons',
      width: 2,
      height: 2,
      class: 'weapon_pistol',
      DropOnDeath: true,
    },
  },
  command: { ...nutscript.command, add: 'lia.command.add' },
};
