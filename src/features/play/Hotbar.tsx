import { type CSSProperties, memo } from 'react';
import { useClient, useGame } from '../../client/context.ts';
import { HOTBAR_KEYS } from '../../core/actions/organising.ts';
import { iconOf, nameOf, shortNameOf } from '../../core/items/own-data.ts';
import type { CharacterRecord } from '../../core/state/records.ts';
import { DropZone } from '../inventory/drag/DropZone.tsx';
import { useDragState } from '../inventory/drag/drag-context.ts';
import type { DropSurface } from '../inventory/drag/drop-surface.ts';
import { dropStateOf } from '../inventory/drag/verdict.ts';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { hasNoArt } from '../inventory/ItemFace.tsx';
import { tintOf } from '../inventory/tints.ts';
import { pressHotbarKey, stacksOnKey } from './commands/hotbar.ts';
import { useSession } from './play-session.ts';

const SURFACE_ID = '#hotbar';

const KEYS = Array.from({ length: HOTBAR_KEYS }, (_, index) => index + 1);

const surface: DropSurface = {
  targetAt(_point, _held, element) {
    const key = element.closest<HTMLElement>('[data-hotbar-key]')?.dataset.hotbarKey;
    return key === undefined ? undefined : { invID: SURFACE_ID, at: {}, hotbarKey: Number(key) };
  },
};

export function Hotbar({ character }: { character: CharacterRecord }) {
  return (
    <DropZone as="section" surface={surface} aria-label="Hotbar" name={SURFACE_ID} className="card flex gap-1 p-1.5">
      {KEYS.map((key) => (
        <HotbarKey key={key} number={key} uniqueID={character.hotbar?.[key - 1] ?? undefined} />
      ))}
    </DropZone>
  );
}

const HotbarKey = memo(function HotbarKey({ number, uniqueID }: { number: number; uniqueID: string | undefined }) {
  const session = useSession();
  const { catalogue } = useClient().model;
  const type = useGame(() => (uniqueID === undefined ? undefined : catalogue.typeOf(uniqueID)));
  const count = useGame(() =>
    uniqueID === undefined ? 0 : stacksOnKey(session, uniqueID).reduce((sum, item) => sum + item.quantity, 0),
  );
  // The key shows the stack that it would use.
  const data = useGame(() => (uniqueID === undefined ? undefined : stacksOnKey(session, uniqueID)[0]?.data));
  const name = type && nameOf(type, data);
  const dropState = useDragState(({ preview }) =>
    preview?.target.hotbarKey === number ? dropStateOf(preview.plan) : undefined,
  );
  return (
    <button
      type="button"
      data-hotbar-key={number}
      aria-label={type ? `Key ${number}: ${name}, ${count} carried` : `Key ${number}: empty`}
      title={type && `${name}. Right-click to clear.`}
      onClick={() => pressHotbarKey(session, number)}
      onContextMenu={(event) => {
        event.preventDefault();
        session.act({ type: 'hotbar', key: number, uniqueID: null });
      }}
      className={`relative grid h-10 min-w-0 flex-1 place-items-center ${type ? 'tile' : 'rounded-sm border border-line bg-well'}`}
      style={type && ({ '--tint': tintOf(type.category) } as CSSProperties)}
    >
      <span className="absolute top-0 left-1 text-[0.625rem] font-semibold text-muted">{number}</span>
      {type && (
        <GameIcon
          icon={iconOf(type, data)}
          pixelated={type.pixelated}
          className={`size-7 text-(--tint) ${count === 0 ? 'opacity-30' : ''}`}
        />
      )}
      {type && (
        <span
          data-needed={hasNoArt(type, iconOf(type, data)) || undefined}
          className="tile-name top-3.5 left-0.5 text-[0.625rem] [--show-name:none]"
        >
          {shortNameOf(type, data)}
        </span>
      )}
      {type && count !== 1 && <span className="tile-count text-[0.625rem]">{count}</span>}
      {dropState && <span data-drop={dropState} className="footprint absolute inset-0" />}
    </button>
  );
});
