import type { JsonObject } from '../../../core/data/json.ts';
import type { Definition } from '../../schema.ts';
import type { Reading } from './reading.ts';
import { type Armoury, stockWeapon } from './weapons.ts';

const WEAPON_SLOTS: [RegExp, string][] = [
  [/sidearm|pistol|secondary|revolver|handgun/i, 'sidearm'],
  [/melee|knife|grenade|throw|tool/i, 'melee'],
];
const OUTFIT_SLOTS: [RegExp, string][] = [
  [/\bhats?\b|head|helm|mask|face|glasses|goggles|\beyes?\b|\bcap\b|beanie|beret/i, 'head'],
  [/boot|shoe|feet|foot/i, 'feet'],
  [/\bback|bag|satchel/i, 'back'],
];

function slotIn(slots: [RegExp, string][], text: unknown): string | undefined {
  return typeof text === 'string' ? slots.find(([pattern]) => pattern.test(text))?.[1] : undefined;
}

function weaponClassOf({ fields }: Definition): string {
  return String(fields.class ?? '').toLowerCase();
}

export function weaponSlotOf(definition: Definition): string | undefined {
  const { weaponCategory, isMeleeWeapon, isThrowableWeapon, isGrenade } = definition.fields;
  if (weaponCategory !== undefined) return slotIn(WEAPON_SLOTS, weaponCategory);
  const isHandHeld = [isMeleeWeapon, isThrowableWeapon, isGrenade].includes(true);
  return isHandHeld ? 'melee' : stockWeapon(weaponClassOf(definition))?.slot;
}

/** By its category, or by its name where it has none that says where it is worn. */
export function outfitSlotOf({ fields: { outfitCategory, name } }: Definition): string | undefined {
  return slotIn(OUTFIT_SLOTS, outfitCategory ?? name);
}

/** The text of a book, without the markup that the game shows it in. */
export function bookTextOf({ phrasebook }: Reading, { fields }: Definition): string | undefined {
  const given = [fields.contents, fields.bookInformation, fields.text, fields.content].find(
    (text) => typeof text === 'string' && text.trim(),
  );
  if (typeof given !== 'string') return undefined;
  return (phrasebook.find(given) ?? given)
    .replace(/<(br|\/p|\/h\d|\/div|\/li)\b[^<>]*>/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?\r?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Gives each weapon its magazine, and the item that it fires. Every item's behaviour has to have been read. */
export function loadWeapons(reading: Reading, armoury: Armoury, items: Definition[]): void {
  const roundsOf = ({ behaviour, fields }: Definition) => Number(behaviour?.boxSize ?? fields.maxQuantity ?? 1);
  // Unloading makes this one. The largest box of a calibre takes a magazine in the fewest cells.
  const ammo = new Map(
    items.toSorted((a, b) => roundsOf(a) - roundsOf(b)).map((item) => [item.behaviour?.calibre, item.uniqueID]),
  );
  const unknown: Definition[] = [];
  for (const weapon of items) {
    const { fields, source } = weapon;
    const behaviour = weapon.behaviour as JsonObject;
    if ((behaviour.base ?? fields.base) !== 'weapon' || fields.ammoType !== undefined) continue;
    const known = armoury.magazineOf(weaponClassOf(weapon));
    const named = [fields.ammo, fields.primaryAmmoClass].find((name) => typeof name === 'string');
    const calibre = named?.toLowerCase() ?? known?.calibre;
    const clipSize = [fields.clipSize, fields.magazineSize, known?.clipSize].find((size) => typeof size === 'number');
    const ammoType = calibre === undefined ? undefined : ammo.get(calibre);

    if (calibre !== undefined && clipSize !== undefined) behaviour.clipSize = clipSize;
    if (ammoType !== undefined && clipSize !== undefined) behaviour.ammoType = ammoType;
    else if (calibre !== undefined && ammoType === undefined)
      reading.note(weapon, source, `It cannot be loaded here: no item is "${calibre}" ammunition.`);
    else if (!known && behaviour.slot !== 'melee') unknown.push(weapon);
  }

  const advice = 'Add the addon to these files, or set what it fires under Items.';
  for (const weapon of unknown)
    reading.note(weapon, undefined, `It has no magazine here, since its scripted weapon is missing. ${advice}`);
  const classes = [...new Set(unknown.map(({ fields }) => String(fields.class)))].join(', ');
  if (unknown[0])
    reading.report(
      unknown[0].source,
      `These have no magazine here, since their scripted weapons are missing: ${classes}.`,
    );
}
