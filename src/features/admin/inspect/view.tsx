import type { KindView } from '../editing/kind-view.ts';
import { EDIT_TAB } from '../editing/kind-view.ts';
import { useForm } from '../form/form-state.ts';
import { RulesField } from '../form/RulesField.tsx';
import { Callout, Section } from '../parts/layout.tsx';
import { Explainer } from './Explainer.tsx';
import { Inspector } from './Inspector.tsx';

function RulesForm() {
  const { coded } = useForm();
  return (
    <>
      {'codedRules' in coded && (
        <Callout>A plugin has added rules in code too. The explainer shows where they come.</Callout>
      )}
      <Section title="Access" lead="These apply to this one inventory.">
        <RulesField name="rules" label="Rules" />
      </Section>
    </>
  );
}

export const INVENTORIES: KindView = {
  kind: 'rules',
  page: 'inventories',
  title: 'Inventories',
  noun: 'inventory',
  filters: () => ({
    all: 'All kinds',
    choices: [
      ['characters', 'Characters'],
      ['containers', 'Containers and ground'],
      ['named', 'Named, and lost and found'],
    ],
  }),
  Form: RulesForm,
  tabs: [
    { id: 'contents', label: 'Contents', Pane: Inspector },
    { ...EDIT_TAB, label: 'Rules' },
    { id: 'explain', label: 'Explainer', Pane: Explainer },
  ],
  history: (inventory, { ownerID }) => (ownerID === undefined ? { inventory } : { character: ownerID }),
};
