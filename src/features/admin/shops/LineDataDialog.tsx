import { isPlainObject, type JsonObject } from '../../../core/data/json.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { DataForm, useDataEditing } from '../form/DataForm.tsx';
import { useField } from '../form/form-state.ts';
import type { FieldPath } from '../form/paths.ts';
import { useItemType } from '../item-types.ts';

interface LineDataDialogProps {
  at: FieldPath;
  uniqueID: string;
  /** The line asks for this data, and does not give it. */
  isDemand: boolean;
  onClose(): void;
}

/** Edits a line's item data, in the shop's draft. */
export function LineDataDialog({ at, uniqueID, isDemand, onClose }: LineDataDialogProps) {
  const { own, set } = useField<JsonObject>(at);
  const editing = useDataEditing(isPlainObject(own) ? own : {});
  const type = useItemType(uniqueID) ?? undefined;

  function apply() {
    if (editing.hasFaults) return;
    if (editing.isChanged) set(Object.keys(editing.data).length > 0 ? editing.data : undefined);
    onClose();
  }

  return (
    <Dialog wide title={`Data of ${type?.name ?? uniqueID}`} onClose={onClose}>
      <p className="text-xs text-muted">
        {isDemand
          ? 'This line buys only items whose own data has all that is filled in here.'
          : 'Every item from this line gets this data.'}
      </p>
      <DataForm editing={editing} type={isDemand ? undefined : type} />
      <footer className="flex flex-wrap items-center justify-end gap-2">
        <p role="alert" className="min-w-48 flex-1 text-bad">
          {editing.hasFaults && 'Mend the marked fields to go on.'}
        </p>
        <Button onClick={onClose}>Cancel</Button>
        <Button look="primary" onClick={apply}>
          Done
        </Button>
      </footer>
    </Dialog>
  );
}
