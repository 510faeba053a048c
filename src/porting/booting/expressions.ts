import type { Call, Expression, TableNode } from '../lua/ast.ts';
import { calledName, dottedName, fieldName } from '../lua/walk.ts';
import { Closure, Fault, Missing, present, type Scope, Table, truthOf, type Value } from './values.ts';

const NEEDS_A_TABLE = /^(i?pairs|SortedPairs\w*|RandomPairs|next|unpack|setmetatable|AccessorFunc|table\.(?!Copy)\w+)$/;
const TESTS_A_TYPE = /^(IsValid|is(table|function|string|number|bool|entity|panel|vector|angle))$/;
/** A schema's copy of one of these was written for its own framework, and would lose the target's definitions. */
const LOADERS =
  /^(ix|nut|lia|ax)\.((item|faction|class|plugin|module)\.(register|load|loadFromDir|include|initialize)|(util|loader)\.include(Dir|Directory)?)$/i;
/** Texts matter here only as paths and keys. */
const LONGEST_PATH = 1000;
const ITERATORS = /^(i?pairs|SortedPairs)$/;

/** Works out as much of an expression as shows whether it would raise an error. */
export abstract class ExpressionTracer {
  readonly globals = new Table('');
  /** Whether the code being traced might not run at all. */
  protected isUncertain = false;

  protected abstract callClosure(closure: Closure, args: Value[]): Value;
  /** What a table that the schema made holds under a name that has not been set. */
  protected abstract unsetAt(path: string): Value;

  protected value(node: Expression | undefined, scope: Scope, isCalled = false): Value {
    switch (node?.type) {
      case 'literal':
        return typeof node.value === 'string' ? node.value : undefined;
      case 'name': {
        const holder = scope.holderOf(node.name);
        return holder ? holder.get(node.name) : this.globals.get(node.name);
      }
      case 'member':
        return this.#field(this.value(node.object, scope), node.key.name, isCalled);
      case 'index':
        return this.#field(this.value(node.object, scope), this.value(node.key, scope), isCalled);
      case 'call':
        return this.#call(node, scope);
      case 'function':
        return new Closure(node, scope);
      case 'table':
        return this.#table(node, scope);
      case 'brackets':
        return this.value(node.inner, scope);
      case 'unary':
        return this.#unary(node.operator, this.value(node.operand, scope));
      case 'binary':
        return this.#binary(node, scope);
      default:
        return undefined;
    }
  }

  #field(object: Value, key: Value, isCalled: boolean): Value {
    present(object);
    if (!(object instanceof Table) || typeof key !== 'string') return undefined;
    if (object.fields.has(key) || object.fallback) return object.get(key, isCalled);
    return object.path === undefined ? undefined : this.unsetAt(`${object.path}.${key}`);
  }

  #table({ fields }: TableNode, scope: Scope): Table {
    const table = new Table();
    const list: Value[] = [];
    for (const field of fields) {
      present(this.value(field.key, scope));
      const [name, value] = [fieldName(field), this.value(field.value, scope)];
      // A command that lost its guard this way would be open to all.
      if (value instanceof Missing && value.isLost) throw new Fault(value.name);
      if (name === undefined) list.push(value);
      else table.fields.set(name, value);
    }
    const isListOfTexts = list.length > 0 && list.every((value) => typeof value === 'string');
    if (isListOfTexts && list.length === fields.length) table.list = list;
    return table;
  }

  #unary(operator: string, operand: Value): Value {
    if (operator !== 'not' && operator !== '!') return void present(operand);
    if (operand instanceof Missing && operand.isLost) return operand;
    const truth = truthOf(operand);
    return truth === undefined ? undefined : !truth;
  }

  #binary({ operator, left, right }: Expression & { type: 'binary' }, scope: Scope): Value {
    const first = this.value(left, scope);
    if (operator === 'and' || operator === 'or') {
      const truth = truthOf(first);
      if (truth === (operator === 'or')) return first;
      const second = this.value(right, scope);
      const isNewTable = operator === 'or' && right.type === 'table';
      return truth !== undefined || isNewTable ? second : undefined;
    }
    const second = this.value(right, scope);
    if (['==', '~=', '!='].includes(operator)) {
      if (left.type === 'call' && first === 'nil' && typeof second === 'string')
        return (second === 'nil') === (operator === '==');
      const missing = [first, second].find((value) => value instanceof Missing);
      if (missing?.isLost) return missing;
      const isWithNil = [left, right].some((side) => side.type === 'literal' && side.value === undefined);
      return missing && isWithNil ? operator === '==' : undefined;
    }
    present(first);
    present(second);
    if (operator !== '..' || typeof first !== 'string' || typeof second !== 'string') return undefined;
    return first.length + second.length > LONGEST_PATH ? undefined : first + second;
  }

  #call(node: Call, scope: Scope): Value {
    const receiver = this.value(node.callee, scope, !node.method);
    const callee = present(node.method ? this.#field(receiver, node.method.name, true) : receiver);
    const args = node.args.map((argument) => this.value(argument, scope));
    if (callee instanceof Closure) return this.callClosure(callee, node.method ? [receiver, ...args] : args);

    const name = calledName(node) ?? '';
    if (NEEDS_A_TABLE.test(name)) present(args[0]);
    for (const argument of args) if (argument instanceof Missing && argument.isLost) present(argument);
    if (typeof callee === 'function') return callee(args);
    if (args[0] instanceof Missing && TESTS_A_TYPE.test(name)) return false;
    if (args[0] instanceof Missing && name === 'type') return 'nil';
    if (ITERATORS.test(name)) return args[0];
    if (/^(table\.|setmetatable$|AccessorFunc$)/.test(name) && args[0] instanceof Table) this.#open(args[0]);
    return undefined;
  }

  /** Keys that the trace cannot name have been set in it. */
  #open(table: Table): void {
    const { fallback } = table;
    table.list = undefined;
    table.fallback = (key) => {
      const value = fallback?.(key, false);
      return value instanceof Missing ? undefined : value;
    };
  }

  protected assign(target: Expression, value: Value, scope: Scope): void {
    if (target.type === 'name') {
      const holder = scope.holderOf(target.name);
      this.#store(holder ?? this.globals.fields, target.name, value, holder ? undefined : target.name);
    } else if (target.type === 'member' || target.type === 'index') {
      const object = present(this.value(target.object, scope));
      const key = target.type === 'member' ? target.key.name : present(this.value(target.key, scope));
      if (!(object instanceof Table)) return;
      const path = `${object.path}.${typeof key === 'string' ? key : ''}`;
      if (value instanceof Closure && LOADERS.test(path)) throw new Fault(path, true);
      if (typeof key === 'string') this.#store(object.fields, key, value, object.path && path);
      else if (object !== this.globals) this.#open(object);
    }
  }

  #store(holder: Map<string, Value>, key: string, value: Value, path: string | undefined): void {
    if (value instanceof Table) value.path ??= path;
    const former = holder.get(key);
    const couldBeEither =
      this.isUncertain &&
      holder.has(key) &&
      former !== value &&
      !(former instanceof Missing) &&
      !(value instanceof Closure);
    holder.set(key, couldBeEither ? undefined : value);
  }

  /** Records that a disabled assignment has not happened. What was there before stays. */
  protected lose(target: Expression, scope: Scope): string | undefined {
    const name = dottedName(target);
    if (name === undefined || LOADERS.test(name) || this.attempt(() => truthOf(this.value(target, scope))))
      return undefined;
    this.attempt(() => this.assign(target, new Missing(name, true), scope));
    return name;
  }

  /** Undefined after a fault. */
  protected attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Fault) return undefined;
      throw error;
    }
  }
}
