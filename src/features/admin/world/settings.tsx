import { DEFAULT_SETTINGS, SETTINGS_ID } from '../../../core/world/settings.ts';
import type { KindView } from '../editing/kind-view.ts';
import { NumberField, PercentField, TextField } from '../form/fields.tsx';
import { Section } from '../parts/layout.tsx';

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
  useInheritance: () => ({ defaults: DEFAULT_SETTINGS }),
  Form: SettingsForm,
  history: (id) => ({ record: `settings:${id}` }),
};
