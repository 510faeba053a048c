import type { Expression, FunctionNode } from '../../lua/ast.ts';
import type { Piece } from '../../lua/edits.ts';
import { fallsThrough, returnsOf, stringIn } from '../../lua/walk.ts';
import type { Reading } from '../../mapping/answers.ts';
import type { FileRewrite } from '../file-rewrite.ts';

export const REFUSING = 'function() return false end';
const STOCK_REASON = '"You cannot join this class."';
const COMPARISONS = ['==', '~=', '<', '>', '<=', '>='];

/** A change to what a guard returns, by which the target draws the same line as the source. */
export interface Translation {
  /** What to return in place of nothing. Undefined if nothing means the same. */
  forNothing?: string;
  /** Only a refusal is passed on, or only a permission. */
  passes?: 'refusals' | 'permissions';
  /** A refusal needs a text. */
  givesReason?: boolean;
}

/** For a guard that is asked alone. A command's and a hook's have more to them. */
export function translationOf(from: Reading, to: Reading): Translation {
  const refusesNothing = (reading: Reading) => reading === 'needsTrue';
  return {
    forNothing: refusesNothing(from) === refusesNothing(to) ? undefined : String(!refusesNothing(from)),
    givesReason: to === 'needsReason' && from !== to,
  };
}

export function changesAnswers({ forNothing, passes, givesReason }: Translation): boolean {
  return forNothing !== undefined || passes !== undefined || givesReason === true;
}

export function translateAnswers({ edits }: FileRewrite, fn: FunctionNode, translation: Translation): void {
  for (const statement of returnsOf(fn)) {
    const pieces = translated(statement.values, translation);
    if (pieces) edits.replace(statement, 'return ', ...pieces);
  }
  const ending = translated([], translation);
  if (ending && fallsThrough(fn.body)) edits.closeWith(fn, `return ${ending.join('')}`);
}

/** For a guard that is defined elsewhere: a function of `params` that calls it with `args`, after `opening`. */
export function wrapGuard(
  { edits }: FileRewrite,
  guard: Expression,
  { params = '...', args = '...', opening = [] }: { params?: string; args?: string; opening?: string[] },
  { forNothing, passes, givesReason }: Translation,
): void {
  const lines = [
    ...opening,
    `local answer, reason = guard(${args})`,
    forNothing !== undefined && `if answer == nil then answer = ${forNothing} end`,
    passes === 'refusals' && 'if answer then return end',
    passes === 'permissions' && 'if not answer then return end',
    givesReason === true && `if not isstring(reason) or reason == "" then reason = ${STOCK_REASON} end`,
    'return answer, reason',
  ].filter((line) => line !== false);
  const body = lines.map((line) => `\t\t${line}\n`).join('');
  edits.replace(guard, `(function(guard)\n\treturn guard and function(${params})\n${body}\tend\nend)(`, guard, ')');
}

/** Parallax lets a player in after a bare `false`, which its author will not have meant. */
export function noteBareRefusals(file: FileRewrite, fn: FunctionNode): void {
  for (const { values } of returnsOf(fn)) {
    const [answer, reason] = values;
    if (!answer || stringIn(reason) || (answer.type === 'literal' && answer.value !== false)) continue;
    file.note(
      'changed',
      answer,
      `A false without a reason let the player in under Parallax, and refuses in ${file.target}.`,
      'Nothing, if it was meant to refuse.',
    );
  }
}

/** Undefined if those values can stay. */
function translated([answer, reason]: Expression[], translation: Translation): Piece[] | undefined {
  const verdict = verdictOf(answer, translation);
  const given = verdict ?? (answer ? [answer] : []);
  const isLiteral = !answer || answer.type === 'literal';
  const mayRefuse = !isLiteral || verdict?.[0] === 'false' || (answer?.type === 'literal' && answer.value === false);
  if (translation.givesReason && mayRefuse && !stringIn(reason)) return [...given, ', ', ...reasonOf(reason)];
  if (translation.passes && !isLiteral) return [passing(translation.passes), answer, ...after(reason), ')'];
  return verdict && [...verdict, ...after(reason)];
}

function after(reason: Expression | undefined): Piece[] {
  return reason ? [', ', reason] : [];
}

function passing(passes: Translation['passes']): string {
  return `(function(answer, reason) if ${passes === 'refusals' ? 'not ' : ''}answer then return answer, reason end end)(`;
}

function verdictOf(answer: Expression | undefined, { forNothing, passes }: Translation): Piece[] | undefined {
  if (!answer || (answer.type === 'literal' && answer.value === undefined))
    return forNothing === undefined ? undefined : [forNothing];
  if (answer.type === 'literal')
    return passes === (answer.value === false ? 'permissions' : 'refusals') ? ['nil'] : undefined;
  if (forNothing === undefined || isBoolean(answer)) return undefined;
  if (forNothing === 'false') return [answer, ' or false'];
  if (forNothing === 'true') return answer.type === 'binary' ? ['(', answer, ') ~= false'] : [answer, ' ~= false'];
  return [`(function(answer) if answer == nil then return ${forNothing} end return answer end)(`, answer, ')'];
}

/** An empty text is no reason either. */
function reasonOf(reason: Expression | undefined): Piece[] {
  if (!reason || reason.type === 'literal') return [STOCK_REASON];
  return ['(string.gsub(tostring(', reason, ` or ""), "^$", ${STOCK_REASON}))`];
}

function isBoolean(node: Expression): boolean {
  if (node.type === 'brackets') return isBoolean(node.inner);
  if (node.type === 'unary') return node.operator === 'not';
  if (node.type !== 'binary') return node.type === 'literal' && typeof node.value === 'boolean';
  const isLogical = node.operator === 'and' || node.operator === 'or';
  return isLogical ? isBoolean(node.left) && isBoolean(node.right) : COMPARISONS.includes(node.operator);
}
