import { X } from 'lucide-react';
import type { ComponentProps } from 'react';
import { useId, useState } from 'react';
import { jsonEqual } from '../../../core/data/json.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { listOf } from '../data.ts';
import { ItemName } from '../lists/ItemName.tsx';
import { PickerField } from '../lists/Picker.tsx';
import type { FieldProps } from './FieldFrame.tsx';
import { FieldFrame, Note, Provenance } from './FieldFrame.tsx';
import { useField } from './form-state.ts';
import type { Notation } from './notations.ts';
import { NUMERIC, scaled } from './notations.ts';

interface TextFieldProps extends FieldProps {
  placeholder?: string;
  suggestions?: string[];
  lines?: number;
  /** Called once what was typed has been taken. */
  onTyped?(text: string): void;
}

export function TextField({ placeholder, suggestions, lines, onTyped, ...frame }: TextFieldProps) {
  const { own = '', fallback, coded, set } = useField<string>(frame.at);
  const listID = useId();
  const input = {
    value: coded === undefined ? own : String(coded),
    placeholder: fallback || placeholder,
    onChange({ target }: { target: { value: string } }) {
      set(target.value || undefined);
      onTyped?.(target.value);
    },
  };
  return (
    <FieldFrame wide={lines !== undefined} {...frame}>
      {(control) =>
        lines ? (
          <textarea rows={lines} className="field h-auto py-2" {...control} {...input} />
        ) : (
          <>
            <input autoComplete="off" list={suggestions && listID} className="field" {...control} {...input} />
            {suggestions && <SuggestionList id={listID} values={suggestions} />}
          </>
        )
      }
    </FieldFrame>
  );
}

export function SuggestionList({ id, values }: { id: string; values: string[] }) {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

interface NotationInputProps<Value> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  notation: Notation<Value>;
  value: Value | string | undefined;
  onChange(value: Value | string | undefined): void;
}

export function NotationInput<Value>({ notation, value, onChange, ...input }: NotationInputProps<Value>) {
  // "1." has to stay on screen although it reads as 1, until the value is changed from elsewhere.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const spelled = value === undefined || typeof value === 'string' ? (value ?? '') : notation.format(value);
  function type(text: string) {
    const parsed = text.trim() === '' ? undefined : notation.parse(text);
    setTyped({ text, value: parsed });
    onChange(parsed);
  }
  return (
    <input
      autoComplete="off"
      className="field tabular-nums"
      value={typed && jsonEqual(typed.value, value) ? typed.text : (spelled as string)}
      onChange={(event) => type(event.target.value)}
      onBlur={() => setTyped(undefined)}
      {...input}
    />
  );
}

interface NotationFieldProps<Value> extends FieldProps {
  notation: Notation<Value>;
  placeholder?: string;
  unit?: string;
  /** Emptying it is a fault, although the schema would let it be left out. */
  isRequired?: boolean;
  /** For a fault, where the schema's limits are in another unit. */
  fault?: string;
}

export function NotationField<Value>({
  notation,
  placeholder,
  unit,
  fault,
  isRequired,
  ...frame
}: NotationFieldProps<Value>) {
  const { own, fallback, coded, set } = useField<Value | string>(frame.at);
  return (
    <FieldFrame {...frame} fault={(typeof own === 'string' && notation.expected) || fault}>
      {(control) => (
        <div className="relative">
          <NotationInput
            notation={notation}
            value={(coded as Value | undefined) ?? own}
            placeholder={fallback === undefined ? placeholder : notation.format(fallback as Value)}
            onChange={(value) => set(value ?? (isRequired ? '' : undefined))}
            {...control}
          />
          {unit && <span className="pointer-events-none absolute top-2.5 right-2.5 text-xs text-muted">{unit}</span>}
        </div>
      )}
    </FieldFrame>
  );
}

export function NumberField(props: Omit<NotationFieldProps<number>, 'notation'>) {
  return <NotationField notation={NUMERIC} {...props} />;
}

export function PercentField({ max, ...props }: Omit<NotationFieldProps<number>, 'notation'> & { max: number }) {
  return <NotationField notation={scaled(100)} unit="%" fault={`Enter a number from 0 to ${max}`} {...props} />;
}

export function CheckField({ at, label, hint, wide }: FieldProps) {
  const field = useField<boolean>(at);
  const { value = false, fallback = false, coded, set } = field;
  return (
    <div className={`grid min-w-0 grid-cols-1 content-start ${wide ? 'col-span-full' : ''}`}>
      <div className="flex flex-wrap items-center justify-between gap-x-2">
        <label className="flex min-h-6 items-center gap-2">
          <input
            type="checkbox"
            checked={typeof coded === 'boolean' ? coded : value}
            disabled={coded !== undefined}
            onChange={({ target }) => set(target.checked === fallback ? undefined : target.checked)}
            className="size-4 shrink-0 accent-accent"
          />
          {label}
        </label>
        <Provenance field={field} label={label} />
      </div>
      <div className="pl-6">
        <Note fault={field.fault} hint={hint} />
      </div>
    </div>
  );
}

export type Choices<Value = string> = [value: Value, label: string][];

export function choicesOf(rows: Row[]): Choices {
  return rows.map(({ id, name }) => [id, name]);
}

interface ChoiceFieldProps<Value> extends FieldProps {
  choices: Choices<Value>;
  /** What to call leaving it out, if it may be. */
  none?: string;
}

export function ChoiceField<Value extends string | number>({ choices, none, ...frame }: ChoiceFieldProps<Value>) {
  const { value, set } = useField<Value>(frame.at);
  // Something that has been deleted since still has to show.
  const isListed = value === undefined || choices.some(([choice]) => choice === value);
  const all: Choices<Value> = isListed ? choices : [...choices, [value, String(value)]];
  const choose = (text: string) => set(all.find(([choice]) => String(choice) === text)?.[0]);
  return (
    <FieldFrame {...frame}>
      {(control) => (
        <select className="field" value={value ?? ''} onChange={({ target }) => choose(target.value)} {...control}>
          {(none !== undefined || value === undefined) && <option value="">{none ?? 'Choose…'}</option>}
          <Options choices={all} />
        </select>
      )}
    </FieldFrame>
  );
}

export function Options({ choices }: { choices: Choices<string | number> }) {
  return choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

export function ItemField({ placeholder, ...frame }: FieldProps & { placeholder?: string }) {
  const { own, value, set } = useField<string>(frame.at);
  return (
    <FieldFrame {...frame}>
      {(control) => (
        <div className="flex items-center gap-1">
          <PickerField title="Choose an item" source={listOf('items')} onPick={({ id }) => set(id)} {...control}>
            {value ? <ItemName uniqueID={value} /> : placeholder}
          </PickerField>
          {own && <IconButton icon={X} label={`Clear ${frame.label}`} onClick={() => set(undefined)} />}
        </div>
      )}
    </FieldFrame>
  );
}
