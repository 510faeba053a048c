import type { Expression, If, Loop, Name, Range, Statement } from './ast.ts';
import { LuaError, type Token } from './lexer.ts';
import { lineFinder } from './lines.ts';
import { ExpressionParser } from './parse-expressions.ts';
import { TokenStream } from './token-stream.ts';

export interface LuaFile {
  path: string;
  text: string;
  body: Statement[];
  lineAt(offset: number): number;
}

const BLOCK_ENDS = new Set(['end', 'else', 'elseif', 'until', 'eof']);
const CONTINUES_A_NAME = new Set(['=', ',', '.', '[', ':']);
const COMPOUND_ASSIGNMENT = /^([-+*/&|^]|\.\.|<<|>>)=$/;

/** Throws a `LuaError`. */
export function parseLua(path: string, text: string, isFiveM = false): LuaFile {
  return { path, text, body: new Parser(new TokenStream(text, isFiveM)).chunk(), lineAt: lineFinder(text) };
}

export function codeOf({ text }: LuaFile, { start, end }: Range): string {
  return text.slice(start, end);
}

class Parser extends ExpressionParser {
  chunk(): Statement[] {
    const body = this.block();
    if (!this.tokens.is('eof')) this.tokens.fail('the end of the file');
    return body;
  }

  protected block(): Statement[] {
    const body: Statement[] = [];
    while (!BLOCK_ENDS.has(this.tokens.current.kind)) {
      if (!this.tokens.accept(';')) body.push(this.tokens.nested(() => this.#statement()));
    }
    return body;
  }

  #statement(): Statement {
    const { tokens } = this;
    const first = tokens.current;
    if (tokens.is('name') || tokens.is('(')) return this.#jump(first) ?? this.#assignmentOrCall();
    if (tokens.accept('local')) return this.#local(first);
    if (tokens.accept('function')) return this.#declaration(first);
    if (tokens.accept('if')) return this.#if(first);
    if (tokens.accept('for')) return this.#for(first);
    if (tokens.accept('while')) return this.#loop('while', first, [], [this.expression()]);
    if (tokens.accept('break')) return { type: 'break', ...tokens.since(first) };
    if (tokens.accept('do')) return { type: 'do', body: this.#blockUpTo('end', first), ...tokens.since(first) };
    if (tokens.accept('repeat')) {
      const body = this.#blockUpTo('until', first);
      return { type: 'repeat', names: [], body, values: [this.expression()], ...tokens.since(first) };
    }
    if (tokens.accept('return')) {
      const values = BLOCK_ENDS.has(tokens.current.kind) || tokens.is(';') ? [] : this.expressions();
      return { type: 'return', values, ...tokens.since(first) };
    }
    if (!tokens.accept('::')) tokens.fail('a statement');
    const label = tokens.identifier().name;
    tokens.expect('::');
    return { type: 'label', label, ...tokens.since(first) };
  }

  #blockUpTo(closing: string, opening: Token): Statement[] {
    const body = this.block();
    this.tokens.close(closing, opening);
    return body;
  }

  /** `continue` and `goto` are keywords only where they cannot be a name. */
  #jump(first: Token): Statement | undefined {
    const { tokens } = this;
    if (first.value === 'continue' && !CONTINUES_A_NAME.has(tokens.following.kind))
      return { type: 'continue', ...tokens.since(tokens.advance()) };
    if (first.value !== 'goto' || tokens.following.kind !== 'name') return undefined;
    tokens.advance();
    return { type: 'goto', label: tokens.identifier().name, ...tokens.since(first) };
  }

  #assignmentOrCall(): Statement {
    const { tokens } = this;
    const first = this.chain();
    if (first.type === 'call' && !tokens.is('=') && !tokens.is(','))
      return { type: 'invoke', call: first, ...tokens.since(first) };

    const targets = [first];
    while (tokens.accept(',')) targets.push(tokens.nested(() => this.chain()));
    const operator = COMPOUND_ASSIGNMENT.exec(tokens.current.kind)?.[1];
    tokens.expect(operator ? `${operator}=` : '=');
    const misfit = targets.find(({ type }) => type === 'call' || type === 'brackets');
    if (misfit) throw new LuaError('Nothing can be assigned to this', misfit.start);

    const given = this.expressions();
    const range = tokens.since(first);
    const values = operator
      ? given.map((right): Expression => ({ type: 'binary', operator, left: first, right, ...range }))
      : given;
    return { type: 'assign', targets, values, ...range };
  }

  #local(first: Token): Statement {
    const { tokens } = this;
    if (tokens.is('function')) {
      const keyword = tokens.advance();
      const names = [tokens.name()];
      return {
        type: 'local',
        names,
        values: [this.functionBody(keyword, false)],
        isDeclaration: true,
        ...tokens.since(first),
      };
    }
    const names = this.#names();
    if (tokens.isFiveM && tokens.accept('in')) {
      // `local a, b in t` takes the fields of those names.
      const object = this.expression();
      const values = names.map((key): Expression => ({ type: 'member', object, key, ...tokens.since(key) }));
      return { type: 'local', names, values, ...tokens.since(first) };
    }
    return { type: 'local', names, values: tokens.accept('=') ? this.expressions() : [], ...tokens.since(first) };
  }

  #names(): Name[] {
    const { tokens } = this;
    const names: Name[] = [];
    do {
      names.push(tokens.name());
      const hasAttribute = tokens.is('<') && tokens.following.kind === 'name';
      if (hasAttribute) for (const kind of ['<', 'name', '>']) tokens.expect(kind);
    } while (tokens.accept(','));
    return names;
  }

  #declaration(keyword: Token): Statement {
    const { tokens } = this;
    let target: Expression = tokens.name();
    let isMethod = false;
    while (!isMethod && (tokens.is('.') || tokens.is(':'))) {
      isMethod = tokens.advance().kind === ':';
      target = { type: 'member', object: target, key: tokens.identifier(), ...tokens.since(target) };
      tokens.deepen();
    }
    const values = [this.functionBody(keyword, isMethod)];
    return { type: 'assign', targets: [target], values, isDeclaration: true, ...tokens.since(keyword) };
  }

  #if(first: Token): If {
    const { tokens } = this;
    const clauses: If['clauses'] = [];
    do {
      const condition = this.expression();
      tokens.expect('then');
      clauses.push({ condition, body: this.block() });
    } while (tokens.accept('elseif'));
    if (tokens.accept('else')) clauses.push({ body: this.block() });
    tokens.close('end', first);
    return { type: 'if', clauses, ...tokens.since(first) };
  }

  #for(first: Token): Loop {
    const names = this.#names();
    const isCounting = names.length === 1 && this.tokens.accept('=');
    if (!isCounting) this.tokens.expect('in');
    return this.#loop(isCounting ? 'count' : 'each', first, names, this.expressions());
  }

  #loop(type: Loop['type'], first: Token, names: Name[], values: Expression[]): Loop {
    this.tokens.expect('do');
    return { type, names, values, body: this.#blockUpTo('end', first), ...this.tokens.since(first) };
  }
}
