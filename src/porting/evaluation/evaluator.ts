import type { Assignment, Expression, If, Local, Loop, Name, Range, Statement } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';
import { dottedName } from '../lua/walk.ts';
import { ExpressionEvaluator, type Frame, HELD } from './expressions.ts';
import type { Doubt } from './machine.ts';
import { toNumber } from './operators.ts';
import { asTable, type Closure, isFunction, isTruthy, type Scope, UNKNOWN, type Value } from './values.ts';

type Exit = { type: 'return'; values: Value[] } | { type: 'break' | 'continue' } | { type: 'goto'; label: string };

/** Doubts that a `break` or a `continue` under an unknown condition has opened. */
type LoopState = Partial<Record<'break' | 'continue', Doubt>>;

interface Place {
  scope: Scope;
  frame: Frame;
  loop?: LoopState;
}

export class Evaluator extends ExpressionEvaluator {
  /** Returns what the file returns. `onGuard` hears of each `return` that only the game could decide on. */
  runFile(file: LuaFile, onGuard: (node: Range) => void): Value[] {
    const exit = this.#block(file.body, { scope: { variables: new Map() }, frame: { file, varargs: [], onGuard } });
    return exit?.type === 'return' ? exit.values : [];
  }

  /** Each value that the function may return, in the order of its code. */
  outcomesOf(closure: Closure, args: Value[]): Value[] {
    const outcomes: Value[] = [];
    this.enter(closure, args, outcomes);
    return outcomes;
  }

  protected enter({ file, node, scope: parent }: Closure, args: Value[], outcomes?: Value[]): Value[] {
    const names = [...(node.isMethod ? [{ name: 'self' }] : []), ...node.params];
    const frame: Frame = { file, varargs: args.slice(names.length), outcomes };
    const { offset } = this.machine;
    const exit = this.#block(node.body, { scope: this.#scopeWith(names, args, parent), frame });
    this.machine.offset = offset;
    if (!exit) outcomes?.push(undefined);
    if (!frame.doubt) return exit?.type === 'return' ? exit.values : [];
    this.machine.closeDoubt(frame.doubt);
    return [UNKNOWN, UNKNOWN, UNKNOWN];
  }

  #scopeWith(names: Pick<Name, 'name'>[], values: Value[], parent: Scope): Scope {
    const variables = names.map(({ name }, index) => [name, this.machine.table({ [HELD]: values[index] })] as const);
    return { variables: new Map(variables), parent };
  }

  #block(body: Statement[], outer: Place): Exit | undefined {
    return this.#run(body, { ...outer });
  }

  /** Each `local` moves `place` into a further scope. */
  #run(body: Statement[], place: Place): Exit | undefined {
    for (let index = 0; index < body.length; index++) {
      const statement = body[index] as Statement;
      if (place.frame.onGuard) this.machine.offset = statement.start;
      this.machine.descend();
      const exit = this.#statement(statement, place);
      this.machine.ascend();
      if (!exit) continue;
      if (exit.type !== 'goto') return exit;
      this.machine.spend(body.length);
      index = body.findIndex((other) => other.type === 'label' && other.label === exit.label);
      if (index < 0) return exit;
    }
    return undefined;
  }

  #statement(node: Statement, place: Place): Exit | undefined {
    const { scope, frame } = place;
    switch (node.type) {
      case 'local':
        return void this.#local(node, place);
      case 'assign':
        return void this.#assign(node, place);
      case 'invoke':
        return void this.value(node.call, scope, frame);
      case 'return': {
        const values = this.values(node.values, scope, frame);
        frame.outcomes?.push(values[0]);
        return { type: 'return', values };
      }
      case 'do':
        return this.#block(node.body, place);
      case 'if':
        return this.#if(node, place);
      case 'break':
      case 'continue':
        return { type: node.type };
      case 'goto':
        return { type: 'goto', label: node.label };
      case 'label':
        return undefined;
      default:
        return this.#loop(node, place);
    }
  }

  #local({ names, values, isDeclaration }: Local, place: Place): void {
    const scope = this.#scopeWith(names, [], place.scope);
    // A declared function sees its own name.
    const given = this.values(values, isDeclaration ? scope : place.scope, place.frame);
    for (const [index, { name }] of names.entries()) scope.variables.get(name)?.set(HELD, given[index]);
    place.scope = scope;
  }

  #assign(node: Assignment, place: Place): void {
    const { scope, frame } = place;
    const values = this.#madeIfMissing(node, place) ?? this.values(node.values, scope, frame);
    for (const [index, target] of node.targets.entries()) {
      const origin = { file: frame.file, node: node.isDeclaration ? node : (node.values[index] ?? node) };
      if (target.type === 'name') {
        const variable = this.variable(scope, target.name);
        this.machine.write(variable ?? this.machine.globals, variable ? HELD : target.name, values[index], origin);
      } else if (target.type === 'member' || target.type === 'index') {
        const table = asTable(this.value(target.object, scope, frame));
        const key = target.type === 'member' ? target.key.name : this.value(target.key, scope, frame);
        if (table) this.machine.write(table, key, values[index], origin);
      }
    }
  }

  /** `x = x or {}` is how a table survives a reload. On a first load it is the new table. */
  #madeIfMissing({ targets: [target], values: [value] }: Assignment, { scope, frame }: Place): Value[] | undefined {
    if (value?.type !== 'binary' || value.operator !== 'or' || value.right.type !== 'table') return undefined;
    const name = dottedName(target);
    if (name === undefined || name !== dottedName(value.left)) return undefined;
    return this.value(value.left, scope, frame) === UNKNOWN ? [this.value(value.right, scope, frame)] : undefined;
  }

  #if(node: If, place: Place): Exit | undefined {
    let isUnsure = false;
    let alwaysReturns = true;
    for (const { condition, body } of node.clauses) {
      const answer = condition ? this.value(condition, place.scope, place.frame) : true;
      if (!isTruthy(answer)) {
        if (isClientCheck(condition)) this.#block(body.filter(declaresFunction), place);
        continue;
      }
      isUnsure ||= answer === UNKNOWN;
      if (!isUnsure) return this.#block(body, place);
      const exit = this.machine.doubting(() => this.#block(body, place));
      this.#mayExit(exit, node, place);
      alwaysReturns &&= exit?.type === 'return';
      if (answer !== UNKNOWN) return alwaysReturns && place.frame.outcomes ? exit : undefined;
    }
    return undefined;
  }

  /** Whatever that exit would have skipped is in doubt. */
  #mayExit(exit: Exit | undefined, node: Statement, { frame, loop }: Place): void {
    if (!exit) return;
    if (exit.type !== 'return' && loop) loop[exit.type === 'break' ? 'break' : 'continue'] ??= this.machine.openDoubt();
    else if (frame.onGuard) frame.onGuard(node);
    else frame.doubt ??= this.machine.openDoubt();
  }

  #loop(node: Loop, place: Place): Exit | undefined {
    const loop: LoopState = {};
    let inner = place;
    const turn = (values: Value[]) => {
      inner = { ...place, loop, scope: this.#scopeWith(node.names, values, place.scope) };
      const exit = this.#run(node.body, inner);
      if (loop.continue) this.machine.closeDoubt(loop.continue);
      loop.continue = undefined;
      return exit?.type === 'continue' ? undefined : exit;
    };

    let exit: Exit | undefined;
    for (const values of this.#turns(node, place, () => inner.scope)) {
      this.machine.spend(1);
      if (values === UNKNOWN) {
        const unsure = this.machine.doubting(() => turn(node.names.map(() => UNKNOWN)));
        if (unsure?.type === 'return') this.#mayExit(unsure, node, place);
        break;
      }
      exit = turn(values);
      if (exit || (loop.break && node.names.length === 0)) break;
    }
    if (loop.break) this.machine.closeDoubt(loop.break);
    return exit?.type === 'break' ? undefined : exit;
  }

  /** The loop's variables for each turn. After an unknown, there is no telling how many more there are. */
  *#turns(node: Loop, { scope, frame }: Place, lastScope: () => Scope): Generator<Value[] | typeof UNKNOWN> {
    if (node.type === 'while' || node.type === 'repeat') {
      const isRepeat = node.type === 'repeat';
      if (isRepeat) yield [];
      for (;;) {
        const [answer] = this.values(node.values, isRepeat ? lastScope() : scope, frame);
        if (answer !== UNKNOWN && isTruthy(answer) === isRepeat) return;
        yield answer === UNKNOWN ? UNKNOWN : [];
      }
    }
    const [first, second, third] = this.values(node.values, scope, frame);
    if (node.type === 'count') {
      const [from, to, step] = [toNumber(first), toNumber(second), toNumber(third ?? 1)];
      if (from === undefined || to === undefined || step === undefined) return yield UNKNOWN;
      for (let count = from; step > 0 ? count <= to : count >= to; count += step) yield [count];
      return;
    }
    if (!isFunction(first)) return yield UNKNOWN;
    const call = {
      type: 'call',
      callee: node.values[0] as Expression,
      args: [],
      argsRange: node,
      start: node.start,
      end: node.end,
    } satisfies Expression;
    for (let last = third; ; ) {
      const values = this.call(first, [second, last], { file: frame.file, node: call });
      [last] = values;
      if (last === undefined) return;
      yield last === UNKNOWN ? UNKNOWN : values;
    }
  }
}

function isClientCheck(condition: Expression | undefined): boolean {
  return condition?.type === 'brackets' ? isClientCheck(condition.inner) : dottedName(condition) === 'CLIENT';
}

function declaresFunction(node: Statement): boolean {
  return node.type === 'assign' && node.values.every(({ type }) => type === 'function');
}
