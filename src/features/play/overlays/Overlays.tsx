import { useEffect } from 'react';
import { ShopListing } from '../../../client/shop-listings.ts';
import type { Item } from '../../../core/items/item.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Menu } from '../../../ui/Menu.tsx';
import { Account } from '../../account/Account.tsx';
import { Scoreboard } from '../../characters/Scoreboard.tsx';
import { Sheet } from '../../characters/Sheet.tsx';
import { Console } from '../../console/Console.tsx';
import { SavedImages } from '../../images/SavedImages.tsx';
import { TradeDialog } from '../../trade/TradeDialog.tsx';
import { commandsFor } from '../commands/item-commands.ts';
import { ItemDetails } from '../ItemDetails.tsx';
import { type Overlay, useScreen, useSession } from '../play-session.ts';
import { useItem } from '../use-item.ts';
import { GiveDialog } from './GiveDialog.tsx';
import { HistoryDialog } from './HistoryDialog.tsx';
import { LoadoutsDialog } from './LoadoutsDialog.tsx';
import { LockDialog, UnlockDialog } from './PasswordDialogs.tsx';
import { ShortcutSheet } from './ShortcutSheet.tsx';
import { SplitDialog } from './SplitDialog.tsx';

type ItemOverlay = Extract<Overlay, { itemID: number }>;

/** The one menu or dialog that is open. */
export function Overlays({ overlay }: { overlay: Overlay }) {
  const session = useSession();
  const log = useScreen((state) => state.log);
  const onClose = () => session.dismiss(overlay);
  switch (overlay.kind) {
    case 'unlock':
      return <UnlockDialog invID={overlay.invID} onClose={onClose} />;
    case 'lock':
      return <LockDialog invID={overlay.invID} onClose={onClose} />;
    case 'menu':
      return <Menu label={overlay.label} at={overlay.at} entries={overlay.entries} onClose={onClose} />;
    case 'shortcuts':
      return <ShortcutSheet onClose={onClose} />;
    case 'history':
      return <HistoryDialog onClose={onClose} />;
    case 'loadouts':
      return <LoadoutsDialog onClose={onClose} />;
    case 'images':
      return (
        <Dialog wide title="Saved images" onClose={onClose}>
          <SavedImages />
        </Dialog>
      );
    case 'character':
      return (
        <Dialog wide title={session.client.player?.getChar()?.name ?? 'Character'} onClose={onClose}>
          <Sheet />
        </Dialog>
      );
    case 'scoreboard':
      return (
        <Dialog wide title="Scoreboard" onClose={onClose}>
          <Scoreboard />
        </Dialog>
      );
    case 'account':
      return (
        <Dialog title="Account" onClose={onClose}>
          <Account />
        </Dialog>
      );
    case 'console':
      return (
        <Dialog wide title="Commands" onClose={onClose}>
          <Console
            log={log}
            prompt={overlay.prompt}
            typedAhead={session.typedAhead}
            onLog={(text, isError) => session.addToLog(text, isError)}
          />
        </Dialog>
      );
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
    case 'itemMenu':
      return <Menu label={item.name} at={overlay.at} entries={commandsFor(session, item)} onClose={onClose} />;
    case 'sheet':
      return (
        <Dialog title={item.name} onClose={onClose}>
          <ItemDetails item={item} onCommand={onClose} />
          <Button
            hidden={item instanceof ShopListing}
            onClick={() => {
              session.select([item]);
              onClose();
            }}
          >
            Select, then tap others
          </Button>
        </Dialog>
      );
    case 'trade':
      return (
        <TradeDialog item={item} shopID={overlay.shopID} onTrade={(intent) => session.act(intent)} onClose={onClose} />
      );
    case 'split':
      return <SplitDialog item={item} onClose={onClose} />;
    case 'give':
      return <GiveDialog item={item} onClose={onClose} />;
  }
}
