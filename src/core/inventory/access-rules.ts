import { describeValue } from '../data/json.ts';
import type { Item } from '../items/item.ts';
import type { Player } from '../people/player.ts';
import { type Answer, NO_ANSWER, toVerdict, type Verdict } from '../plugins/answer.ts';
import type { Inventory } from './inventory.ts';
import { traceAnswer } from './rule-trace.ts';

/** What a rule is told. Which keys are set depends on the action. */
export interface AccessContext {
  client?: Player;
  item?: Item;
  quantity?: number;
  from?: Inventory;
  to?: Inventory;
  x?: number;
  y?: number;
  /** `add`: the stack that the item is about to join. */
  into?: Item;
  /** `add`: the item has just been split off another stack. */
  isSplit?: boolean;
  /** `item`: the key of the item function. */
  action?: string;
  /** The question is about something in this bag, which is in the inventory being asked or is coming in. */
  bagInv?: Inventory;
  [key: string]: unknown;
}

export interface TransferContext extends AccessContext {
  client: Player;
  item: Item;
  quantity: number;
  from: Inventory;
  to: Inventory;
}

/** The standard actions. A plugin may ask about others of its own. */
export type AccessAction = 'add' | 'repl' | 'transfer' | 'item' | (string & {});

export type AccessRule = (inventory: Inventory, action: AccessAction, context: AccessContext) => Answer;

/** Coded rules in order, around the one built-in rule that applies an inventory's declared rules. */
export class RuleList {
  readonly #builtIn: AccessRule;
  // Replaced rather than edited, so a rule can remove itself while the list is being run.
  #rules: readonly AccessRule[];

  constructor(builtIn: AccessRule, rules: readonly AccessRule[] = [builtIn]) {
    this.#builtIn = builtIn;
    this.#rules = rules;
  }

  get all(): readonly AccessRule[] {
    return this.#rules;
  }

  copy(): RuleList {
    return new RuleList(this.#builtIn, this.#rules);
  }

  /** Where the first coded rule stands relative to the built-in one, if there is any. */
  get codedRules(): 'first' | 'last' | undefined {
    if (this.#rules.length === 1) return undefined;
    return this.#rules[0] === this.#builtIn ? 'last' : 'first';
  }

  /** `priority` is the place that the rule takes among the added ones. 1 also precedes the built-in rule. */
  add(rule: AccessRule, priority?: number): void {
    if (typeof rule !== 'function') {
      throw new TypeError(`An access rule must be a function, not ${describeValue(rule)}`);
    }
    if (priority !== undefined && !(Number.isInteger(priority) && priority >= 1)) {
      throw new RangeError(`A rule's priority must be a positive integer, not ${describeValue(priority)}`);
    }
    this.#rules = this.#rules.toSpliced(this.#indexFor(priority), 0, rule);
  }

  remove(rule: AccessRule): void {
    const index = this.#rules.indexOf(rule);
    if (index >= 0) this.#rules = this.#rules.toSpliced(index, 1);
  }

  run(inventory: Inventory, action: AccessAction, context: AccessContext): Verdict {
    for (const rule of inventory.world.sharedCode?.rulesOf(inventory) ?? this.#rules) {
      const verdict = toVerdict(rule(inventory, action, context));
      // The built-in rule reports each declared rule by itself.
      if (rule !== this.#builtIn) traceAnswer(inventory, action, rule, verdict);
      if (verdict[0] !== undefined) return verdict;
    }
    return NO_ANSWER;
  }

  #indexFor(priority: number | undefined): number {
    if (priority === 1) return 0;
    const addedIndexes = this.#rules.flatMap((rule, index) => (rule === this.#builtIn ? [] : [index]));
    return (priority === undefined ? undefined : addedIndexes[priority - 1]) ?? this.#rules.length;
  }
}

/** Lets a type's own `getRecipients` decide `repl`. It abstains while that runs, since the inherited one asks `repl`. */
export function recipientsRule(): AccessRule {
  let isAsking = false;
  return (inventory, action, { client }) => {
    if (action !== 'repl' || !client || isAsking) return undefined;
    isAsking = true;
    try {
      return inventory.getRecipients().includes(client);
    } finally {
      isAsking = false;
    }
  };
}
