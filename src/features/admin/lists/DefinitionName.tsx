import type { Definition } from '../../../core/protocol/admin.ts';
import { definitionPath, useResource } from '../data.ts';

export function DefinitionName({ kind, id }: { kind: 'rules' | 'accounts'; id: string }) {
  return <span className="truncate">{useResource<Definition>(definitionPath(kind, id)).data?.name ?? id}</span>;
}
