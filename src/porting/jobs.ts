import type { PickedImage } from '../core/protocol/images.ts';
import type { ImportRequest, PortedKind } from '../core/protocol/porting.ts';
import type { LuaSourceRecord } from '../core/state/records.ts';
import type { OfferedFile } from './files/drop.ts';
import { readDrop } from './files/drop.ts';
import { checkPictures, type PictureCheck, pickedImage } from './files/pictures.ts';
import { filesInZip, requireSmallZip, zipOf } from './files/zip.ts';
import { PortingError } from './limits.ts';
import { withDumps } from './reading/fivem/dumps.ts';
import type { ImportOptions } from './reading/import.ts';
import { importDrop } from './reading/import.ts';
import type { Note, Report } from './report/report.ts';
import type { Schema, Target } from './schema.ts';
import { distinctCommands, keyOf } from './schema.ts';
import { readPickedServer } from './servers/picked-server.ts';
import { keptSource, unpackArchive } from './world/archive.ts';
import { findArt } from './world/art.ts';
import type { Selection } from './world/from-world.ts';
import { definitionsToExport, ownDefinition, withAllNamed } from './world/from-world.ts';
import type { Candidate } from './world/to-world.ts';
import { toWorld } from './world/to-world.ts';
import { exportSchema } from './writing/export.ts';
import { fileStem } from './writing/output.ts';

// What the console asks of its worker. Everything in and out is plain data.

export type Progress = (step: string, done: number, total: number) => void;

export interface PickedFile {
  path: string;
  file: Blob;
}

export interface ImportResult extends Pick<Schema, 'framework' | 'evidence' | 'name' | 'commands' | 'problems'> {
  candidates: Candidate[];
  images: PickedImage[];
  languages: string[];
  source: Omit<ImportRequest['source'], 'applied'>;
}

export interface ExportJob extends Pick<Selection, 'world' | 'withOthers'> {
  to: Target;
  source?: LuaSourceRecord;
}

export interface ExportResult {
  report: Report;
  folderName: string;
  sources: Map<string, string>;
  results: Map<string, string>;
  zip: Uint8Array;
}

export interface DefinitionLua {
  path: string;
  text: string;
  notes: Note[];
}

export const JOBS = { read, port, writeOne, readPictures, readPickedServer };

async function read(
  job: { files: PickedFile[]; options: ImportOptions; codePage?: string; withoutArt?: boolean },
  progress: Progress,
): Promise<ImportResult> {
  const { files, options, codePage, withoutArt } = job;
  const offered = await offeredIn(files);
  const dropName = nameOf(files);
  const lua = await readDrop(dropName, offered, {
    codePage,
    onProgress: (done, total) => progress('Opening files', done, total),
  });
  const drop = await withDumps(lua, offered, codePage);
  const { schema } = importDrop(drop, options, (done, total) => progress('Reading Lua', done, total));
  const { framework, evidence, commands, problems, phrases } = schema;
  progress('Checking definitions', 1, 1);
  const source = keptSource(drop, schema, options);
  const languages = [...new Set(phrases.map(({ language }) => language))];
  const art = await findArt(toWorld(schema), withoutArt ? [] : offered, (done, total) =>
    progress('Finding pictures', done, total),
  );
  const images: PickedImage[] = [];
  for (const image of art.images) images.push(await pickedImage(image));
  return {
    framework,
    evidence,
    name: source.name,
    commands: distinctCommands(commands),
    problems: [...problems, ...art.problems],
    languages,
    candidates: art.candidates,
    images,
    source,
  };
}

async function readPictures({ files }: { files: PickedFile[] }, progress: Progress): Promise<PictureCheck[]> {
  return checkPictures(await offeredIn(files), (done, total) => progress('Checking files', done, total));
}

/** A zip stands for the files in it, unless it lies inside a folder. */
export async function offeredIn(files: PickedFile[]): Promise<OfferedFile[]> {
  const offered: OfferedFile[] = [];
  for (const { path, file } of files) {
    const bytes = async () => new Uint8Array(await file.arrayBuffer());
    const isZip = /^[^/]+\.zip$/i.test(path);
    if (isZip) requireSmallZip(path, file.size);
    for (const one of isZip ? filesInZip(path, await bytes()) : [{ path, size: file.size, read: bytes }])
      offered.push(one);
  }
  return offered;
}

function nameOf(files: PickedFile[]): string {
  const [name, ...others] = new Set(files.map(({ path }) => path.split('/')[0]?.replace(/\.(zip|lua|sql)$/i, '')));
  return name && others.length === 0 ? name : 'Loose files';
}

function exportOf({ to, world, source, withOthers }: ExportJob, progress: Progress) {
  const archive = source?.archive ? unpackArchive(source.archive) : undefined;
  const imported =
    archive && importDrop(archive.drop, archive.options, (done, total) => progress('Reading Lua', done, total));
  progress('Porting', 1, 1);
  const definitions = definitionsToExport({ world, schema: imported?.schema, source, withOthers });
  const folderName = fileStem(source?.name ?? '', 'quartermaster');
  return {
    imported,
    definitions,
    folderName,
    ...exportSchema({ to, imported, definitions, folderName, language: archive?.options.language }),
  };
}

function port(job: ExportJob, progress: Progress): ExportResult {
  const { imported, files, report, folderName } = exportOf(job, progress);
  const zip = zipOf(Array.from(files, ([path, text]) => [`${folderName}/${path}`, text]));
  return { report, folderName, zip, results: files, sources: new Map(imported?.drop.texts) };
}

/** With its own code, if it was imported and has a file to itself. */
function writeOne(
  job: Omit<ExportJob, 'withOthers'> & { kind: PortedKind; id: string },
  progress: Progress,
): DefinitionLua {
  const { to, world, source, kind, id } = job;
  const stored = world.definitions.find((definition) => definition.kind === kind && definition.id === id);
  if (!stored) throw new PortingError('It has been deleted.');
  const alone = ownDefinition(stored, world);

  const whole = source && kind !== 'storage' ? exportOf({ ...job, withOthers: false }, progress) : undefined;
  // What it names is exported beside it, since the ids that they get there are in its code.
  const definitions = kind === 'storage' ? [alone] : withAllNamed([alone], world.definitions, world);
  const { files, homes, report } = whole?.homes.has(keyOf(alone))
    ? whole
    : exportSchema({ to, definitions, folderName: 'schema' });
  const entry = report.files.find(({ result, chapter }) =>
    kind === 'storage' ? chapter === 'inventory' : result === homes.get(keyOf(alone)),
  );
  const path = entry?.result ?? '';
  return { path, text: files.get(path) ?? '', notes: entry?.notes ?? [] };
}
