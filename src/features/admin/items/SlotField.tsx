import { acceptedBy } from '../../../core/inventory/equipment-inv.ts';
import { anyOf } from '../../../core/text/formats.ts';
import { useOptions } from '../data.ts';
import { TextField } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';

/** Free text, since a plugin may give a character slots that the world does not have. */
export function SlotField() {
  const slots = useOptions().config.equipmentSlots;
  const { value } = useField<string>('slot');
  const names = slots.filter((slot) => acceptedBy(slot) === value).map(({ name }) => name);
  const hint = names.length > 0 ? `Worn in ${anyOf.format(names)}.` : 'No slot in the settings takes that.';
  return (
    <TextField
      at="slot"
      label="Equipment slot"
      suggestions={[...new Set(slots.map(acceptedBy))]}
      placeholder="Not worn"
      hint={value && hint}
    />
  );
}
