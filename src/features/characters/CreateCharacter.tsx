import { useKeptState } from '../../client/kept-state.ts';
import { useWrite } from '../../client/query-client.ts';
import { write } from '../../client/write.ts';
import type { ModelChoice } from '../../core/factions/models.ts';
import type { FactionChoice } from '../../core/protocol/characters.ts';
import { Button } from '../../ui/Button.tsx';
import { Field, Form, SelectField } from '../../ui/Form.tsx';
import { Placeholder } from '../../ui/Placeholder.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { Emblem } from './Emblem.tsx';

const PORTRAITS = [
  'person',
  'farmer',
  'beard',
  'woman-elf-face',
  'old-king',
  'police-officer-head',
  'captain-hat-profile',
  'hood',
];

interface Filled {
  faction?: string;
  name?: string;
  desc?: string;
  icon?: string;
}

/** What has been filled in, while a character is being made. */
export function useNewCharacter() {
  return useKeptState<Filled>('new character');
}

interface CreateCharacterProps {
  factions: FactionChoice[];
  onCreated(id: number): void;
  onCancel?(): void;
}

export function CreateCharacter({ factions, onCreated, onCancel }: CreateCharacterProps) {
  const [filled, setFilled] = useNewCharacter();
  const open = factions.filter(({ closedBecause }) => !closedBecause);
  const chosen = open.find(({ uniqueID }) => uniqueID === filled?.faction) ?? open[0];
  return (
    <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2">
      <fieldset className="grid min-w-0 grid-cols-1 gap-2">
        <legend className="eyebrow mb-2">Faction</legend>
        {factions.map((faction) => (
          <label
            key={faction.uniqueID}
            className={`card flex items-center gap-3 p-2.5 ${faction === chosen ? 'border-accent' : ''} ${faction.closedBecause === undefined ? 'cursor-pointer' : 'border-dashed bg-page'}`}
          >
            <Emblem group={faction} className="size-12" />
            <span className="grid min-w-0 flex-1 wrap-anywhere">
              <span className="font-semibold">{faction.name}</span>
              <span className="text-xs text-muted">{faction.closedBecause ?? faction.desc}</span>
            </span>
            <input
              type="radio"
              name="faction"
              checked={faction === chosen}
              disabled={faction.closedBecause !== undefined}
              onChange={() => setFilled({ ...filled, faction: faction.uniqueID })}
              className="size-4 accent-accent"
            />
          </label>
        ))}
      </fieldset>
      <section aria-label="New character" className="card grid grid-cols-1 gap-3 p-4 md:mt-6">
        {chosen ? (
          <Details faction={chosen} onCreated={onCreated} />
        ) : (
          <Placeholder>No faction is open to you. Ask an admin for a whitelist.</Placeholder>
        )}
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
      </section>
    </div>
  );
}

function Details({ faction, onCreated }: { faction: FactionChoice; onCreated(id: number): void }) {
  const { uniqueID, sampleName, isNameFixed, sampleDesc, models, items } = faction;
  const [filled = {}, setFilled] = useNewCharacter();
  const { name = '', desc = '', icon: portrait = PORTRAITS[0] } = filled;

  const creation = useWrite('character', {
    mutationFn: (body: object) => write<{ id: number }>('POST', '/characters', body),
  });

  async function create({ model, ...fields }: Record<string, string>) {
    onCreated((await creation.mutateAsync({ ...fields, faction: uniqueID, model: Number(model) })).id);
  }

  const nameHint = isNameFixed
    ? `${faction.name} gives you a name like this one.`
    : sampleName && 'Leave it empty for a name like the one shown.';
  return (
    <Form submitLabel="Create and play" onSubmit={create}>
      <h2 className="text-base font-semibold">A new character in {faction.name}</h2>
      <Field
        label="Name"
        name="name"
        value={isNameFixed ? '' : name}
        onChange={(event) => setFilled({ ...filled, name: event.target.value })}
        maxLength={60}
        autoComplete="off"
        placeholder={sampleName}
        disabled={isNameFixed}
        required={!sampleName}
        hint={nameHint}
      />
      <Field
        label="Description"
        name="desc"
        value={desc}
        onChange={(event) => setFilled({ ...filled, desc: event.target.value })}
        maxLength={500}
        autoComplete="off"
        placeholder={sampleDesc}
        hint="What strangers see before they know your name."
      />
      <SelectField key={JSON.stringify(models)} label="Model" name="model">
        {models.map((model, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the index is the choice, and a path can repeat
          <option key={index} value={index}>
            {labelOf(model)}
          </option>
        ))}
      </SelectField>
      <fieldset className="flex flex-wrap gap-1.5">
        <legend className="mb-1 text-xs text-muted">Portrait</legend>
        {PORTRAITS.map((icon) => (
          <label key={icon} className="relative cursor-pointer">
            <input
              type="radio"
              name="icon"
              value={icon}
              aria-label={icon.replaceAll('-', ' ')}
              checked={icon === portrait}
              onChange={() => setFilled({ ...filled, icon })}
              className="peer sr-only"
            />
            <span className="grid size-11 place-items-center rounded-md border border-line bg-well text-muted peer-checked:border-accent peer-checked:text-accent peer-focus-visible:outline-2">
              <GameIcon icon={icon} className="size-8" />
            </span>
          </label>
        ))}
      </fieldset>
      {items.length > 0 && <p className="text-xs text-muted">You start with: {items.join(', ')}.</p>}
    </Form>
  );
}

function labelOf({ path, label, group, skin }: ModelChoice): string {
  const name = label ?? path.replace(/^.*\/|\.mdl$/g, '').replaceAll('_', ' ');
  return [group && `${group}:`, name, skin && `(skin ${skin})`].filter(Boolean).join(' ');
}
