// Where a function that the tables rename does something else in the target. Differences of order are in the tables.
import type { GamemodeFramework } from '../schema.ts';

type ByFramework = Partial<Record<GamemodeFramework, string>>;

/** A call is flagged where two frameworks have different words here. Each finishes "it …". */
export interface Difference {
  /** Whether it matters for every call, or only where the result is used. */
  matters: 'always' | 'result';
  verdict: 'changed' | 'hand';
  does: ByFramework;
  advice: string;
}

const inBoth = (words: string): ByFramework => ({ nutscript: words, lilia: words });
const PROMISE = inBoth('gives a promise, which counts as true even when it fails');
const USE_PROMISE = 'Handle the outcome in the target’s way: a promise has :next(onDone) and :catch(onFail).';

/** By Helix's name, with the receiver before a method. */
export const DIFFERENCES = new Map<string, Difference>([
  [
    'inventory:Add',
    {
      matters: 'result',
      verdict: 'hand',
      does: { helix: 'gives a position, or false', ...PROMISE, parallax: 'gives nothing, or false' },
      advice: USE_PROMISE,
    },
  ],
  [
    'inventory:Remove',
    {
      matters: 'result',
      verdict: 'hand',
      does: { helix: 'gives the freed position', ...PROMISE, parallax: 'does not give a position or a promise' },
      advice: USE_PROMISE,
    },
  ],
  [
    'item:Remove',
    {
      matters: 'result',
      verdict: 'hand',
      does: { helix: 'gives whether the item was removed', ...PROMISE },
      advice: USE_PROMISE,
    },
  ],
  [
    'character:TakeMoney',
    {
      matters: 'always',
      verdict: 'changed',
      does: {
        helix: 'takes money that is not there',
        ...inBoth('takes money that is not there'),
        parallax: 'takes nothing from a character who has too little',
      },
      advice: 'Nothing, if the code checks the balance first.',
    },
  ],
  [
    'ix.char.Create',
    {
      matters: 'always',
      verdict: 'hand',
      does: {
        helix: 'takes Helix’s variables, and calls back with an id',
        nutscript: 'takes NutScript’s variables, and calls back with an id',
        lilia: 'takes Lilia’s variables, and calls back with an id',
        parallax: 'takes Parallax’s variables, and calls back with the character',
      },
      advice: 'Give it the target’s character variables, and check the callback.',
    },
  ],
]);

/** Arguments that only colour a notice or a log's line, so that nothing is lost with them. */
export const COSMETIC_PARAMS = new Set(['noticeType', 'noLog', 'logFlag', 'logCategory']);

/** By Helix's name for a function: which argument is a key, and what it is the key of. */
export const KEYED_CALLS = new Map<string, { index: number; registry: string; noun: string }>([
  ['ix.config.Get', { index: 0, registry: 'config', noun: 'setting' }],
  ['ix.config.Set', { index: 0, registry: 'config', noun: 'setting' }],
  ['ix.config.SetDefault', { index: 0, registry: 'config', noun: 'setting' }],
  ['ix.option.Get', { index: 0, registry: 'option', noun: 'option' }],
  ['ix.option.Set', { index: 0, registry: 'option', noun: 'option' }],
  ['ix.chat.Send', { index: 1, registry: 'chat', noun: 'kind of chat' }],
  ['ix.log.Add', { index: 1, registry: 'log', noun: 'kind of log entry' }],
]);

/** The calls that put a key in one of those registries, in any framework. */
export const KEY_REGISTRATION = /^(?:ix|nut|lia|ax)\.(config|option|chat|log)[.:](?:[aA]ddType|[rR]egister|[aA]dd)$/;
