import { formatWeight } from '../../text/formats.ts';
import { defineMessages } from '../message.ts';

type At = { path: string };

/** What a game server is told of an event that was carried out, though perhaps not as it meant. */
export const warningText = defineMessages('warning', {
  more: (p: { count: number }) => `${p.count} more ${p.count === 1 ? 'warning is' : 'warnings are'} left out.`,
  surplusArguments: (p: { given: number; parameters: string[] }) =>
    `${p.given} arguments were given, and those after ${p.parameters.join(', ')} were ignored.`,
  unknownKey: (p: At & { key: string; meant?: string }) =>
    `${p.path}: the key "${p.key}" was ignored.${p.meant ? ` Did you mean "${p.meant}"?` : ''}`,
  nameIsID: (p: At & { name: string }) =>
    `${p.path}: "${p.name}" was taken as a name. The inventory whose id is ${p.name} is another one, and was not touched.`,
  largeMaxWeight: (p: { kilograms: number }) =>
    `maxWeight was read as ${formatWeight(p.kilograms)}. If it is in grams, divide it by 1,000.`,
  readAsKilograms: (p: At & { kilograms: number }) =>
    `${p.path}: the weight was read as ${formatWeight(p.kilograms)} for one, though the entry may be in grams.`,
  readAsWholeStack: (p: At & { count: number; grams: number }) =>
    `${p.path}: the weight was read as ${p.grams} g for all ${p.count}, as in a slot of ox_inventory.`,
  storedInGrams: (p: At & { id: string; kilograms: number }) =>
    `${p.path}: the type "${p.id}" is stored as ${formatWeight(p.kilograms)}, which looks like grams. Change it in the console.`,
  readAsLot: (p: At & { key: string }) =>
    `${p.path}: "${p.key}" was read as how many a drag takes. Write "stock" for how many there are, or else "quantity".`,
  dataNotMatched: (p: At) =>
    `${p.path}: any item of this type is bought, whatever its data. To buy only some, give their data as "match".`,
  newCurrency: (p: { id: string }) =>
    `The catalogue lacked the currency "${p.id}", so it was added as a weightless item.`,
});
