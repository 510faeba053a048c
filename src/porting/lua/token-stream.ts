import { LIMITS } from '../limits.ts';
import type { Identifier, Name, Range } from './ast.ts';
import { Lexer, LuaError, type Token } from './lexer.ts';
import { lineFinder } from './lines.ts';

/** The parser's place in a file. */
export class TokenStream {
  current: Token;
  readonly isFiveM: boolean;
  readonly #text: string;
  readonly #lexer: Lexer;
  #ahead: Token | undefined;
  #lastEnd = 0;
  #depth = 0;

  constructor(text: string, isFiveM: boolean) {
    this.isFiveM = isFiveM;
    this.#text = text;
    this.#lexer = new Lexer(text, isFiveM);
    this.current = this.#lexer.next();
  }

  get following(): Token {
    this.#ahead ??= this.#lexer.next();
    return this.#ahead;
  }

  is(kind: string): boolean {
    return this.current.kind === kind;
  }

  advance(): Token {
    const token = this.current;
    this.#lastEnd = token.end;
    this.current = this.#ahead ?? this.#lexer.next();
    this.#ahead = undefined;
    return token;
  }

  accept(kind: string): boolean {
    return this.is(kind) && Boolean(this.advance());
  }

  expect(kind: string): Token {
    return this.is(kind) ? this.advance() : this.fail(kind === 'name' ? 'a name' : `"${kind}"`);
  }

  /** Names the line of the opening token too, which is where a missing `end` has to be looked for. */
  close(kind: string, opening: Token): void {
    if (this.accept(kind)) return;
    this.fail(`"${kind}" to close the "${opening.kind}" of line ${lineFinder(this.#text)(opening.start)}`);
  }

  identifier(): Identifier {
    const { value, start, end } = this.expect('name');
    return { name: value as string, start, end };
  }

  name(): Name {
    return { type: 'name', ...this.identifier() };
  }

  /** From there to the end of the last token taken. */
  since({ start }: Range): Range {
    return { start, end: this.#lastEnd };
  }

  /** Everything that walks the tree is recursive, so its depth is bounded here. `work` may call `deepen`. */
  nested<Result>(work: () => Result): Result {
    const depth = this.#depth;
    this.deepen();
    const result = work();
    this.#depth = depth;
    return result;
  }

  deepen(): void {
    if (++this.#depth > LIMITS.nesting)
      throw new LuaError(`This is nested more than ${LIMITS.nesting} levels deep`, this.current.start);
  }

  fail(wanted: string): never {
    const { kind, start, end } = this.current;
    const found =
      kind === 'eof' ? 'the end of the file' : JSON.stringify(this.#text.slice(start, Math.min(end, start + 30)));
    const isConflict = /^(<{7}|={7}|>{7})/.test(this.#text.slice(start, start + 7));
    throw new LuaError(
      isConflict ? 'This is the marker of an unfinished merge' : `Expected ${wanted}, and found ${found}`,
      start,
    );
  }
}
