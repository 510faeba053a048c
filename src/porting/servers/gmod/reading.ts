import type { Finding } from '../../../core/snapshot/findings.ts';
import type { DataFile } from './data-files.ts';
import type { GameNames } from './game-names.ts';
import type { StorageLayout } from './storage-layouts.ts';
import type { Tables } from './tables.ts';

/** What every step of reading a server is handed. */
export interface Reading {
  layout: StorageLayout;
  /** The schema's folder, in lower case. */
  schema: string;
  tables: Tables;
  dataFiles: DataFile[];
  names: GameNames;
  findings: Finding[];
}

/** A row that names no schema is taken for the chosen one's. */
export function isOfSchema({ schema }: Reading, stored: string | undefined): boolean {
  return stored === undefined || stored.toLowerCase() === schema;
}
