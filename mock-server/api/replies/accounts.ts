import * as z from 'zod/mini';
import { described, inventoryID, named, role, strings, time } from './common.ts';

const player = named(
  'OwnPlayer',
  z.object({ id: z.int(), name: z.string(), role, privileges: strings, hasPassword: z.boolean() }),
);

const character = named(
  'OwnCharacter',
  z.object({ id: z.int(), name: z.string(), money: z.int(), inventory: inventoryID }),
);

export const me = named('Me', z.object({ player, character: z.nullable(character) }));

export const serverInfo = z.object({
  worldID: z.string(),
  me: described(z.nullable(me), 'Null when nobody is signed in.'),
  isDemo: z.boolean(),
});

export const personaList = z.array(
  z.object({ persona: z.string(), name: z.string(), desc: z.string(), icon: z.string() }),
);

export const link = named('Link', z.object({ url: z.string() }), 'It works once. Its token follows the `#`.');

export const signInLink = z.object({ ...link.shape, expiresAt: time, ...me.shape });

export const checkedInvite = z.object({
  role,
  name: z.optional(described(z.string(), 'The player whose password it resets.')),
});

export const token = named(
  'TokenRecord',
  z.object({ id: z.int(), name: z.string(), createdAt: time, createdBy: described(z.int(), 'A player’s id.') }),
);

export const tokenList = z.array(
  z.extend(token, { isSuspended: z.optional(described(z.boolean(), 'Its maker may no longer manage tokens.')) }),
);

export const newToken = z.extend(token, { token: described(z.string(), 'The secret, to send as a bearer token.') });
