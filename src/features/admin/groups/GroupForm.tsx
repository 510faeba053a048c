import { BLOOD_NAMES } from '../../../core/factions/labels.ts';
import { useOptions } from '../data.ts';
import type { Choices } from '../form/fields.tsx';
import { CheckField, ChoiceField, choicesOf, NumberField, TextField } from '../form/fields.tsx';
import { useForm } from '../form/form-state.ts';
import { IconField } from '../form/IconField.tsx';
import { ItemsField, WordsField } from '../form/list-fields.tsx';
import { OtherFields } from '../form/OtherFields.tsx';
import { PocketFields } from '../form/PocketFields.tsx';
import { Section } from '../parts/layout.tsx';
import { ColourField } from './ColourField.tsx';
import { CommandsField, RelationsField } from './grant-fields.tsx';
import { LimitField } from './LimitField.tsx';
import { ModelsField } from './ModelsField.tsx';
import { MenuPositionField, SpawnsField } from './position-fields.tsx';
import { SpeedField } from './SpeedField.tsx';
import { TemplateField } from './TemplateField.tsx';

const BLOOD_CHOICES: Choices<number> = [...BLOOD_NAMES];

export function GroupForm() {
  const { kind } = useForm();
  return (
    <>
      <Section title="Identity">
        <TextField at="name" label="Name" />
        {kind === 'classes' && <FactionChoiceField />}
        <ColourField at="color" label="Colour" />
        <IconField at="logo" label="Logo" />
        <NumberField at="index" label="Index" placeholder="The next free one" />
        <TextField at="desc" label="Description" lines={2} />
      </Section>

      <Section title="Joining">
        {kind === 'factions' ? (
          <>
            <CheckField at="isDefault" label="Open to all" hint="Otherwise it takes a whitelist." />
            <CheckField at="oneCharOnly" label="One character per player" />
          </>
        ) : (
          <>
            <CheckField at="isDefault" label="Members start in it" />
            <CheckField at="isWhitelisted" label="Takes a whitelist" />
          </>
        )}
        <LimitField mayBeShare={kind === 'factions'} />
      </Section>

      <Section
        title="New characters"
        lead="A template can hold {100-999}, {one|other}, {name} for what was typed, and {player}."
      >
        <ItemsField at="items" label="Starting items" mayRepeat />
        <TemplateField at="NameTemplate" label="Name template" hint="Replaces the typed name." />
        <TemplateField at="GetDefaultName" label="Default name" hint="Used when none is typed." />
        <TemplateField at="GetDefaultDesc" label="Default description" hint="Used when none is typed." wide />
        <ModelsField />
      </Section>

      <Section title="Pockets" lead="For present members too. What no longer fits goes to their overflow.">
        <PocketFields />
      </Section>

      <Section title="Body">
        <NumberField at="health" label="Health" />
        <NumberField at="armor" label="Armour" />
        <NumberField at="scale" label="Scale" />
        <ChoiceField at="bloodcolor" label="Blood" choices={BLOOD_CHOICES} />
        <SpeedField name="walkSpeed" label="Walk speed" />
        <SpeedField name="runSpeed" label="Run speed" />
        <SpeedField name="jumpPower" label="Jump power" />
        <WordsField at="weapons" label="Weapons at each spawn" addLabel="Add a weapon class" />
        <RelationsField />
      </Section>

      <Section title="Pay and powers">
        <NumberField at="pay" label="Salary" />
        <NumberField at="payTimer" label="Paid every" unit="seconds" />
        <CommandsField />
      </Section>

      <Section title="Scoreboard and recognition">
        <NumberField at="scoreboardPriority" label="Priority" hint="Lower comes first." />
        <CheckField at="scoreboardHidden" label="Hidden from the scoreboard" wide />
        <CheckField at="MemberToMemberAutoRecognition" label="Members know each other’s names" wide />
        <CheckField at="isGloballyRecognized" label="Everyone knows members’ names" wide />
        <CheckField
          at="RecognizesGlobally"
          label="Recognised globally"
          hint="The same effect, under the field name RecognizesGlobally."
          wide
        />
      </Section>

      <Section title="Positions">
        <SpawnsField />
        <MenuPositionField />
      </Section>
      <OtherFields />
    </>
  );
}

function FactionChoiceField() {
  return <ChoiceField at="faction" label="Faction" choices={choicesOf(useOptions().factions)} />;
}
