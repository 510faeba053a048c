import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { counted } from '../../../src/core/text/counted.ts';
import type { OfferedFile } from '../../../src/porting/files/drop.ts';
import { LIMITS, megabytes, PortingError } from '../../../src/porting/limits.ts';
import { schemaAsJson } from '../../../src/porting/reading/as-json.ts';
import { withDumps } from '../../../src/porting/reading/fivem/dumps.ts';
import { importDrop } from '../../../src/porting/reading/import.ts';
import { REPORT_FILE } from '../../../src/porting/report/markdown.ts';
import { countVerdicts, VERDICTS, type Verdict } from '../../../src/porting/report/report.ts';
import { FRAMEWORK_TITLES, type Framework, type Problem, type Target } from '../../../src/porting/schema.ts';
import { exportSchema } from '../../../src/porting/writing/export.ts';
import { readPath } from './lua-files.ts';
import { printable } from './printable.ts';

const MOST_PROBLEMS_SHOWN = 30;

export interface ReadingFlags {
  from?: Framework;
  language?: string;
  encoding?: string;
}

async function read(path: string, { from, language, encoding }: ReadingFlags) {
  const { drop, files } = await readPath(path, encoding);
  return { files, imported: importDrop(await withDumps(drop, files, encoding), { framework: from, language }) };
}

export async function importPath(path: string, flags: ReadingFlags & { json?: boolean }): Promise<void> {
  const { schema } = (await read(path, flags)).imported;
  const json = schemaAsJson(schema);
  if (flags.json) {
    console.log(JSON.stringify(json, null, 2));
    return;
  }

  const counts = [
    counted(json.factions.length, 'faction'),
    counted(json.classes.length, 'class', 'classes'),
    counted(json.items.length, 'item'),
    counted(json.storage.length, 'storage definition'),
    counted(json.shops.length, 'shop'),
    counted(json.commands.length, 'command'),
    counted(schema.phrases.length, 'phrase'),
  ];
  console.log(printable(`${schema.name} is for ${FRAMEWORK_TITLES[schema.framework]}. ${schema.evidence}`));
  console.log(`It has ${counts.join(', ')}.`);
  // What came in closed waits for the owner, so each is shown.
  const shown = schema.problems.filter(({ isClosed }, index) => isClosed || index < MOST_PROBLEMS_SHOWN);
  for (const problem of shown) console.log(describe(problem));
  const more = schema.problems.length - shown.length;
  if (more > 0) console.log(`And ${counted(more, 'more note')}, which --json lists.`);
  console.log('Nothing is stored. To bring it into a world, drop it on Import Lua in the admin console.');
}

export async function portPath(
  path: string,
  flags: ReadingFlags & { to: Target; out: string; force?: boolean },
): Promise<void> {
  const { to, out, language, force } = flags;
  if (existsSync(out) && !statSync(out).isDirectory())
    throw new PortingError(`${out} is a file. --out names a folder.`);
  if (existsSync(out) && readdirSync(out).length > 0 && !force)
    throw new PortingError(`${out} is not empty. Add --force to write over the files that have the same names.`);

  const { imported, files: offered } = await read(path, flags);
  const { files, copies, report } = exportSchema({
    to,
    imported,
    folderName: basename(resolve(out)),
    language,
    copiesOthers: true,
  });
  for (const [name, text] of files) write(join(out, name), text);
  for (const file of offered) {
    const copy = copies.get(file.path.replaceAll('\\', '/'));
    if (copy !== undefined) await copyOther(file, join(out, copy));
  }

  const counts = Object.entries(countVerdicts(report)).map(
    ([verdict, count]) => `${VERDICTS[verdict as Verdict]}: ${count}.`,
  );
  for (const problem of imported.schema.problems.filter(({ isFatal }) => isFatal).slice(0, MOST_PROBLEMS_SHOWN))
    console.error(describe(problem));
  console.log(
    `Wrote ${counted(files.size + copies.size, 'file')} for ${FRAMEWORK_TITLES[to]} to ${out}\n${counts.join(' ')}\nStart with ${join(out, REPORT_FILE)}`,
  );
}

async function copyOther(file: OfferedFile, destination: string): Promise<void> {
  try {
    if (file.size > LIMITS.totalBytes) throw new Error(`it is larger than ${megabytes(LIMITS.totalBytes)}.`);
    write(destination, await file.read());
  } catch (error) {
    console.error(printable(`${file.path} was not copied: ${(error as Error).message}`));
  }
}

function write(path: string, contents: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  } catch (error) {
    throw new PortingError(`${path} cannot be written: ${(error as Error).message}`, { cause: error });
  }
}

function describe({ file, line, isFatal, message }: Problem): string {
  return printable(`${isFatal ? 'error' : 'note'}: ${file}${line ? `:${line}` : ''}: ${message}`);
}
