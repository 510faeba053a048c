import type { Member, Page } from '../../../core/protocol/admin.ts';
import type { ListSource } from '../data.ts';
import { useResource, withQuery } from '../data.ts';

export const CHARACTERS: ListSource = { path: '/admin/characters' };

export function CharacterName({ id }: { id: number }) {
  const { data } = useResource<Page<Member>>(withQuery(CHARACTERS.path, { id }));
  return <span className="truncate">{data?.rows[0]?.name ?? `Character ${id}`}</span>;
}
