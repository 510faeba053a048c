import { useClient } from '../../client/context.ts';
import type { UseRecord } from '../../core/state/records.ts';
import { Button } from '../../ui/Button.tsx';
import { Countdown } from '../inventory/Countdown.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { tintOf } from '../inventory/tints.ts';
import { cancelUse } from './commands/item-commands.ts';
import { useSession } from './play-session.ts';

/** The use that is under way: its time as it runs, then the wait for the game. */
export function UseProgress({ use }: { use: UseRecord }) {
  const session = useSession();
  const item = useClient().item(use.itemID);
  const { label, seconds = 0 } = use.action;
  const isAsking = use.request !== undefined;
  return (
    <section
      aria-label="Use under way"
      className="floating pointer-events-auto flex w-96 max-w-full items-center gap-2.5 border-accent p-2.5"
    >
      {item && <GameIcon icon={item.icon} className="size-8" style={{ color: tintOf(item.category) }} />}
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1.5">
        <p className="truncate font-medium">
          {label}: {use.name}
        </p>
        {isAsking ? (
          <p className="text-xs text-muted">Waiting for the game to allow it…</p>
        ) : (
          <Countdown key={use.itemID} dueAt={use.dueAt} duration={seconds * 1000} />
        )}
      </div>
      <Button aria-keyshortcuts="Q" onClick={() => cancelUse(session)}>
        Cancel
      </Button>
    </section>
  );
}
