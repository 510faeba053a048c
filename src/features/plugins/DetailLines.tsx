import type { BrowserHooks } from '../../client/plugins/browser-hooks.ts';
import { describeValue } from '../../core/data/json.ts';
import type { Item } from '../../core/items/item.ts';
import { useRunningPlugins } from './use-running-plugins.ts';

/** What the listeners of `GetItemDetails` have to say about an item. */
export function DetailLines({ item }: { item: Item }) {
  const lines = linesAbout(useRunningPlugins().runner.hooks, item);
  if (lines.length === 0) return null;
  return (
    <ul className="grid gap-1 border-l-2 border-accent pl-2 text-xs wrap-anywhere">
      {lines.map((line, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two lines may be the same
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

function linesAbout(hooks: BrowserHooks, item: Item): string[] {
  return [...hooks.answers('GetItemDetails', () => [item])].flatMap(({ part, answer }) => {
    const lines: unknown[] = [answer].flat();
    if (lines.every((line) => typeof line === 'string')) return lines.filter((line) => line !== '');
    part.report(new TypeError(`GetItemDetails must return text or a list of texts, not ${describeValue(answer)}`));
    return [];
  });
}
