import { useRef } from 'react';
import { flushSync } from 'react-dom';
import type { DeclaredAction } from '../../../core/items/declared-actions.ts';
import { MOST_ACTIONS, MOST_GIFTS } from '../../../core/items/declared-actions.ts';
import type { Row } from '../../../core/protocol/admin.ts';
import { FieldGroup } from '../form/FieldFrame.tsx';
import { CheckField, NumberField, TextField } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import { AddButton, AddItemButton, ClassesField, EntryRow, FactionsField, indexesOf } from '../form/list-fields.tsx';
import { OrderedList } from '../form/OrderedList.tsx';
import { ItemName } from '../lists/ItemName.tsx';
import { type ActionDraft, type ActionKeys, useActionKeys } from './use-action-keys.ts';

const FIELD = 'declaredActions';

type Gift = NonNullable<DeclaredAction['gives']>[number];

/** Builds and reorders an item type's declared actions. */
export function ActionsField() {
  const { value: actions = [], fallback, set } = useField<ActionDraft[]>(FIELD);
  const keys = useActionKeys();
  const root = useRef<HTMLDivElement>(null);
  // An empty list is left out, unless that would bring back a base's.
  const change = (next: ActionDraft[]) => set(next.length > 0 || fallback ? next : undefined);

  function add() {
    const hasNoUse = actions.length === 0 && !keys.isOfBase('use');
    flushSync(() => change([...actions, hasNoUse ? { key: keys.keyFor('Use'), label: 'Use', consume: 1 } : {}]));
    const label = root.current?.querySelector<HTMLInputElement>('ol > li:last-child input');
    label?.focus();
    label?.select();
  }

  return (
    <FieldGroup at={FIELD} label="In the order of the menu">
      <div ref={root} className="grid grid-cols-1 gap-2">
        <OrderedList entries={actions} onChange={change} noun="action" titleOf={({ label }) => label || 'New action'}>
          {(action, index) => <ActionFields action={action} index={index} keys={keys} />}
        </OrderedList>
        {actions.length < MOST_ACTIONS && <AddButton onClick={add}>Add an action</AddButton>}
      </div>
    </FieldGroup>
  );
}

function ActionFields({ action, index, keys }: { action: ActionDraft; index: number; keys: ActionKeys }) {
  const at = (name: keyof DeclaredAction) => [FIELD, index, name];
  const key = useField<string>(at('key'));
  const stackSize = Number(useField<number>('maxQuantity').value);
  const suggestKey = (label: string) =>
    keys.followsLabel(action) && key.set(label ? keys.keyFor(label, action) : undefined);
  const keyHint = keys.isOfBase(action.key) ? (
    <span className="text-accent">It replaces the base’s own action of this key.</span>
  ) : (
    'The game and plugins know it by this.'
  );
  const isTooMany = (action.consume ?? 0) > stackSize;
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-2.5 pb-1.5 @xl:grid-cols-4">
      <div className="@xl:col-span-2">
        <TextField at={at('label')} label="Label" placeholder="Such as Drink" onTyped={suggestKey} />
      </div>
      <div className="@xl:col-span-2">
        <TextField at={at('key')} label="Key" hint={keyHint} onTyped={(text) => keys.noteTyped(text, action.key)} />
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
      <NumberField at={at('seconds')} label="Duration" unit="seconds" placeholder="0" />
      <NumberField
        at={at('uses')}
        label="Uses in one"
        placeholder="1"
        hint={action.uses && 'Only the last uses it up.'}
      />
      {action.uses !== undefined && (
        <TextField at={at('usesKey')} label="Data key of the uses left" placeholder="uses" />
      )}
      <CheckField
        wide
        at={at('confirm')}
        label="The game must allow it"
        hint={action.confirm && 'Unless a game server says yes within 10 s, nothing happens.'}
      />
      <Gifts at={at('gives')} />
      <FactionsField at={at('factions')} label="Only for" />
      <ClassesField at={at('classes')} label="And only for these classes" />
      <FactionsField at={at('exceptFactions')} label="Not for" />
      <CheckField wide at={at('closed')} label="Closed to everyone" />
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
