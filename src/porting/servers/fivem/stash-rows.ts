import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Cell } from '../../databases/database.ts';
import { contentsIn, isEmpty } from './contents.ts';
import type { Inventories } from './inventories.ts';
import type { Size } from './sizes.ts';
import type { Source } from './source.ts';

export interface StashRow {
  table: string;
  /** The game reads the row of a name that has the lowest. */
  order: number;
  stored: Cell | undefined;
  label?: string;
  size?: Size;
}

/** Adds a stash from all the rows that have its name. Adding up repeated rows would double its items. */
export function addStashRows(source: Source, inventories: Inventories, name: string, rows: StashRow[]): void {
  const [first, ...others] = rows.toSorted((a, b) => a.order - b.order) as [StashRow, ...StashRow[]];
  const inventory = inventories.addStash(name, contentsIn(first.stored), first);
  if (others.length === 0) return;

  const differing = others.filter(({ stored }) => stored !== first.stored && !isEmpty(contentsIn(stored)));
  const otherRows = [...new Set(differing.map(({ stored }) => String(stored)))];
  if (otherRows.length > 0) inventory.data = { ...inventory.data, otherRows };
  const counts = { count: rows.length, differing: otherRows.length };
  const text = fivemText.repeatedStash({ name, table: first.table, ...counts });
  source.report('repeatedRow', text, { inventory: inventory.id });
}
