import { isUploaded } from '../../../src/core/images/icon-path.ts';
import type { ImageFile } from '../store.ts';
import type { Statements } from './statements.ts';

export const FIRST_FORMAT_WITH_IMAGES = 5;

/** Lets `verify` and `backup` read an older file, which they may not migrate. */
export function showNoImageFiles(sql: Statements): void {
  sql.run('CREATE TEMP TABLE image_files (id, bytes)');
}

export function writeImageFiles(sql: Statements, files: ImageFile[]): void {
  for (const { id, bytes } of files)
    sql.run('INSERT OR REPLACE INTO image_files VALUES (?, ?)', id, Buffer.from(bytes));
}

export function readImageFile(sql: Statements, id: string): Uint8Array | undefined {
  const [row] = sql.rows<[ArrayBuffer]>('SELECT bytes FROM image_files WHERE id = ?', id);
  return row && new Uint8Array(row[0]);
}

export function readImageFileIDs(sql: Statements): string[] {
  return sql.rows<[string]>('SELECT id FROM image_files ORDER BY id').flat();
}

export function deleteImageFiles(sql: Statements, ids: string[]): void {
  for (const id of ids) sql.run('DELETE FROM image_files WHERE id = ?', id);
}

/** The condition is that of the index, word for word, or SQLite would not use it. */
export function countOwnImages(sql: Statements): Map<string, number> {
  const counts = sql.rows<[string, number]>(`
    SELECT json_extract(body, '$.data.icon'), count(*) FROM items INDEXED BY items_by_image
    WHERE instr(body, '"icon":"/api/images/') > 0 GROUP BY 1`);
  return new Map(counts.filter(([icon]) => isUploaded(icon)));
}
