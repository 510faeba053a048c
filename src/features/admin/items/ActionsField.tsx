import { useRef } from 'react';
import { flushSync } from 'react-dom';
import type { DeclaredAction } from '../../../core/items/declared-actions.ts';
import { MOST_ACTIONS, MOST_GIFTS, MOVING_FUNCTIONS } from '../../../core/items/declared-actions.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import { fold } from '../../../core/text/fold.ts';
import { FieldGroup } from '../form/FieldFrame.tsx';
import { CheckField, NumberField, TextField } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import { AddButton, AddItemButton, EntryRow, indexesOf } from '../form/list-fields.tsx';
import { OrderedList } from '../form/OrderedList.tsx';
import { ItemName } from '../lists/ItemName.tsx';

const FIELD = 'declaredActions';
const FIRST_ACTION = { key: 'use', label: 'Use', consume: 1 };

type Draft = Partial<DeclaredAction>;
type Gift = NonNullable<DeclaredAction['gives']>[number];

/** Builds and reorders an item type's declared actions. */
export function ActionsField() {
  const { value: actions = [], fallback, set } = useField<Draft[]>(FIELD);
  const root = useRef<HTMLDivElement>(null);
  // An empty list is left out, unless that would bring back a base's.
  const change = (next: Draft[]) => set(next.length > 0 || fallback ? next : undefined);

  function add() {
    flushSync(() => change([...actions, actions.length === 0 ? FIRST_ACTION : {}]));
    const label = root.current?.querySelector<HTMLInputElement>('ol > li:last-child input');
    label?.focus();
    label?.select();
  }

  return (
    <FieldGroup at={FIELD} label="In the order of the menu">
      <div ref={root} className="grid grid-cols-1 gap-2">
        <OrderedList entries={actions} onChange={change} noun="action" titleOf={({ label }) => label || 'New action'}>
          {(action, index) => <ActionFields action={action} index={index} others={actions} />}
        </OrderedList>
        {actions.length < MOST_ACTIONS && <AddButton onClick={add}>Add an action</AddButton>}
      </div>
    </FieldGroup>
  );
}

function ActionFields({ action, index, others }: { action: Draft; index: number; others: Draft[] }) {
  const at = (name: keyof DeclaredAction) => [FIELD, index, name];
  const key = useField<string>(at('key'));
  const stackSize = Number(useField<number>('maxQuantity').value);
  // Only an empty key follows the label, since a game's scripts may know a saved one.
  const suggestKey = () => !action.key && action.label && key.set(keyFor(action.label, others));
  const isTooMany = (action.consume ?? 0) > stackSize;
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-2.5 pb-1.5 @xl:grid-cols-4">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the field inside it being left */}
      <div className="@xl:col-span-2" onBlur={suggestKey}>
        <TextField at={at('label')} label="Label" placeholder="Such as Drink" />
      </div>
      <div className="@xl:col-span-2">
        <TextField
          at={at('key')}
          label="Key"
          hint={action.key === 'use' ? 'It replaces a base’s own use.' : 'The game and plugins know it by this.'}
        />
      </div>
      <NumberField
        at={at('consume')}
        label="Uses up"
        unit="units"
        placeholder="0"
        hint={isTooMany && <span className="text-accent">A stack holds only {stackSize}, so it can never run.</span>}
      />
      <NumberField at={at('wear')} label="Wears by" unit="%" placeholder="0" />
      <NumberField at={at('health')} label="Changes health by" placeholder="0" />
      <NumberField at={at('armor')} label="Changes armour by" placeholder="0" />
      <NumberField at={at('seconds')} label="Takes" unit="s" placeholder="No time" />
      <CheckField
        wide
        at={at('confirm')}
        label="The game must allow it"
        hint={action.confirm && 'Unless a game server says yes within 10 s, nothing happens.'}
      />
      <Gifts at={at('gives')} />
    </div>
  );
}

function Gifts({ at }: { at: (string | number)[] }) {
  const { value: gifts = [], set } = useField<Gift[]>(at);
  const change = (next: Gift[]) => set(next.length > 0 ? next : undefined);

  function add({ id: uniqueID }: Row) {
    if (!gifts.some((gift) => gift.uniqueID === uniqueID)) change([...gifts, { uniqueID, quantity: 1 }]);
  }

  return (
    <FieldGroup at={at} label="Gives">
      {indexesOf(gifts).map((index) => {
        const { uniqueID } = gifts[index] as Gift;
        return (
          <EntryRow key={index} name={uniqueID} onRemove={() => change(gifts.toSpliced(index, 1))}>
            <span className="flex h-9 items-center gap-1.5">
              <ItemName uniqueID={uniqueID} />
            </span>
            <NumberField at={[...at, index, 'quantity']} label={`How many ${uniqueID}`} unit="units" hideLabel />
          </EntryRow>
        );
      })}
      {gifts.length < MOST_GIFTS && (
        <div>
          <AddItemButton label="Give an item" onPick={add} />
        </div>
      )}
    </FieldGroup>
  );
}

/** "Pick the lock" as "pick_the_lock", with a number if that is taken. */
function keyFor(label: string, actions: Draft[]): string {
  const words = fold(label).match(/[a-z][a-z0-9]*/g) ?? ['action'];
  const stem = words.join('_').slice(0, 36);
  const taken = [...MOVING_FUNCTIONS, ...actions.map(({ key }) => key)];
  let key = stem;
  for (let number = 2; taken.includes(key); number++) key = `${stem}_${number}`;
  return key;
}
