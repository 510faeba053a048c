import { asNumber, type Entry, type Loose, type Reading } from './reading.ts';

/** A gun that is no heavier, and whose name says nothing, is taken for a pistol. */
const HEAVIEST_SIDEARM_GRAMS = 1600;
const SIDEARM = /pistol|revolver|doubleaction|stungun|taser|flaregun|glock/i;
const LONG_GUN = /smg|rifle|shotgun|carbine|launcher|sniper|pdw|musket|mg$|rpg|minigun|railgun/i;

/** The game holds the true sizes, and no Lua has them. The first that fits a weapon's name or its ammunition's is taken. */
const MAGAZINES: [RegExp, number][] = [
  [/musket|marksmanpistol|flare|rpg|rocket|homing|firework|railgun|compactlauncher/i, 1],
  [/dbshotgun/i, 2],
  [/revolver|doubleaction|snspistol|heavysniper|heavyshotgun/i, 6],
  [/shotgun|marksmanrifle/i, 8],
  [/sniper|snp|launcher|precision/i, 10],
  [/minigun|combatmg/i, 100],
  [/[_ ]mg|gusenberg/i, 50],
  [/smg|rifle|carbine|pdw/i, 30],
  [/pistol/i, 12],
];
const USUAL_MAGAZINES = { sidearm: 12, primary: 30 };
/** As forks of ox_inventory spell it. */
const MAGAZINE_FIELDS = ['clipSize', 'magazineSize', 'magSize'];

/** Where a weapon is worn, and for one that is loaded what with and how much. */
export function weaponFields(reading: Reading, { key, table, origin }: Entry, ammoType: string | undefined): Loose {
  const slot = slotOf(key, ammoType !== undefined, asNumber(table.get('weight')) ?? 0);
  const fields = { base: 'weapon', category: 'weapon', slot };
  if (ammoType === undefined || slot === 'melee') return fields;

  const given = MAGAZINE_FIELDS.map((field) => asNumber(table.get(field))).find(Boolean);
  const usual = [key, slot === 'sidearm' ? '' : ammoType]
    .map((name) => MAGAZINES.find(([pattern]) => pattern.test(name))?.[1])
    .find(Boolean);
  if (!given)
    reading.warnOfMany(origin, 'Only the game knows a magazine’s size, so these have the usual one of their kind', key);
  return { ...fields, ammoType, clipSize: given ?? usual ?? USUAL_MAGAZINES[slot] };
}

function slotOf(name: string, isLoaded: boolean, grams: number): 'primary' | 'sidearm' | 'melee' {
  if (SIDEARM.test(name)) return 'sidearm';
  if (LONG_GUN.test(name)) return 'primary';
  if (!isLoaded) return 'melee';
  return grams <= HEAVIEST_SIDEARM_GRAMS ? 'sidearm' : 'primary';
}
