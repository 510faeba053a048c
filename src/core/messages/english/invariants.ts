import { defineMessages } from '../message.ts';

type Named = { name: string };

/** What cannot be so in any world. Each is a clause, for a refusal or for the consistency check's list. */
export const invariantText = defineMessages('invariant', {
  noFaction: (p: Named & { faction: string }) => `${p.name} is in the faction "${p.faction}", which does not exist`,
  noClass: (p: Named & { group: string }) => `${p.name} has the class "${p.group}", which does not exist`,
  foreignClass: (p: Named & { group: string }) => `${p.name} has the class "${p.group}", which is of another faction`,
  noPlace: (p: Named & { placeID: string }) => `${p.name} is in the place "${p.placeID}", which does not exist`,
  sameName: (p: Named) => `${p.name} is the name of two characters`,
  noCharacter: (p: Named) => `${p.name} is playing a character that they do not have`,
  strayLoadout: (p: Named) => `The loadout ${p.name} belongs to a character that does not exist`,
  brokenLock: (p: Named) => `${p.name} is locked without a password, or has one without being locked`,
});
