import { Tag } from '../../../ui/Tag.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';
import { tintOf } from '../../inventory/tints.ts';
import { useItemType } from '../item-types.ts';

/** An item type's icon and name. */
export function ItemName({ uniqueID }: { uniqueID: string }) {
  const type = useItemType(uniqueID);
  return (
    <>
      <GameIcon
        icon={type?.icon ?? 'uncertainty'}
        className={`size-5 ${type === undefined ? 'invisible' : ''}`}
        style={{ color: tintOf(type?.category ?? 'misc') }}
      />
      <span className="truncate">{type?.name ?? uniqueID}</span>
      {type === null && <Tag tone="bad">Unknown</Tag>}
    </>
  );
}
