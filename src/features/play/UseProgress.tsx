import { useClient, useGame } from '../../client/context.ts';
import type { UseRecord } from '../../core/state/records.ts';
import { Button } from '../../ui/Button.tsx';
import { Countdown } from '../inventory/Countdown.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { tintOf } from '../inventory/tints.ts';
import { cancelUse } from './commands/item-commands.ts';
import { useSession } from './play-session.ts';

function waitText(use: UseRecord, isOffline: boolean): string | undefined {
  if (isOffline) return 'The connection is lost, which stops a use that has not finished.';
  return use.request === undefined ? undefined : 'Waiting for the game to allow it…';
}

/** The use that is under way: its time as it runs, then the wait for the game. */
export function UseProgress({ use }: { use: UseRecord }) {
  const session = useSession();
  const item = useClient().item(use.itemID);
  const { label, seconds = 0 } = use.action;
  const isOffline = useGame((state) => state.status !== 'online');
  const wait = waitText(use, isOffline);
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
        {wait ? (
          <p className="text-xs text-muted">{wait}</p>
        ) : (
          <Countdown key={use.itemID} dueAt={use.dueAt} duration={seconds * 1000} />
        )}
      </div>
      <Button aria-keyshortcuts="Q" title="Cancel (Q)" disabled={isOffline} onClick={() => cancelUse(session)}>
        Cancel
      </Button>
    </section>
  );
}
