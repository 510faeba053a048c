// The stashes in which an import keeps what has no other home.

export type SetAside = 'orphan' | 'unplaced';

export function setAsideID(source: string, kind: SetAside, id: string | number): string {
  return `${source}:${kind}-${id}`;
}

/** Undefined for any other stash. */
export function setAsideKind(stashID: string): SetAside | undefined {
  return /:(orphan|unplaced)-/.exec(stashID)?.[1] as SetAside | undefined;
}
