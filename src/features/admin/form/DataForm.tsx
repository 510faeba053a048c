import { useState } from 'react';
import { type JsonObject, jsonEqual } from '../../../core/data/json.ts';
import { faultsIn } from '../../../core/data/validation.ts';
import type { ItemFields } from '../../../core/items/definition.ts';
import { ownDataSchema } from '../../../core/items/own-data.ts';
import { type DataRow, dataOf, draftOf, editOf, faultOfRow } from './data-draft.ts';
import { Note } from './FieldFrame.tsx';
import { NumberField, TextField } from './fields.tsx';
import { FormContext, type FormState, faultTextAt } from './form-state.ts';
import { IconField } from './IconField.tsx';
import { AddButton, EntryRow, indexesOf } from './list-fields.tsx';
import { plainWording } from './wording.ts';

/** An edit of an item's own data, which starts from `base`. */
export function useDataEditing(base: JsonObject) {
  const [draft, setDraft] = useState(() => draftOf(base));
  const data = dataOf(draft);
  const { was, now } = editOf(base, data);
  // Only what was edited is checked: a game may have stored anything.
  const faults = faultsIn(ownDataSchema, now, plainWording);
  const rowFaults = draft.rows.map((row, index) => faultOfRow(row, index, draft.rows) ?? faultTextAt(faults, row.key));
  const hasFaults = faults.length > 0 || rowFaults.some(Boolean);
  return { draft, setDraft, data, was, now, faults, rowFaults, hasFaults, isChanged: !jsonEqual(was, now) };
}

interface DataFormProps {
  editing: ReturnType<typeof useDataEditing>;
  /** What the data overrides, if anything. */
  type?: Pick<ItemFields, 'name' | 'desc' | 'icon' | 'weight' | 'hasCondition'>;
  disabled?: boolean;
}

/** The keys of an item's own data that mean something here, and rows for any others. */
export function DataForm({ editing: { draft, setDraft, faults, rowFaults }, type, disabled }: DataFormProps) {
  const { name, desc, icon, weight, hasCondition } = type ?? {};
  const values = { name, desc, icon, weight, condition: hasCondition ? 100 : undefined } as JsonObject;
  const form: FormState = {
    kind: 'items',
    id: undefined,
    fields: draft.fields,
    faults,
    wasTried: true,
    inheritance: { values, from: 'its type' },
    coded: {},
    update: (change) => setDraft((current) => ({ ...current, fields: change(current.fields) })),
  };
  return (
    <fieldset disabled={disabled} className="grid min-w-0 grid-cols-1 gap-3 disabled:opacity-60">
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
            hint={type && !hasCondition && 'Its type has none, so this has no effect.'}
          />
        </div>
      </FormContext>
      <OtherKeys
        rows={draft.rows}
        faults={rowFaults}
        onChange={(rows) => setDraft((current) => ({ ...current, rows }))}
      />
    </fieldset>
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
