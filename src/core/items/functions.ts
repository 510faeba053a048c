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

/** Runs one of an item's functions, such as `use` or `equip`, once `requireRunnable` has passed. False if a hook kept it from running. */
export function runItemFunction(client: Player, item: Item, action: string): boolean {
  const { catalogue, hooks, draft } = item.world;
  const itemFunction = item.type.functions[action] as ItemFunction;

  // What a plugin's function does may reach outside the world, so it is never just tried out.
  if (draft.isTrial && catalogue.hasOwnCode(item.type, action)) {
    leaveToServer(item.world);
    return true;
  }

  if (!draft.isTrial) hooks.run('PrePlayerInteractItem', client, action, item);
  const { hooks: preHooks, postHooks } = item.type;
  const use = describeUse(client, item, action);
  const { uniqueID, name } = item;
  const declared = catalogue.declaredAction(item.type, action);
  const replacement = readKey(preHooks, action)?.(item, client) ?? undefined;
  const result = replacement ?? itemFunction.onRun(item, client);
  readKey(postHooks, action)?.(item, client, result);
  if (result instanceof Promise && !draft.isJoined(result)) {
    unwatched(result);
    throw new TypeError(`"${action}" of ${item} returned a promise. It has to finish inside the action`);
  }
  if (result !== false && item.exists) item.consume();
  draft.afterwards(() => hooks.run('OnPlayerInteractItem', client, action, item, result));

  if (replacement === false) return false;
  const effects = declared && replacement === undefined && { health: declared.health ?? 0, armor: declared.armor ?? 0 };
  if (!MOVING_FUNCTIONS.includes(action)) {
    draft.reports.push({ type: 'itemUsed', ...use, ...effects });
    draft.addToMemo({ use: { uniqueID, name, action, label: itemFunction.name ?? action } });
  }
  return true;
}

/** For the game's feed. Take it before the use, while the item is as it was. */
export function describeUse(client: Player, { id, uniqueID, data }: Item, action: string) {
  return { character: characterOf(client).id, item: id, uniqueID, action, data };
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
