import { Link } from 'wouter';
import { usePrivilege } from '../../../client/identity.ts';
import { useWrite } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import { named } from '../../../core/admin/field-wording.ts';
import { DEFAULT_ICONS } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { DEFAULT_GRID } from '../../../core/inventory/grid-inv.ts';
import { inventoryTypeName } from '../../../core/messages/english/fields.ts';
import { say } from '../../../core/messages/message.ts';
import { ConfirmButton } from '../../../ui/Confirm.tsx';
import { Field, SelectField } from '../../../ui/Form.tsx';
import { toast } from '../../../ui/Toasts.tsx';
import { useOptions } from '../data.ts';
import type { KindView } from '../editing/kind-view.ts';
import { EDIT_TAB } from '../editing/kind-view.ts';
import { CheckField, ChoiceField, choicesOf, NumberField, Options, TextField } from '../form/fields.tsx';
import type { Inheritance } from '../form/form-state.ts';
import { useField } from '../form/form-state.ts';
import { IconField } from '../form/IconField.tsx';
import { RulesField } from '../form/RulesField.tsx';
import { LINK_CLASSES, Section } from '../parts/layout.tsx';
import { LUA_TAB } from '../porting/LuaPane.tsx';
import { StoragePreview } from '../previews/StoragePreview.tsx';
import { adminHref } from '../url-params.ts';
import { ContainerList } from './containers.tsx';

function useStorageInheritance({ isTrunk }: JsonObject): Inheritance {
  const { trunkInvW: w, trunkInvH: h } = useOptions().config;
  return {
    defaults: isTrunk
      ? { icon: DEFAULT_ICONS.vehicle, invData: { w, h } }
      : { icon: DEFAULT_ICONS.container, invData: DEFAULT_GRID, lockable: true },
  };
}

function StorageForm() {
  const { inventoryTypes } = useOptions();
  const typeID = useField<string>('invType').value;
  const isTrunk = useField<boolean>('isTrunk').value;
  const isGrid = inventoryTypes.find(({ id }) => id === typeID)?.baseType === 'GridInv';
  const sizeHint = isTrunk && (
    <>
      Left empty, it is{' '}
      <Link href={adminHref('settings')} className={LINK_CLASSES}>
        the default for trunks
      </Link>
      .
    </>
  );
  return (
    <>
      <Section title="Identity">
        <TextField at="name" label="Name" />
        <IconField at="icon" label="Icon" />
        <TextField at="desc" label="Description" wide />
        <CheckField at="isTrunk" label="A vehicle’s trunk" />
        <CheckField at="exclusive" label="One viewer at a time" />
      </Section>
      <Section title="Capacity">
        <ChoiceField at="invType" label="Type" choices={inventoryTypes.map(({ id }) => [id, typeName(id)])} />
        <NumberField at={['invData', 'maxWeight']} label="Weight cap" unit="kg" placeholder="None" />
        {isGrid && <NumberField at={['invData', 'w']} label="Width" unit="cells" hint={sizeHint} />}
        {isGrid && <NumberField at={['invData', 'h']} label="Height" unit="cells" />}
      </Section>
      <Section title="Access">
        {!isTrunk && (
          <CheckField
            at="lockable"
            label="Players may set a password"
            hint="Anyone who has it open can then lock the others out."
            wide
          />
        )}
        <RulesField name="rules" label="Rules" />
      </Section>
    </>
  );
}

function typeName(id: string): string {
  return say(named(inventoryTypeName, id) ?? id);
}

function Spawned({ id }: { id: string }) {
  const { places } = useOptions();
  const spawn = useWrite('definition', {
    mutationFn: (fields: Record<string, string>) =>
      write('PUT', '/admin/definitions/containers', { id: '', base: null, fields: { ...fields, model: id } }),
    onSuccess: () => toast('Spawned.'),
  });
  const button = (
    <ConfirmButton label="Spawn one" title="Spawn one" verb="Spawn" onConfirm={spawn.mutateAsync}>
      <SelectField label="Place" name="placeID">
        <Options choices={choicesOf(places)} />
      </SelectField>
      <Field label="Name, if it has its own" name="name" maxLength={200} autoComplete="off" />
    </ConfirmButton>
  );
  return <ContainerList filter={id} empty="None has been spawned." action={usePrivilege('editWorld') && button} />;
}

export const STORAGE: KindView = {
  kind: 'storage',
  page: 'storage',
  title: 'Storage and trunks',
  noun: 'storage',
  filters: () => ({
    all: 'Containers and trunks',
    choices: [
      ['trunks', 'Trunks only'],
      ['containers', 'Containers only'],
    ],
  }),
  blank: (_options, filter) => ({
    invType: 'GridInv',
    invData: {},
    ...(filter === 'trunks' ? { isTrunk: true } : { lockable: false }),
  }),
  idField: {
    label: 'Model or vehicle class',
    hint: 'Such as models/props_c17/lockers001a.mdl or prop_vehicle_jeep. Case is ignored.',
  },
  useInheritance: useStorageInheritance,
  Form: StorageForm,
  Aside: StoragePreview,
  tabs: [EDIT_TAB, { id: 'spawned', label: 'In the world', Pane: Spawned }, LUA_TAB],
  history: (id) => ({ record: `storage:${id.toLowerCase()}` }),
};
