import { useQuery } from '@tanstack/react-query';
import type { GroupFields } from '../../../core/factions/definition.ts';
import type { Membership } from '../../../core/factions/settings.ts';
import { definitionQuery } from '../data.ts';
import { useForm, useValidFields } from '../form/form-state.ts';

export function useFactionFields(id: string | undefined): GroupFields | undefined {
  const query = definitionQuery('factions', id ?? '');
  return useQuery({ ...query, enabled: Boolean(id) }).data?.fields as GroupFields | undefined;
}

/** The faction or class being edited, as the game would see it. */
export function useMembership(): Membership {
  const fields = useValidFields<GroupFields>();
  const isClass = useForm().kind === 'classes';
  const faction = useFactionFields(isClass ? (fields.faction as string) : undefined);
  return (isClass ? { faction, class: fields } : { faction: fields }) as Membership;
}
