import type { Expression, FunctionNode, Identifier, Name, Statement, TableField, TableNode } from './ast.ts';
import type { Token } from './lexer.ts';
import type { TokenStream } from './token-stream.ts';

const LOOSEST_FIRST = ['or', 'and', '< > <= >= ~= ==', '|', '~', '&', '<< >>', '..', '+ -', '* / // %', 'unary', '^'];
const PRECEDENCE = new Map(LOOSEST_FIRST.flatMap((level, index) => level.split(' ').map((kind) => [kind, index + 1])));
const UNARY = new Set(['not', '-', '#', '~']);
const GROUPS_RIGHTWARD = new Set(['..', '^']);
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['nil', undefined],
]);

export abstract class ExpressionParser {
  protected readonly tokens: TokenStream;

  constructor(tokens: TokenStream) {
    this.tokens = tokens;
  }

  protected abstract block(): Statement[];

  protected expressions(): Expression[] {
    const list = [this.expression()];
    while (this.tokens.accept(',')) list.push(this.expression());
    return list;
  }

  protected expression(tighterThan = 0): Expression {
    const { tokens } = this;
    return tokens.nested(() => {
      let left = UNARY.has(tokens.current.kind) ? this.#unary() : this.#simple();
      for (;;) {
        const operator = tokens.current.kind;
        const precedence = PRECEDENCE.get(operator) ?? 0;
        if (precedence <= tighterThan) return left;
        tokens.advance();
        const right = this.expression(GROUPS_RIGHTWARD.has(operator) ? precedence - 1 : precedence);
        left = { type: 'binary', operator, left, right, ...tokens.since(left) };
        tokens.deepen();
      }
    });
  }

  /** A name or brackets, with the members, indexes and calls that follow. */
  protected chain(): Expression {
    const { tokens } = this;
    let object = this.#primary();
    for (;;) {
      if (tokens.accept('.') || tokens.accept('?.')) {
        object = { type: 'member', object, key: tokens.identifier(), ...tokens.since(object) };
      } else if (tokens.is('[')) {
        object = { type: 'index', object, key: this.#enclosed(']'), ...tokens.since(object) };
      } else if (tokens.accept(':')) {
        object = this.#call(object, tokens.identifier());
      } else if (tokens.is('(') || tokens.is('{') || tokens.is('string')) {
        object = this.#call(object);
      } else {
        return object;
      }
      tokens.deepen();
    }
  }

  protected functionBody(keyword: Token, isMethod: boolean): FunctionNode {
    const { tokens } = this;
    const opening = tokens.expect('(');
    const params: Name[] = [];
    let isVararg = false;
    if (!tokens.is(')')) {
      do {
        isVararg = tokens.accept('...');
        if (!isVararg) params.push(tokens.name());
      } while (!isVararg && tokens.accept(','));
    }
    tokens.close(')', opening);
    const paramsRange = tokens.since(opening);
    const body = this.block();
    tokens.close('end', keyword);
    return { type: 'function', params, isVararg, isMethod, paramsRange, body, ...tokens.since(keyword) };
  }

  #unary(): Expression {
    const token = this.tokens.advance();
    const operand = this.expression(PRECEDENCE.get('unary'));
    return { type: 'unary', operator: token.kind, operand, ...this.tokens.since(token) };
  }

  #simple(): Expression {
    const { tokens } = this;
    const { kind, value, start, end } = tokens.current;
    if (kind === '{') return this.#table();
    if (kind === 'function') return this.functionBody(tokens.advance(), false);
    if (tokens.accept('string') || tokens.accept('number')) return { type: 'literal', value, start, end };
    if (tokens.accept('...')) return { type: 'vararg', start, end };
    if (tokens.accept('hash')) return { type: 'hash', start, end };
    if (!CONSTANTS.has(kind)) return this.chain();
    tokens.advance();
    return { type: 'literal', value: CONSTANTS.get(kind), start, end };
  }

  #primary(): Expression {
    const { tokens } = this;
    const first = tokens.current;
    if (tokens.is('name')) return tokens.name();
    if (!tokens.is('(')) tokens.fail('a name or a value');
    return { type: 'brackets', inner: this.#enclosed(')'), ...tokens.since(first) };
  }

  #enclosed(closing: string): Expression {
    const opening = this.tokens.advance();
    const inner = this.expression();
    this.tokens.close(closing, opening);
    return inner;
  }

  #call(callee: Expression, method?: Identifier): Expression {
    const { tokens } = this;
    const opening = tokens.current;
    let args: Expression[];
    if (tokens.is('{') || tokens.is('string')) {
      args = [tokens.nested(() => this.#simple())];
    } else {
      tokens.expect('(');
      args = tokens.is(')') ? [] : this.expressions();
      tokens.close(')', opening);
    }
    return { type: 'call', callee, method, args, argsRange: tokens.since(opening), ...tokens.since(callee) };
  }

  #table(): TableNode {
    const { tokens } = this;
    const opening = tokens.advance();
    const fields: TableField[] = [];
    while (!tokens.is('}')) {
      fields.push(this.#field());
      if (!tokens.accept(',') && !tokens.accept(';')) break;
    }
    tokens.close('}', opening);
    return { type: 'table', fields, ...tokens.since(opening) };
  }

  #field(): TableField {
    const { tokens } = this;
    const first = tokens.current;
    if (tokens.isFiveM && tokens.accept('.')) {
      // `{ .a }` stands for `{ a = true }`.
      const member = tokens.identifier();
      const value: Expression = tokens.accept('=')
        ? this.expression()
        : { type: 'literal', value: true, ...tokens.since(first) };
      return { name: member, value, ...tokens.since(first) };
    }
    const key = tokens.is('[') ? this.#enclosed(']') : undefined;
    const name = !key && tokens.is('name') && tokens.following.kind === '=' ? tokens.identifier() : undefined;
    if (key || name) tokens.expect('=');
    return { key, name, value: this.expression(), ...tokens.since(first) };
  }
}
