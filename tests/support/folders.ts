import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const made = [];

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  made.push(folder);
  return folder;
}

/** The database as a crash at this moment would leave it. */
export function copyWhileOpen(data) {
  const copy = tempFolder();
  for (const name of ['world.db', 'world.db-wal']) cpSync(join(data, name), join(copy, name));
  return copy;
}

export function removeTempFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}
