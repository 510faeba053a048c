import { type Dialect, GREY, words } from './dialect.ts';
import { helix } from './helix.ts';

/** Helix's ancestor, with the same layout. */
export const nutscript: Dialect = {
  ...helix,
  id: 'nutscript',
  namespace: 'nut',
  schemaGlobal: 'SCHEMA',
  autoloads: /^(libs\/|(derma|attributes)\/[^/]+$)/,
  spellings: { faction: { payTimer: 'payTime' }, class: {}, item: {} },
  defaults: { ...helix.defaults, faction: { name: 'Unknown', desc: '', isDefault: true, color: GREY } },
  reads: {
    faction: [...helix.reads.faction, 'limit'],
    class: [...helix.reads.class, 'pay'],
    item: words(`name desc model category width height price class weaponCategory outfitCategory ammo isStackable
      maxQuantity isBag invWidth invHeight flag factions classes`),
  },
  bases: {
    ...helix.bases,
    ammo: {
      model: 'models/Items/BoxSRounds.mdl',
      category: 'Ammunition',
      ammo: 'pistol',
      isStackable: true,
      maxQuantity: 45,
    },
    bags: { model: 'models/props_c17/suitcase001a.mdl', category: 'Storage', isBag: true, invWidth: 2, invHeight: 2 },
    outfit: { model: 'models/props_c17/BriefCase001a.mdl', category: 'Outfit', outfitCategory: 'model' },
  },
  notInherited: ['desc'],
  actionKeys: { run: 'onRun', canRun: 'onCanRun' },
  command: { add: 'nut.command.add', desc: 'desc', run: 'onRun', canRun: 'onCheckAccess', isSpread: false },
  types: undefined,
};
