import { type Message, say, toMessage } from '../../../src/core/messages/message.ts';
import { textOf, type Worded } from '../../../src/core/messages/says.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Answer } from '../../../src/core/plugins/answer.ts';
import type { Choice } from '../../../src/core/protocol/characters.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';

export type Options = readonly (string | Choice)[];

export interface CommandArgument {
  name?: string;
  /** `player`, `item`, `table`, `bool` or `boolean`, `number`, or else a string. */
  type?: string;
  optional?: boolean;
  /** For the last argument: it takes the rest of the line, as typed. */
  rest?: boolean;
  /** Kept out of the log and the console's history. */
  secret?: boolean;
  /** For a table: what may be chosen. */
  options?: Options | ((client: Player | undefined) => Options);
  /** For a player: who may be chosen. */
  filter?(client: Player | undefined, target: Player): boolean;
  /** For a player: whom the console offers, where the command has its own answer to the others. */
  suggest?(client: Player, target: Player): boolean;
}

export interface CommandDefinition {
  desc?: string;
  arguments?: CommandArgument[];
  syntax?: string;
  alias?: string | string[];
  privilege?: string;
  adminOnly?: boolean;
  superAdminOnly?: boolean;
  /** It is left out of players' lists while the game decides access. */
  needsPlaces?: boolean;
  /** Refuses more arguments than are declared, where Lilia passes them on. */
  strict?: boolean;
  onCheckAccess?(client: Player): Answer;
  /**
   * `client` is undefined when the server itself runs it. `args` are as typed, and `values` are by name,
   * with players and choices looked up. A returned string is shown: as news if it starts with "@", and
   * otherwise as the reason for refusing.
   */
  onRun(client: Player, args: string[], values: Record<string, unknown>): unknown;
}

/** @internal A built-in command that has loaded or hashed what it needs, and can now run as one action. */
export interface PreparedCommand {
  needs: InventoryID[];
  /** Returns what to tell the sender. */
  run(): Message | undefined;
}

/** @internal Kept on the function, so that a plugin which replaces `onRun` replaces this with it. */
export type PreparableRun = CommandDefinition['onRun'] & {
  prepare?(client: Player | undefined, values: Record<string, unknown>): PreparedCommand | Promise<PreparedCommand>;
};

export interface Command extends CommandDefinition, Worded {
  /** The name that it was added under, also on an alias's copy. */
  realCommand: string;
  desc: string;
  syntax: string;
  arguments: (CommandArgument & { name: string })[];
  /** Set for an admin's or superadmin's command. */
  privilegeID?: string;
}

/** @internal A plugin may have put its own words in place of a built-in command's. */
export function descOf(command: Command): Message {
  const builtIn = textOf(command, 'desc');
  return say(builtIn) === command.desc ? builtIn : toMessage(command.desc);
}
