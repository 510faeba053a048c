import type { Group, GroupKind } from '../../../../src/core/factions/definition.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import type { Game } from '../../game.ts';
import type { CommandArgument, CommandDefinition } from '../definition.ts';

export const ADMIN = { adminOnly: true };
export const SUPERADMIN = { superAdminOnly: true };

export const TARGET: CommandArgument = { name: 'target', type: 'player' };
export const AMOUNT: CommandArgument = { name: 'amount', type: 'number' };

/** A built-in command. `run` gets its arguments by name, and returns what to tell the sender. */
export function builtIn<Values = { target: Player }>(
  definition: Omit<CommandDefinition, 'onRun'>,
  run: (values: Values, client: Player | undefined) => string | undefined,
): CommandDefinition {
  return { ...definition, strict: true, onRun: (client, _args, values) => asNews(run(values as Values, client)) };
}

/** For one that has to load or hash something first. */
export function slowBuiltIn<Values = { target: Player }>(
  definition: Omit<CommandDefinition, 'onRun'>,
  run: (values: Values, client: Player | undefined) => Promise<string | undefined>,
): CommandDefinition {
  return {
    ...definition,
    strict: true,
    onRun: async (client, _args, values) => asNews(await run(values as Values, client)),
  };
}

/** Runs one step of a slow command, in the sender's name. */
export function step<Result>(
  game: Game,
  client: Player | undefined,
  work: () => Result,
  needs: (number | string)[] = [],
) {
  return game.transact('commandStep', work, needs, { playerID: client?.id ?? null });
}

function asNews(text: string | undefined): string | undefined {
  return text === undefined ? undefined : `@${text}`;
}

/** For a command that the server cannot run by itself. */
export function sender(client: Player | undefined): Player {
  return client ?? refuse('noCharacter');
}

export function nameOf(target: Player, client: Player | undefined): string {
  return client ? client.nameOf(target) : (target.getChar()?.name ?? target.name);
}

export function groupArgument(
  game: Game,
  kind: GroupKind,
  fits: (group: Group, client?: Player) => boolean = () => true,
): CommandArgument {
  const options = (client: Player | undefined) =>
    game.model.groups[kind]
      .all()
      .flatMap((group) => (fits(group, client) ? [{ value: group.uniqueID, label: group.name }] : []));
  return { name: kind, type: 'table', options, rest: true };
}

export function wholeAmount(amount: number, least: number): number {
  if (Number.isInteger(amount) && amount >= least) return amount;
  return refuse('badArgument', {
    name: 'amount',
    expected: Number.isFinite(least) ? `a whole number from ${least} up` : 'a whole number',
  });
}
