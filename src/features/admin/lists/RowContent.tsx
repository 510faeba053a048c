import type { ReactNode } from 'react';
import type { Row } from '../../../core/protocol/admin.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { Emblem } from '../../characters/Emblem.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';
import { tintOf } from '../../inventory/tints.ts';

export const ROW_CLASSES =
  'flex min-w-0 flex-1 items-center gap-2.5 rounded-md px-2 text-left -outline-offset-2 hover:bg-raised aria-[current=true]:bg-line';

function RowIcon({ row: { name, icon, color, category } }: { row: Row }) {
  if (color) return <Emblem group={{ name, color, logo: icon }} className="size-8" />;
  return (
    <span
      className="grid size-8 shrink-0 place-items-center rounded-md bg-well"
      style={{ color: category ? tintOf(category) : 'var(--muted)' }}
    >
      <GameIcon icon={icon ?? 'cardboard-box'} className="size-[72%] [&.game-picture]:size-[90%]" />
    </span>
  );
}

export function RowContent({ row, children }: { row: Row; children?: ReactNode }) {
  return (
    <>
      <RowIcon row={row} />
      <span className="grid min-w-0 flex-1 grid-cols-1">
        <span className="truncate font-medium">{row.name}</span>
        {row.note && <span className="truncate text-xs text-muted">{row.note}</span>}
      </span>
      {row.definedInCode && <Tag>Code</Tag>}
      {children}
    </>
  );
}
