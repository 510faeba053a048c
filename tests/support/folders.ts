import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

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

/** A new folder of that name, with files given by their paths inside it. */
export function folderWith(name, files) {
  const folder = join(tempFolder(), name);
  mkdirSync(folder);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
