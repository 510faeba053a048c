import type { Json } from '../../../core/data/json.ts';
import type { GroupFields } from '../../../core/factions/definition.ts';
import { say } from '../../../core/messages/message.ts';
import { FieldGroup, Note } from '../form/FieldFrame.tsx';
import { NotationInput } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { AddButton, EntryRow, indexesOf, WordInput } from '../form/list-fields.tsx';
import { BODYGROUPS, SKIN_OR_LABEL } from '../form/notations.ts';
import { Subgroup, withoutKey } from './Subgroup.tsx';

type Models = NonNullable<GroupFields['models']>;
type Entry = Extract<Models, unknown[]>[number];
type Parts = [path: string, skinOrLabel?: string | number, bodygroups?: Json];

const FIRST_GROUP = 'other';

/** One list of models, or several under headings. */
export function ModelsField() {
  const { value = [], set } = useField<Models>('models');
  const models = typeof value === 'string' ? [value] : value;

  function addGroup(name: string) {
    const ungrouped: Record<string, Entry[]> =
      Array.isArray(models) && models.length > 0 ? { [FIRST_GROUP]: models } : {};
    set({ [name]: [], ...(Array.isArray(models) ? ungrouped : models) });
  }

  return (
    <FieldGroup
      at="models"
      label="Models"
      hint="Bodygroups are typed as 1, 2 or hat=1, vest=2. With no models, the game’s citizens are offered."
    >
      {Array.isArray(models) ? (
        <ModelList
          at={['models']}
          entries={models}
          onChange={(entries) => set(entries.length > 0 ? entries : undefined)}
        />
      ) : (
        Object.entries(models).map(([name, entries]) => (
          <Subgroup key={name} name={name} onRemove={() => set(withoutKey(models, name))}>
            <ModelList at={['models', name]} entries={entries} onChange={(next) => set({ ...models, [name]: next })} />
          </Subgroup>
        ))
      )}
      <WordInput label="Add a group" onAdd={addGroup} />
    </FieldGroup>
  );
}

interface ModelListProps {
  at: string[];
  entries: Entry[];
  onChange(entries: Entry[]): void;
}

function ModelList({ at, entries, onChange }: ModelListProps) {
  const { faults, wasTried } = useForm();
  return (
    <>
      {indexesOf(entries).map((index) => {
        const parts = [entries[index]].flat() as Parts;
        const edit = (part: number, value: unknown) =>
          onChange(entries.with(index, toEntry(Object.assign([...parts], { [part]: value }) as Parts)));
        const path = [...at, index].join('.');
        const fault = faults.find((each) => each.path === path || each.path.startsWith(`${path}.`));
        return (
          <div key={index}>
            <EntryRow name={`model ${index + 1}`} onRemove={() => onChange(entries.toSpliced(index, 1))}>
              <input
                aria-label="Path"
                placeholder="models/player/….mdl"
                value={parts[0]}
                onChange={({ target }) => edit(0, target.value)}
                className="field grow-2! basis-36!"
              />
              <NotationInput
                aria-label="Skin or label"
                placeholder="Skin or label"
                notation={SKIN_OR_LABEL}
                value={parts[1]}
                onChange={(value) => edit(1, value)}
              />
              <NotationInput
                aria-label="Bodygroups"
                placeholder="Bodygroups"
                notation={BODYGROUPS}
                value={parts[2] as number[]}
                onChange={(value) => edit(2, value)}
              />
            </EntryRow>
            <Note fault={fault && (wasTried || parts[0]) ? say(fault.message) : undefined} />
          </div>
        );
      })}
      <AddButton onClick={() => onChange([...entries, ''])}>Add a model</AddButton>
    </>
  );
}

/** The shortest form that says it. */
function toEntry([path, skinOrLabel, bodygroups]: Parts): Entry {
  if (bodygroups !== undefined) return [path, skinOrLabel ?? 0, bodygroups] as Entry;
  return skinOrLabel === undefined ? path : [path, skinOrLabel];
}
