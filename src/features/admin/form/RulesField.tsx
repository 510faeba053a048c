import type { ReactNode } from 'react';
import type { DeclaredRule } from '../../../core/inventory/declared-rules.ts';
import { ruleName } from '../../../core/messages/english/fields.ts';
import { say } from '../../../core/messages/message.ts';
import { useOptions } from '../data.ts';
import { FieldGroup } from './FieldFrame.tsx';
import type { Choices } from './fields.tsx';
import { NumberField, TextField } from './fields.tsx';
import { useField } from './form-state.ts';
import { AddSelect, CharactersField, ClassesField, FactionsField, ItemsField, WordsField } from './list-fields.tsx';
import { OrderedList } from './OrderedList.tsx';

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

const Items: RuleFields = ({ at }) => <ItemsField at={[...at, 'uniqueIDs']} label="Items" />;

const RULE_FIELDS: Record<RuleKindName, RuleFields | undefined> = {
  maxWeight: ({ at }) => <NumberField at={[...at, 'max']} label="At most" unit="kg" />,
  maxItems: ({ at }) => <NumberField at={[...at, 'max']} label="At most" unit="stacks" />,
  allowCategories: Categories,
  banCategories: Categories,
  allowItems: Items,
  banItems: Items,
  faction: ({ at }) => <FactionsField at={[...at, 'factions']} label="Factions" />,
  class: ({ at }) => <ClassesField at={[...at, 'classes']} label="Classes" />,
  flag: ({ at }) => <TextField at={[...at, 'flags']} label="Flags" hint="One letter each. Any of them will do." />,
  owner: ({ at }) => <CharactersField at={[...at, 'characters']} label="And these characters" />,
  closed: undefined,
  takeOnly: undefined,
  putOnly: undefined,
};

const KINDS: Choices = Object.entries(ruleName).map(([kind, name]) => [kind, say(name())]);

/** Builds and reorders a list of declared rules. */
export function RulesField({ name, label }: { name: string; label: string }) {
  const { value: rules = [], set } = useField<{ kind: RuleKindName }[]>(name);
  return (
    <FieldGroup at={name} label={label} hint="They are asked from the top, and the first to refuse gives the reason.">
      <OrderedList entries={rules} onChange={set} noun="rule" titleOf={({ kind }) => say(ruleName[kind]())}>
        {({ kind }, index) => {
          const Fields = RULE_FIELDS[kind];
          return (
            Fields && (
              <div className="grid grid-cols-2 pb-1">
                <Fields at={[name, index]} />
              </div>
            )
          );
        }}
      </OrderedList>
      <AddSelect label="Add a rule" choices={KINDS} onAdd={(kind) => set([...rules, { kind: kind as RuleKindName }])} />
    </FieldGroup>
  );
}
