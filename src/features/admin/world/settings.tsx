import { DEFAULT_SETTINGS, SETTINGS_ID } from '../../../core/world/settings.ts';
import type { KindView } from '../editing/kind-view.ts';
import { CheckField, NumberField, PercentField, TextField } from '../form/fields.tsx';
import { PocketFields } from '../form/PocketFields.tsx';
import { Section } from '../parts/layout.tsx';
import { SlotsField } from './SlotsField.tsx';

const INHERITANCE = {
  defaults: DEFAULT_SETTINGS,
  values: { equipmentSlots: DEFAULT_SETTINGS.equipmentSlots },
  from: 'the defaults',
};

function SettingsForm() {
  return (
    <>
      <Section title="Characters" lead="An empty field takes the default that it shows.">
        <NumberField at="maxCharacters" label="Characters per player" />
        <NumberField at="startingMoney" label="Starting money" />
        <NumberField at="salaryInterval" label="Salary every" unit="seconds" hint="Where a faction sets no interval." />
        <TextField at="map" label="Map" hint="Picks each faction’s spawn points." />
        <NumberField at="walkSpeed" label="Walk speed" />
        <NumberField at="runSpeed" label="Run speed" />
        <NumberField at="jumpPower" label="Jump power" />
      </Section>
      <Section title="Game server">
        <CheckField
          at="gameDecidesAccess"
          label="The game decides where players are and what they can open"
          hint="Players cannot travel, and open only their own bags. Events, plugins and staff open the rest for them."
          wide
        />
      </Section>
      <Section title="Pockets" lead="For existing characters too. A faction or class can override each value.">
        <PocketFields />
      </Section>
      <Section title="Equipment" lead="What is worn in a slot that goes moves to the pockets, or else the overflow.">
        <SlotsField />
      </Section>
      <Section title="Storage">
        <NumberField at="trunkInvW" label="Default trunk width" unit="cells" />
        <NumberField at="trunkInvH" label="Default trunk height" unit="cells" />
        <NumberField at="rowWidth" label="Row width" unit="cells" hint="Of the inventories that a game server makes." />
      </Section>
      <Section title="Trade">
        <PercentField at="taxRate" label="Tax" max={1000} hint="Added in shops that charge tax." />
      </Section>
    </>
  );
}

export const SETTINGS: KindView = {
  kind: 'settings',
  page: 'settings',
  title: 'Settings',
  noun: 'settings',
  onlyID: SETTINGS_ID,
  useInheritance: () => INHERITANCE,
  Form: SettingsForm,
  history: (id) => ({ record: `settings:${id}` }),
};
