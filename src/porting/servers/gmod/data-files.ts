import type { Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { type Finding, finding } from '../../../core/snapshot/findings.ts';
import { decodeSource } from '../../files/decode.ts';
import type { OfferedFile } from '../../files/drop.ts';
import type { Target } from '../../schema.ts';
import { at } from './formats/lua-table.ts';
import { decodeTable } from './formats/stored-table.ts';

/** A file that a framework has saved under `data`. */
export interface DataFile {
  /** Its name without the extension. */
  key: string;
  /** Undefined for one that holds for every map. */
  map?: string;
  /** It is the schema's, and not shared by all of the framework's schemas. */
  isOwn: boolean;
  file: OfferedFile;
}

const IN_DATA = /^(?:.*\/)?data\/(.+)\/([^/]+)\.(?:txt|json)$/;

/** The schema's files and the shared ones, in the order of their paths. A backup further down is passed over. */
export function findDataFiles(files: OfferedFile[], framework: Target, schema: string): DataFile[] {
  const own = framework === 'parallax' ? schema : `${framework}/${folderName(framework, schema)}`;
  const maps = framework === 'parallax' ? `${own}/maps/` : `${own}/`;
  const shared = [framework, `${framework}/global/global`];

  const found = files.flatMap((file): DataFile | [] => {
    const [, folder = '', key = ''] = IN_DATA.exec(file.path.toLowerCase()) ?? [];
    if (!key) return [];
    if (folder === own || folder === `${own}/global`) return { key, isOwn: true, file };
    if (shared.includes(folder)) return { key, isOwn: false, file };
    const map = folder.startsWith(maps) ? folder.slice(maps.length) : '';
    return map && !map.includes('/') ? { key, map, isOwn: true, file } : [];
  });
  const depthOf = ({ file }: DataFile) => file.path.toLowerCase().split('/').lastIndexOf('data');
  const nearest = found.reduce((least, file) => Math.min(least, depthOf(file)), Number.POSITIVE_INFINITY);
  return found.filter((file) => depthOf(file) === nearest).sort((a, b) => (a.file.path < b.file.path ? -1 : 1));
}

/** What the file holds, or as much of it as can be read. */
export async function readDataFile({ file }: DataFile, findings: Finding[]): Promise<Json | undefined> {
  const path = file.path.slice(file.path.toLowerCase().lastIndexOf('data/'));
  let text: string;
  try {
    text = decodeSource(await file.read()).text;
  } catch (error) {
    findings.push(finding('unreadableData', gmodText.fileUnread({ path, reason: (error as Error).message })));
    return undefined;
  }
  if (text.trim() === '') return undefined;
  const { value, isWhole } = decodeTable(text);
  if (!isWhole) findings.push(finding('unreadableData', gmodText.fileDamaged({ path })));
  // Those that write ".txt" wrap the value in a table of one.
  return /\.txt$/i.test(path) ? at(value, 1) : value;
}

function folderName(framework: Target, schema: string): string {
  return framework === 'lilia' ? schema.replace(/[^a-z\d.-]+/g, '_').replace(/^_|_$/g, '') : schema;
}
