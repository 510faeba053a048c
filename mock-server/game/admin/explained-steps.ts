import { jsonEqual } from '../../../src/core/data/json.ts';
import type { AccessAction } from '../../../src/core/inventory/access-rules.ts';
import { applyDeclaredRules, effectiveRules, summariseRule } from '../../../src/core/inventory/declared-rules.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import type { CodeAnswer, RuleAnswer, Trace } from '../../../src/core/inventory/rule-trace.ts';
import { explainerText } from '../../../src/core/messages/english/explainer.ts';
import { type Message, toMessage } from '../../../src/core/messages/message.ts';
import { messageOf, type Refusal, toRefusal } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { ExplainedStep, Explanation } from '../../../src/core/protocol/admin.ts';
import type { Model } from '../../../src/core/world/model.ts';

type Rule = RuleAnswer['rule'];

interface Denial {
  reason: Refusal;
  /** The plugin whose own code threw, if any did. */
  thrownBy?: string;
}

/** Lays out the answers that a real check collected. It asks no rule itself. */
export function explanationOf(model: Model, { rules: answers, lastCode }: Trace, denial?: Denial): Explanation {
  const reason = denial && messageOf(denial.reason);
  const rounds = byQuestion(answers).map(stepsOf);
  // A move asks some things more than once.
  const steps = rounds.filter((round, index) => rounds.findIndex((other) => jsonEqual(other, round)) === index).flat();

  const [, lastReason] = answers.at(-1)?.verdict ?? [];
  const isDeniedByRule =
    answers.at(-1)?.verdict[0] === false && (!lastReason || jsonEqual(toRefusal(lastReason), denial?.reason));
  if (denial && !isDeniedByRule) {
    const step = { question: explainerText.theItem(), rule: labelOfDenier(model, lastCode, denial) };
    steps.push(withEnglish({ ...step, answer: 'denies' as const, reason }));
  }
  const decider = steps.findLast(({ answer }) => answer === (denial ? 'denies' : 'allows'));
  if (decider) decider.decided = true;
  return withEnglish({ allowed: !denial, reason, steps });
}

/** Each run of answers that one inventory gave to one question. */
function byQuestion(answers: RuleAnswer[]): RuleAnswer[][] {
  const rounds: RuleAnswer[][] = [];
  for (const answer of answers) {
    const round = rounds.at(-1);
    const last = round?.at(-1);
    const goesOn =
      last?.inventory === answer.inventory && last.action === answer.action && last.verdict[0] === undefined;
    if (round && goesOn && !jsonEqual(round[0]?.rule, answer.rule)) round.push(answer);
    else rounds.push([answer]);
  }
  return rounds;
}

/** The rules that answered, and then those that an earlier one's answer kept from being asked. */
function stepsOf(round: RuleAnswer[]): ExplainedStep[] {
  const [{ inventory, action }] = round as [RuleAnswer];
  const question = explainerText.question({ inventory: inventory.name, action });
  const step = (rule: Rule, answer: ExplainedStep['answer'], reason?: Message): ExplainedStep =>
    withEnglish({ question, rule: labelOf(rule, inventory, action), answer, ...(reason && { reason }) });

  const asked = round.map(({ rule, verdict: [allowed, reason] }) => {
    if (allowed === undefined) return step(rule, 'abstains');
    return allowed ? step(rule, 'allows') : step(rule, 'denies', messageOf(toRefusal(reason)));
  });
  const skipped = rulesOf(inventory).slice(round.length);
  return [...asked, ...skipped.map((rule) => step(rule, 'not asked'))];
}

function rulesOf(inventory: Inventory): Rule[] {
  return inventory.rules.all.flatMap<Rule>((rule) => (rule === applyDeclaredRules ? effectiveRules(inventory) : rule));
}

/** For a refusal that came from no access rule. */
function labelOfDenier(model: Model, lastCode: CodeAnswer | undefined, { thrownBy }: Denial): Message {
  if (thrownBy) return explainerText.pluginCode({ plugin: thrownBy });
  // A no from a hook or a callback ends the action, so it can only be the last answer.
  const isDenial = lastCode && [lastCode.answer].flat()[0] === false && lastCode.name !== 'ItemCombine';
  const isPlugins = isDenial && model.plugins.byFunction.get(lastCode.code);
  return isPlugins ? ofPlugin(model, lastCode.code, toMessage(lastCode.name)) : explainerText.itemChecks();
}

function ofPlugin({ plugins }: Model, code: object, what: Message): Message {
  const plugin = plugins.byFunction.get(code)?.plugin;
  return plugin === undefined ? what : explainerText.ofPlugin({ what, plugin });
}

function labelOf(rule: Rule, inventory: Inventory, action: AccessAction): Message {
  if (typeof rule === 'function') return ofPlugin(inventory.world, rule, explainerText.codedRule({ name: rule.name }));
  if (rule !== 'default') return summariseRule(rule, inventory.world);
  return action === 'add' ? explainerText.addedByDefault() : explainerText.openByDefault();
}
