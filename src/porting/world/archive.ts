import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import type { Drop } from '../files/drop.ts';
import { PortingError } from '../limits.ts';
import type { ImportOptions } from '../reading/import.ts';

const ARCHIVE_FORMAT = 1;

/** What a world keeps of an import, so that an export can bring its code along. */
export interface SourceArchive {
  drop: Drop;
  options: ImportOptions;
}

export function packArchive(archive: SourceArchive): string {
  return btoa(strFromU8(gzipSync(strToU8(JSON.stringify({ format: ARCHIVE_FORMAT, ...archive }))), true));
}

export function unpackArchive(packed: string): SourceArchive {
  const { format, drop, options } = JSON.parse(strFromU8(gunzipSync(strToU8(atob(packed), true))));
  if (format > ARCHIVE_FORMAT) throw new PortingError('That import was made by a newer Quartermaster.');
  return { drop, options };
}
