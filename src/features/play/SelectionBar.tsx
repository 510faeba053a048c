import { X } from 'lucide-react';
import { useGame } from '../../client/context.ts';
import { formatWeight } from '../../core/text/formats.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { attempt } from './commands/command.ts';
import { acrossCommand } from './commands/move-across.ts';
import { useScreen, useSession } from './play-session.ts';

export function SelectionBar() {
  const session = useSession();
  useScreen((state) => state.selection);
  useGame((state) => state.inventories);
  const items = session.selectedItems();
  if (items.length === 0) return null;

  const weight = items.reduce((sum, item) => sum + item.totalWeight, 0);
  const across = acrossCommand(session, items);
  return (
    <section
      aria-label="Selection"
      className="floating fixed inset-x-2 bottom-3 z-20 mx-auto flex w-fit max-w-[calc(100%-1rem)] items-center gap-2 border-accent py-1.5 pr-1.5 pl-3"
    >
      <p className="whitespace-nowrap">
        <span className="font-semibold">{items.length} selected</span>
        <span className="text-muted max-sm:hidden"> · {formatWeight(weight)}</span>
      </p>
      {across && (
        <Button look="primary" className="min-w-0" onClick={() => attempt(across)}>
          <span className="truncate">{across.label}</span>
        </Button>
      )}
      <IconButton icon={X} label="Clear the selection" onClick={() => session.select([])} />
    </section>
  );
}
