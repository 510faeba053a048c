import * as z from 'zod/mini';
import { MAX_COMMAND_LENGTH, splitCommand } from '../../src/core/commands/tokens.ts';
import { listOf, text } from '../../src/core/data/schemas.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Game } from '../game/game.ts';
import type { Secrets } from './idempotency.ts';
import { commandList, commandResult } from './replies/commands.ts';
import type { Routes } from './routes.ts';

const commandRequest = z.strictObject({
  text: z.optional(text(MAX_COMMAND_LENGTH)),
  command: z.optional(text(100)),
  args: z.optional(listOf(z.nullable(text(MAX_COMMAND_LENGTH)), 32)),
});

export function commandRoutes(routes: Routes, { kernel, commands, commandRunner }: Game): void {
  routes.player(
    'GET /commands',
    { summary: 'Lists the commands that the player may run.', reply: commandList },
    ({ player }) => kernel.read([], () => commandRunner.listFor(player)),
  );

  function secrets({ text, command: name }: z.infer<typeof commandRequest>): Secrets {
    const command = commands.get((text === undefined ? name : splitCommand(text)?.name) ?? '');
    const takesSecret = command?.arguments.some(({ secret }) => secret);
    // An unknown name may be a slip in front of a password. A reply may quote what was typed.
    return { inRequest: takesSecret ?? true, inReply: takesSecret };
  }

  routes.player(
    'POST /commands',
    { summary: 'Runs a command.', body: commandRequest, reply: commandResult, secrets, longestStored: 1000 },
    ({ actor, body }) => {
      const { text, command, args = [] } = body;
      if (text !== undefined) return commandRunner.runText(actor, text);
      if (command === undefined) refuse('badRequest', { detail: faultText.noCommand() });
      const values = args.map((value) => value ?? undefined);
      return commandRunner.run(actor, command, values);
    },
  );
}
