import { useEffect } from 'react';
import type { Item } from '../../../core/items/item.ts';
import { Dialog } from '../../../ui/Dialog.tsx';
import Menu from '../../../ui/Menu.tsx';
import { ItemDetails } from '../ItemDetails.tsx';
import { commandsFor } from '../item-commands.ts';
import { type Overlay, useSession } from '../play-session.ts';
import { useItem } from '../use-item.ts';
import { GiveDialog } from './GiveDialog.tsx';
import { LockDialog, UnlockDialog } from './PasswordDialogs.tsx';
import { SplitDialog } from './SplitDialog.tsx';

type ItemOverlay = Extract<Overlay, { itemID: number }>;

/** The one menu or dialog that is open. Loaded apart from the page, through `lazy`. */
export default function Overlays({ overlay }: { overlay: Overlay }) {
  const session = useSession();
  const onClose = () => session.dismiss(overlay);
  switch (overlay.kind) {
    case 'unlock':
      return <UnlockDialog invID={overlay.invID} onClose={onClose} />;
    case 'lock':
      return <LockDialog invID={overlay.invID} onClose={onClose} />;
    case 'page':
      return (
        <Dialog title={overlay.title} onClose={onClose}>
          <p className="font-serif text-base leading-relaxed whitespace-pre-wrap wrap-anywhere">{overlay.text}</p>
        </Dialog>
      );
    default:
      return <WhileItemLasts overlay={overlay} onClose={onClose} />;
  }
}

function WhileItemLasts({ overlay, onClose }: { overlay: ItemOverlay; onClose(): void }) {
  const item = useItem(overlay.itemID);
  useEffect(() => {
    if (!item) onClose();
  });
  return item && <ForItem overlay={overlay} item={item} onClose={onClose} />;
}

function ForItem({ overlay, item, onClose }: { overlay: ItemOverlay; item: Item; onClose(): void }) {
  const session = useSession();
  switch (overlay.kind) {
    case 'menu':
      return <Menu label={item.name} at={overlay.at} entries={commandsFor(session, item)} onClose={onClose} />;
    case 'sheet':
      return (
        <Dialog title={item.name} onClose={onClose}>
          <ItemDetails item={item} onCommand={onClose} />
        </Dialog>
      );
    case 'split':
      return <SplitDialog item={item} onClose={onClose} />;
    case 'give':
      return <GiveDialog item={item} onClose={onClose} />;
  }
}
