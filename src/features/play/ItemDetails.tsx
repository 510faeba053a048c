import type { CSSProperties } from 'react';
import type { Item } from '../../core/items/item.ts';
import { Button } from '../../ui/Button.tsx';
import { framingOf, ItemArt } from '../inventory/ItemFace.tsx';
import { ItemFacts } from '../inventory/ItemFacts.tsx';
import { tintOf } from '../inventory/tints.ts';
import { commandsFor } from './commands/item-commands.ts';
import { useSession } from './play-session.ts';
import { useItem } from './use-item.ts';

/** The details pane's contents. */
export function InspectedItem({ itemID }: { itemID: number | undefined }) {
  const item = useItem(itemID);
  if (!item) return null;
  return (
    <>
      <ItemPortrait item={item} />
      <h2 className="text-base leading-tight font-semibold wrap-anywhere">{item.name}</h2>
      <ItemDetails item={item} />
    </>
  );
}

function ItemPortrait({ item }: { item: Item }) {
  const { width, height } = item.type;
  const { iconAngle, iconScale = 1 } = framingOf(item);
  const cell = `min(190px / ${Math.max(width, height)}, 128px / ${Math.min(width, height)}, 230px / ${iconScale})`;
  return (
    <div
      className="tile pointer-events-none relative h-32 shrink-0"
      style={{ '--tint': tintOf(item.category), '--cell': cell } as CSSProperties}
    >
      <ItemArt item={item} rotated={height >= 2 * width && iconAngle !== 0 && iconScale > 1} />
      <span className="eyebrow absolute top-1.5 left-2 text-text">{item.category}</span>
    </div>
  );
}

/** An item's facts and everything that can be done with it. */
export function ItemDetails({ item, onCommand }: { item: Item; onCommand?: () => void }) {
  const commands = commandsFor(useSession(), item);
  // A button that waits keeps its place, or another would slide under the pointer that has just pressed it.
  const buttons = commands.filter(({ disabledReason, isWaiting }) => !disabledReason || isWaiting);
  const refused = commands.filter((command) => !buttons.includes(command));
  return (
    <>
      <ItemFacts item={item} />
      <div className="flex flex-wrap gap-1.5">
        {buttons.map(({ id, label, run, runsOnce, isWaiting, disabledReason }) => (
          <Button
            key={id ?? label}
            className="min-w-[40%] grow"
            disabled={isWaiting}
            title={disabledReason}
            data-once={runsOnce}
            onClick={() => {
              run();
              onCommand?.();
            }}
          >
            <span className="truncate">{label}</span>
          </Button>
        ))}
      </div>
      {refused.map(({ id, label, disabledReason }) => (
        <p key={id ?? label} className="text-xs text-muted">
          <span className="font-semibold">{label.replace('…', '')}:</span> {disabledReason}
        </p>
      ))}
    </>
  );
}
