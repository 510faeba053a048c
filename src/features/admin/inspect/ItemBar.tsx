import { useState } from 'react';
import { Link } from 'wouter';
import { useStore } from 'zustand';
import { useGame } from '../../../client/context.ts';
import { LOST_AND_FOUND } from '../../../core/inventory/reflow.ts';
import type { Item } from '../../../core/items/item.ts';
import type { InventoryID } from '../../../core/state/records.ts';
import { Button } from '../../../ui/Button.tsx';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { ItemFacts } from '../../inventory/ItemFacts.tsx';
import { nameWithQuantity } from '../../inventory/item-text.ts';
import { LINK_CLASSES } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';
import { DataDialog } from './DataDialog.tsx';
import { CATALOGUE, type Inspection, sendTo } from './inspection.ts';

interface ItemBarProps {
  inspection: Inspection;
  /** The inventory being inspected. */
  home: InventoryID | undefined;
}

/** What can be done with the chosen item without dragging it. */
export function ItemBar(props: ItemBarProps) {
  // Held here, so that what was typed outlasts the item being moved out of sight.
  const [edited, setEdited] = useState<Item>();
  return (
    <>
      <ChosenItem {...props} onEditData={setEdited} />
      {edited && <DataDialog inspection={props.inspection} item={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}

function ChosenItem({ inspection, home, onEditData }: ItemBarProps & { onEditData(item: Item): void }) {
  const inspectedID = useStore(inspection.screen, (state) => state.inspectedID);
  const item = useGame(() => (inspectedID === undefined ? undefined : inspection.client.item(inspectedID)));
  const invID = useGame(() => item?.record)?.invID;
  const [isReading, setReading] = useState(false);

  if (!item || invID === undefined) {
    return (
      <p className="shrink-0 border-t border-line bg-panel px-3 py-3.5 text-muted">
        Choose an item for its details and history.
      </p>
    );
  }
  const isInCatalogue = invID === CATALOGUE;
  const send = (to: InventoryID) => inspection.act(sendTo(item, to));
  const destroy = () => inspection.act({ type: 'adminDelete', item: item.id, from: invID });

  return (
    <section
      aria-label="Chosen item"
      className="flex shrink-0 flex-wrap items-center gap-2 border-t border-line bg-panel px-3 py-2"
    >
      <p className="min-w-32 flex-1 truncate font-medium">{nameWithQuantity(item)}</p>
      {!isInCatalogue && (
        <Link href={adminHref('ledger', { item: item.id })} className={`px-1 ${LINK_CLASSES}`}>
          History
        </Link>
      )}
      <Button onClick={() => setReading(true)}>Details</Button>
      {!isInCatalogue && <Button onClick={() => onEditData(item)}>Edit data</Button>}
      {(isInCatalogue || invID === LOST_AND_FOUND) && home !== undefined && home !== invID && (
        <Button onClick={() => send(home)}>Give</Button>
      )}
      {!isInCatalogue && invID !== LOST_AND_FOUND && <Button onClick={() => send(LOST_AND_FOUND)}>Confiscate</Button>}
      {!isInCatalogue && (
        <ConfirmButton label="Destroy" title={`Destroy ${nameWithQuantity(item)}?`} verb="Destroy" onConfirm={destroy}>
          <p className="text-muted">{item.isBag && 'What is inside goes with it. '}The ledger can revert that.</p>
        </ConfirmButton>
      )}
      {isReading && (
        <Dialog title={item.name} onClose={() => setReading(false)}>
          <ItemFacts item={item} />
          <Link href={adminHref('items', { id: item.uniqueID })} className={LINK_CLASSES}>
            Edit its type
          </Link>
        </Dialog>
      )}
    </section>
  );
}
