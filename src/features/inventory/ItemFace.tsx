import { Pin } from 'lucide-react';
import type { CSSProperties } from 'react';
import { FIELD_DEFAULTS, type ItemType } from '../../core/items/definition.ts';
import type { Item } from '../../core/items/item.ts';
import { shortNameOf } from '../../core/items/own-data.ts';
import { formatWeight } from '../../core/text/formats.ts';
import { GameIcon } from './GameIcon.tsx';
import { roundsText } from './item-text.ts';

const POOR_CONDITION = 35;

interface ItemFaceProps {
  item: Item;
  rotated?: boolean;
  quantity?: number;
}

export function hasNoArt(type: ItemType, icon: string): boolean {
  return icon === type.icon && (type.isUnknown || icon === FIELD_DEFAULTS.icon);
}

/** The type's turn and size were chosen for its picture, so they do not apply to one of the item's own. */
export function framingOf({ type, icon }: Item): Pick<ItemType, 'iconAngle' | 'iconScale'> {
  return icon === type.icon ? type : {};
}

export function ItemArt({ item, rotated }: ItemFaceProps) {
  const { type } = item;
  const { iconAngle = 0, iconScale } = framingOf(item);
  const quarterTurn = type.height > type.width ? 90 : -90;
  const angle = iconAngle + (rotated ? quarterTurn : 0);
  const style = {
    '--art-cells': Math.min(type.width, type.height),
    '--art-width': type.width,
    '--art-height': type.height,
    '--icon-scale': iconScale,
    '--icon-angle': angle === 0 ? undefined : `${angle}deg`,
  };
  const className = iconAngle === 0 && (iconScale ?? 1) === 1 ? 'tile-art tile-art-unposed' : 'tile-art';
  return <GameIcon icon={item.icon} pixelated={type.pixelated} className={className} style={style as CSSProperties} />;
}

/** What is printed on a tile, wherever the tile is. */
export function ItemFace({ item, rotated, quantity = item.quantity }: ItemFaceProps) {
  const { type, condition } = item;
  const count = roundsText(item) ?? (type.isStackable || quantity > 1 ? quantity : undefined);
  return (
    <>
      <ItemArt item={item} rotated={rotated} />
      <span className="tile-name" data-needed={hasNoArt(type, item.icon) || undefined}>
        {shortNameOf(type, item.data)}
      </span>
      {item.isPinned && (
        <Pin size={11} data-pinned className="absolute bottom-1 left-0.5 fill-current text-accent" aria-hidden />
      )}
      {!item.isBag && (
        <span className="tile-weight" data-beside-count={count !== undefined || undefined}>
          {formatWeight(Number((item.weight * quantity).toPrecision(2)))}
        </span>
      )}
      {count !== undefined && <span className="tile-count">{count}</span>}
      {condition !== undefined && (
        <span
          className="tile-condition"
          data-poor={condition < POOR_CONDITION || undefined}
          style={{ width: `${condition}%` }}
        />
      )}
    </>
  );
}
