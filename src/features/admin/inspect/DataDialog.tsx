import { useState } from 'react';
import { type JsonObject, readKey } from '../../../core/data/json.ts';
import { faultsIn } from '../../../core/data/validation.ts';
import type { Item } from '../../../core/items/item.ts';
import { ownDataSchema } from '../../../core/items/own-data.ts';
import { describeRefusal, type Refusal } from '../../../core/messages/refusal.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Note } from '../form/FieldFrame.tsx';
import { NumberField, TextField } from '../form/fields.tsx';
import { FormContext, type FormState, faultTextAt } from '../form/form-state.ts';
import { IconField } from '../form/IconField.tsx';
import { AddButton, EntryRow, indexesOf } from '../form/list-fields.tsx';
import { plainWording } from '../form/wording.ts';
import { type DataRow, dataOf, draftOf, editOf, faultOfRow } from './data-draft.ts';
import type { Inspection } from './inspection.ts';

interface DataDialogProps {
  inspection: Inspection;
  item: Item;
  onClose(): void;
}

/** Edits one stack's own data. It stays open if the save is refused, also if the item has gone. */
export function DataDialog({ inspection, item, onClose }: DataDialogProps) {
  const [title] = useState(`Data of ${item.name}`);
  const [base, setBase] = useState(item.data);
  const [draft, setDraft] = useState(() => draftOf(base));
  const [refused, setRefused] = useState<Refusal>();
  const [isSaving, setSaving] = useState(false);

  const { was, now } = editOf(base, dataOf(draft));
  // Only what was edited is checked: a game may have stored anything.
  const faults = faultsIn(ownDataSchema, now, plainWording);
  const rowFaults = draft.rows.map((row, index) => faultOfRow(row, index, draft.rows) ?? faultTextAt(faults, row.key));
  const { name, desc, icon, weight, hasCondition } = item.type;
  const form: FormState = {
    kind: 'items',
    id: item.uniqueID,
    fields: draft.fields,
    faults,
    wasTried: true,
    inheritance: { values: { name, desc, icon, weight, ...(hasCondition && { condition: 100 }) }, from: 'its type' },
    coded: {},
    update: (change) => setDraft((current) => ({ ...current, fields: change(current.fields) })),
  };
  const hasFaults = faults.length > 0 || rowFaults.some(Boolean);

  async function save() {
    if (hasFaults || isSaving) return;
    if (Object.keys({ ...was, ...now }).length === 0) return onClose();
    setSaving(true);
    const outcome = await inspection.client.act({ type: 'adminSetData', item: item.id, from: item.invID, was, now });
    setSaving(false);
    if (outcome.ok) onClose();
    else setRefused(outcome.refusal);
  }

  /** Goes on from the data as it is now, with or without what was typed. */
  function catchUp(edits: { was: JsonObject; now: JsonObject }) {
    const untouched = Object.entries(item.data).filter(([key]) => readKey(edits.was, key) === undefined);
    setBase(item.data);
    setDraft(draftOf({ ...Object.fromEntries(untouched), ...edits.now }));
    setRefused(undefined);
  }

  return (
    <Dialog wide title={title} onClose={onClose}>
      {item.quantity > 1 && <p className="text-xs text-muted">It is the data of all {item.quantity} in this stack.</p>}
      <FormContext value={form}>
        <div className="grid grid-cols-1 items-start gap-3 sm:grid-cols-2">
          <TextField at="name" label="Name" />
          <IconField at="icon" label="Image" />
          <TextField at="desc" label="Description" lines={2} />
          <NumberField at="weight" label="Weight of one" unit="kg" />
          <NumberField
            at="condition"
            label="Condition"
            unit="%"
            hint={!hasCondition && 'Its type has none, so this has no effect.'}
          />
        </div>
      </FormContext>
      <OtherKeys
        rows={draft.rows}
        faults={rowFaults}
        onChange={(rows) => setDraft((current) => ({ ...current, rows }))}
      />
      <footer className="flex flex-wrap items-center justify-end gap-2">
        <p role="alert" className="min-w-48 flex-1 text-bad wrap-anywhere">
          {refused ? `Not saved. ${describeRefusal(refused)}` : hasFaults && 'Mend the marked fields to save.'}
        </p>
        {refused?.code === 'dataChanged' ? (
          <>
            <Button onClick={() => catchUp({ was: {}, now: {} })}>Show theirs</Button>
            <Button onClick={() => catchUp({ was, now })}>Keep mine</Button>
          </>
        ) : (
          <>
            <Button onClick={onClose}>Cancel</Button>
            <Button look="primary" aria-busy={isSaving} onClick={save}>
              Save
            </Button>
          </>
        )}
      </footer>
    </Dialog>
  );
}

interface OtherKeysProps {
  rows: DataRow[];
  faults: (string | undefined)[];
  onChange(rows: DataRow[]): void;
}

function OtherKeys({ rows, faults, onChange }: OtherKeysProps) {
  return (
    <fieldset aria-label="Other keys" className="grid min-w-0 grid-cols-1 gap-1.5">
      <p className="text-xs text-muted">
        Other keys. A value is text, unless it reads as JSON, such as 3, true or [1, 2].
      </p>
      {indexesOf(rows).map((index) => {
        const row = rows[index] as DataRow;
        const input = (part: keyof DataRow, label: string) => (
          <input
            aria-label={label}
            aria-invalid={Boolean(faults[index])}
            placeholder={label}
            autoComplete="off"
            value={row[part]}
            onChange={({ target }) => onChange(rows.toSpliced(index, 1, { ...row, [part]: target.value }))}
            className="field"
          />
        );
        return (
          <div key={index} className="grid grid-cols-1 gap-1">
            <EntryRow name={row.key || 'the new key'} onRemove={() => onChange(rows.toSpliced(index, 1))}>
              {input('key', 'Key')}
              {input('text', 'Value')}
            </EntryRow>
            <Note fault={faults[index]} />
          </div>
        );
      })}
      <AddButton onClick={() => onChange([...rows, { key: '', text: '' }])}>Add a key</AddButton>
    </fieldset>
  );
}
