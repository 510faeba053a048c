import { useQuery } from '@tanstack/react-query';
import { apiQuery } from '../../../client/query-client.ts';
import type { Member, Page } from '../../../core/protocol/admin.ts';
import type { ListSource } from '../data.ts';
import { withQuery } from '../data.ts';

export const CHARACTERS: ListSource = { topic: 'roster', path: '/admin/characters' };

export function CharacterName({ id }: { id: number }) {
  const { data } = useQuery(apiQuery<Page<Member>>('roster', withQuery(CHARACTERS.path, { id })));
  return <span className="truncate">{data?.rows[0]?.name ?? `Character ${id}`}</span>;
}
