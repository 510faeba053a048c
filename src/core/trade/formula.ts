import jsep from 'jsep';
import { readKey } from '../data/json.ts';
import type { Checked } from '../data/validation.ts';
import type { Item } from '../items/item.ts';
import { shopFault } from '../messages/english/shop-faults.ts';
import { InvalidValue } from '../messages/invalid-value.ts';

export const MAX_FORMULA_LENGTH = 500;

type Value = string | number | boolean | undefined;

/** Reads the variables of a formula. One that is missing is undefined, which makes arithmetic NaN. */
export type Scope = (name: string) => Value;

type Compiled = (scope: Scope) => Value;

const arithmetic = (operate: (a: number, b: number) => number | boolean) => (a: Value, b: Value) =>
  operate(Number(a), Number(b));

/** A comparison with something missing is no answer, or `rarity > 2 ? 9 : 1` would price an item that has none. */
const comparison = (compare: (a: number, b: number) => boolean) =>
  arithmetic((a, b) => (Number.isNaN(a + b) ? Number.NaN : compare(a, b)));

const OPERATORS: Record<string, (a: Value, b: Value) => Value> = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '%': arithmetic((a, b) => a % b),
  '**': arithmetic((a, b) => a ** b),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
  '??': (a, b) => a ?? b,
};

const { min, max, floor, ceil, round, abs, sqrt } = Math;
const FUNCTIONS: Record<string, (...values: number[]) => number> = { min, max, floor, ceil, round, abs, sqrt };

/** Parses a price formula such as `rarity * 50 * quantity`. It is never run as code. */
export function parseFormula(text: string): Checked<(scope: Scope) => number> {
  if (text.length > MAX_FORMULA_LENGTH) return { problem: shopFault.formulaTooLong({ max: MAX_FORMULA_LENGTH }) };
  try {
    const compiled = compile(jsep(text));
    return { value: (scope) => Number(compiled(scope)) };
  } catch (error) {
    if (error instanceof InvalidValue) return { problem: error.reason };
    return { problem: shopFault.formulaSyntax({ detail: (error as Error).message }) };
  }
}

/** `quantity`, then the item's own data, then its `price`, `weight` and `condition`. */
export function variablesOf(item: Item, quantity: number): Scope {
  const fallbacks = { price: item.type.price, weight: item.weight, condition: item.condition };
  return (name) => {
    const value = name === 'quantity' ? quantity : (readKey(item.data, name) ?? readKey(fallbacks, name));
    return typeof value === 'object' ? undefined : value;
  };
}

/** The names that a formula reads, other than those which every item has. */
export function dataNamesIn(text: string): string[] {
  const formula = parseFormula(text);
  const names = new Set<string>();
  // Once with every name true and once false, to pass through both sides of a condition.
  for (const value of [1, 0]) {
    if ('value' in formula) formula.value((name) => names.add(name) && value);
  }
  return [...names].filter((name) => !['quantity', 'price', 'weight', 'condition'].includes(name));
}

function compile(expression: jsep.Expression): Compiled {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return () => (node.value ?? undefined) as Value;
    case 'Identifier':
    case 'MemberExpression': {
      const name = nameOf(node, 'itemData');
      return (scope) => scope(name);
    }
    case 'UnaryExpression': {
      if (node.operator !== '-') throw new InvalidValue(shopFault.notPrefix({ operator: node.operator }));
      const operand = compile(node.argument);
      return (scope) => -Number(operand(scope));
    }
    case 'BinaryExpression': {
      const operate = readKey(OPERATORS, node.operator);
      if (!operate) {
        throw new InvalidValue(shopFault.unknownOperator({ operator: node.operator, allowed: Object.keys(OPERATORS) }));
      }
      const [left, right] = [compile(node.left), compile(node.right)];
      return (scope) => operate(left(scope), right(scope));
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [compile(node.test), compile(node.consequent), compile(node.alternate)];
      return (scope) => {
        const answer = test(scope);
        return Number.isNaN(answer) ? answer : (answer ? yes : no)(scope);
      };
    }
    case 'CallExpression': {
      const name = nameOf(node.callee, 'math');
      const call = readKey(FUNCTIONS, name);
      if (!call) throw new InvalidValue(shopFault.unknownFunction({ name, allowed: Object.keys(FUNCTIONS) }));
      const args = node.arguments.map(compile);
      return (scope) => call(...args.map((arg) => Number(arg(scope))));
    }
    default:
      throw new InvalidValue(shopFault.notExpression());
  }
}

/** A bare name, or one behind the table that Lua would have it in. */
function nameOf(expression: jsep.Expression, table: string): string {
  const node = expression as jsep.CoreExpression;
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MemberExpression' && !node.computed && node.object.name === table)
    return String(node.property.name);
  throw new InvalidValue(shopFault.notName({ table }));
}
