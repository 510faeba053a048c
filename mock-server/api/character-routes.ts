import * as z from 'zod/mini';
import { coded, integer, text, uniqueIDSchema } from '../../src/core/data/schemas.ts';
import { faultText } from '../../src/core/messages/english/faults.ts';
import { ownCharacter, requireOwnChoice, switchCharacter } from '../game/characters/characters.ts';
import { createCharacter } from '../game/characters/creation.ts';
import { deleteCharacter } from '../game/characters/deleting.ts';
import { introduce, scoreboardFor } from '../game/characters/scoreboard.ts';
import { menuFor, sheetFor } from '../game/characters/sheet.ts';
import type { Game } from '../game/game.ts';
import { characterMenu, characterSheet, newCharacter, scoreboard } from './replies/characters.ts';
import { done } from './replies/common.ts';
import type { Routes } from './routes.ts';

const creation = z.strictObject({
  faction: uniqueIDSchema,
  name: z.optional(text(200)),
  desc: z.optional(text(500)),
  model: z.optional(integer(0)),
  // A bundled icon only: a URL would have every other player's browser call on the creator's host.
  icon: z.optional(text(60).check(z.refine((icon) => /^[a-z\d-]+$/.test(icon), coded(faultText.unknownIcon())))),
});
const introduction = z.strictObject({ to: z.int() });

export function characterRoutes(routes: Routes, { kernel, online }: Game): void {
  routes.player(
    'GET /characters',
    { summary: 'Lists the player’s characters, and the factions to make one in.', reply: characterMenu },
    ({ player }) => kernel.read([], () => menuFor(kernel, player)),
  );
  routes.player(
    'GET /sheet',
    { summary: 'Gives each of the character’s values with its source.', reply: characterSheet },
    ({ player }) => kernel.read([], () => sheetFor(kernel, player)),
  );
  routes.player(
    'GET /scoreboard',
    { summary: 'Lists who is online, by the names that the player knows.', reply: scoreboard },
    ({ player }) => kernel.read([], () => scoreboardFor(player, online.present())),
  );

  routes.player(
    'POST /characters',
    { summary: 'Creates a character.', body: creation, reply: newCharacter },
    ({ actor, player, body }) =>
      kernel.write(actor, 'createCharacter', [], () => {
        requireOwnChoice(player);
        const { id, name } = createCharacter(player, body);
        return { id, name };
      }),
  );

  routes.player(
    'POST /characters/:id/play',
    { summary: 'Switches to a character.', reply: done },
    ({ actor, player, param }) => {
      const character = () => ownCharacter(player, Number(param('id')));
      return kernel.write(actor, 'switchCharacter', character().inventoryIDs, () => {
        if (player.getChar() !== character()) requireOwnChoice(player);
        switchCharacter(player, character());
      });
    },
  );

  routes.player(
    'DELETE /characters/:id',
    { summary: 'Deletes a character with all that it owns.', reply: done },
    ({ actor, param }) => deleteCharacter(kernel, actor, Number(param('id'))),
  );

  routes.player(
    'POST /introductions',
    { summary: 'Tells a player here the character’s name.', body: introduction, reply: done },
    ({ actor, player, body }) => kernel.write(actor, 'introduce', [], () => introduce(online, player, body.to)),
  );
}
