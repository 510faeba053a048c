/** Garry's Mod reads no JSON with over 15,000 keys, and counts a list's entries among them. */
const MOST_KEYS = 14_000;

export function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return Object.values(value).reduce((sum: number, inner) => sum + 1 + countKeys(inner), 0);
}

/** As many of the first entries as one reply can hold, and at least one. */
export function withinKeyLimit<Entry>(entries: Iterable<Entry>, limit = Number.POSITIVE_INFINITY): Entry[] {
  const page: Entry[] = [];
  let keys = 0;
  for (const entry of entries) {
    keys += 1 + countKeys(entry);
    if (page.length >= limit || (keys > MOST_KEYS && page.length > 0)) break;
    page.push(entry);
  }
  return page;
}

/** `next` is the cursor of the page's last entry, or null if nothing follows. Only that page's rows are described. */
export function pageOf<Row, Entry, Cursor>(
  rows: Row[],
  describe: (row: Row) => Entry,
  cursorOf: (row: Row) => Cursor,
  limit?: number,
): { page: Entry[]; next: Cursor | null } {
  function* described() {
    for (const row of rows) yield describe(row);
  }
  const page = withinKeyLimit(described(), limit);
  return { page, next: page.length < rows.length ? cursorOf(rows[page.length - 1] as Row) : null };
}
