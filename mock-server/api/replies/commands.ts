import * as z from 'zod/mini';
import { described, done, named, says, strings } from './common.ts';

const choices = z.array(named('Choice', z.object({ value: z.string(), label: z.string(), says })));

const argument = z.object({
  name: z.string(),
  type: z.literal(['player', 'item', 'table', 'bool', 'number', 'string']),
  optional: z.boolean(),
  syntax: z.string(),
  rest: z.optional(described(z.boolean(), 'It takes the rest of the line.')),
  secret: z.optional(z.boolean()),
  choices: z.optional(choices),
});

export const commandList = z.object({
  commands: z.array(
    z.object({
      name: z.string(),
      aliases: strings,
      desc: z.string(),
      syntax: z.string(),
      arguments: z.array(argument),
      says,
    }),
  ),
  players: choices,
});

export const commandResult = z.extend(done, {
  message: z.optional(described(z.string(), 'What the command had to say, in English.')),
  says,
});
