import { DEFINITION_SCHEMAS } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { Section } from '../parts/layout.tsx';
import { useForm } from './form-state.ts';
import { EntryRow } from './list-fields.tsx';
import { withValue } from './paths.ts';

/** Fields that the schema keeps without knowing them, and a plugin's callbacks. */
export function OtherFields() {
  const { kind, fields, coded, update } = useForm();
  const known = DEFINITION_SCHEMAS[kind] as { shape: object };
  const others = Object.entries({ ...fields, ...coded }).filter(([name]) => !Object.hasOwn(known.shape, name));
  if (others.length === 0) return null;
  return (
    <Section title="Other fields" lead="The game does not read these. They are kept for plugins.">
      <div className="col-span-full grid grid-cols-1 gap-1">
        {others.map(([name, value]) => (
          <EntryRow
            key={name}
            name={name}
            onRemove={() => update((current) => withValue(current, name, undefined) as JsonObject)}
          >
            <code className="py-2 wrap-anywhere">{name}</code>
            <code className="truncate py-2 text-muted">
              {Object.hasOwn(coded, name) ? 'code' : JSON.stringify(value)}
            </code>
          </EntryRow>
        ))}
      </div>
    </Section>
  );
}
