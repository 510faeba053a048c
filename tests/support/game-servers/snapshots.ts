import type { Snapshot } from '../../../src/core/snapshot/snapshot.ts';

export function withID<Entry extends { id: string }>(entries: Entry[], id: string | number): Entry | undefined {
  return entries.find((entry) => entry.id === String(id));
}

/** Each finding's kind and the name of its sentence, with the id of what it is about. */
export function findingsOf({ findings }: Snapshot): string[] {
  return findings.map(({ kind, says, item, inventory, character }) =>
    [kind, says?.text?.code.split('.')[1], item ?? inventory ?? character].filter(Boolean).join(' '),
  );
}
