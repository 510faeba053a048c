import { type Context, Hono } from 'hono';
import { isPlainObject } from '../../src/core/json.ts';
import type { Player } from '../../src/core/people/player.ts';
import { outranks, ROLES } from '../../src/core/people/privileges.ts';
import {
  MAX_ACCOUNT_PASSWORD,
  type Me,
  MIN_ACCOUNT_PASSWORD,
  type Persona,
  type ServerInfo,
} from '../../src/core/protocol/http.ts';
import { refuse } from '../../src/core/refusal.ts';
import { check, type Zod } from '../../src/core/validation.ts';
import type { Accounts } from '../game/accounts/accounts.ts';
import type { Game } from '../game/game.ts';
import type { Auth } from './auth.ts';
import { bodyOf, readBody, valid } from './errors.ts';

const newPassword = (z: Zod) => z.text(MAX_ACCOUNT_PASSWORD, MIN_ACCOUNT_PASSWORD);
const personaLogin = (z: Zod) => z.looseObject({ demo: z.text(100) });
const passwordLogin = (z: Zod) => z.looseObject({ name: z.text(100), password: z.text(MAX_ACCOUNT_PASSWORD) });
const inviteRequest = (z: Zod) => z.strictObject({ role: z.optional(z.literal(ROLES)) });
const inviteLookup = (z: Zod) => z.strictObject({ token: z.text(200) });
const joinRequest = (z: Zod) => z.strictObject({ token: z.text(200), name: z.label(40), password: newPassword(z) });
const passwordChange = (z: Zod) =>
  z.strictObject({ password: z.text(MAX_ACCOUNT_PASSWORD), newPassword: newPassword(z) });

export interface AccountOptions {
  demo: boolean;
  accounts: Accounts;
  publicURL?: URL;
  /** Where a request came from, for limiting sign-in attempts. */
  addressOf(c: Context): string;
}

export function accountRoutes(game: Game, auth: Auth, { demo, accounts, addressOf, publicURL }: AccountOptions): Hono {
  // Only the demo's own creation makes personas, so no other world has any.
  const personas = () => (demo ? game.model.tables.player.all().filter(({ persona }) => persona) : []);

  function findPersona(name: string): Player {
    const names = personas().map(({ persona }) => persona);
    if (names.length === 0) refuse('demoOnly');
    const found = personas().find(({ persona }) => persona === name);
    return (
      game.model.player(found?.id ?? 0) ?? refuse('badRequest', { detail: `demo: expected one of ${names.join(', ')}` })
    );
  }

  async function identify(c: Context): Promise<Player> {
    const body = await readBody(c);
    if (isPlainObject(body) && 'demo' in body) return findPersona(valid(check(personaLogin, body)).demo);
    const { name, password } = valid(check(passwordLogin, body));
    return accounts.verify(name, password, addressOf(c));
  }

  async function welcome(c: Context, player: Player): Promise<Response> {
    await auth.signIn(c, player);
    return c.json(describeMe(player));
  }

  return new Hono()
    .get('/server', async (c) => {
      const player = await auth.playerIfAny(c);
      return c.json({
        worldID: game.worldID,
        me: player ? describeMe(player) : null,
        isDemo: personas().length > 0,
      } satisfies ServerInfo);
    })
    .get('/personas', (c) => c.json(personas().map(({ id }) => describePersona(game.model.player(id) as Player))))
    .get('/me', async (c) => c.json(describeMe(await auth.player(c))))
    .post('/login', async (c) => welcome(c, await identify(c)))
    .post('/logout', async (c) => {
      await auth.signOut(c);
      return c.json({ ok: true });
    })

    .post('/password', async (c) => {
      const player = await auth.player(c);
      const { password, newPassword } = await bodyOf(c, passwordChange);
      await accounts.changePassword(player, password, newPassword, addressOf(c));
      await auth.revokeOthers(c, player);
      return c.json({ ok: true });
    })
    .delete('/players/:id/sessions', async (c) => {
      const asker = await auth.player(c);
      const isOwn = c.req.param('id') === String(asker.id);
      if (!isOwn) await auth.privileged(c, 'manageAccounts');
      const player = game.model.player(Number(c.req.param('id'))) ?? refuse('notFound');
      if (!isOwn && !outranks(asker.role, player.role)) refuse('outranked');
      await auth.revoke(player);
      return c.json({ ok: true });
    })

    .post('/invites', async (c) => {
      const inviter = await auth.privileged(c, 'manageAccounts');
      const { role = 'user' } = await bodyOf(c, inviteRequest);
      return c.json({ url: joinURL(publicURL ?? c.req.url, await accounts.invite(inviter, role)) });
    })
    .post('/invites/check', async (c) =>
      c.json({ role: (await accounts.findInvite((await bodyOf(c, inviteLookup)).token)).role }),
    )
    .post('/join', async (c) => {
      const { token, name, password } = await bodyOf(c, joinRequest);
      return welcome(c, await accounts.join(token, name, password));
    });
}

/** The token is in the fragment, which no proxy logs and no Referer carries. */
export function joinURL(server: URL | string, token: string): string {
  return new URL(`/join#${token}`, server).href;
}

function describeMe(player: Player): Me {
  const { id, name, role, world } = player;
  const character = player.getChar()?.record;
  const privileges = [...world.privileges.keys()].filter((privilege) => player.hasPrivilege(privilege));
  return {
    player: { id, name, role, privileges, hasPassword: world.tables.account.get(id) !== undefined },
    character: character
      ? { id: character.id, name: character.name, money: character.money, inventory: character.inventory }
      : null,
  };
}

function describePersona(player: Player): Persona {
  const { name = player.name, desc = '', icon = 'person' } = player.getChar()?.record ?? {};
  return { persona: player.record.persona ?? '', name, desc, icon };
}
