import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64, toBase64 } from '../../core/data/base64.ts';
import type { Drop } from '../files/drop.ts';
import { PortingError } from '../limits.ts';
import type { ImportOptions } from '../reading/import.ts';
import type { Schema } from '../schema.ts';

const ARCHIVE_FORMAT = 1;

/** What a world keeps of an import, so that an export can bring its code along. */
export interface SourceArchive {
  drop: Drop;
  options: ImportOptions;
}

/** With the framework, so that a later detection cannot read it as another. */
export function keptSource(drop: Drop, { name: given, framework }: Schema, options: ImportOptions) {
  const name = given.trim().slice(0, 100) || drop.name.slice(0, 100);
  const archive = packArchive({ drop, options: { ...options, framework } });
  return { id: `${framework}:${name}`, name, framework, archive };
}

/** It has no date, so the same files give the same text. */
function packArchive(archive: SourceArchive): string {
  return toBase64(gzipSync(strToU8(JSON.stringify({ format: ARCHIVE_FORMAT, ...archive })), { mtime: 0 }));
}

export function unpackArchive(packed: string): SourceArchive {
  const { format, drop, options } = JSON.parse(strFromU8(gunzipSync(fromBase64(packed))));
  if (format > ARCHIVE_FORMAT) throw new PortingError('That import was made by a newer Quartermaster.');
  return { drop, options };
}
