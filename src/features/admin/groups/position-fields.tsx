import { isPlainObject, readKey } from '../../../core/data/json.ts';
import type { GroupFields, Vector } from '../../../core/factions/definition.ts';
import { Tag } from '../../../ui/Tag.tsx';
import { useOptions } from '../data.ts';
import { FieldGroup } from '../form/FieldFrame.tsx';
import { NotationField } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import { AddButton, EntryRow, indexesOf, WordInput } from '../form/list-fields.tsx';
import { ANGLE, VECTOR } from '../form/notations.ts';
import { Subgroup, withoutKey } from './Subgroup.tsx';

const ORIGIN = { x: 0, y: 0, z: 0 };

type Spawns = NonNullable<GroupFields['spawns']>;
type MenuPosition = NonNullable<GroupFields['mainMenuPosition']>;

function MapInput({ label, onAdd }: { label: string; onAdd(map: string): void }) {
  return <WordInput label={label} suggestions={[useOptions().config.map]} onAdd={onAdd} />;
}

function CurrentMark({ map }: { map: string }) {
  return useOptions().config.map === map && <Tag>Current map</Tag>;
}

function PoseFields({ at, angle }: { at: (string | number)[]; angle: 'angle' | 'angles' }) {
  return (
    <>
      <NotationField
        at={[...at, 'position']}
        label="Position"
        hideLabel
        placeholder="x y z"
        unit="position"
        notation={VECTOR}
      />
      <NotationField
        at={[...at, angle]}
        label="Angle"
        hideLabel
        placeholder="pitch yaw roll"
        unit="angle"
        notation={ANGLE}
      />
    </>
  );
}

export function SpawnsField() {
  const { value: spawns = {}, set } = useField<Spawns>('spawns');
  const addPoint = (map: string) => set({ ...spawns, [map]: [...(readKey(spawns, map) ?? []), { position: ORIGIN }] });
  return (
    <FieldGroup
      at="spawns"
      label="Spawn points"
      hint="One is picked at random, and the character arrives in the nearest place."
    >
      {Object.entries(spawns).map(([map, points]) => (
        <Subgroup key={map} name={map} note={<CurrentMark map={map} />} onRemove={() => set(withoutKey(spawns, map))}>
          {indexesOf(points).map((index) => (
            <EntryRow
              key={index}
              name={`point ${index + 1}`}
              onRemove={() => set({ ...spawns, [map]: points.toSpliced(index, 1) })}
            >
              <PoseFields at={['spawns', map, index]} angle="angle" />
            </EntryRow>
          ))}
          <AddButton onClick={() => addPoint(map)}>Add a point</AddButton>
        </Subgroup>
      ))}
      <MapInput label="Add a map" onAdd={addPoint} />
    </FieldGroup>
  );
}

/** One position for every map, or a position and an angle for each. */
export function MenuPositionField() {
  const at = 'mainMenuPosition';
  const { value, set } = useField<MenuPosition | string>(at);
  const isByMap = isPlainObject(value) && Object.values(value).every(isPlainObject);
  const byMap = (isByMap ? value : {}) as Record<string, { position: Vector }>;
  const position = isByMap || typeof value !== 'object' ? ORIGIN : (value as Vector);
  const addMap = (
    <MapInput
      label="Set it for one map"
      onAdd={(map) => set({ ...byMap, [map]: readKey(byMap, map) ?? { position } })}
    />
  );

  if (!isByMap) {
    return (
      <div className="col-span-full grid grid-cols-1 gap-1.5">
        <NotationField at={at} label="Main menu position" placeholder="x y z" notation={VECTOR} />
        {addMap}
      </div>
    );
  }
  return (
    <FieldGroup at={at} label="Main menu position">
      {Object.keys(byMap).map((map) => (
        <Subgroup key={map} name={map} note={<CurrentMark map={map} />} onRemove={() => set(withoutKey(byMap, map))}>
          <div className="grid grid-cols-2 gap-1.5">
            <PoseFields at={[at, map]} angle="angles" />
          </div>
        </Subgroup>
      ))}
      {addMap}
    </FieldGroup>
  );
}
