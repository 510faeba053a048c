import type { Snapshot } from './snapshot.ts';

// A long snapshot travels as many short ones. Each has the same head, and some entries of one list.

const LISTS = ['accounts', 'characters', 'inventories', 'items', 'shops', 'findings'] as const;

/** The JSON of each part, of which there is at least one. A part ends once its entries have `length` characters. */
export function* splitSnapshot(snapshot: Snapshot, length: number): Generator<string> {
  const { accounts: _a, characters: _c, inventories: _v, items: _i, shops: _s, findings: _f, ...rest } = snapshot;
  const head = JSON.stringify(rest);
  yield head;
  for (const list of LISTS) {
    for (const entries of inRuns(snapshot[list], length)) yield `${head.slice(0, -1)},"${list}":[${entries.join()}]}`;
  }
}

function* inRuns(entries: object[], length: number): Generator<string[]> {
  let [run, taken] = [[] as string[], 0];
  for (const entry of entries) {
    const text = JSON.stringify(entry);
    run.push(text);
    taken += text.length;
    if (taken < length) continue;
    yield run;
    [run, taken] = [[], 0];
  }
  if (run.length > 0) yield run;
}

/** Adds a later part's entries to the first. */
export function appendPart(whole: Snapshot, part: Snapshot): void {
  for (const list of LISTS) {
    const entries: object[] = whole[list];
    for (const entry of part[list]) entries.push(entry);
  }
}
