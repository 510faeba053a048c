import * as z from 'zod/mini';
import * as lua from '../game/events/lua-values.ts';
import type { Game } from '../game/game.ts';
import { answerUse } from '../game/uses/pending-uses.ts';
import { done } from './replies/common.ts';
import type { Routes } from './routes.ts';

const verdict = z.strictObject({ allow: lua.boolean, reason: lua.text(500) });

export function gameUseRoutes(routes: Routes, { kernel }: Game): void {
  routes.token(
    'POST /game/uses/:request',
    { summary: 'Allows or refuses a use of an item that the feed has asked about.', body: verdict, reply: done },
    ({ actor, body, param }) => answerUse(kernel, actor, param('request'), body),
  );
}
