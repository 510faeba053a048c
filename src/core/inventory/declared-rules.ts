import * as z from 'zod/mini';
import { integer, listOf, number, text } from '../data/schemas.ts';
import type { GroupKind } from '../factions/definition.ts';
import type { Item } from '../items/item.ts';
import { ruleText } from '../messages/english/rules.ts';
import type { Message } from '../messages/message.ts';
import { type Refusal, refusal } from '../messages/refusal.ts';
import type { Character } from '../people/character.ts';
import { NO_ANSWER, type Verdict } from '../plugins/answer.ts';
import type { Model } from '../world/model.ts';
import type { AccessAction, AccessContext, AccessRule } from './access-rules.ts';
import type { Inventory } from './inventory.ts';
import { traceAnswer } from './rule-trace.ts';
import { roundWeight } from './weight.ts';

interface Question {
  inventory: Inventory;
  action: AccessAction;
  context: AccessContext;
}

interface RuleKind<Rule> {
  schema: z.ZodMiniType<Rule>;
  /** It can keep a player from taking what is inside. */
  guards?: true;
  /** A few words for the panel's header. */
  summary(rule: Rule, model: Model): Message;
  /** Declared rules deny or abstain, and never allow, so later rules still get their turn. */
  deny(rule: Rule, question: Question): Refusal | undefined;
}

function ruleKind<Rule>(kind: RuleKind<Rule>): RuleKind<Rule> {
  return kind;
}

const names = listOf(text(100, 1), 500, 1);

const RULE_KINDS = {
  maxWeight: ruleKind({
    schema: z.strictObject({ kind: z.literal('maxWeight'), max: number(0) }),
    summary: ({ max }) => ruleText.maxWeight({ max }),
    deny({ max }, question) {
      const [item] = arrivals(question);
      if (!item) return undefined;
      // A caller of canAccess may pass an item type, which has a weight but no stack.
      const over = roundWeight(question.inventory.getWeight() + (item.totalWeight ?? item.weight) - max);
      return over > 0 ? refusal('tooHeavy', { over, max }) : undefined;
    },
  }),
  maxItems: ruleKind({
    schema: z.strictObject({ kind: z.literal('maxItems'), max: integer(0) }),
    summary: ({ max }) => ruleText.maxItems({ max }),
    deny({ max }, question) {
      const { inventory, context } = question;
      if (context.into) return undefined;
      const added = context.isSplit ? 1 : arrivals(question).length;
      const held = [inventory, ...inventory.descendants].reduce(
        (sum, { id, world }) => sum + world.tables.item.countIn(id),
        0,
      );
      return added > 0 && held + added > max ? refusal('tooManyItems', { max }) : undefined;
    },
  }),
  allowCategories: ruleKind({
    schema: z.strictObject({ kind: z.literal('allowCategories'), categories: names }),
    summary: ({ categories }) => ruleText.only({ names: categories }),
    deny({ categories }, question) {
      const fits = arrivals(question).every((item) => hasCategory(categories, item));
      return fits ? undefined : refusal('categoryNotAllowed', { allowed: categories });
    },
  }),
  banCategories: ruleKind({
    schema: z.strictObject({ kind: z.literal('banCategories'), categories: names }),
    summary: ({ categories }) => ruleText.banned({ names: categories }),
    deny({ categories }, question) {
      const banned = arrivals(question).find((item) => hasCategory(categories, item));
      return banned && refusal('categoryBanned', { category: banned.category });
    },
  }),
  allowItems: ruleKind({
    schema: z.strictObject({ kind: z.literal('allowItems'), uniqueIDs: names }),
    summary: ({ uniqueIDs }, model) => ruleText.only({ names: itemNames(uniqueIDs, model) }),
    deny({ uniqueIDs }, question) {
      if (arrivals(question).every((item) => uniqueIDs.includes(item.uniqueID))) return undefined;
      return refusal('itemNotAllowed', { allowed: itemNames(uniqueIDs, question.inventory.world) });
    },
  }),
  banItems: ruleKind({
    schema: z.strictObject({ kind: z.literal('banItems'), uniqueIDs: names }),
    summary: ({ uniqueIDs }, model) => ruleText.banned({ names: itemNames(uniqueIDs, model) }),
    deny({ uniqueIDs }, question) {
      const banned = arrivals(question).find((item) => uniqueIDs.includes(item.uniqueID));
      return banned && refusal('itemBanned', { item: banned.name });
    },
  }),
  faction: ruleKind({
    schema: z.strictObject({ kind: z.literal('faction'), factions: names }),
    guards: true,
    summary: ({ factions }, model) => ruleText.only({ names: groupNames('faction', factions, model) }),
    deny: ({ factions }, question) => denyOutsiders('faction', factions, question),
  }),
  class: ruleKind({
    schema: z.strictObject({ kind: z.literal('class'), classes: names }),
    guards: true,
    summary: ({ classes }, model) => ruleText.only({ names: groupNames('class', classes, model) }),
    deny: ({ classes }, question) => denyOutsiders('class', classes, question),
  }),
  flag: ruleKind({
    schema: z.strictObject({ kind: z.literal('flag'), flags: text(100, 1) }),
    guards: true,
    summary: ({ flags }) => ruleText.flag({ flags }),
    deny: ({ flags }, question) =>
      denyUnless(question, (asker) => asker.hasFlags(flags), refusal('needsFlag', { flags })),
  }),
  owner: ruleKind({
    schema: z.strictObject({ kind: z.literal('owner'), characters: z.optional(listOf(integer(1), 500)) }),
    guards: true,
    summary: () => ruleText.owner(),
    deny({ characters = [] }, question) {
      const isOwner = ({ id }: Character) => id === question.inventory.ownerID || characters.includes(id);
      return denyUnless(question, isOwner, refusal('ownersOnly'));
    },
  }),
  closed: ruleKind({
    schema: z.strictObject({ kind: z.literal('closed') }),
    guards: true,
    summary: () => ruleText.closed(),
    deny: (_rule, question) => denyUnless(question, () => false, refusal('closed')),
  }),
  takeOnly: ruleKind({
    schema: z.strictObject({ kind: z.literal('takeOnly') }),
    summary: () => ruleText.takeOnly(),
    deny(_rule, { inventory, action, context }) {
      const isComingIn = action === 'transfer' && !inventory.encloses(context.from);
      return isComingIn ? refusal('takeOnly') : undefined;
    },
  }),
  putOnly: ruleKind({
    schema: z.strictObject({ kind: z.literal('putOnly') }),
    guards: true,
    summary: () => ruleText.putOnly(),
    deny(_rule, { inventory, action, context }) {
      const isGoingOut = action === 'transfer' && !inventory.encloses(context.to);
      return isGoingOut || action === 'item' ? refusal('putOnly') : undefined;
    },
  }),
};

type RuleOf<Kind> = Kind extends RuleKind<infer Rule> ? Rule : never;

/** A rule as data: it is stored with its inventory, and browsers run it too. */
export type DeclaredRule = RuleOf<(typeof RULE_KINDS)[keyof typeof RULE_KINDS]>;

const ruleSchemas: unknown = Object.values(RULE_KINDS).map(({ schema }) => schema);
const ruleSchema: unknown = z.discriminatedUnion('kind', ruleSchemas as [z.ZodMiniObject]);

export const declaredRulesSchema = listOf(ruleSchema as z.ZodMiniType<DeclaredRule>, 100);

export function summariseRule(rule: DeclaredRule, model: Model): Message {
  return kindOf(rule).summary(rule, model);
}

export function guardsContents(rule: DeclaredRule): boolean {
  return kindOf(rule).guards ?? false;
}

/** An inventory's declared rules in order, then its own weight cap. */
export function effectiveRules({ declaredRules, weightCap: max }: Inventory): readonly DeclaredRule[] {
  return max === undefined ? declaredRules : [...declaredRules, { kind: 'maxWeight', max }];
}

/** The built-in access rule. */
export const applyDeclaredRules: AccessRule = (inventory, action, context) => {
  for (const rule of effectiveRules(inventory)) {
    const denial = kindOf(rule).deny(rule, { inventory, action, context });
    const verdict: Verdict = denial ? [false, denial] : NO_ANSWER;
    traceAnswer(inventory, action, rule, verdict);
    if (denial) return verdict;
  }
  return undefined;
};

function kindOf(rule: DeclaredRule): RuleKind<DeclaredRule> {
  return RULE_KINDS[rule.kind] as RuleKind<DeclaredRule>;
}

/**
 * The item being added, then whatever is inside it, so that a bag smuggles nothing.
 * Rearranging brings nothing in, and stays possible in an inventory that already breaks a rule.
 */
function arrivals({ inventory, action, context: { item, from } }: Question): Item[] {
  if (action !== 'add' || !item || inventory.encloses(from)) return [];
  return [item, ...(item.getInv?.()?.everything ?? [])];
}

function hasCategory(categories: string[], item: Item): boolean {
  return categories.some((category) => category.toLowerCase() === item.category?.toLowerCase());
}

function itemNames(uniqueIDs: string[], model: Model): string[] {
  return uniqueIDs.map((uniqueID) => model.catalogue.typeOf(uniqueID).name);
}

/** A rule about who is asking has nothing to say when the server itself acts. */
function denyUnless({ context: { client } }: Question, passes: (asker: Character) => boolean, denial: Refusal) {
  const asker = client?.getChar();
  return !client || (asker && passes(asker)) ? undefined : denial;
}

function denyOutsiders(kind: GroupKind, uniqueIDs: string[], question: Question): Refusal | undefined {
  const denial = refusal('membersOnly', { allowed: groupNames(kind, uniqueIDs, question.inventory.world) });
  return denyUnless(question, ({ record }) => uniqueIDs.includes(record[kind] ?? ''), denial);
}

/** Those that the world lacks admit nobody, so they are named only if it has none of them. */
export function groupNames(kind: GroupKind, uniqueIDs: string[], model: Model): string[] {
  const names = uniqueIDs.flatMap((uniqueID) => model.groups[kind].get(uniqueID)?.name ?? []);
  return names.length > 0 ? names : uniqueIDs;
}
