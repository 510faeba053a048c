import { Hono } from 'hono';
import * as z from 'zod/mini';
import { isPlainObject } from '../../src/core/json.ts';
import type { Player } from '../../src/core/people/player.ts';
import type { Me, Persona, ServerInfo } from '../../src/core/protocol/http.ts';
import { refuse } from '../../src/core/refusal.ts';
import { check } from '../../src/core/validation.ts';
import type { Game } from '../game/game.ts';
import type { Auth } from './auth.ts';
import { readBody, valid } from './errors.ts';

const personaLogin = z.object({ demo: z.string() });
const passwordLogin = z.object({ name: z.string(), password: z.string() });

export function sessionRoutes(game: Game, auth: Auth, demo: boolean): Hono {
  const personaPlayers = () =>
    game.model.tables.player.all().flatMap(({ id, persona }) => (persona ? (game.model.player(id) ?? []) : []));

  function findPersona(name: string): Player {
    if (!demo) refuse('demoOnly');
    const players = personaPlayers();
    const names = players.map((player) => player.record.persona);
    return (
      players[names.indexOf(name)] ?? refuse('badRequest', { detail: `demo: expected one of ${names.join(', ')}` })
    );
  }

  return new Hono()
    .get('/server', async (c) => {
      const player = await auth.playerIfAny(c);
      const personas = demo ? personaPlayers().map(describePersona) : [];
      return c.json({ worldID: game.worldID, me: player ? describeMe(player) : null, personas } satisfies ServerInfo);
    })
    .get('/me', async (c) => c.json(describeMe(await auth.player(c))))
    .post('/login', async (c) => {
      const body = await readBody(c);
      if (!isPlainObject(body) || !('demo' in body)) {
        valid(check(passwordLogin, body));
        refuse('badCredentials');
      }
      const player = findPersona(valid(check(personaLogin, body)).demo);
      await auth.signIn(c, player);
      return c.json(describeMe(player));
    })
    .post('/logout', async (c) => {
      await auth.signOut(c);
      return c.json({ ok: true });
    });
}

function describeMe(player: Player): Me {
  const character = player.getChar()?.record;
  return {
    player: { id: player.id, name: player.name, role: player.role },
    character: character
      ? { id: character.id, name: character.name, money: character.money, inventory: character.inventory }
      : null,
  };
}

function describePersona(player: Player): Persona {
  const { name = player.name, desc = '', icon = 'person' } = player.getChar()?.record ?? {};
  return { persona: player.record.persona ?? '', name, desc, icon };
}
