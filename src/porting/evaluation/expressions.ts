import type { Call, Expression, Range, TableNode } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';
import type { Doubt, Machine } from './machine.ts';
import { applyBinary, applyUnary } from './operators.ts';
import { asTable, Closure, isFunction, isTruthy, LuaTable, type Scope, UNKNOWN, type Value } from './values.ts';

/** One run of a function or a file. */
export interface Frame {
  file: LuaFile;
  varargs: Value[];
  /** Open from a `return` that may or may not have been taken. */
  doubt?: Doubt;
  /** The first value of each `return` that may have been taken. */
  outcomes?: Value[];
  /** For a file, which goes on as certain: where it may have stopped. */
  onGuard?(node: Range): void;
}

/** The key of a variable's one entry. */
export const HELD = 'value';

/** Works out values from the syntax tree. Nothing is executed: every effect is on our own model of the tables. */
export abstract class ExpressionEvaluator {
  readonly machine: Machine;
  /** Hears of each method that is called on something unknown. */
  onUnknownMethod: ((name: string) => void) | undefined;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  protected abstract enter(closure: Closure, args: Value[]): Value[];

  call(callee: Value, args: Value[], site: { file: LuaFile; node: Call }): Value[] {
    if (callee instanceof Closure) return this.enter(callee, args);
    const native = callee instanceof LuaTable ? callee.onCall : callee;
    if (typeof native === 'function') {
      const results = native(args, site);
      return Array.isArray(results) ? results : [results];
    }
    // A list handed to code that we cannot see may come back longer.
    for (const arg of args) {
      if (!(arg instanceof LuaTable)) continue;
      arg.handedAway ??= site;
      arg.onHandedAway?.(site.node);
      if (arg.length === arg.entries.size) arg.isOpen = true;
    }
    return [UNKNOWN, UNKNOWN, UNKNOWN];
  }

  protected variable(innermost: Scope, name: string): LuaTable | undefined {
    for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
      this.machine.spend(1 / 32);
      const variable = scope.variables.get(name);
      if (variable) return variable;
    }
    return undefined;
  }

  protected values(nodes: Expression[], scope: Scope, frame: Frame): Value[] {
    const values: Value[] = [];
    for (const node of nodes) {
      if (node !== nodes.at(-1)) values.push(this.value(node, scope, frame));
      else for (const value of this.#all(node, scope, frame)) values.push(value);
    }
    return values;
  }

  protected value(node: Expression, scope: Scope, frame: Frame): Value {
    this.machine.descend();
    const value = this.#value(node, scope, frame);
    this.machine.ascend();
    return value;
  }

  #all(node: Expression, scope: Scope, frame: Frame): Value[] {
    if (node.type !== 'call' && node.type !== 'vararg') return [this.value(node, scope, frame)];
    this.machine.descend();
    const values = node.type === 'call' ? this.#call(node, scope, frame) : frame.varargs;
    this.machine.spend(values.length);
    this.machine.ascend();
    return values;
  }

  #value(node: Expression, scope: Scope, frame: Frame): Value {
    switch (node.type) {
      case 'literal':
        return node.value;
      case 'name': {
        const variable = this.variable(scope, node.name);
        return variable ? variable.get(HELD) : this.machine.globals.get(node.name);
      }
      case 'member':
        return this.#index(this.value(node.object, scope, frame), node.key.name);
      case 'index':
        return this.#index(this.value(node.object, scope, frame), this.value(node.key, scope, frame));
      case 'call':
      case 'vararg':
        return this.#all(node, scope, frame)[0];
      case 'function':
        return new Closure(frame.file, node, scope);
      case 'table':
        return this.#table(node, scope, frame);
      case 'brackets':
        return this.value(node.inner, scope, frame);
      case 'unary':
        return this.#paid(applyUnary, node.operator, this.value(node.operand, scope, frame));
      case 'binary':
        return this.#binary(node, scope, frame);
      case 'hash':
        return UNKNOWN;
    }
  }

  #binary({ operator, left, right }: Extract<Expression, { type: 'binary' }>, scope: Scope, frame: Frame): Value {
    const first = this.value(left, scope, frame);
    const second = () => this.value(right, scope, frame);
    if (operator !== 'and' && operator !== 'or') return this.#paid(applyBinary, operator, first, second());
    if (first !== UNKNOWN) return isTruthy(first) === (operator === 'and') ? second() : first;
    const other = this.machine.doubting(second);
    // As an answer to "may they?", `x and false` is no and `x or true` is yes, whatever x is.
    return this.machine.isTrying && other === (operator === 'or') ? other : UNKNOWN;
  }

  /** Long strings cost steps, so that doubling one in a loop soon runs out of them. */
  #paid(
    apply: (operator: string, left: Value, right: Value) => Value,
    operator: string,
    left: Value,
    right?: Value,
  ): Value {
    for (const operand of [left, right]) {
      if (typeof operand === 'string') this.machine.spend(operand.length / 16);
    }
    return apply(operator, left, right);
  }

  #index(object: Value, key: Value): Value {
    const table = asTable(typeof object === 'string' ? this.machine.globals.get('string') : object);
    return table && key !== UNKNOWN ? table.get(key) : UNKNOWN;
  }

  #call(node: Call, scope: Scope, frame: Frame): Value[] {
    const object = this.value(node.callee, scope, frame);
    const args = this.values(node.args, scope, frame);
    const site = { file: frame.file, node };
    if (!node.method) return this.call(object, args, site);
    if (object === UNKNOWN) this.onUnknownMethod?.(node.method.name);
    const method = this.#index(object, node.method.name);
    return this.call(method, isFunction(method) ? [object, ...args] : args, site);
  }

  #table({ fields }: TableNode, scope: Scope, frame: Frame): LuaTable {
    const table = this.machine.table();
    let count = 0;
    for (const field of fields) {
      const origin = { file: frame.file, node: field.value };
      if (field.name || field.key) {
        const key = field.key ? this.value(field.key, scope, frame) : field.name?.name;
        this.machine.write(table, key, this.value(field.value, scope, frame), origin);
        continue;
      }
      const values: Value[] =
        field === fields.at(-1) ? this.#all(field.value, scope, frame) : [this.value(field.value, scope, frame)];
      for (const value of values) table.set(++count, value, origin);
    }
    return table;
  }
}
