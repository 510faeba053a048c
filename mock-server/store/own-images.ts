import { isUploaded } from '../../src/core/images/icon-path.ts';
import type { ItemRecord } from '../../src/core/state/records.ts';

/** `Store.countOwnImages`, for a store that cannot count by itself. */
export function countOwnImages(items: ItemRecord[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { data } of items) if (isUploaded(data.icon)) counts.set(data.icon, (counts.get(data.icon) ?? 0) + 1);
  return counts;
}
