import type { AccessAction, AccessContext } from '../../../src/core/inventory/access-rules.ts';
import {
  applyDeclaredRules,
  askDeclaredRule,
  effectiveRules,
  summariseRule,
} from '../../../src/core/inventory/declared-rules.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { findRefusal } from '../../../src/core/inventory/permission.ts';
import { requireMovableWithContents } from '../../../src/core/inventory/transfer-checks.ts';
import { createItem } from '../../../src/core/items/creating.ts';
import type { Refusal } from '../../../src/core/messages/refusal.ts';
import { describeRefusal, refuse, toRefusal } from '../../../src/core/messages/refusal.ts';
import { inventoryOf } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { characterOf } from '../../../src/core/people/player.ts';
import type { Verdict } from '../../../src/core/plugins/answer.ts';
import { NO_ANSWER, refuseIfDenied, toVerdict } from '../../../src/core/plugins/answer.ts';
import type { EXPLAINED_ACTIONS, ExplainedStep, Explanation } from '../../../src/core/protocol/admin.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { asIfPlaying } from './roster.ts';

const QUESTIONS: Record<AccessAction, string> = {
  repl: 'may they see it?',
  transfer: 'may they move things?',
  add: 'may the item come in?',
  item: 'may they use the item?',
};

export interface Question {
  character: number;
  inventory: InventoryID;
  action: keyof typeof EXPLAINED_ACTIONS;
  uniqueID?: string;
  /** They have opened it, past any lock. */
  isOpen: boolean;
}

/** Plays the question out on the real rules, and throws the result away. */
export function explain(kernel: Kernel, question: Question): Promise<Explanation> {
  const character = kernel.model.character(question.character) ?? refuse('notFound');
  return kernel.read([question.inventory, ...character.inventoryIDs], () =>
    kernel.rehearse(() => asIfPlaying(character, (client) => trace(client, question))),
  );
}

function trace(client: Player, { inventory: invID, action, uniqueID = '', isOpen }: Question): Explanation {
  const model = client.world;
  const inventory = model.inventory(invID) ?? refuse('notFound');
  model.put('view', { id: client.id, panels: isOpen ? [{ invID: inventory.root.id }] : [] });

  const steps: ExplainedStep[] = [];
  let denial: Refusal | undefined;
  const ask = (accessAction: AccessAction, context: AccessContext) => {
    steps.push(...stepsOf(inventory, accessAction, context, denial !== undefined));
    denial ??= findRefusal(inventory, accessAction, context);
  };
  const askItem = (check: () => void) => {
    const own = denial ? undefined : model.draft.attempt(check);
    const answer = denial ? 'not asked' : own ? 'denies' : 'abstains';
    steps.push({
      question: 'The item',
      rule: 'Its own flags, and plugins’ hooks',
      answer,
      reason: own && describeRefusal(own),
    });
    denial ??= own;
  };

  ask('repl', { client });
  if (action !== 'see') {
    if (!model.catalogue.has(uniqueID)) refuse('noMatch', { what: 'item', text: uniqueID });
    const item = createItem(model, model.catalogue.typeOf(uniqueID), 1);
    const pockets = inventoryOf(characterOf(client), 'inventory');
    const [from, to] = action === 'put' ? [pockets, inventory] : [inventory, pockets];
    const move = { client, item, quantity: 1, from, to };
    if (action === 'use') {
      ask('item', { client, item, action: 'use' });
      askItem(() => refuseIfDenied(model.hooks.run('CanPlayerInteractItem', client, 'use', item)));
    } else {
      askItem(() => requireMovableWithContents(move));
      ask('transfer', move);
      if (action === 'put') ask('add', move);
    }
  }

  const decider =
    steps.find(({ answer }) => answer === 'denies') ?? steps.findLast(({ answer }) => answer === 'allows');
  if (decider) decider.decided = true;
  return { allowed: !denial, reason: denial && describeRefusal(denial), steps };
}

/** Each rule's answer, in the order that `findRefusal` asks them: the inventory's, then its holder's, then the default. */
function stepsOf(inventory: Inventory, action: AccessAction, context: AccessContext, isMoot: boolean): ExplainedStep[] {
  const question = `${inventory.name}: ${QUESTIONS[action]} (${action})`;
  const steps: ExplainedStep[] = [];
  let given: boolean | undefined;
  for (const { label, ask } of rulesOf(inventory, action, context)) {
    const isAsked = !isMoot && given === undefined;
    const [allowed, reason] = isAsked ? ask() : NO_ANSWER;
    const answer = allowed === undefined ? (isAsked ? 'abstains' : 'not asked') : allowed ? 'allows' : 'denies';
    steps.push({
      question,
      rule: label,
      answer,
      reason: allowed === false ? describeRefusal(toRefusal(reason)) : undefined,
    });
    given ??= allowed;
  }

  const { parent, isBag } = inventory;
  const isDenied = isMoot || given === false;
  const isBagOnGround = isBag && parent?.container?.kind === 'ground';
  if (parent && !isBagOnGround)
    return [...steps, ...stepsOf(parent, action, isBag ? { ...context, bagInv: inventory } : context, isDenied)];
  if (isDenied || (given && !isBagOnGround)) return steps;

  const denial = findRefusal(inventory, action, context);
  const rule =
    action === 'add'
      ? 'No rule decides, so anything may be added'
      : 'No rule decides, so it is open to its owner and its viewers';
  return [
    ...steps,
    { question, rule, answer: denial ? 'denies' : 'allows', reason: denial && describeRefusal(denial) },
  ];
}

function rulesOf(
  inventory: Inventory,
  action: AccessAction,
  context: AccessContext,
): { label: string; ask(): Verdict }[] {
  return inventory.rules.all.flatMap((rule) => {
    if (rule !== applyDeclaredRules) {
      return { label: `Coded rule ${rule.name}`.trim(), ask: () => toVerdict(rule(inventory, action, context)) };
    }
    return effectiveRules(inventory).map((declared) => ({
      label: summariseRule(declared, inventory.world),
      ask(): Verdict {
        const denial = askDeclaredRule(declared, { inventory, action, context });
        return denial ? [false, denial] : NO_ANSWER;
      },
    }));
  });
}
