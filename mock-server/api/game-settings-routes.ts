import * as z from 'zod/mini';
import { changeSettings, describeSettings, settingsRequest } from '../game/driving/settings.ts';
import type { Game } from '../game/game.ts';
import { described, named } from './replies/common.ts';
import type { Routes } from './routes.ts';

const slot = z.object({
  id: z.string(),
  name: z.string(),
  icon: z.nullable(z.string()),
  accepts: described(z.string(), 'It takes the item types whose `slot` is this.'),
});

const pockets = z.object({ w: z.int(), h: z.int(), maxWeight: described(z.number(), 'Kilograms. 0 is no limit.') });

const settings = z.object({
  pockets: named('GamePockets', pockets),
  slots: z.array(named('GameSlot', slot)),
  gameDecidesAccess: described(z.boolean(), 'Players neither travel nor open what stands in a place.'),
});

const changedSettings = z.extend(settings, {
  warnings: described(z.array(z.string()), 'What the change has affected, as the console would have warned.'),
});

export function gameSettingsRoutes(routes: Routes, game: Game): void {
  routes.token('GET /game/settings', { summary: 'Reads the settings that concern a game.', reply: settings }, () =>
    game.kernel.read([], () => describeSettings(game.model)),
  );

  routes.token(
    'PUT /game/settings',
    { summary: 'Changes the settings that it names.', body: settingsRequest, reply: changedSettings },
    ({ actor, body }) => changeSettings(game, actor, body),
  );
}
