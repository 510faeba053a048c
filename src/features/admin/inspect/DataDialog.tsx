import { useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { type JsonObject, readKey } from '../../../core/data/json.ts';
import type { Item } from '../../../core/items/item.ts';
import { describeRefusal, type Refusal } from '../../../core/messages/refusal.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { SAVE_UNKNOWN } from '../editing/saving.ts';
import { DataForm, useDataEditing } from '../form/DataForm.tsx';
import { draftOf } from '../form/data-draft.ts';
import type { Inspection } from './inspection.ts';

const OVERDUE_MS = 3000;

interface DataDialogProps {
  inspection: Inspection;
  item: Item;
  onClose(): void;
}

/** Edits one stack's own data. It stays open if the save is refused, also if the item has gone. */
export function DataDialog({ inspection, item, onClose }: DataDialogProps) {
  const [title] = useState(`Data of ${item.name}`);
  const [base, setBase] = useState(item.data);
  const editing = useDataEditing(base);
  const { was, now, hasFaults } = editing;
  const [refused, setRefused] = useState<Refusal>();
  const [isSaving, setSaving] = useState(false);
  const isUnanswered = useUnanswered(inspection, isSaving);
  const footer = useRef<HTMLElement>(null);

  async function save() {
    if (hasFaults || isSaving) return;
    if (!editing.isChanged) return onClose();
    setRefused(undefined);
    setSaving(true);
    const outcome = await inspection.client.act({ type: 'adminSetData', item: item.id, from: item.invID, was, now });
    setSaving(false);
    // It may have been closed while it waited, and another opened since.
    const isOpen = footer.current !== null;
    if (outcome.ok) {
      if (isOpen) onClose();
    } else if (isOpen) {
      setRefused(outcome.refusal);
    } else {
      inspection.refuse(outcome.refusal);
    }
  }

  /** Goes on from the data as it is now, with or without what was typed. */
  function catchUp(edits: { was: JsonObject; now: JsonObject }) {
    const untouched = Object.entries(item.data).filter(([key]) => readKey(edits.was, key) === undefined);
    setBase(item.data);
    editing.setDraft(draftOf({ ...Object.fromEntries(untouched), ...edits.now }));
    setRefused(undefined);
  }

  return (
    <Dialog wide title={title} onClose={onClose}>
      {item.quantity > 1 && <p className="text-xs text-muted">It is the data of all {item.quantity} in this stack.</p>}
      <DataForm editing={editing} type={item.type} disabled={isSaving} />
      <footer ref={footer} className="flex flex-wrap items-center justify-end gap-2">
        <p role="alert" className="min-w-48 flex-1 text-bad wrap-anywhere">
          {isUnanswered && SAVE_UNKNOWN}
          {refused ? `Not saved. ${describeRefusal(refused)}` : hasFaults && 'Mend the marked fields to save.'}
        </p>
        {refused?.code === 'dataChanged' ? (
          <>
            <Button onClick={() => catchUp({ was: {}, now: {} })}>Show theirs</Button>
            <Button onClick={() => catchUp({ was, now })}>Keep mine</Button>
          </>
        ) : (
          <>
            {/* What has been sent cannot be called back. */}
            <Button disabled={isSaving} onClick={onClose}>
              Cancel
            </Button>
            <Button look="primary" aria-busy={isSaving} className="aria-busy:opacity-60" onClick={save}>
              {isSaving ? 'Saving…' : 'Save'}
            </Button>
          </>
        )}
      </footer>
    </Dialog>
  );
}

/** Whether a save's answer is overdue, or has been lost with the connection. */
function useUnanswered({ client }: Inspection, isSaving: boolean): boolean {
  const isOnline = useStore(client.store, ({ status }) => status === 'online');
  const [isOverdue, setOverdue] = useState(false);
  useEffect(() => {
    setOverdue(false);
    if (!isSaving) return;
    const timer = setTimeout(() => setOverdue(true), OVERDUE_MS);
    return () => clearTimeout(timer);
  }, [isSaving]);
  return isSaving && (isOverdue || !isOnline);
}
