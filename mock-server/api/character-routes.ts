import * as z from 'zod/mini';
import { MAX_COMMAND_LENGTH } from '../../src/core/commands/tokens.ts';
import { integer, listOf, text, uniqueIDSchema } from '../../src/core/data/schemas.ts';
import type { Group, GroupKind } from '../../src/core/factions/definition.ts';
import { classFieldsSchema, factionFieldsSchema } from '../../src/core/factions/definition.ts';
import { refuse } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import { deleteCharacter, ownCharacter, switchCharacter } from '../game/characters/characters.ts';
import { createCharacter } from '../game/characters/creation.ts';
import { introduce, scoreboardFor, summarise } from '../game/characters/scoreboard.ts';
import { menuFor, sheetFor } from '../game/characters/sheet.ts';
import { commandListFor, runCommand, runText } from '../game/commands/runner.ts';
import { describeGroup, storeGroup } from '../game/factions/editing.ts';
import type { Game } from '../game/game.ts';
import type { Routes } from './routes.ts';

const creation = z.strictObject({
  faction: uniqueIDSchema,
  name: z.optional(text(200)),
  desc: z.optional(text(500)),
  model: z.optional(integer(0)),
  // A bundled icon only: a URL would have every other player's browser call on the creator's host.
  icon: z.optional(text(60).check(z.refine((icon) => /^[a-z\d-]+$/.test(icon), 'expected the name of a bundled icon'))),
});
const introduction = z.strictObject({ to: z.int() });
const commandRequest = z.strictObject({
  text: z.optional(text(MAX_COMMAND_LENGTH)),
  command: z.optional(text(100)),
  args: z.optional(listOf(z.nullable(text(MAX_COMMAND_LENGTH)), 32)),
});

export function characterRoutes(routes: Routes, game: Game): void {
  const { pipeline, store } = game;

  const reading = (path: `/${string}`, summary: string, describe: (game: Game, player: Player) => object) =>
    routes.player(`GET ${path}`, { summary }, ({ player }) => pipeline.exclusive(() => describe(game, player)));
  reading('/characters', 'Lists the player’s characters, and the factions to make one in.', menuFor);
  reading('/sheet', 'Gives each of the character’s values with its source.', sheetFor);
  reading('/scoreboard', 'Lists who is online, by the names that the player knows.', scoreboardFor);
  reading('/commands', 'Lists the commands that the player may run.', commandListFor);

  routes.player('POST /characters', { summary: 'Creates a character.', body: creation }, async ({ player, body }) => {
    const { id, name } = await game.actAs(player, 'createCharacter', () => createCharacter(game, player, body));
    return { id, name };
  });
  routes.player('POST /characters/:id/play', { summary: 'Switches to a character.' }, ({ player, param }) => {
    const character = () => ownCharacter(player, Number(param('id')));
    return game.actAs(
      player,
      'switchCharacter',
      () => switchCharacter(game, player, character()),
      character().inventoryIDs,
    );
  });
  routes.player(
    'DELETE /characters/:id',
    { summary: 'Deletes a character with all that it owns.' },
    async ({ player, param }) => {
      const character = () => ownCharacter(player, Number(param('id')));
      const owned = await store.readInventoryIDsOf(character().id);
      await game.actAs(player, 'deleteCharacter', () => deleteCharacter(player, character()), owned);
    },
  );
  routes.player(
    'POST /introductions',
    { summary: 'Tells a player here the character’s name.', body: introduction },
    ({ player, body }) => game.actAs(player, 'introduce', () => introduce(game, player, body.to)),
  );

  routes.player('POST /commands', { summary: 'Runs a command.', body: commandRequest }, async ({ player, body }) => {
    const { text, command, args = [] } = body;
    if (text !== undefined) return { ok: true, message: await runText(game, player, text) };
    if (command === undefined) refuse('badRequest', { detail: 'give text, or command and args' });
    const values = args.map((value) => value ?? undefined);
    return { ok: true, message: await runCommand(game, player, command, values) };
  });

  groupRoutes(routes, game, 'faction', '/factions');
  groupRoutes(routes, game, 'class', '/classes');
}

function groupRoutes(routes: Routes, game: Game, kind: GroupKind, path: `/${string}`): void {
  const { model } = game;
  routes.playerOrToken(
    `GET ${path}`,
    { summary: `Lists every ${kind}: in full for staff and tokens.` },
    ({ player }) => {
      const seesAll = !player || player.hasPrivilege('readDefinitions');
      const describe = (group: Group) => {
        const { index, isDefault, faction } = group;
        return seesAll ? describeGroup(model, kind, group) : { ...summarise(group), index, isDefault, faction };
      };
      return game.pipeline.exclusive(() => model.groups[kind].all().map(describe));
    },
  );

  const accepts = kind === 'faction' ? factionFieldsSchema : classFieldsSchema;
  const summary = `Creates a ${kind} or replaces its fields. A stale \`version\` gets 409.`;
  routes.player(`PUT ${path}/:uniqueID`, { summary, privilege: 'editFactions', accepts }, ({ player, body, param }) =>
    game.actAs(player, `edit_${kind}`, () =>
      describeGroup(model, kind, storeGroup(model, kind, param('uniqueID'), body)),
    ),
  );
}
