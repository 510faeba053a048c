import type { JsonObject } from '../../core/data/json.ts';
import type { Membership } from '../../core/factions/settings.ts';
import { namesOf } from '../../core/layout/document.ts';
import { pocketSizeFor } from '../../core/people/pockets.ts';
import type { PreviewSeed, Scenario } from '../../core/protocol/designer.ts';
import { CONTENTS, MAX_TRIAL_SIZE } from '../../core/protocol/designer.ts';
import { toInventoryID } from '../../core/state/records.ts';
import { Button } from '../../ui/Button.tsx';
import { SelectField } from '../../ui/Form.tsx';
import { Group, NumberInput } from './controls.tsx';

const TRIAL = '#trial';
const FIRST_TRIAL = { w: 8, h: 6 };

export function firstScenario({ groups, storage }: PreviewSeed): Scenario {
  const cellsOf = (fields: JsonObject) => {
    const { w = 0, h = 0 } = fields.invData as { w?: number; h?: number };
    return w * h;
  };
  const open = storage.filter(({ fields }) => !fields.rules && !fields.isTrunk && cellsOf(fields) <= 100);
  const [roomiest] = open.sort((a, b) => cellsOf(b.fields) - cellsOf(a.fields));
  return { faction: groups.faction[0]?.id ?? '', storage: roomiest?.id ?? FIRST_TRIAL, contents: 'typical' };
}

export function pocketWidthIn({ config, groups }: PreviewSeed, scenario: Scenario): number {
  const fieldsOf = (kind: 'faction' | 'class') => groups[kind].find(({ id }) => id === scenario[kind])?.fields;
  return pocketSizeFor(config, { faction: fieldsOf('faction'), class: fieldsOf('class') } as Membership).w;
}

interface ScenarioProps {
  seed: PreviewSeed;
  scenario: Scenario;
  onChange(scenario: Scenario): void;
}

export function ScenarioControls({ seed, scenario, onChange }: ScenarioProps) {
  const { faction, storage, contents } = scenario;
  const change = (changes: Partial<Scenario>) => onChange({ ...scenario, ...changes });
  const classes = seed.groups.class.filter(({ fields }) => fields.faction === faction);
  const options = (entries: { id: string; fields: { name?: string } }[]) =>
    entries.map(({ id, fields }) => (
      <option key={id} value={id}>
        {fields.name}
      </option>
    ));

  return (
    <Group title="Preview">
      <SelectField
        label="Faction"
        value={faction}
        onChange={({ target }) => change({ faction: target.value, class: undefined })}
      >
        {options(seed.groups.faction)}
      </SelectField>
      <SelectField
        label="Class"
        value={scenario.class ?? ''}
        onChange={({ target }) => change({ class: target.value || undefined })}
      >
        <option value="">None</option>
        {options(classes)}
      </SelectField>
      <SelectField
        label="Storage"
        value={typeof storage === 'string' ? storage : TRIAL}
        onChange={({ target }) => change({ storage: target.value === TRIAL ? FIRST_TRIAL : target.value })}
      >
        <option value={TRIAL}>A trial size…</option>
        <optgroup label="Storage">{options(seed.storage.filter(({ fields }) => !fields.isTrunk))}</optgroup>
        <optgroup label="Trunks">{options(seed.storage.filter(({ fields }) => fields.isTrunk))}</optgroup>
      </SelectField>
      {typeof storage !== 'string' && (
        <div className="grid grid-cols-2 gap-2">
          <NumberInput
            label="Columns"
            range={[1, MAX_TRIAL_SIZE.w]}
            value={storage.w}
            onChange={(w) => change({ storage: { ...storage, w } })}
          />
          <NumberInput
            label="Rows"
            range={[1, MAX_TRIAL_SIZE.h]}
            value={storage.h}
            onChange={(h) => change({ storage: { ...storage, h } })}
          />
        </div>
      )}
      <SelectField
        label="Open shop"
        value={scenario.shop ?? ''}
        onChange={({ target }) => change({ shop: target.value ? toInventoryID(target.value) : undefined })}
      >
        <option value="">None</option>
        {options(seed.shops.map(({ container }) => ({ id: String(container.id), fields: container })))}
      </SelectField>
      <SelectField
        label="Contents"
        value={contents}
        onChange={({ target }) => change({ contents: target.value as Scenario['contents'] })}
      >
        {options(namesOf(CONTENTS).map((id) => ({ id, fields: { name: CONTENTS[id] } })))}
      </SelectField>
      <Button onClick={() => change({})}>Start the preview over</Button>
    </Group>
  );
}
