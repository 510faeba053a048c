import { type Context, Hono } from 'hono';
import { MAX_COMMAND_LENGTH } from '../../src/core/commands/tokens.ts';
import type { GroupKind } from '../../src/core/factions/definition.ts';
import type { Player } from '../../src/core/people/player.ts';
import { Refused, refuse } from '../../src/core/refusal.ts';
import type { InventoryID } from '../../src/core/state/records.ts';
import type { Zod } from '../../src/core/validation.ts';
import { commandListFor, runCommand, runText } from '../game/commands/runner.ts';
import type { Game } from '../game/game.ts';
import { deleteCharacter, ownCharacter, switchCharacter } from '../game/society/characters.ts';
import { createCharacter } from '../game/society/creation.ts';
import { describeGroup, storeGroup } from '../game/society/editing.ts';
import { introduce, scoreboardFor, summarise } from '../game/society/scoreboard.ts';
import { menuFor, sheetFor } from '../game/society/sheet.ts';
import type { Auth } from './auth.ts';
import { bodyOf, readBody } from './errors.ts';

const creation = (z: Zod) =>
  z.strictObject({
    faction: z.uniqueID(),
    name: z.optional(z.text(200)),
    desc: z.optional(z.text(500)),
    model: z.optional(z.int(0)),
    // A bundled icon only: a URL would have every other player's browser call on the creator's host.
    icon: z.optional(
      z.text(60).check(z.refine((icon) => /^[a-z\d-]+$/.test(icon), 'expected the name of a bundled icon')),
    ),
  });
const introduction = (z: Zod) => z.strictObject({ to: z.int() });
const commandRequest = (z: Zod) =>
  z.strictObject({
    text: z.optional(z.text(MAX_COMMAND_LENGTH)),
    command: z.optional(z.text(100)),
    args: z.optional(z.list(z.nullable(z.text(MAX_COMMAND_LENGTH)), 32)),
  });

const GROUP_PATHS = { faction: '/factions', class: '/classes' };

export function societyRoutes(game: Game, auth: Auth): Hono {
  const { model, pipeline, store } = game;
  const app = new Hono();

  /** A plugin's callback that throws is the plugin's fault, and is refused like one in any other action. */
  const act = <Result>(player: Player, type: string, work: () => Result, needs: InventoryID[] = []) =>
    game.transact(type, work, needs, { playerID: player.id }).catch((error) => {
      if (error instanceof Refused) throw error;
      game.log(`"${type}" by ${player.name} failed`, error);
      return refuse('codeFailed');
    });
  const reading = (describe: (game: Game, player: Player) => object) => async (c: Context) => {
    const player = await auth.player(c);
    return c.json(await pipeline.exclusive(() => describe(game, player)));
  };

  app.get('/characters', reading(menuFor));
  app.get('/sheet', reading(sheetFor));
  app.get('/scoreboard', reading(scoreboardFor));
  app.get('/commands', reading(commandListFor));

  app.post('/characters', async (c) => {
    const player = await auth.player(c);
    const request = await bodyOf(c, creation);
    const { id, name } = await act(player, 'createCharacter', () => createCharacter(game, player, request));
    return c.json({ id, name });
  });
  app.post('/characters/:id/play', async (c) => {
    const player = await auth.player(c);
    const character = () => ownCharacter(player, Number(c.req.param('id')));
    await act(player, 'switchCharacter', () => switchCharacter(game, player, character()), character().inventoryIDs);
    return c.json({ ok: true });
  });
  app.delete('/characters/:id', async (c) => {
    const player = await auth.player(c);
    const character = () => ownCharacter(player, Number(c.req.param('id')));
    const owned = await store.readInventoryIDsOf(character().id);
    await act(player, 'deleteCharacter', () => deleteCharacter(player, character()), owned);
    return c.json({ ok: true });
  });
  app.post('/introductions', async (c) => {
    const player = await auth.player(c);
    const { to } = await bodyOf(c, introduction);
    await act(player, 'introduce', () => introduce(game, player, to));
    return c.json({ ok: true });
  });

  app.post('/commands', async (c) => {
    const player = await auth.player(c);
    const { text, command, args = [] } = await bodyOf(c, commandRequest);
    if (text !== undefined) return c.json({ ok: true, message: await runText(game, player, text) });
    if (command === undefined) refuse('badRequest', { detail: 'give text, or command and args' });
    return c.json({
      ok: true,
      message: await runCommand(
        game,
        player,
        command,
        args.map((value) => value ?? undefined),
      ),
    });
  });

  for (const [kind, path] of Object.entries(GROUP_PATHS) as [GroupKind, string][]) {
    app.get(path, async (c) => {
      const seesAll = (await auth.hasApiToken(c)) || (await auth.player(c)).hasPrivilege('readDefinitions');
      const list = () =>
        model.groups[kind].all().map((group) => {
          const { index, isDefault, faction } = group;
          return seesAll ? describeGroup(model, kind, group) : { ...summarise(group), index, isDefault, faction };
        });
      return c.json(await pipeline.exclusive(list));
    });
    app.put(`${path}/:uniqueID`, async (c) => {
      const player = await auth.privileged(c, 'editFactions');
      const body = await readBody(c);
      const save = () => describeGroup(model, kind, storeGroup(model, kind, c.req.param('uniqueID'), body));
      return c.json(await act(player, `edit_${kind}`, save));
    });
  }
  return app;
}
