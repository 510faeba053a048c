import type { Context } from 'hono';
import * as z from 'zod/mini';
import { label, text } from '../../src/core/data/schemas.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import { ROLES } from '../../src/core/people/privileges.ts';
import type { Game } from '../game/game.ts';
import type { AccountOptions } from './account-routes.ts';
import { describeMe, linkURL, newPassword } from './account-routes.ts';
import type { Auth } from './auth.ts';
import { secretReply } from './idempotency.ts';
import { checkedInvite, link, me } from './replies/accounts.ts';
import type { Routes } from './routes.ts';

const inviteRequest = z.strictObject({ role: z.optional(z.literal(ROLES)) });
const inviteLookup = z.strictObject({ token: text(200) });
const joinRequest = z.strictObject({ token: text(200), name: label(40), password: newPassword });

/** The one-time links that make an account, or reset its password. */
export function inviteRoutes(routes: Routes, game: Game, auth: Auth, { accounts, publicURL }: AccountOptions): void {
  const privilege = 'manageAccounts';
  const linkTo = (c: Context, token: string) => ({
    url: linkURL(publicURL ?? new URL('/', c.req.url), '/join', token),
  });

  routes.player(
    'POST /invites',
    { summary: 'Makes an invitation link.', privilege, body: inviteRequest, reply: link, secrets: secretReply },
    async ({ c, actor, body }) => linkTo(c, await accounts.invite(actor, body.role ?? 'user')),
  );
  routes.player(
    'POST /players/:id/password-reset',
    {
      summary: 'Makes a link by which a player of a lower role chooses a new password.',
      privilege,
      reply: link,
      secrets: secretReply,
    },
    async ({ c, actor, param }) => {
      const forgetful = game.model.player(Number(param('id'))) ?? refuse('notFound');
      return linkTo(c, await accounts.offerReset(actor, forgetful));
    },
  );
  routes.console('GET /admin/invites', { privilege }, ({ player }) => accounts.openLinks(player));
  routes.console('DELETE /admin/invites/:id', { privilege }, ({ actor, param }) =>
    accounts.revokeLink(actor, param('id')),
  );

  routes.anyone(
    'POST /invites/check',
    {
      summary: 'Tells a link’s role, and for a reset whose it is.',
      body: inviteLookup,
      reply: checkedInvite,
      readOnly: true,
    },
    async ({ body }) => {
      const invite = accounts.findInvite(body.token);
      return { role: invite.role, name: accounts.holderOf(invite)?.name };
    },
  );
  routes.anyone(
    'POST /join',
    { summary: 'Makes an account by invitation, or follows a reset link.', body: joinRequest, reply: me },
    async ({ c, body: { token, name, password } }) => {
      const invite = accounts.findInvite(token);
      const holder = accounts.holderOf(invite);
      if (holder) {
        await accounts.reset(invite, holder, password);
        await auth.revoke(holder);
      }
      const player = holder ?? (await accounts.join(invite, name, password));
      await auth.signIn(c, { player });
      return describeMe(player);
    },
  );
}
