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
import { groupReplies } from './replies/factions.ts';
import type { Routes } from './routes.ts';

export function factionRoutes(routes: Routes, game: Game): void {
  groupRoutes(routes, game, 'faction', '/factions');
  groupRoutes(routes, game, 'class', '/classes');
}

function groupRoutes(routes: Routes, game: Game, kind: GroupKind, path: `/${string}`): void {
  const { model, kernel } = game;

  routes.playerOrToken(
    `GET ${path}`,
    { summary: `Lists every ${kind}: in full for staff and tokens.`, reply: groupReplies[kind].list },
    ({ player }) => {
      const seesAll = !player || player.hasPrivilege('readDefinitions');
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
