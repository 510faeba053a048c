import type { Dialect } from '../frameworks/dialect.ts';
import { luaMember, luaString } from '../lua/literals.ts';
import type { Entry } from '../report/report.ts';
import type { Definition } from '../schema.ts';

/** One of an item's actions. `body` sees `client` and `item`, and returns whether the item is used up. */
export function actionLines(to: Dialect, name: string, body: string[], key = 'use'): string[] {
  const isParallax = to.id === 'parallax';
  return [
    isParallax ? `ITEM:AddAction(${luaString(key)}, {` : `${luaMember('ITEM.functions', key)} = {`,
    `\tname = ${luaString(name)},`,
    `\t${to.actionKeys.run} = function(${isParallax ? 'action, client, item' : 'item'})`,
    ...[...(isParallax ? [] : ['local client = item.player']), ...body].map((line) => `\t\t${line}`),
    '\tend',
    isParallax ? '})' : '}',
  ];
}

/** Clockwork offers "Use" for any item with an OnUse. */
export function actionForOnUse(to: Dialect, { kept, fields }: Definition, entry: Entry): string[] {
  const onUse = kept.find(({ field, kind }) => field === 'OnUse' && kind === 'function');
  if (!onUse) return [];
  entry.note(
    'changed',
    onUse.line,
    'OnUse is now called by an action, which is added at the end.',
    'It is not given the item’s entity.',
  );
  return [
    '',
    ...actionLines(to, typeof fields.useName === 'string' ? fields.useName : 'Use', [
      'return item:OnUse(client) ~= false',
    ]),
  ];
}
