import { asTable, GroupIndex, isTruthy, UNKNOWN, type Value } from '../../evaluation/values.ts';
import type { Registry } from '../registry.ts';
import type { Asker, Trial } from './trial.ts';

export type Answer = 'yes' | 'no' | 'unsure';

/** Who gets past a guard. */
export interface Admitted {
  /** With `closed` somebody does, but it cannot be said or enforced here who. */
  who: 'all' | 'nobody' | 'closed' | 'some';
  /** For `some`, one of these. */
  limits?: { factions: string[] } | { exceptFactions: string[] };
  /** Somebody who gets past it, as far as that is known. */
  asker: Asker;
  /** It depends on the running game too, in a way that is not about who asks. */
  isUnsure?: boolean;
}

/** Questions about who a player is. */
export const STANDING =
  /admin|flag|usergroup|whitelist|steam|rank|class|privilege|vip|donat|staff|combine|faction|team|police|permi|access|dispatch|job/i;
/** A guard that asks any of these is about the player. Ranks are often kept in names. */
export const STANDING_OR_SKILL = new RegExp(
  `${STANDING.source}|name|nick|attrib|skill|level|perk|trait|blueprint`,
  'i',
);

/** Methods that nothing but a player or a character has. */
const PLAYERS_ONLY = /admin|hasflag|usergroup|whitelist|rank|combine|faction|^team$/i;
const MOST_FACTIONS = 100;
export const ANYONE: Asker = { faction: UNKNOWN };
/** Of a faction that the schema does not know, as the world's own are. */
export const STRANGER: Asker = { faction: new GroupIndex('faction', () => '') };

/** `refuses` says which results stop the player. */
export function answerOf({ outcomes }: Trial, refuses: (outcome: Value) => boolean): Answer {
  if (outcomes.includes(UNKNOWN)) return 'unsure';
  if (outcomes.every(refuses)) return 'no';
  return outcomes.some(refuses) ? 'unsure' : 'yes';
}

export const isFalse = (outcome: Value) => outcome === false;
export const isFalsy = (outcome: Value) => !isTruthy(outcome);

export interface Guard {
  ask(asker: Asker): [Answer, Trial];
  /** An unanswered question of this kind closes it. */
  closesOn: RegExp;
  /** It has other work than guarding, so being unsure for every faction does not show that it is about them. */
  isIncidental?: boolean;
}

/** Tries a guard with an ordinary player, and with one of each faction if it asks for theirs. */
export function whoPasses(registry: Registry, guard: Guard): Admitted {
  const [answer, trial] = guard.ask(ANYONE);
  if (answer === 'yes') return { who: 'all', asker: STRANGER };
  if (trial.asksFaction && !trial.isCutShort) return byFaction(registry, guard);

  const privileged = { ...STRANGER, isPrivileged: true };
  if (answer === 'no') {
    const isForSome = trial.asksPrivilege && guard.ask(privileged)[0] !== 'no';
    return { who: isForSome ? 'closed' : 'nobody', asker: privileged };
  }
  const isAboutThem = hidesWho(guard, trial) || (!guard.isIncidental && trial.asksPrivilege);
  return isAboutThem ? { who: 'closed', asker: privileged } : { who: 'all', asker: STRANGER, isUnsure: true };
}

/** Whether an unsure answer may turn on who the player is. */
function hidesWho({ closesOn, isIncidental }: Guard, trial: Trial): boolean {
  if (trial.asksAbout(closesOn)) return true;
  return !isIncidental && (trial.isCutShort || [...trial.strayCalls].some((name) => PLAYERS_ONLY.test(name)));
}

export function factionsIn({ lists }: Registry): GroupIndex[] {
  const indexes = [...lists.faction.entries.values()].map((faction) => asTable(faction)?.get('index'));
  return indexes.filter((index) => index instanceof GroupIndex);
}

function byFaction(registry: Registry, guard: Guard): Admitted {
  const { ask, isIncidental } = guard;
  const factions = factionsIn(registry);
  const closed: Admitted = { who: 'closed', asker: { ...ANYONE, isPrivileged: true } };
  if (factions.length > MOST_FACTIONS) return closed;

  const results = [STRANGER, ...factions.map((faction) => ({ faction }))].map((asker) => {
    const [answer, trial] = ask(asker);
    return { asker, answer, trial };
  });
  const tellsApart = isIncidental || results.some(({ answer }) => answer !== 'unsure');
  const passing = results.filter(({ answer, trial }) =>
    answer === 'unsure' ? tellsApart && !hidesWho(guard, trial) : answer === 'yes',
  );
  const [first] = passing;
  if (!first) {
    const isForNobody = results.every(({ answer, trial }) => answer === 'no' && !trial.asksPrivilege);
    return isForNobody && isIncidental ? { who: 'nobody', asker: STRANGER } : closed;
  }

  const { asker } = first;
  const isUnsure = first.answer === 'unsure';
  if (passing.length === results.length) return { who: 'all', asker, isUnsure };
  const passes = (faction: GroupIndex) => passing.some((result) => result.asker.faction === faction);
  const limits =
    asker === STRANGER
      ? { exceptFactions: factions.filter((faction) => !passes(faction)).map(({ idOf }) => idOf()) }
      : { factions: factions.filter(passes).map(({ idOf }) => idOf()) };
  return { who: 'some', limits, asker, isUnsure };
}
