import type { Context } from 'hono';
import * as z from 'zod/mini';
import { isPlainObject } from '../../src/core/data/json.ts';
import { text } from '../../src/core/data/schemas.ts';
import { check, faultAt } from '../../src/core/data/validation.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { outranks, requirePrivilege } from '../../src/core/people/privileges.ts';
import {
  MAX_ACCOUNT_PASSWORD,
  type Me,
  MIN_ACCOUNT_PASSWORD,
  type Persona,
  type ServerInfo,
} from '../../src/core/protocol/http.ts';
import type { Accounts } from '../game/accounts/accounts.ts';
import type { SignIn } from '../game/accounts/sessions.ts';
import type { SignInLinks } from '../game/accounts/sign-in-links.ts';
import type { Game } from '../game/game.ts';
import type { Auth } from './auth.ts';
import { valid } from './errors.ts';
import { secretRequest } from './idempotency.ts';
import { me, personaList, serverInfo } from './replies/accounts.ts';
import { done } from './replies/common.ts';
import type { Routes } from './routes.ts';

export const newPassword = text(MAX_ACCOUNT_PASSWORD, MIN_ACCOUNT_PASSWORD);
const personaLogin = z.looseObject({ demo: text(100) });
const linkLogin = z.looseObject({ link: text(200) });
const passwordLogin = z.looseObject({ name: text(100), password: text(MAX_ACCOUNT_PASSWORD) });
const anyLogin = z.union([passwordLogin, linkLogin, personaLogin]);
const passwordChange = z.strictObject({ password: text(MAX_ACCOUNT_PASSWORD), newPassword: newPassword });

export interface AccountOptions {
  demo: boolean;
  accounts: Accounts;
  links: SignInLinks;
  publicURL?: URL;
  /** Where a request came from, for limiting sign-in attempts. */
  addressOf(c: Context): string;
}

export function accountRoutes(routes: Routes, game: Game, auth: Auth, options: AccountOptions): void {
  const { demo, accounts, links, addressOf } = options;
  // Only the demo's own creation makes personas, so no other world has any.
  const personas = () => (demo ? game.model.tables.player.all().filter(({ persona }) => persona) : []);

  function findPersona(name: string): Player {
    const names = personas().flatMap(({ persona }) => persona ?? []);
    if (names.length === 0) refuse('demoOnly');
    const found = personas().find(({ persona }) => persona === name);
    return (
      game.model.player(found?.id ?? 0) ??
      refuse('badRequest', { detail: faultAt('demo', faultText.noneOf({ allowed: names })) })
    );
  }

  async function identify(c: Context, body: unknown): Promise<SignIn> {
    if (isPlainObject(body) && 'demo' in body) return { player: findPersona(valid(check(personaLogin, body)).demo) };
    if (isPlainObject(body) && 'link' in body) return links.redeem(valid(check(linkLogin, body)).link);
    const { name, password } = valid(check(passwordLogin, body));
    return { player: await accounts.verify(name, password, addressOf(c)) };
  }

  routes.anyone(
    'GET /server',
    { summary: 'Names the world, and whoever is signed in.', reply: serverInfo },
    async ({ c }): Promise<ServerInfo> => {
      const player = await auth.playerIfAny(c);
      return { worldID: game.kernel.worldID, me: player ? describeMe(player) : null, isDemo: personas().length > 0 };
    },
  );
  routes.anyone('GET /personas', { summary: 'Lists the demo’s personas.', reply: personaList }, () =>
    personas().map(({ id }) => describePersona(game.model.player(id) as Player)),
  );
  routes.player('GET /me', { summary: 'Describes the player and their character.', reply: me }, ({ player }) =>
    describeMe(player),
  );
  routes.anyone('POST /login', { summary: 'Starts a session.', accepts: anyLogin, reply: me }, async ({ c, body }) => {
    const signIn = await identify(c, body);
    await auth.signIn(c, signIn);
    return describeMe(signIn.player);
  });
  routes.anyone('POST /logout', { summary: 'Ends the session.', reply: done }, ({ c }) => auth.signOut(c));

  routes.player(
    'POST /password',
    {
      summary: 'Changes the password, and ends the other sessions.',
      inFrame: false,
      body: passwordChange,
      reply: done,
      secrets: secretRequest,
    },
    async ({ c, actor, player, body }) => {
      await accounts.changePassword(actor, body.password, body.newPassword, addressOf(c));
      await auth.revokeOthers(c, player);
    },
  );
  routes.player(
    'DELETE /players/:id/sessions',
    { summary: 'Signs a player out everywhere: yourself, or as an admin a lower role.', inFrame: false, reply: done },
    ({ player: asker, param }) => {
      const isOwn = param('id') === String(asker.id);
      if (!isOwn) requirePrivilege(asker, 'manageAccounts');
      const player = game.model.player(Number(param('id'))) ?? refuse('notFound');
      if (!isOwn && !outranks(asker.role, player.role)) refuse('outranked');
      return auth.revoke(player);
    },
  );
}

/** The token is in the fragment, which no proxy logs and no Referer carries. */
export function linkURL(root: URL, page: '/join' | '/enter', token: string): string {
  return new URL(`.${page}#${token}`, root).href;
}

export function describeMe(player: Player): Me {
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
