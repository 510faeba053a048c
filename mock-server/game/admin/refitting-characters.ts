import { acceptedBy, type Slot } from '../../../src/core/inventory/equipment-inv.ts';
import { editText } from '../../../src/core/messages/english/edits.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { PocketSize } from '../../../src/core/people/pocket-size.ts';
import { pocketSizeFor } from '../../../src/core/people/pockets.ts';
import type { CharacterRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { pocketsAtHand } from '../characters/refitting.ts';
import { displace } from './displacing.ts';

const MOST_NAMED = 6;

/**
 * Inside an action: runs an edit that may change anyone's pockets or slots, refits the characters who are in memory, and
 * warns of whatever is taken away. The others are refitted when they are next loaded.
 */
export function refittingCharacters(model: Model, warn: (text: Message) => void, edit: () => void): void {
  const characters = model.tables.character.all();
  const sizesBefore = characters.map(sizeFinder(model));
  const slotsBefore = model.settings.config.equipmentSlots;
  edit();

  const sizeOf = sizeFinder(model);
  const resized = characters.flatMap((character, index) => {
    const [from, to] = [
      sizesBefore[index] as PocketSize,
      sizeOf(model.tables.character.get(character.id) as CharacterRecord),
    ];
    return from.w === to.w && from.h === to.h && from.maxWeight === to.maxWeight ? [] : [{ character, from, to }];
  });
  const smaller = resized.filter(({ from, to }) => to.w < from.w || to.h < from.h);
  const lighter = resized.filter(({ from, to }) => (to.maxWeight || Infinity) < (from.maxWeight || Infinity));
  const lostSlots = slotsBefore.filter((slot) => !isKept(model, slot));
  const affected = (some: typeof resized) =>
    lostSlots.length > 0 ? characters : some.map(({ character }) => character);

  const atHand = affected(resized).flatMap((character) => pocketsAtHand(model, character) ?? []);
  // The pockets first, so that what comes out of a slot finds them at their new size.
  const moves = displace([...atHand, ...atHand.flatMap(({ record }) => model.inventory(record.equipment) ?? [])]);
  const refitted = new Set(atHand.map(({ ownerID }) => ownerID));
  const later = affected(smaller).filter(({ id }) => !refitted.has(id));

  if (smaller.length > 0) warn(editText.smallerPockets({ characters: smaller.length }));
  if (lostSlots.length > 0) warn(editText.slotsGo({ names: lostSlots.map(({ name }) => name) }));
  for (const move of moves) warn(move);
  if (later.length > 0) warn(editText.refittedLater({ characters: later.length }));
  if (lighter.length > 0) warn(editText.lowerWeightCap({ characters: lighter.length }));
  const names = unwearable(model, lostSlots);
  if (names.length > 0) warn(editText.unwearable({ names: names.slice(0, MOST_NAMED), count: names.length }));
}

/** It remembers each membership's size, since a world has few of those and may have very many characters. */
function sizeFinder({ groups, settings }: Model): (character: CharacterRecord) => PocketSize {
  const sizes = new Map<string, PocketSize>();
  return (character) => {
    const key = `${character.faction} ${character.class ?? ''}`;
    const size =
      sizes.get(key) ??
      pocketSizeFor(settings.config, {
        faction: groups.faction.get(character.faction),
        class: groups.class.get(character.class),
      });
    sizes.set(key, size);
    return size;
  };
}

/** A new name or icon leaves what is worn there alone. */
function isKept({ settings }: Model, old: Slot): boolean {
  return settings.config.equipmentSlots.some((slot) => slot.id === old.id && acceptedBy(slot) === acceptedBy(old));
}

/** The names of the item types that only these slots took. */
function unwearable({ catalogue, settings }: Model, lostSlots: Slot[]): string[] {
  const stillAccepted = settings.config.equipmentSlots.map(acceptedBy);
  const gone = lostSlots.map(acceptedBy).filter((accepted) => !stillAccepted.includes(accepted));
  return catalogue.all().flatMap(({ name, slot }) => (slot !== undefined && gone.includes(slot) ? [name] : []));
}
