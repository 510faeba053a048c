import {
  classFieldsSchema,
  factionFieldsSchema,
  type Group,
  type GroupKind,
} from '../../src/core/factions/definition.ts';
import { saveGroup } from '../game/admin/saving-groups.ts';
import { summarise } from '../game/characters/scoreboard.ts';
import { describeGroup } from '../game/factions/editing.ts';
import type { Game } from '../game/game.ts';
import type { Auth } from './auth.ts';
import { groupReplies } from './replies/factions.ts';
import type { Routes } from './routes.ts';

export function factionRoutes(routes: Routes, game: Game, auth: Auth): void {
  groupRoutes(routes, game, auth, 'faction', '/factions');
  groupRoutes(routes, game, auth, 'class', '/classes');
}

function groupRoutes(routes: Routes, game: Game, auth: Auth, kind: GroupKind, path: `/${string}`): void {
  const { model, kernel } = game;

  routes.playerOrToken(
    `GET ${path}`,
    { summary: `Lists every ${kind}: in full for staff and tokens.`, reply: groupReplies[kind].list },
    ({ c, player }) => {
      const seesAll = !player || (player.hasPrivilege('readDefinitions') && !auth.isFramed(c));
      const describe = (group: Group) => {
        const { index, isDefault, faction } = group;
        return seesAll ? describeGroup(model, kind, group) : { ...summarise(group), index, isDefault, faction };
      };
      return kernel.read([], () => model.groups[kind].all().map(describe));
    },
  );

  const accepts = kind === 'faction' ? factionFieldsSchema : classFieldsSchema;
  const summary = `Creates a ${kind} or replaces its fields. A stale \`version\` gets 409.`;
  routes.player(
    `PUT ${path}/:uniqueID`,
    { summary, privilege: 'editFactions', accepts, reply: groupReplies[kind].one },
    ({ actor, body, param }) => saveGroup(game, actor, kind, param('uniqueID'), body),
  );
}
