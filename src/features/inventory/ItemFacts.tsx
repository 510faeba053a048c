import type { Item } from '../../core/items/item.ts';
import { factsAbout } from './item-text.ts';

export function ItemFacts({ item }: { item: Item }) {
  return (
    <>
      {item.desc && <p className="text-[0.8125rem] text-muted wrap-anywhere">{item.desc}</p>}
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1 text-xs">
        {factsAbout(item).map(([label, value]) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd className="text-right tabular-nums wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
