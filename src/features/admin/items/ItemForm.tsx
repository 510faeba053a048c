import { useOptions } from '../data.ts';
import { FieldFrame } from '../form/FieldFrame.tsx';
import type { Choices } from '../form/fields.tsx';
import { CheckField, ChoiceField, ItemField, NotationInput, NumberField, TextField } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { IconField } from '../form/IconField.tsx';
import { NUMERIC } from '../form/notations.ts';
import { OtherFields } from '../form/OtherFields.tsx';
import { RulesField } from '../form/RulesField.tsx';
import { Callout, Section } from '../parts/layout.tsx';
import { ActionsField } from './ActionsField.tsx';
import { SlotField } from './SlotField.tsx';

export function ItemForm() {
  const { bases, categories } = useOptions();
  const baseChoices: Choices = Object.keys(bases).flatMap((name) => (name ? [[name, name]] : []));
  const isBag = useField<boolean>('isBag').value;
  return (
    <>
      <Section title="Identity">
        <TextField at="name" label="Name" />
        <TextField at="shortName" label="Short name" placeholder="Printed on the tile" />
        <ChoiceField
          at="base"
          label="Base"
          none="None"
          choices={baseChoices}
          hint="It fills in what is left out, and gives the item its actions."
        />
        <TextField at="category" label="Category" suggestions={categories} />
        <TextField at="desc" label="Description" lines={2} />
      </Section>

      <Section title="Size and value">
        <NumberField at="width" label="Width" unit="cells" />
        <NumberField at="height" label="Height" unit="cells" />
        <NumberField at="weight" label="Weight of one" unit="kg" />
        <NumberField at="price" label="Price" />
        {!isBag && <StackField />}
      </Section>

      <Section title="Look">
        <ItemIconField />
        <TextField at="model" label="Game model" placeholder="models/….mdl" />
        <NumberField at="iconAngle" label="Turn the icon" unit="degrees" placeholder="0" />
        <NumberField at="iconScale" label="Enlarge the icon" unit="times" placeholder="1" />
        <CheckField at="pixelated" label="Hard pixel edges" hint="For an image by URL." />
      </Section>

      <Section
        title="Actions"
        lead="What a player can do with it, beside what its base offers. An action happens whole or not at all."
      >
        <ActionsField />
      </Section>

      <Section title="Use">
        <IdleFields />
        <SlotField />
        <NumberField at="armor" label="Armour" hint="While worn, or once when used as aid." />
        <NumberField at="health" label="Health" hint="When used. It takes the aid base." />
        <TextField at="useName" label="Name of using it" placeholder="Use" />
        <ItemField at="ammoType" label="Fires" hint="It takes the weapon base." />
        <NumberField at="clipSize" label="Rounds it holds" placeholder="1" />
        <TextField at="calibre" label="Calibre" hint="Ammunition of one calibre fits the same weapons." />
        <NumberField at="boxSize" label="Rounds in one" placeholder="1" hint="For a box of ammunition." />
        <NumberField at="cashesInFor" label="Worth as cash" hint="One unit can be spent as this much money." />
        <NumberField at="repairs" label="Repairs what it is dropped on by" unit="%" />
        <CheckField at="hasCondition" label="Has a condition" hint="An action that wears it gives it one too." wide />
        <CheckField at="noDrop" label="Cannot be dropped" />
        <CheckField at="noGive" label="Cannot be given" />
        <CheckField at="DropOnDeath" label="Lost on death" />
        <TextField at="contents" label="Text to read" lines={2} hint="It takes the book base." />
      </Section>

      <Section title="Inside">
        <CheckField at="isBag" label="It is a bag" wide />
        {isBag && (
          <>
            <NumberField at="invWidth" label="Inner width" unit="cells" />
            <NumberField at="invHeight" label="Inner height" unit="cells" />
            <RulesField name="invRules" label="Rules of the inside" />
          </>
        )}
      </Section>
      <OtherFields />
    </>
  );
}

/** The turn and the size were chosen for the old picture, so they go with it. */
function ItemIconField() {
  const angle = useField<number>('iconAngle');
  const scale = useField<number>('iconScale');
  function straighten() {
    angle.set(undefined);
    scale.set(undefined);
  }
  return <IconField at="icon" label="Icon" onReplaced={straighten} />;
}

/** `maxQuantity` alone says whether it stacks, so editing it retires `isStackable`. */
function StackField() {
  const { own, fallback, set } = useField<number | string>('maxQuantity');
  const flag = useField<boolean>('isStackable');
  function type(value: number | string | undefined) {
    set(value);
    flag.set(undefined);
  }
  return (
    <FieldFrame at="maxQuantity" label="Most in one stack" hint="1 does not stack.">
      {(control) => (
        <NotationInput notation={NUMERIC} value={own} placeholder={String(fallback)} onChange={type} {...control} />
      )}
    </FieldFrame>
  );
}

const NEEDED_BASES = [
  ['health', 'Health', 'aid'],
  ['ammoType', 'Fires', 'weapon'],
  ['contents', 'Text to read', 'book'],
] as const;

/** A field is only data until a base gives the item the action that reads it. */
function IdleFields() {
  const { fields } = useForm();
  const idle = NEEDED_BASES.filter(([field]) => fields[field] && !fields.base);
  return idle.map(([field, label, base]) => (
    <div key={field} className="col-span-full">
      <Callout>
        “{label}” does nothing yet. Set Base to {base}.
      </Callout>
    </div>
  ));
}
