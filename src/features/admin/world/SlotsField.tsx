import type { JsonObject } from '../../../core/data/json.ts';
import { MAX_SLOTS, type Slot } from '../../../core/inventory/equipment-inv.ts';
import { FieldGroup } from '../form/FieldFrame.tsx';
import { TextField } from '../form/fields.tsx';
import { FormContext, type FormState, useField, useForm } from '../form/form-state.ts';
import { IconField } from '../form/IconField.tsx';
import { idFromName } from '../form/id-from-name.ts';
import { WordInput } from '../form/list-fields.tsx';
import { OrderedList } from '../form/OrderedList.tsx';

const FIELD = 'equipmentSlots';

/** The world's equipment slots, in the order that players see them. */
export function SlotsField() {
  const { value = [], coded, set } = useField<Slot[]>(FIELD);
  const slots = (coded as Slot[] | undefined) ?? value;
  const form = useForm();
  const hint =
    slots.length === 0 ? 'With none, nothing can be worn.' : 'An item names what takes it as its equipment slot.';
  return (
    <FieldGroup at={FIELD} label="Slots" hint={hint}>
      <FormContext value={holding(form, slots)}>
        <OrderedList entries={slots} onChange={set} noun="slot" titleOf={({ id, name }) => name || id || 'Unnamed'}>
          {({ id }, index) => (
            <div className="grid grid-cols-2 gap-x-3 gap-y-1.5 pb-1 @2xl:grid-cols-4">
              <TextField at={[FIELD, index, 'name']} label="Name" />
              <TextField at={[FIELD, index, 'id']} label="ID" />
              <TextField at={[FIELD, index, 'accepts']} label="Takes items for" placeholder={id} />
              <IconField at={[FIELD, index, 'icon']} label="Icon" />
            </div>
          )}
        </OrderedList>
      </FormContext>
      {slots.length < MAX_SLOTS && (
        <WordInput label="Add a slot by name" onAdd={(name) => set([...slots, newSlot(name, slots)])} />
      )}
    </FieldGroup>
  );
}

/** The form with the shown slots as its own, so that no slot inherits from the default one which was in its place. */
function holding(form: FormState, slots: Slot[]): FormState {
  const withSlots = (fields: JsonObject) => ({ [FIELD]: slots, ...fields }) as JsonObject;
  return {
    ...form,
    fields: { ...form.fields, [FIELD]: slots },
    inheritance: {},
    coded: {},
    update: (change) => form.update((fields) => change(withSlots(fields))),
  };
}

/** A second one of a name takes the same items as the first. */
function newSlot(name: string, slots: Slot[]): Slot {
  const stem = idFromName(name) || 'slot';
  const twin = slots.find(({ id }) => id === stem);
  if (!twin) return { id: stem, name };
  let number = 2;
  while (slots.some(({ id }) => id === `${stem}_${number}`)) number++;
  return { ...twin, id: `${stem}_${number}`, name, accepts: twin.accepts ?? stem };
}
