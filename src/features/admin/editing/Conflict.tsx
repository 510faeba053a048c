import { useState } from 'react';
import type { Json, JsonObject } from '../../../core/data/json.ts';
import { jsonEqual, readKey } from '../../../core/data/json.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { spaced } from '../form/wording.ts';
import type { Editing } from './use-editing.ts';

type Side = 'yours' | 'theirs';

/** Shows both versions field by field, and makes one of the two. */
export function Conflict({ editing, theirs }: { editing: Editing; theirs: JsonObject | null }) {
  const { base, fields: yours } = editing.draft;
  const [chosen, setChosen] = useState<Record<string, Side>>({});
  const versions = { yours, theirs: theirs ?? {} };
  const names = Object.keys({ ...yours, ...theirs });
  const differing = names.filter((name) => !jsonEqual(readKey(yours, name), readKey(versions.theirs, name)));
  const isUntouched = (name: string) => jsonEqual(readKey(yours, name), readKey(base ?? {}, name));
  const sideOf = (name: string) => readKey(chosen, name) ?? (theirs && isUntouched(name) ? 'theirs' : 'yours');

  function saveChosen() {
    const entries = names.map((name) => [name, readKey(versions[sideOf(name)], name)]);
    editing.edit(() => ({
      base: theirs,
      fields: Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
    }));
    editing.save();
  }

  return (
    <Dialog
      wide={theirs !== null}
      title={`Someone else has ${theirs ? 'changed' : 'deleted'} this`}
      onClose={editing.close}
    >
      <p className="text-muted">
        Nothing of yours is saved yet. {theirs && 'Choose which to keep where the two differ.'}
      </p>
      {theirs &&
        differing.map((name) => (
          <fieldset key={name} className="grid min-w-0 grid-cols-2 gap-2">
            <legend className="eyebrow mb-1">{spaced(name)}</legend>
            {(['yours', 'theirs'] as const).map((side) => (
              <label
                key={side}
                className="flex cursor-pointer items-start gap-2 rounded-md border border-line p-2 has-checked:border-accent"
              >
                <input
                  type="radio"
                  name={name}
                  checked={sideOf(name) === side}
                  onChange={() => setChosen({ ...chosen, [name]: side })}
                  className="mt-0.5 size-4 shrink-0 accent-accent"
                />
                <span className="grid min-w-0">
                  <span className="text-xs text-muted capitalize">{side}</span>
                  <span className="wrap-anywhere">{spell(readKey(versions[side], name))}</span>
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

function spell(value: Json | undefined): string {
  if (value === undefined) return 'Not set';
  return typeof value === 'string' ? value : JSON.stringify(value, null, 1);
}
