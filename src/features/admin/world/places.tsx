import { useLocation } from 'wouter';
import type { KindView } from '../editing/kind-view.ts';
import { EDIT_TAB } from '../editing/kind-view.ts';
import { choicesOf, NotationField, TextField } from '../form/fields.tsx';
import { IconField } from '../form/IconField.tsx';
import { AddButton } from '../form/list-fields.tsx';
import { VECTOR } from '../form/notations.ts';
import { Section } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';
import { ContainerList } from './containers.tsx';

function PlaceForm() {
  return (
    <Section title="Place" lead="Players reach what stands in the same place. Each place has its own ground pile.">
      <TextField at="name" label="Name" />
      <IconField at="icon" label="Icon" />
      <TextField at="desc" label="Description" wide />
      <NotationField
        at="position"
        label="Position on the map"
        placeholder="x y z"
        notation={VECTOR}
        hint="A spawn point belongs to the nearest place."
      />
    </Section>
  );
}

function ContainersHere({ id }: { id: string }) {
  const [, navigate] = useLocation();
  const spawn = (
    <AddButton onClick={() => navigate(adminHref('containers', { filter: id, new: '' }))}>Spawn one here</AddButton>
  );
  return <ContainerList filter={id} empty="No container stands here." action={spawn} />;
}

export const PLACES: KindView = {
  kind: 'places',
  page: 'places',
  title: 'Places',
  noun: 'place',
  blank: () => ({}),
  idField: { label: 'ID', hint: 'Plugins know it by this. It cannot be changed later.', followsName: true },
  heirs: ({ places }, { id }) => ({
    label: 'Whoever and whatever is there moves to',
    choices: choicesOf(places.filter((place) => place.id !== id)),
  }),
  Form: PlaceForm,
  tabs: [EDIT_TAB, { id: 'containers', label: 'Containers', Pane: ContainersHere }],
  history: (id) => ({ record: `place:${id}` }),
};
