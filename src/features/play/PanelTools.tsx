import { ArrowLeftToLine, ArrowRightToLine, Blocks, type LucideIcon, X } from 'lucide-react';
import { useGame } from '../../client/context.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { IconButton } from '../../ui/Button.tsx';
import { PANEL_KEYS, panelCommands } from './commands/panel-commands.ts';
import { MenuButton } from './MenuButton.tsx';
import { useSession } from './play-session.ts';

/** The commands that get a button of their own where there is room. The menu has them all. */
const BUTTONS: [shortcut: string, icon: LucideIcon][] = [
  [PANEL_KEYS.takeAll, ArrowLeftToLine],
  [PANEL_KEYS.storeMatching, ArrowRightToLine],
  [PANEL_KEYS.pack, Blocks],
];

export function PanelTools({ invID, onClose }: { invID: InventoryID; onClose?: () => void }) {
  const session = useSession();
  const inventory = useGame((state) => state.inventories.get(invID)?.inventory);
  useGame(() => inventory?.root);
  const commands = () => (inventory ? panelCommands(session, inventory) : []);
  return (
    <>
      {BUTTONS.map(([key, icon]) => {
        const command = commands().find(({ shortcut }) => shortcut === key);
        return (
          command && (
            <IconButton key={key} icon={icon} label={command.label} onClick={command.run} className="narrow:hidden" />
          )
        );
      })}
      {commands().length > 1 && <MenuButton label="More" entries={commands} />}
      {onClose && <IconButton icon={X} label="Close" onClick={onClose} />}
    </>
  );
}
