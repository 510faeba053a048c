import { useState } from 'react';
import { identityOf, isEntry } from '../../../core/admin/field-parts.ts';
import { type FieldWording, listOf, ownerOf } from '../../../core/admin/field-wording.ts';
import { type Difference, merge, type Side } from '../../../core/admin/merging.ts';
import type { Json, JsonObject } from '../../../core/data/json.ts';
import { valueText } from '../../../core/messages/english/values.ts';
import { say, type Text } from '../../../core/messages/message.ts';
import { capitalised } from '../../../core/text/formats.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { useForm } from '../form/form-state.ts';
import type { Editing } from './use-editing.ts';
import { useFieldWording } from './use-field-wording.ts';

const SIDES: [Side, string][] = [
  ['yours', 'Yours'],
  ['theirs', 'Theirs'],
];

const CHANGED_BY = { yours: 'You changed this', theirs: 'They changed this', both: 'You both changed this' };

/** Shows where two versions differ, and makes one of the two. */
export function Conflict({ editing, theirs }: { editing: Editing; theirs: JsonObject | null }) {
  const { kind } = useForm();
  const { base, fields: yours } = editing.draft;
  const [chosen, setChosen] = useState(new Map<string, Side>());
  const versions = { base: base ?? {}, yours, theirs: theirs ?? yours };
  const { fields, differences } = merge(ownerOf(kind), versions, chosen);
  const clashesFirst = differences.toSorted((a, b) => Number(b.changedBy === 'both') - Number(a.changedBy === 'both'));
  const rows = useFieldWording((wording) => clashesFirst.map((difference) => rowOf(wording, difference)));
  const advice = differences.some(({ changedBy }) => changedBy === 'both')
    ? 'Where you both changed the same thing, choose which to keep.'
    : 'You changed different things, so the choices below keep both edits.';

  function saveChosen() {
    editing.edit(() => ({ base: theirs, fields }));
    editing.save();
  }

  return (
    <Dialog
      wide={theirs !== null}
      title={`Someone else has ${theirs ? 'changed' : 'deleted'} this`}
      onClose={editing.close}
    >
      <p className="text-muted">Nothing of yours is saved yet. {theirs && advice}</p>
      {rows.map(({ id, label, values, changedBy, kept }) => (
        <fieldset key={id} aria-label={label} className="grid min-w-0 grid-cols-2 gap-x-2 gap-y-1">
          <p className="col-span-full flex flex-wrap items-baseline justify-between gap-x-3">
            <span className="font-medium wrap-anywhere">{label}</span>
            <span className={`text-xs ${changedBy === 'both' ? 'text-accent' : 'text-muted'}`}>
              {CHANGED_BY[changedBy]}
            </span>
          </p>
          {SIDES.map(([side, title]) => (
            <label
              key={side}
              className="flex cursor-pointer items-start gap-2 rounded-md border border-line p-2 has-checked:border-accent"
            >
              <input
                type="radio"
                name={id}
                checked={kept === side}
                onChange={() => setChosen(new Map(chosen).set(id, side))}
                className="mt-0.5 size-4 shrink-0 accent-accent"
              />
              <span className="grid min-w-0">
                <span className="text-xs text-muted">{title}</span>
                <span className="wrap-anywhere">{values[side]}</span>
              </span>
            </label>
          ))}
        </fieldset>
      ))}
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={editing.discard}>Discard mine</Button>
        <Button look="primary" onClick={saveChosen}>
          {theirs ? 'Save these choices' : 'Create it again'}
        </Button>
      </div>
    </Dialog>
  );
}

function rowOf(wording: FieldWording, difference: Difference) {
  const field = wording.label(difference.path);
  const label = difference.isOrder ? valueText.path({ steps: [field, valueText.order()] }) : field;
  const shown = (side: Side) => say(describeSide(wording, difference, difference[side]));
  return { ...difference, label: capitalised(say(label)), values: { yours: shown('yours'), theirs: shown('theirs') } };
}

function describeSide(wording: FieldWording, difference: Difference, value: Json | undefined): Text {
  const { path, isOrder } = difference;
  if (isOrder) return listOf(value as Json[], (entry) => wording.entry(path, entry));
  if (!isEntry(difference)) return wording.value(path, value);
  if (value === undefined) return valueText.notListed();
  return identityOf(value) ? wording.value(path, value) : valueText.listed();
}
