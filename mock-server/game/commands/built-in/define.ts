import type { Group, GroupKind } from '../../../../src/core/factions/definition.ts';
import { argumentText } from '../../../../src/core/messages/english/arguments.ts';
import { type Message, say, type Text } from '../../../../src/core/messages/message.ts';
import { Refused, refuse } from '../../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import { knownName } from '../../../../src/core/people/recognition.ts';
import type { InventoryID } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { actorOf } from '../../kernel/actor.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import type { OnlinePlayers } from '../../presence/online-players.ts';
import type { CommandArgument, CommandDefinition, PreparableRun } from '../definition.ts';
import type { CommandRegistry } from '../registry.ts';

export interface CommandParts {
  kernel: Kernel;
  model: Model;
  online: OnlinePlayers;
  commands: CommandRegistry;
}

export const ADMIN = { adminOnly: true };
export const SUPERADMIN = { superAdminOnly: true };

export const TARGET: CommandArgument = { name: 'target', type: 'player' };
export const OTHER_TARGET: CommandArgument = { ...TARGET, suggest: (client, target) => target !== client };
export const AMOUNT: CommandArgument = { name: 'amount', type: 'number' };

export type BuiltInDefinition = Omit<CommandDefinition, 'onRun' | 'desc'> & { desc: Message };

/** A built-in command. `run` gets its arguments by name, and returns what to tell the sender. */
export function builtIn<Values = { target: Player }>(
  definition: BuiltInDefinition,
  run: (values: Values, client: Player | undefined) => Message | undefined,
): CommandDefinition {
  const runWith = (values: Record<string, unknown>, client: Player | undefined) =>
    namingTarget(values.target as Player | undefined, client, () => run(values as Values, client));
  // The runner uses `prepare`. The function itself is for a plugin that wraps the command.
  const onRun: PreparableRun = (client, _args, values) => asNews(runWith(values, client));
  onRun.prepare = (client, values) => ({ needs: [], run: () => runWith(values, client) });
  return { ...withEnglish(definition), strict: true, onRun };
}

/** What is left to do once the slow part is over: one action, which returns what to tell the sender. */
export interface Step {
  needs: InventoryID[];
  run(): Message;
}

/** For one that has to load or hash something first. */
export function slowBuiltIn<Values = { target: Player }>(
  kernel: Kernel,
  definition: BuiltInDefinition,
  findStep: (values: Values, client: Player | undefined) => Step | Promise<Step>,
): CommandDefinition {
  const onRun: PreparableRun = async (client, _args, values) => {
    const { needs, run } = await findStep(values as Values, client);
    return kernel.write(actorOf(client), 'commandStep', needs, () => asNews(run()));
  };
  onRun.prepare = async (client, values) => findStep(values as Values, client);
  return { ...withEnglish(definition), strict: true, onRun };
}

/** `characterOf` words its refusal for the sender, though it may be the target who lacks a character. */
function namingTarget<Result>(target: Player | undefined, client: Player | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const isAboutTarget = error instanceof Refused && error.code === 'noCharacter' && target && !target.getChar();
    if (isAboutTarget && target !== client) refuse('noCharacter', { name: nameOf(target, client) });
    throw error;
  }
}

function asNews(reply: Message | undefined): string | undefined {
  return reply && `@${say(reply)}`;
}

/** For a command that the server cannot run by itself. */
export function sender(client: Player | undefined): Player {
  return client ?? refuse('noCharacter', {});
}

export function nameOf(target: Player, client: Player | undefined): Text {
  return client ? knownName(client, target) : (target.getChar()?.name ?? target.name);
}

export function groupArgument(
  model: Model,
  kind: GroupKind,
  fits: (group: Group, client?: Player) => boolean = () => true,
): CommandArgument {
  const options = (client: Player | undefined) =>
    model.groups[kind]
      .all()
      .flatMap((group) => (fits(group, client) ? [{ value: group.uniqueID, label: group.name }] : []));
  return { name: kind, type: 'table', options, rest: true };
}

export function wholeAmount(amount: number, least: number): number {
  if (Number.isInteger(amount) && amount >= least) return amount;
  return refuse('badArgument', {
    name: 'amount',
    expected: Number.isFinite(least) ? argumentText.wholeNumberFrom({ least }) : argumentText.wholeNumber(),
  });
}
