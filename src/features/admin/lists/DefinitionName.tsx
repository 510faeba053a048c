import { useQuery } from '@tanstack/react-query';
import { definitionQuery } from '../data.ts';

export function DefinitionName({ kind, id }: { kind: 'rules' | 'accounts'; id: string }) {
  return <span className="truncate">{useQuery(definitionQuery(kind, id)).data?.name ?? id}</span>;
}
