import { useStore } from 'zustand';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { isUndone } from '../history.ts';
import { useSession } from '../play-session.ts';

export function HistoryDialog({ onClose }: { onClose(): void }) {
  const { history } = useSession();
  const { entries } = useStore(history.store);
  return (
    <Dialog title="Recent moves" onClose={onClose}>
      {entries.length === 0 && <Placeholder>Moves that you make will be listed here, ready to undo.</Placeholder>}
      <ol className="grid grid-cols-1 gap-2">
        {entries.map((entry) => (
          <li key={entry.key} className="flex items-center gap-3">
            <div className="min-w-0 flex-1 wrap-anywhere">
              <p className={isUndone(entry) ? 'text-muted line-through' : ''}>{entry.label}</p>
              <p role="status" className="text-xs text-bad">
                {entry.blockedBy}
              </p>
            </div>
            {entry.blockedBy && <Button onClick={() => history.forget(entry)}>Skip</Button>}
            <Button onClick={() => history.reverse(entry)}>{isUndone(entry) ? 'Redo' : 'Undo'}</Button>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
