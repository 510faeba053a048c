import { readKey } from '../../../core/data/json.ts';
import type { Group, GroupFields } from '../../../core/factions/definition.ts';
import { DISPOSITIONS } from '../../../core/factions/labels.ts';
import type { Membership } from '../../../core/factions/settings.ts';
import { commandsGrantedBy } from '../../../core/factions/settings.ts';
import { useOptions } from '../data.ts';
import { FieldGroup } from '../form/FieldFrame.tsx';
import type { Choices } from '../form/fields.tsx';
import { ChoiceField } from '../form/fields.tsx';
import { useField } from '../form/form-state.ts';
import { ChoiceChips, EntryRow, WordInput } from '../form/list-fields.tsx';
import { withoutKey } from './Subgroup.tsx';
import { useMembership } from './use-membership.ts';

// A class adds to these two fields of its faction's, so each says what the faction already gives.

const NEUTRAL = 4;
const COMMON_NPCS = [
  'npc_citizen',
  'npc_combine_s',
  'npc_metropolice',
  'npc_turret_floor',
  'npc_vortigaunt',
  'npc_zombie',
  'npc_headcrab',
  'npc_antlion',
];

function fromFaction({ faction, class: own }: Membership, names: (faction: Group) => string[]): string | undefined {
  const given = own && faction ? names(faction) : [];
  return given.length > 0 ? `From ${faction?.name}: ${given.join(', ')}.` : undefined;
}

export function RelationsField() {
  const { own: relations = {}, set } = useField<Record<string, number>>('NPCRelations');
  const hint = fromFaction(useMembership(), ({ NPCRelations = {} }) =>
    Object.entries(NPCRelations).map(([npc, value]) => `${npc} (${DISPOSITIONS.get(value)?.toLowerCase()})`),
  );
  return (
    <FieldGroup at="NPCRelations" label="NPC relations" hint={hint}>
      {Object.keys(relations).map((npc) => (
        <EntryRow key={npc} name={npc} onRemove={() => set(withoutKey(relations, npc))}>
          <span className="truncate py-2">{npc}</span>
          <ChoiceField at={['NPCRelations', npc]} label={`How ${npc} feels`} hideLabel choices={[...DISPOSITIONS]} />
        </EntryRow>
      ))}
      <WordInput
        label="Add an NPC class"
        suggestions={COMMON_NPCS}
        onAdd={(npc) => set({ ...relations, [npc]: readKey(relations, npc) ?? NEUTRAL })}
      />
    </FieldGroup>
  );
}

export function CommandsField() {
  const { own: commands, set } = useField<GroupFields['commands']>('commands');
  const choices: Choices = useOptions().commands.map((name) => [name.toLowerCase(), `/${name}`]);
  const inherited = fromFaction(useMembership(), (faction) => commandsGrantedBy(faction).map((name) => `/${name}`));
  return (
    <FieldGroup at="commands" label="Granted commands" hint={inherited ?? 'Members may run these whatever their role.'}>
      <ChoiceChips
        addLabel="Grant a command"
        choices={choices}
        values={commandsGrantedBy({ commands })}
        onChange={(names) => set(names.length > 0 ? names : undefined)}
      />
    </FieldGroup>
  );
}
