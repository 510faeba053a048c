import { Plus, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useId } from 'react';
import type { Row } from '../../../core/protocol/admin.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { nameOfKey } from '../../../ui/keys.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { listOf, useOptions } from '../data.ts';
import { CHARACTERS, CharacterName } from '../lists/CharacterName.tsx';
import { ItemName } from '../lists/ItemName.tsx';
import { PickerButton } from '../lists/Picker.tsx';
import type { FieldProps } from './FieldFrame.tsx';
import { FieldGroup } from './FieldFrame.tsx';
import type { Choices } from './fields.tsx';
import { choicesOf, Options, SuggestionList } from './fields.tsx';
import { useField } from './form-state.ts';
import type { FieldPath } from './paths.ts';

interface ChipsProps<Value> {
  values: Value[];
  onChange(values: Value[]): void;
  draw?(value: Value): ReactNode;
  /** The control that adds one. */
  children: ReactNode;
}

/** Each value once, with a count if the list repeats it. */
function Chips<Value extends string | number>({ values, onChange, draw, children }: ChipsProps<Value>) {
  return (
    <div className="flex flex-wrap items-center gap-1.5">
      {[...new Set(values)].map((value) => {
        const { length } = values.filter((other) => other === value);
        return (
          <span
            key={value}
            className="flex h-8 max-w-full items-center gap-1.5 rounded-md bg-raised pl-2 pointer-coarse:h-10"
          >
            {draw?.(value) ?? <span className="truncate">{value}</span>}
            {length > 1 && <span className="text-muted tabular-nums">×{length}</span>}
            <IconButton
              data-once
              icon={X}
              label={`Remove ${value}`}
              onClick={() => onChange(values.toSpliced(values.lastIndexOf(value), 1))}
            />
          </span>
        );
      })}
      {children}
    </div>
  );
}

/** A list that is left out while it is empty, unless that would bring back an inherited one. */
function useList<Value>(at: FieldPath) {
  const { value, fallback, set } = useField<Value[] | Value>(at);
  const values = [value ?? []].flat() as Value[];
  return { values, onChange: (next: Value[]) => set(next.length > 0 || fallback ? next : undefined) };
}

interface WordInputProps {
  label: string;
  suggestions?: string[];
  onAdd(word: string): void;
}

/** Adds on Enter, and on leaving it, so that nothing typed is lost. */
export function WordInput({ label, suggestions, onAdd }: WordInputProps) {
  const listID = useId();
  function add(input: HTMLInputElement) {
    if (input.value.trim()) onAdd(input.value.trim());
    input.value = '';
  }
  return (
    <>
      <input
        aria-label={label}
        placeholder={`${label}…`}
        maxLength={100}
        autoComplete="off"
        list={suggestions && listID}
        onKeyDown={(event) => nameOfKey(event.nativeEvent) === 'Enter' && add(event.currentTarget)}
        onBlur={(event) => add(event.currentTarget)}
        className="field h-8 w-52 max-w-full pointer-coarse:h-10"
      />
      {suggestions && <SuggestionList id={listID} values={suggestions} />}
    </>
  );
}

export function WordsField({
  addLabel,
  suggestions,
  ...frame
}: FieldProps & { addLabel: string; suggestions?: string[] }) {
  const list = useList<string>(frame.at);
  return (
    <FieldGroup {...frame}>
      <Chips {...list}>
        <WordInput
          label={addLabel}
          suggestions={suggestions}
          onAdd={(word) => list.onChange([...new Set([...list.values, word])])}
        />
      </Chips>
    </FieldGroup>
  );
}

/** A select that acts at once, and holds nothing. */
export function AddSelect({ label, choices, onAdd }: { label: string; choices: Choices; onAdd(value: string): void }) {
  return (
    <select
      aria-label={label}
      value=""
      onChange={({ target }) => onAdd(target.value)}
      className="field h-8 w-52 max-w-full text-muted pointer-coarse:h-10"
    >
      <option value="">{label}…</option>
      <Options choices={choices} />
    </select>
  );
}

export function ChoiceChips({
  addLabel,
  choices,
  values,
  onChange,
}: {
  addLabel: string;
  choices: Choices;
  values: string[];
  onChange(values: string[]): void;
}) {
  const draw = (value: string) => {
    const label = choices.find(([choice]) => choice === value)?.[1];
    return (
      <>
        <span className="truncate">{label ?? value}</span>
        {label === undefined && <Tag tone="bad">Unknown</Tag>}
      </>
    );
  };
  const left = choices.filter(([choice]) => !values.includes(choice));
  return (
    <Chips values={values} onChange={onChange} draw={draw}>
      {left.length > 0 && <AddSelect label={addLabel} choices={left} onAdd={(value) => onChange([...values, value])} />}
    </Chips>
  );
}

export function ChoicesField({ addLabel, choices, ...frame }: FieldProps & { addLabel: string; choices: Choices }) {
  return (
    <FieldGroup {...frame}>
      <ChoiceChips addLabel={addLabel} choices={choices} {...useList<string>(frame.at)} />
    </FieldGroup>
  );
}

export function FactionsField(props: FieldProps) {
  return <ChoicesField addLabel="Add a faction" choices={choicesOf(useOptions().factions)} {...props} />;
}

export function ClassesField(props: FieldProps) {
  return <ChoicesField addLabel="Add a class" choices={choicesOf(useOptions().classes)} {...props} />;
}

export function ItemsField({ mayRepeat, ...frame }: FieldProps & { mayRepeat?: boolean }) {
  const list = useList<string>(frame.at);
  const add = ({ id }: Row) => (mayRepeat || !list.values.includes(id)) && list.onChange([...list.values, id]);
  return (
    <FieldGroup {...frame}>
      <Chips {...list} draw={(uniqueID) => <ItemName uniqueID={uniqueID} />}>
        <AddItemButton label="Add an item" onPick={add} />
      </Chips>
    </FieldGroup>
  );
}

export function AddItemButton({ label, onPick }: { label: string; onPick(row: Row): void }) {
  return (
    <PickerButton title={label} source={listOf('items')} onPick={onPick}>
      <Plus size={14} aria-hidden />
      {label}
    </PickerButton>
  );
}

export function CharactersField(frame: FieldProps) {
  const list = useList<number>(frame.at);
  return (
    <FieldGroup {...frame}>
      <Chips {...list} draw={(id) => <CharacterName id={id} />}>
        <PickerButton
          title="Add a character"
          source={CHARACTERS}
          onPick={({ id }) => list.onChange([...new Set([...list.values, Number(id)])])}
        >
          <Plus size={14} aria-hidden />
          Add a character
        </PickerButton>
      </Chips>
    </FieldGroup>
  );
}

export function AddButton({ children, ...button }: ComponentProps<'button'>) {
  return (
    <Button className="justify-self-start" {...button}>
      <Plus size={14} aria-hidden />
      {children}
    </Button>
  );
}

/** One entry of a list or a record: its controls in a line, and a button that removes it. */
export function EntryRow({ name, onRemove, children }: { name: string; onRemove(): void; children: ReactNode }) {
  return (
    <fieldset aria-label={name} className="flex min-w-0 items-start gap-1">
      <div className="flex min-w-0 flex-1 flex-wrap gap-1.5 *:min-w-24 *:flex-1">{children}</div>
      <IconButton data-once icon={X} label={`Remove ${name}`} onClick={onRemove} className="mt-1" />
    </fieldset>
  );
}

/** Entries have no ids, and their controls hold no state that would outlast a move, so the place is the key. */
export function indexesOf(list: unknown[]): number[] {
  return [...list.keys()];
}
