import { counted } from '../../text/counted.ts';
import { formatWeight } from '../../text/formats.ts';
import { defineMessages } from '../message.ts';

const facts = (...all: (string | false | undefined)[]) => all.filter(Boolean).join(' · ');

/** The rows of the console’s lists. */
export const listText = defineMessages('list', {
  roles: () => 'Roles',
  settings: () => 'Settings',
  lostAndFound: () => 'Lost and found',

  lostAndFoundNote: () => 'Confiscated and displaced items',
  stash: (p: { isTemporary: boolean }) => (p.isTemporary ? 'Temporary, from a game server' : 'From a game server'),
  orphan: () => 'Orphaned inventory, from an import',
  unplaced: () => 'Unplaced items, from an import',
  playedBy: (p: { player: string; externalID?: string }) =>
    facts(`Played by ${p.player}`, p.externalID && `id ${p.externalID}`),
  member: (p: { faction?: string; class?: string; player: string }) =>
    facts(p.faction, p.class, `played by ${p.player}`),
  account: (p: { role: string; isOnline: boolean; isSimulated: boolean; characters: string[]; identity?: string }) =>
    facts(p.role, p.isOnline && 'online', p.isSimulated && 'simulated', ...p.characters, p.identity),
  faction: (p: { isOpen: boolean }) => (p.isOpen ? 'Open to all' : 'By whitelist'),
  itemType: (p: { category: string; width: number; height: number; weight: number }) =>
    facts(p.category, `${p.width}×${p.height}`, formatWeight(p.weight)),
  stack: (p: { inventory: string; serial?: string }) => facts(p.inventory, p.serial && `serial ${p.serial}`),
  storage: (p: { isTrunk: boolean; size: string; id: string }) => facts(p.isTrunk && 'Trunk', p.size, p.id),
  place: (p: { things: number }) => counted(p.things, 'thing'),
});
