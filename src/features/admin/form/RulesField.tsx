import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import type { DeclaredRule } from '../../../core/inventory/declared-rules.ts';
import { ruleName } from '../../../core/messages/english/fields.ts';
import { say } from '../../../core/messages/message.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { useOptions } from '../data.ts';
import { FieldGroup } from './FieldFrame.tsx';
import type { Choices } from './fields.tsx';
import { choicesOf, NumberField, TextField } from './fields.tsx';
import { useField } from './form-state.ts';
import {
  AddSelect,
  CharactersField,
  ChoicesField,
  FactionsField,
  ItemsField,
  indexesOf,
  WordsField,
} from './list-fields.tsx';

type RuleKindName = DeclaredRule['kind'];

type RuleFields = (props: { at: (string | number)[] }) => ReactNode;

function Categories({ at }: { at: (string | number)[] }) {
  return (
    <WordsField
      at={[...at, 'categories']}
      label="Categories"
      addLabel="Add a category"
      suggestions={useOptions().categories}
    />
  );
}

function Classes({ at }: { at: (string | number)[] }) {
  return (
    <ChoicesField
      at={[...at, 'classes']}
      label="Classes"
      addLabel="Add a class"
      choices={choicesOf(useOptions().classes)}
    />
  );
}

const Items: RuleFields = ({ at }) => <ItemsField at={[...at, 'uniqueIDs']} label="Items" />;

const RULE_FIELDS: Record<RuleKindName, RuleFields | undefined> = {
  maxWeight: ({ at }) => <NumberField at={[...at, 'max']} label="At most" unit="kg" />,
  maxItems: ({ at }) => <NumberField at={[...at, 'max']} label="At most" unit="stacks" />,
  allowCategories: Categories,
  banCategories: Categories,
  allowItems: Items,
  banItems: Items,
  faction: ({ at }) => <FactionsField at={[...at, 'factions']} label="Factions" />,
  class: Classes,
  flag: ({ at }) => <TextField at={[...at, 'flags']} label="Flags" hint="One letter each. Any of them will do." />,
  owner: ({ at }) => <CharactersField at={[...at, 'characters']} label="And these characters" />,
  takeOnly: undefined,
  putOnly: undefined,
};

const KINDS: Choices = Object.entries(ruleName).map(([kind, name]) => [kind, say(name())]);

/** Builds and reorders a list of declared rules. */
export function RulesField({ name, label }: { name: string; label: string }) {
  const { value: rules = [], set } = useField<{ kind: RuleKindName }[]>(name);
  const list = useRef<HTMLOListElement>(null);

  function move(from: number, to: number) {
    flushSync(() => set(rules.toSpliced(from, 1).toSpliced(to, 0, ...rules.slice(from, from + 1))));
    // The focus follows the rule, so that the same key moves it again.
    const buttons = Array.from(list.current?.children[to]?.querySelectorAll<HTMLElement>('[data-move]:enabled') ?? []);
    buttons.at(to < from ? 0 : -1)?.focus();
  }

  return (
    <FieldGroup at={name} label={label} hint="They are asked from the top, and the first to refuse gives the reason.">
      <ol ref={list} className="grid grid-cols-1 gap-1.5 empty:hidden">
        {indexesOf(rules).map((index) => {
          const { kind } = rules[index] as DeclaredRule;
          const title = say(ruleName[kind]());
          const Fields = RULE_FIELDS[kind];
          return (
            <li
              key={index}
              aria-label={title}
              className="grid grid-cols-1 gap-1 rounded-md border border-line px-2.5 py-1.5"
            >
              <div className="flex items-center gap-1">
                <span className="w-4 text-xs text-muted tabular-nums">{index + 1}</span>
                <span className="flex-1 font-medium">{title}</span>
                <IconButton
                  data-move
                  data-once
                  icon={ArrowUp}
                  label="Move up"
                  disabled={index === 0}
                  onClick={() => move(index, index - 1)}
                />
                <IconButton
                  data-move
                  data-once
                  icon={ArrowDown}
                  label="Move down"
                  disabled={index === rules.length - 1}
                  onClick={() => move(index, index + 1)}
                />
                <IconButton data-once icon={X} label="Remove the rule" onClick={() => set(rules.toSpliced(index, 1))} />
              </div>
              {Fields && (
                <div className="grid grid-cols-2 pb-1">
                  <Fields at={[name, index]} />
                </div>
              )}
            </li>
          );
        })}
      </ol>
      <AddSelect label="Add a rule" choices={KINDS} onAdd={(kind) => set([...rules, { kind: kind as RuleKindName }])} />
    </FieldGroup>
  );
}
