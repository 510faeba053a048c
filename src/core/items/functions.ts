import { readKey } from '../data/json.ts';
import { requireAccess } from '../inventory/permission.ts';
import { traceCode } from '../inventory/rule-trace.ts';
import { refusal, refuse } from '../messages/refusal.ts';
import { characterOf, type Player } from '../people/player.ts';
import { refuseIfDenied } from '../plugins/answer.ts';
import { leaveToServer } from '../plugins/server-code.ts';
import { unwatched } from '../state/draft.ts';
import { MOVING_FUNCTIONS } from './declared-actions.ts';
import type { ItemFunction } from './definition.ts';
import type { Item } from './item.ts';

/** Checks, then runs, one of an item's functions such as `use` or `equip`. */
export function runItemFunction(client: Player, item: Item, action: string): void {
  const { catalogue, hooks, draft } = item.world;
  const itemFunction = requireRunnable(client, item, action);

  // What a plugin's function does may reach outside the world, so it is never just tried out.
  if (draft.isTrial && catalogue.hasOwnCode(item.type, action)) {
    leaveToServer(item.world);
    return;
  }

  if (!draft.isTrial) hooks.run('PrePlayerInteractItem', client, action, item);
  const { hooks: preHooks, postHooks } = item.type;
  if (!MOVING_FUNCTIONS.includes(action)) reportUse(client, item, action);
  const result = readKey(preHooks, action)?.(item, client) ?? itemFunction.onRun(item, client);
  readKey(postHooks, action)?.(item, client, result);
  if (result instanceof Promise && !draft.isJoined(result)) {
    unwatched(result);
    throw new TypeError(`"${action}" of ${item} returned a promise. It has to finish inside the action`);
  }
  if (result !== false && item.exists) item.consume();
  draft.afterwards(() => hooks.run('OnPlayerInteractItem', client, action, item, result));
}

/** Before the use, while the item is as it was. */
function reportUse(client: Player, { id, uniqueID, data, world }: Item, action: string): void {
  world.draft.reports.push({ type: 'itemUsed', character: characterOf(client).id, item: id, uniqueID, action, data });
}

/** All that has to hold before an item function runs. */
export function requireRunnable(client: Player, item: Item, action: string): ItemFunction {
  const itemFunction = readKey(item.type.functions, action) ?? refuse('notApplicable');
  requireItemAccess(client, item, action);
  const answer = itemFunction.onCanRun?.(item, client);
  traceCode(item.world, 'onCanRun', itemFunction.onCanRun, answer);
  refuseIfDenied(answer, refusal('notApplicable'));
  if (!itemFunction.anywhere && !characterOf(client).carries(item)) refuse('notCarried');
  return itemFunction;
}

export function requireItemAccess(client: Player, item: Item, action: string): void {
  requireAccess(item.inventory ?? refuse('itemGone'), 'item', { client, item, action });
  refuseIfDenied(item.world.hooks.run('CanPlayerInteractItem', client, action, item));
}
