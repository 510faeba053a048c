import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64, toBase64 } from '../../core/data/base64.ts';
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
  return toBase64(gzipSync(strToU8(JSON.stringify({ format: ARCHIVE_FORMAT, ...archive }))));
}

export function unpackArchive(packed: string): SourceArchive {
  const { format, drop, options } = JSON.parse(strFromU8(gunzipSync(fromBase64(packed))));
  if (format > ARCHIVE_FORMAT) throw new PortingError('That import was made by a newer Quartermaster.');
  return { drop, options };
}
