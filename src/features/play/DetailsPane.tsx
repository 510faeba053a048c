import { ItemDetails, ItemPortrait } from './ItemDetails.tsx';
import { useScreen } from './play-session.ts';
import { useItem } from './use-item.ts';

const CONTROLS = [
  ['Drag', 'Move, stack or swap'],
  ['R', 'Rotate while dragging'],
  ['Shift-drag', 'Take half'],
  ['Ctrl-click', 'Move across'],
  ['Double-click', 'Use, equip or open'],
  ['Shift-click', 'Select several'],
  ['?', 'All keys'],
];

export function DetailsPane() {
  const itemID = useScreen((state) => state.inspectedID);
  return (
    <aside aria-label="Details" className="play-details card flex max-xl:hidden flex-col gap-3 overflow-y-auto p-3">
      {itemID === undefined ? <NothingInspected /> : <Inspected itemID={itemID} />}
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

function Inspected({ itemID }: { itemID: number }) {
  const item = useItem(itemID);
  if (!item) return <NothingInspected />;
  return (
    <>
      <ItemPortrait item={item} />
      <h2 className="text-base leading-tight font-semibold wrap-anywhere">{item.name}</h2>
      <ItemDetails item={item} />
    </>
  );
}

function NothingInspected() {
  return (
    <p className="grid h-32 shrink-0 place-items-center rounded border border-dashed border-line px-4 text-center text-muted">
      Click an item to see it here.
    </p>
  );
}
