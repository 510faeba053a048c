import type { Expression, FunctionNode, If, Loop, Statement } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';
import { calledName, returnsOf, stringIn, walk } from '../lua/walk.ts';
import { ExpressionTracer } from './expressions.ts';
import type { Findings } from './findings.ts';
import { exitOf, refusalsFor } from './refusals.ts';
import { Closure, Fault, Missing, Scope, Table, truthOf, type Value } from './values.ts';

const DEEPEST_CALL = 12;
const LONGEST_LIST = 2000;
/** Beyond these, the calls and loops of one file or hook are no longer followed. */
const STEPS_FOR_A_START = 50_000;

interface Frame {
  /** Whether a statement here can be disabled, or its fault has to go to the caller. */
  takesFaults: boolean;
  results: Value[];
}

/** Follows the statements that run during a boot, and finds those that would raise an error. */
export abstract class Tracer extends ExpressionTracer {
  protected readonly findings: Findings;
  readonly #running = new Set<FunctionNode>();
  #frame: Frame = { takesFaults: true, results: [] };
  #steps = 0;

  constructor(findings: Findings) {
    super();
    this.findings = findings;
  }

  protected runFile(file: LuaFile): Value {
    const [steps, wasUncertain] = [this.#steps, this.isUncertain];
    this.#steps = 0;
    this.isUncertain = false;
    const result = this.#inFrame(true, file.body, new Scope(file));
    [this.#steps, this.isUncertain] = [steps, wasUncertain];
    return result;
  }

  /** The framework calls it, so there is no caller to disable. */
  protected runHook(listener: Value, self?: Table): void {
    this.#steps = 0;
    if (listener instanceof Closure) this.#enter(listener, self ? [self] : [], true);
  }

  /** A function that gives an answer is left whole, since half of one might allow what the whole refused. */
  protected callClosure(closure: Closure, args: Value[]): Value {
    if (this.#running.has(closure.node) || this.#running.size > DEEPEST_CALL || this.#steps > STEPS_FOR_A_START)
      return undefined;
    const answers = returnsOf(closure.node).some(({ values }) => values.length > 0);
    const isCallersFault = answers || args.some((argument) => argument instanceof Missing);
    return this.#enter(closure, args, this.#frame.takesFaults && !isCallersFault);
  }

  #enter({ node, scope }: Closure, args: Value[], takesFaults: boolean): Value {
    const inner = scope.inner();
    const names = [...(node.isMethod ? ['self'] : []), ...node.params.map(({ name }) => name)];
    for (const [index, name] of names.entries()) inner.locals.set(name, args[index]);
    this.#running.add(node);
    try {
      return this.#inFrame(takesFaults, node.body, inner);
    } finally {
      this.#running.delete(node);
    }
  }

  #inFrame(takesFaults: boolean, body: Statement[], scope: Scope): Value {
    const outer = this.#frame;
    this.#frame = { takesFaults, results: [] };
    try {
      this.#block(body, scope);
      return this.#frame.results.length === 1 ? this.#frame.results[0] : undefined;
    } finally {
      this.#frame = outer;
    }
  }

  /** True if it is sure to jump out. */
  #block(body: Statement[], outer: Scope): boolean {
    let scope = outer;
    for (const [index, statement] of body.entries()) {
      // A function made earlier must not see a local declared later.
      if (statement.type === 'local') scope = scope.inner();
      if (!this.findings.disabled.has(statement) && this.#tryStatement(statement, scope)) return true;
      const disabled = this.findings.disabled.get(statement);
      if (!disabled) continue;
      this.#loseAll(disabled.exit ? body.slice(index) : [statement], scope);
      if (disabled.exit) return true;
    }
    return false;
  }

  #tryStatement(statement: Statement, scope: Scope): boolean {
    this.#steps++;
    try {
      return this.#statement(statement, scope);
    } catch (error) {
      if (!(error instanceof Fault) || !this.#frame.takesFaults) throw error;
      const exists = (node: Expression) => this.attempt(() => !(this.value(node, scope) instanceof Missing)) === true;
      const { file } = scope;
      const mustFinish = this.#running.size === 0 && this.findings.isDefinition(file);
      this.findings.disabled.set(statement, {
        file,
        needs: error.needs,
        isOverride: error.isOverride,
        refusals: refusalsFor(statement, this.findings.to, exists),
        exit: mustFinish ? undefined : exitOf(statement),
      });
      return false;
    }
  }

  #loseAll(statements: Statement[], scope: Scope): void {
    const { file } = scope;
    const ownLocals = new Set<string>();
    walk(statements, (node, parent) => {
      for (const { name } of node.type === 'local' ? node.names : []) {
        if (parent) {
          ownLocals.add(name);
        } else {
          scope.locals.set(name, new Missing(name, true));
          this.findings.loseLocal(file, name);
        }
      }
      if (node.type === 'call') {
        const [library, entry] = [calledName(node)?.split(/[.:]/)[1], stringIn(node.args[0])];
        if (library && entry) this.findings.lostEntries.add(`${library} ${entry.toLowerCase()}`);
      }
      for (const target of node.type === 'assign' ? node.targets : []) {
        const name = this.lose(target, scope);
        const root = name?.split('.')[0] ?? '';
        if (name === undefined || ownLocals.has(root)) continue;
        if (scope.holderOf(root)) this.findings.loseLocal(file, name);
        else this.findings.lostGlobals.add(name);
      }
      return node.type !== 'function';
    });
  }

  #statement(statement: Statement, scope: Scope): boolean {
    switch (statement.type) {
      case 'local': {
        const values = statement.values.map((value) => this.value(value, scope));
        for (const [index, { name }] of statement.names.entries()) scope.locals.set(name, values[index]);
        return false;
      }
      case 'assign': {
        const values = statement.values.map((value) => this.value(value, scope));
        for (const value of values) if (value instanceof Missing && value.isLost) throw new Fault(value.name);
        for (const [index, target] of statement.targets.entries()) this.assign(target, values[index], scope);
        return false;
      }
      case 'invoke':
        this.value(statement.call, scope);
        return false;
      case 'return':
        this.#frame.results.push(statement.values.map((value) => this.value(value, scope))[0]);
        return true;
      case 'if':
        return this.#if(statement, scope);
      case 'do':
        return this.#block(statement.body, scope);
      case 'break':
      case 'continue':
        return true;
      case 'goto':
      case 'label':
        return false;
      default:
        this.#loop(statement as Loop, scope);
        return false;
    }
  }

  #if({ clauses }: If, scope: Scope): boolean {
    let isSure = true;
    for (const { condition, body } of clauses) {
      const value = condition ? this.value(condition, scope) : true;
      if (value instanceof Missing && value.isLost) throw new Fault(value.name);
      const truth = truthOf(value);
      if (truth === false) continue;
      if (truth && isSure) return this.#block(body, scope);
      isSure = false;
      this.#perhaps(body, scope);
      if (truth) break;
    }
    return false;
  }

  #loop({ type, names, values, body }: Loop, scope: Scope): void {
    const [first] = type === 'repeat' ? [] : values.map((value) => this.value(value, scope));
    if (first instanceof Missing && (first.isLost || type !== 'while')) throw new Fault(first.name);
    const list = type === 'each' && first instanceof Table ? first.list : undefined;
    for (const element of list && list.length <= LONGEST_LIST ? list : [undefined]) {
      const inner = scope.inner();
      for (const [index, { name }] of names.entries()) inner.locals.set(name, index === 1 ? element : undefined);
      this.#perhaps(body, inner);
      if (this.#steps > STEPS_FOR_A_START) return;
    }
  }

  #perhaps(body: Statement[], scope: Scope): void {
    const wasUncertain = this.isUncertain;
    this.isUncertain = true;
    try {
      this.#block(body, scope);
    } finally {
      this.isUncertain = wasUncertain;
    }
  }
}
