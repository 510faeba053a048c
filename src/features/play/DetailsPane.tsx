import { useClient, useGame } from '../../client/context.ts';
import { CARRYING_REMINDERS } from '../inventory/carrying-keys.ts';
import { useScreen } from './play-session.ts';
import { useLateParts } from './use-late-parts.ts';

const CONTROLS = [
  ['Drag', 'Move, stack or swap'],
  ...CARRYING_REMINDERS,
  ['Ctrl-click', 'Move across'],
  ['Double-click', 'Use, equip or open'],
  ['Shift-click', 'Select several'],
  ['?', 'All keys'],
];

export function DetailsPane() {
  const client = useClient();
  const itemID = useScreen((state) => state.inspectedID);
  const isThere = useGame(() => itemID !== undefined && client.item(itemID) !== undefined);
  const { InspectedItem } = useLateParts(isThere);
  return (
    <aside aria-label="Details" className="card flex flex-col gap-3 overflow-y-auto p-3">
      {isThere && InspectedItem ? <InspectedItem itemID={itemID} /> : <NothingInspected />}
      <dl className="mt-auto grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1.5 border-t border-line pt-3 text-xs">
        {CONTROLS.map(([keys, effect]) => (
          <div key={keys} className="contents">
            <dt className="font-medium">{keys}</dt>
            <dd className="text-muted">{effect}</dd>
          </div>
        ))}
      </dl>
    </aside>
  );
}

function NothingInspected() {
  return (
    <p className="grid h-32 shrink-0 place-items-center rounded-sm border border-dashed border-line px-4 text-center text-muted">
      Click an item to see it here.
    </p>
  );
}
