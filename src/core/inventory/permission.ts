import { type Refusal, Refused, refusal, refuse, toRefusal } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { gameDecides, placeAround } from '../people/reach.ts';
import { NO_ANSWER, type Verdict } from '../plugins/answer.ts';
import { leaveToServer } from '../plugins/server-code.ts';
import type { PanelRecord } from '../state/records.ts';
import type { AccessAction, AccessContext } from './access-rules.ts';
import type { Inventory } from './inventory.ts';
import { traceAnswer } from './rule-trace.ts';

/**
 * The game's decision, where `canAccess` gives only the rules' answer. When no rule answers, `add`
 * is allowed and everything else is for the owner and current viewers. Access to a bag or to worn
 * equipment also takes access to whatever holds it.
 */
export function findRefusal(inventory: Inventory, action: AccessAction, context: AccessContext): Refusal | undefined {
  const [allowed, reason] = askRules(inventory, action, context);
  if (allowed === false) {
    return reason === undefined && action === 'repl' ? refusal('noAccess') : toRefusal(reason);
  }

  const { parent, isBag } = inventory;
  if (parent) {
    if (isBag && context.client && parent.container?.kind === 'ground') return refusal('bagOnGround');
    return findRefusal(parent, action, isBag ? { ...context, bagInv: inventory } : context);
  }

  if (allowed) return undefined;
  const denial = action === 'add' || hasStanding(inventory, action, context.client) ? undefined : refusal('noAccess');
  traceAnswer(inventory, action, 'default', [!denial, denial]);
  return denial;
}

export function requireAccess(inventory: Inventory, action: AccessAction, context: AccessContext): void {
  const denial = findRefusal(inventory, action, context);
  if (denial) throw new Refused(denial);
}

export function canSee(client: Player, inventory: Inventory): boolean {
  return findRefusal(inventory, 'repl', { client }) === undefined;
}

/** The player can see the inventory, or it is the ground at their feet. */
export function requireReach(client: Player, inventory: Inventory): void {
  if (!canSee(client, inventory) && !isUnderfoot(inventory, client)) refuse('outOfReach');
}

function isUnderfoot({ container }: Inventory, client: Player): boolean {
  return container?.kind === 'ground' && container.placeID === placeAround(client);
}

function askRules(inventory: Inventory, action: AccessAction, context: AccessContext): Verdict {
  // A browser that runs shared code has stand-ins for the server's among the rules themselves.
  const { record, world } = inventory;
  const serverRules = world.sharedCode && record.code ? undefined : record.serverRules;
  const verdict = serverRules === 'first' ? NO_ANSWER : inventory.canAccess(action, context);
  if (!serverRules || verdict[0] !== undefined) return verdict;

  // This is a browser, and the answer lies with rules that it does not have. It was sent the
  // inventory, so `repl` passed; for the rest it goes ahead and lets the server decide.
  if (action !== 'repl') leaveToServer(world);
  return [true];
}

function hasStanding(inventory: Inventory, action: AccessAction, client: Player | undefined): boolean {
  const character = client?.getChar();
  if (!client || !character) return false;
  if (inventory.data.char === character.id) return true;

  const panels = inventory.world.tables.view.get(client.id)?.panels ?? [];
  const panel = panels.find(({ invID }) => invID === inventory.id);
  if (panel && isStillTheirs(client, panel)) return true;

  // Dropping something does not take opening the ground pile first.
  return action === 'transfer' && isUnderfoot(inventory, client);
}

/** A browser cannot tell, but is soon sent the panel's closing. */
function isStillTheirs(client: Player, { invID, isGranted, openedBy }: PanelRecord): boolean {
  const model = client.world;
  // They may have opened it by themselves, before the game took over.
  if (!isGranted && gameDecides(model) && model.tables.container.get(invID)) return false;
  return !openedBy || !model.isServer || model.authority.mayStillRun(client, openedBy);
}
