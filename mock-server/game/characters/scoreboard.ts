import type { Group } from '../../../src/core/factions/definition.ts';
import { capOf } from '../../../src/core/factions/limits.ts';
import { GROUP_DEFAULTS } from '../../../src/core/factions/registry.ts';
import { LAST_PRIORITY } from '../../../src/core/factions/settings.ts';
import { noticeText } from '../../../src/core/messages/english/notices.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import { areNear } from '../../../src/core/people/reach.ts';
import { knownName, recognises } from '../../../src/core/people/recognition.ts';
import type { GroupSummary, ScoreboardEntry, ScoreboardGroup } from '../../../src/core/protocol/characters.ts';
import { classesOf } from '../factions/membership.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';

/** What anyone may know of a faction or class. A class takes its faction's colour and logo unless it has its own. */
export function summarise(group: Group, faction?: Group): GroupSummary {
  const { uniqueID, name, desc = '' } = group;
  return {
    uniqueID,
    name,
    desc,
    color: group.color ?? faction?.color ?? GROUP_DEFAULTS.faction.color,
    logo: (group.logo ?? faction?.logo) || undefined,
  };
}

export function scoreboardFor(viewer: Player, online: Player[]): ScoreboardGroup[] {
  const byPriority = (groups: Group[]) =>
    groups
      .filter(({ scoreboardHidden }) => !scoreboardHidden)
      .sort((a, b) => (a.scoreboardPriority ?? LAST_PRIORITY) - (b.scoreboardPriority ?? LAST_PRIORITY));

  return byPriority(viewer.world.groups.faction.all()).flatMap((faction) => {
    const members = online.filter((player) => player.getChar()?.record.faction === faction.uniqueID);
    const classes = byPriority(classesOf(viewer.world, faction));
    const headingOf = (player: Player) => classes.find(({ uniqueID }) => uniqueID === player.getChar()?.record.class);
    const sections = [...classes, undefined].flatMap((heading) => {
      const players = members
        .filter((player) => headingOf(player) === heading)
        .map((player) => entryFor(viewer, player));
      return players.length > 0 ? [{ class: heading && summarise(heading, faction), players }] : [];
    });
    return members.length > 0
      ? [{ ...summarise(faction), count: members.length, cap: capOf(faction.limit, online.length), sections }]
      : [];
  });
}

function entryFor(viewer: Player, player: Player): ScoreboardEntry {
  const { desc, icon } = characterOf(player).record;
  const own = viewer.getChar();
  const canIntroduce = Boolean(own && areNear(viewer, player) && !recognises(player, own));
  const name = knownName(viewer, player);
  return withEnglish({ id: player.id, name, desc, icon, isYou: player === viewer, canIntroduce });
}

/** Tells one player in the same place the client's name. A simulated resident answers with their own. */
export function introduce(online: OnlinePlayers, client: Player, listenerID: number): void {
  const speaker = characterOf(client);
  const listener = online.present().find(({ id }) => id === listenerID && id !== client.id);
  const hearer = listener?.getChar();
  if (!listener || !hearer || !areNear(client, listener)) refuse('nobodyThere', {});
  if (hearer.record.knows.includes(speaker.id)) return;

  const knownAs = knownName(listener, client);
  const { name } = speaker;
  hearer.update({ knows: [...hearer.record.knows, speaker.id] });
  listener.notify(knownAs === name ? noticeText.greeted({ name }) : noticeText.introduced({ knownAs, name }));
  if (listener.record.isResident) introduce(online, listener, client.id);
}
