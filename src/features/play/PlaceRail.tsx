import { Check, Lock, MapPin } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useGame } from '../../client/context.ts';
import type { GameClient } from '../../client/game-client.ts';
import type { PlaceRecord } from '../../core/state/records.ts';
import { DropZone } from '../inventory/drag/DropZone.tsx';
import type { DropSurface } from '../inventory/drag/drop-surface.ts';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { sharedInventoryIDs, toggleContainer } from './open-panels.ts';
import { useScreen, useSession } from './play-session.ts';

const SURFACE_ID = '#rail';

/** A container's row takes a drop, to be placed automatically. */
function surfaceOf(client: GameClient): DropSurface {
  return {
    targetAt(_point, _held, element) {
      const id = element.closest<HTMLElement>('[data-container]')?.dataset.container;
      const { containers, panels } = client.store.getState();
      const invID = containers.find((candidate) => String(candidate.id) === id)?.id;
      if (invID === undefined) return undefined;
      return panels.some((panel) => panel.invID === invID) ? { invID, at: {} } : { invID, at: {}, isClosed: true };
    },
  };
}

/** Where the character is, what stands there, and the ways onward. A single row, unless it has a tall area to itself. */
export function PlaceRail({ placeID }: { placeID: string }) {
  const session = useSession();
  const surface = useMemo(() => surfaceOf(session.client), [session]);
  const places = useGame((state) => state.places);
  const place = places.find(({ id }) => id === placeID);
  const travel = (id: string) => session.act({ type: 'travel', place: id });

  return (
    <DropZone
      as="nav"
      surface={surface}
      name={SURFACE_ID}
      aria-label="Place"
      className="flex gap-1.5 overflow-auto tall:card tall:flex-col tall:gap-4 tall:p-2"
    >
      {place && <PlaceHeading place={place} />}
      <label className="relative flex shrink-0 items-center in-game:hidden tall:hidden">
        <MapPin size={15} className="pointer-events-none absolute left-2 text-accent" aria-hidden />
        <select
          aria-label="Travel"
          value={placeID}
          onChange={(event) => travel(event.target.value)}
          className="h-10 max-w-44 sm:max-w-52 truncate rounded-md border border-line bg-raised pr-1 pl-6 font-medium"
        >
          {places.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <ThingsHere />
      <SharedInventories />
      <Group title="Travel" className="mt-auto flat:hidden in-game:hidden">
        {places.map(({ id, name, icon }) => (
          <Entry
            key={id}
            icon={icon}
            name={name}
            isOn={id === placeID}
            aria-current={id === placeID}
            onClick={() => travel(id)}
          >
            {id === placeID && <MapPin size={14} aria-hidden />}
          </Entry>
        ))}
      </Group>
    </DropZone>
  );
}

function PlaceHeading({ place }: { place: PlaceRecord }) {
  return (
    <div className="relative grid shrink-0 gap-1 overflow-hidden rounded-md bg-[linear-gradient(to_bottom_right,var(--accent)_-800%,var(--raised))] p-3 pt-14 flat:hidden">
      <GameIcon icon={place.icon} className="absolute top-3 left-3 size-9 text-accent" />
      <h2 className="text-base leading-tight font-semibold wrap-anywhere">{place.name}</h2>
      <p className="text-xs text-muted wrap-anywhere">{place.desc}</p>
    </div>
  );
}

function ThingsHere() {
  const session = useSession();
  const containers = useGame((state) => state.containers);
  const panels = useGame((state) => state.panels);
  return (
    <Group title="Here">
      {containers.length === 0 && (
        <li className="rounded-md px-2 py-2 whitespace-nowrap text-muted in-game:bg-panel">On the way…</li>
      )}
      {containers.map(({ id, name, desc, icon, locked }) => {
        const isOpen = panels.some((panel) => panel.invID === id);
        return (
          <Entry
            key={id}
            icon={icon}
            name={name}
            note={desc}
            isOn={isOpen}
            aria-pressed={isOpen}
            data-container={id}
            onClick={() => toggleContainer(session, id)}
          >
            {locked && <Lock size={14} role="img" aria-label="Locked" />}
            {isOpen && <Check size={14} aria-hidden />}
          </Entry>
        );
      })}
    </Group>
  );
}

function SharedInventories() {
  const session = useSession();
  const ids = useGame(useShallow(sharedInventoryIDs));
  const hidden = useScreen((state) => state.hidden);
  if (ids.length === 0) return null;
  return (
    <Group title="Shared with you">
      {ids.map((id) => {
        const isShown = !hidden.includes(id);
        const name = session.client.model.inventory(id)?.name ?? '';
        return (
          <Entry
            key={id}
            icon="cardboard-box"
            name={name}
            isOn={isShown}
            aria-pressed={isShown}
            onClick={() => session.toggleHidden(id)}
          >
            {isShown && <Check size={14} aria-hidden />}
          </Entry>
        );
      })}
    </Group>
  );
}

function Group({ title, className = '', children }: { title: string; className?: string; children: ReactNode }) {
  return (
    <div className={`shrink-0 ${className}`}>
      <h3 className="eyebrow px-2 pb-1 flat:hidden">{title}</h3>
      <ul aria-label={title} className="flex gap-1.5 tall:flex-col tall:gap-0.5">
        {children}
      </ul>
    </div>
  );
}

interface EntryProps {
  icon: string;
  name: string;
  note?: string;
  isOn: boolean;
  onClick(): void;
  children: ReactNode;
}

function Entry({ icon, name, note, isOn, children, ...button }: EntryProps) {
  return (
    <li>
      <button
        type="button"
        {...button}
        className={`flex min-h-10 w-full items-center gap-1.5 max-sm:text-xs tall:gap-2.5 rounded-md px-2 py-1.5 text-left hover:bg-raised flat:border flat:border-line in-game:flat:bg-panel ${isOn ? 'bg-raised' : ''}`}
      >
        <GameIcon icon={icon} className={`size-5 tall:size-6 ${isOn ? 'text-accent' : 'text-muted'}`} />
        <span className="min-w-0 flex-1">
          <span className="block truncate font-medium">{name}</span>
          {note && <span className="line-clamp-2 text-[0.6875rem] leading-snug text-muted flat:hidden">{note}</span>}
        </span>
        <span className={`flex shrink-0 gap-1 empty:hidden ${isOn ? 'text-accent' : 'text-muted'}`}>{children}</span>
      </button>
    </li>
  );
}
