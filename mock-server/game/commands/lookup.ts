import { argumentText } from '../../../src/core/messages/english/arguments.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { textOf, withEnglish } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { areNear } from '../../../src/core/people/reach.ts';
import { knownName } from '../../../src/core/people/recognition.ts';
import type { Choice } from '../../../src/core/protocol/characters.ts';
import { fold } from '../../../src/core/text/fold.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';

const MOST_CANDIDATES = 8;

/** An exact value or label beats a partial one, and several equally good ones are refused by name. */
export function matchChoice<Entry extends Choice & { shortName?: string }>(
  choices: Entry[],
  text: string,
  what: Message,
): Entry {
  const wanted = fold(text.trim());
  const tests = [
    // Ids can differ by nothing but case or an accent.
    ({ value }: Choice) => value === text.trim(),
    ({ value }: Choice) => fold(value) === wanted,
    ({ label }: Choice) => label === text.trim(),
    ({ label }: Choice) => fold(label) === wanted,
    ({ shortName }: Entry) => shortName !== undefined && fold(shortName) === wanted,
    ({ label }: Choice) => wanted !== '' && fold(label).includes(wanted),
  ];
  const best = tests.find((test) => choices.some(test));
  const [first, ...others] = best ? choices.filter(best) : [];
  if (!first) refuse('noMatch', { what, text });
  if (others.length === 0) return first;

  const names = [first, ...others].map((choice) => {
    const name = textOf(choice, 'label');
    return choice.label.includes(choice.value) ? name : argumentText.candidate({ name, id: choice.value });
  });
  const unlisted = names.length - MOST_CANDIDATES;
  return refuse('ambiguous', {
    text,
    candidates:
      unlisted > 0 ? [...names.slice(0, MOST_CANDIDATES), argumentText.moreCandidates({ count: unlisted })] : names,
  });
}

/** By the names that the asker knows, so that trying a name reveals nothing. */
export function playerChoices(online: OnlinePlayers, client: Player | undefined): (Choice & { player: Player })[] {
  return online.present().map((player) => {
    const label = client ? knownName(client, player) : (player.getChar()?.name ?? player.name);
    return { player, ...withEnglish({ value: `#${player.id}`, label }) };
  });
}

/** Without the player, for sending. */
export function toChoice({ player: _player, ...choice }: Choice & { player: Player }): Choice {
  return choice;
}

/** By name or "#id", and for an admin by SteamID. "^" is oneself, and "@" the one other player in the same place. */
export function findPlayer(online: OnlinePlayers, client: Player | undefined, text: string): Player {
  const wanted = text.trim();
  if (wanted === '^' && client) return client;
  if (wanted === '@' && client) return onlyNeighbourOf(online, client, text);
  const choices = playerChoices(online, client);
  const byID = /^\d+$/.test(wanted) && choices.find(({ value }) => value === `#${wanted}`);
  const mayKnow = !client || client.hasPrivilege('knowEveryone');
  const byIdentity = mayKnow && choices.find(({ player }) => player.record.identity === wanted);
  return (byIdentity || byID || matchChoice(choices, wanted, noun.player())).player;
}

export function isNeighbour(client: Player | undefined, other: Player): boolean {
  return client !== undefined && areNear(client, other);
}

/** `text` is what was typed to mean them, if anything. */
export function onlyNeighbourOf(online: OnlinePlayers, client: Player, text = ''): Player {
  const here = playerChoices(online, client).filter(({ player }) => isNeighbour(client, player));
  if (here.length > 1)
    refuse('ambiguous', { text, candidates: here.slice(0, MOST_CANDIDATES).map((choice) => textOf(choice, 'label')) });
  return here[0]?.player ?? refuse('nobodyThere', { meant: 'anyone' });
}
