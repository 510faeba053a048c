import type { FunctionNode, Range } from './ast.ts';
import { countBelow } from './lines.ts';
import type { LuaFile } from './parse.ts';

/** New text, or a part of the old text with the edits that lie inside it. */
export type Piece = string | Range;

interface Edit extends Range {
  pieces: Piece[];
}

/** Changes to a file's text by range. Whatever no edit covers stays as it was, comments and all. */
export class Edits {
  readonly #text: string;
  readonly #edits: Edit[] = [];
  readonly #newline: string;

  constructor({ text }: LuaFile) {
    this.#text = text;
    this.#newline = text.includes('\r\n') ? '\r\n' : '\n';
  }

  /** Of two edits of one range, the later is the outer one. */
  replace({ start, end }: Range, ...pieces: Piece[]): void {
    this.#edits.push({ start, end, pieces });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  append(lines: string[]): void {
    if (lines.length === 0) return;
    const gap = this.#text === '' || this.#text.endsWith('\n') ? '' : '\n';
    this.insert(this.#text.length, `${gap}${lines.join('\n')}\n`);
  }

  /** Takes out a statement with its semicolon, and its line if nothing else is on it. */
  remove(statement: Range): void {
    const after = /^[ \t]*;?[ \t]*(\r?\n|$)?/.exec(this.#text.slice(statement.end, statement.end + 200));
    const indent = this.#indentBefore(statement.start);
    const isAlone = indent !== undefined && after?.[1] !== undefined;
    const taken = isAlone ? after[0] : (/^[ \t]*;/.exec(after?.[0] ?? '')?.[0] ?? '');
    this.replace({ start: statement.start - (isAlone ? indent.length : 0), end: statement.end + taken.length });
  }

  /** Leaves a statement in the file, where it can be read but does not run. */
  commentOut(statement: Range): void {
    const end = statement.end + (this.#text[statement.end] === ';' ? 1 : 0);
    const code = this.#text.slice(statement.start, end);
    const longest = (code.match(/\]=*/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
    const level = '='.repeat(longest);
    this.replace({ start: statement.start, end }, `--[${level}[ ${code} ]${level}]`);
  }

  /** Gives a function new parameters, and lines to begin with. */
  reopen(fn: FunctionNode, params: string[], lines: string[] = []): void {
    const indent = fn.body[0] && this.#indentBefore(fn.body[0].start);
    const opening = lines.map((line) => (indent === undefined ? ` ${line}` : `\n${indent}${line}`));
    this.replace(fn.paramsRange, `(${params.join(', ')})${opening.join('')}`);
  }

  /** Adds a last statement to a function. */
  closeWith(fn: FunctionNode, line: string): void {
    const end = fn.end - 'end'.length;
    const indent = this.#indentBefore(end);
    const keyword = { start: end, end: fn.end };
    this.replace(keyword, indent === undefined ? ` ${line} ` : `\t${line}\n${indent}`, keyword);
  }

  render(range: Range = { start: 0, end: this.#text.length }): string {
    const isInsertion = ({ start, end }: Range) => Number(start === end);
    const edits = this.#edits
      .map((edit, order) => ({ ...edit, order: isInsertion(edit) ? order : -order }))
      .sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end || a.order - b.order);
    const applying = new Set<Edit>();

    const draw = ({ start, end }: Range): string => {
      let [drawn, at] = ['', start];
      for (let index = countBelow(edits, start, (edit) => edit.start); index < edits.length; index++) {
        const edit = edits[index] as Edit;
        if (edit.start > end) break;
        const isAtEdge = applying.size > 0 && isInsertion(edit) && (edit.start === start || edit.start === end);
        if (edit.start < at || edit.end > end || isAtEdge || applying.has(edit)) continue;
        applying.add(edit);
        const pieces = edit.pieces.map((piece) =>
          typeof piece === 'string' ? piece.replace(/\r?\n/g, this.#newline) : draw(piece),
        );
        applying.delete(edit);
        drawn += this.#text.slice(at, edit.start) + pieces.join('');
        at = edit.end;
      }
      return drawn + this.#text.slice(at, end);
    };
    return draw(range);
  }

  /** Undefined if there is code before it on its line. */
  #indentBefore(offset: number): string | undefined {
    let start = offset;
    while (this.#text[start - 1] === ' ' || this.#text[start - 1] === '\t') start--;
    return start === 0 || this.#text[start - 1] === '\n' ? this.#text.slice(start, offset) : undefined;
  }
}
