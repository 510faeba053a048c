import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { listOf, useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { EDIT_TAB } from '../editing/kind-view.ts';
import { FieldFrame } from '../form/FieldFrame.tsx';
import { ChoiceField, choicesOf, TextField } from '../form/fields.tsx';
import { useField, useForm } from '../form/form-state.ts';
import { Inspector } from '../inspect/Inspector.tsx';
import { PickerField } from '../lists/Picker.tsx';
import { LinkRow, SubList } from '../lists/SubList.tsx';
import { LINK_CLASSES, Section } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';

export function PlaceField() {
  return <ChoiceField at="placeID" label="Place" choices={choicesOf(useOptions().places)} />;
}

/** The filter is a place's id or a model. */
export function ContainerList({ filter, empty, action }: { filter: string; empty: string; action: ReactNode }) {
  return (
    <SubList label="Containers" source={listOf('containers', filter)} empty={empty} action={action}>
      {(row) => <LinkRow row={row} href={adminHref('containers', { id: row.id })} />}
    </SubList>
  );
}

function ContainerForm() {
  const { id } = useForm();
  const { value: model, set } = useField<string>('model');
  return (
    <Section title="Container" lead="Its size comes from the storage that it is spawned from.">
      <FieldFrame at="model" label="Spawned from" wide>
        {(control) =>
          id === undefined ? (
            <PickerField
              title="Choose a storage or trunk"
              source={listOf('storage')}
              onPick={(row) => set(row.id)}
              {...control}
            >
              {model}
            </PickerField>
          ) : (
            <Link
              href={adminHref('storage', { id: model })}
              className={`justify-self-start wrap-anywhere ${LINK_CLASSES}`}
            >
              {model}
            </Link>
          )
        }
      </FieldFrame>
      <PlaceField />
      <TextField at="name" label="Name" placeholder={id === undefined ? 'That of its storage' : 'As it is'} />
      {id !== undefined && (
        <Link
          href={adminHref('inventories', { id, tab: 'edit' })}
          className={`col-span-full justify-self-start ${LINK_CLASSES}`}
        >
          Give it rules of its own
        </Link>
      )}
    </Section>
  );
}

export const CONTAINERS: KindView = {
  kind: 'containers',
  page: 'containers',
  title: 'Containers',
  noun: 'container',
  filters: ({ places }) => ({ all: 'All places', choices: choicesOf(places) }),
  blank: ({ places }, place) => ({ placeID: place ?? places[0]?.id ?? '' }),
  Form: ContainerForm,
  tabs: [EDIT_TAB, { id: 'contents', label: 'Contents', Pane: Inspector }],
  history: (inventory) => ({ inventory }),
};
