import { performAction, requireMayAct } from '../../../src/core/actions/plan.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { requireAccess } from '../../../src/core/inventory/permission.ts';
import type { Trace } from '../../../src/core/inventory/rule-trace.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import { requireRunnable } from '../../../src/core/items/functions.ts';
import type { Item } from '../../../src/core/items/item.ts';
import { noun } from '../../../src/core/messages/english/nouns.ts';
import { Refused, refusal, refuse } from '../../../src/core/messages/refusal.ts';
import { inventoryOf } from '../../../src/core/people/character.ts';
import { characterOf, type Player } from '../../../src/core/people/player.ts';
import type { EXPLAINED_ACTIONS, Explanation } from '../../../src/core/protocol/admin.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { pluginBehind } from '../plugins/attributing.ts';
import { explanationOf } from './explained-steps.ts';
import { asIfPlaying } from './roster.ts';

export interface Question {
  character: number;
  inventory: InventoryID;
  action: keyof typeof EXPLAINED_ACTIONS;
  uniqueID?: string;
  /** They have opened it, past any lock. */
  isOpen: boolean;
}

/** Has the character really try it, notes what each rule answers on the way, and throws the result away. */
export function explain(kernel: Kernel, question: Question): Promise<Explanation> {
  const { model } = kernel;
  const character = model.character(question.character) ?? refuse('notFound');
  const groundID = model.tables.place.get(character.placeID)?.ground ?? refuse('unknownPlace');

  function trace(client: Player): Explanation {
    const attempt = setScene(client, question, model.inventory(groundID) ?? refuse('unavailable'));
    const answers: Trace = { rules: [] };
    model.draft.trace = answers;
    try {
      model.draft.tryOut(attempt);
      return explanationOf(model, answers);
    } catch (error) {
      if (!(error instanceof Refused)) kernel.log('A rule or hook failed in the explainer', error);
      const reason = error instanceof Refused ? error.refusal : refusal('codeFailed');
      return explanationOf(model, answers, { reason, thrownBy: pluginBehind(model, error) });
    }
  }

  const needs = [question.inventory, groundID, ...character.inventoryIDs];
  return kernel.read(needs, () => model.rehearse(kernel.createTrial(), () => asIfPlaying(character, trace)).result);
}

/** Opens what the question supposes to be open, and puts the item where it starts. Returns the attempt itself. */
function setScene(client: Player, question: Question, ground: Inventory): () => void {
  const { action, uniqueID = '', isOpen } = question;
  const model = client.world;
  const inventory = model.inventory(question.inventory) ?? refuse('notFound');
  const pockets = inventoryOf(characterOf(client), 'inventory');
  // Things go between the inventory and the pockets, or for the pockets themselves, the ground.
  const other = inventory === pockets ? ground : pockets;
  const opened = [...(isOpen ? [inventory.root] : []), ...(other === ground ? [ground] : [])];
  model.put('view', { id: client.id, panels: opened.map(({ id }) => ({ invID: id, isGranted: true })) });

  const look = () => requireAccess(inventory, 'repl', { client });
  if (action === 'see') return look;

  const [from, to] = action === 'put' ? [other, inventory] : [inventory, other];
  const item = stackIn(from, uniqueID);
  return () => {
    // First, since the action itself would hide a failure to see as "no such item".
    look();
    if (action !== 'use') return performAction(client, { type: 'move', item: item.id, to: to.id, quantity: 1 }, {});
    // Only the checks, as what an item does is a plugin's code, which may reach outside the world.
    requireMayAct(client, { type: 'item', item: item.id, action });
    return requireRunnable(client, item, action);
  };
}

/** One that is there, or else a new one, set down with no rule asked and whether or not there is room. */
function stackIn(inventory: Inventory, uniqueID: string): Item {
  const model = inventory.world;
  if (!model.catalogue.has(uniqueID)) refuse('noMatch', { what: noun.item(), text: uniqueID });
  const held = inventory.contents.find((item) => item.uniqueID === uniqueID);
  if (held) return held;

  const item = createItem(model, model.catalogue.typeOf(uniqueID), 1);
  model.put('item', { ...item.record, invID: inventory.id, at: { x: 1, y: 1, rotated: false } });
  return item;
}
