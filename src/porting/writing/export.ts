import { disableBootFaults } from '../booting/disable.ts';
import { DIALECTS } from '../frameworks/index.ts';
import { type Imported, importDrop } from '../reading/import.ts';
import { REPORT_FILE, reportAsMarkdown } from '../report/markdown.ts';
import { inReportOrder, type Report } from '../report/report.ts';
import { isLive, keyOf, type Target } from '../schema.ts';
import { keepFunctionsApart } from './actions/own-functions.ts';
import { addDeclaredActions } from './declared-actions.ts';
import { FieldCorrector } from './field-corrector.ts';
import { nameAfterFolder } from './folder-name.ts';
import { addBridges, closeWhitelistedClass } from './group-access.ts';
import { reportLeftovers } from './leftovers.ts';
import { keepLoadOrder } from './load-order.ts';
import { noteMissingNames } from './missing-names.ts';
import { addNetstream } from './netstream.ts';
import { addKeptCode, startFile } from './new-files.ts';
import { PARALLAX_SUPPORT } from './parallax-support.ts';
import { Placer } from './placement.ts';
import { type DefinitionToExport, Port } from './port.ts';
import { addMissingBases, addPlugin, addSkeleton } from './skeleton.ts';
import { SourceFiles } from './source-files.ts';
import { storageStatement } from './storage-lua.ts';
import { noteUploadedImages } from './uploaded-images.ts';

export interface ExportRequest {
  to: Target;
  /** The schema whose code comes along. */
  imported?: Imported;
  /** By default, those of `imported`. */
  definitions?: DefinitionToExport[];
  /** The name of the folder that it will be in, which the game wants its manifest to share. */
  folderName: string;
  language?: string;
  /** The caller can copy the files that are not Lua. */
  copiesOthers?: boolean;
}

export interface Exported {
  files: Map<string, string>;
  /** From the path of each file that is not Lua to where it belongs. */
  copies: Map<string, string>;
  /** The file that each definition has to itself, by its key. */
  homes: Map<string, string>;
  report: Report;
}

export function exportSchema({
  to,
  imported,
  definitions,
  folderName,
  language,
  copiesOthers = false,
}: ExportRequest): Exported {
  const port = new Port(DIALECTS[to], imported, definitions ?? imported?.schema.definitions.filter(isLive) ?? []);
  const { output } = port;
  const name = imported?.schema.name ?? folderName;
  const reportPath = output.claim(REPORT_FILE);
  const placer = new Placer(port);
  const sources = imported?.gamemode && new SourceFiles(port, imported.gamemode, placer);
  const fresh = placeTheRest(port, placer, sources);

  for (const { definition, gameID } of port.placed.values()) {
    const formerID = definition.gameID ?? definition.uniqueID;
    if (definition.kind === 'item' && gameID !== formerID) port.renamedItems.set(formerID, gameID);
  }
  sources?.write();
  for (const placed of fresh) addKeptCode(port, placed);
  for (const placed of port.placed.values()) addDeclaredActions(port, placed);
  for (const placed of port.placed.values()) keepFunctionsApart(port, placed);
  for (const { definition, entry } of port.placed.values()) noteUploadedImages(definition, entry);
  for (const placed of port.placed.values()) closeWhitelistedClass(port, placed);
  noteMissingNames(port);
  addBridges(port);
  addNetstream(port);
  addMissingBases(port);
  addSkeleton(port, name, sources?.unincluded() ?? new Map());
  keepLoadOrder(port);

  const texts = [...output.files].filter(([path]) => path.endsWith('.lua'));
  const readBack = importDrop(
    { name, texts, others: [], problems: [] },
    { framework: to, language, isTidy: true, isFieldsOnly: true },
  );
  const corrector = new FieldCorrector(port, readBack, language);
  corrector.correctAll();
  noteBrokenResults(port, readBack);
  corrector.codedItems.write();
  addLateFiles(port, corrector.lateEdits);
  disableBootFaults(port);

  nameAfterFolder(port, name, folderName, copiesOthers);
  const copies = reportLeftovers(port, copiesOthers);
  const report = { name, from: imported?.schema.framework, to, files: inReportOrder(port.entries) };
  output.files.set(reportPath, reportAsMarkdown(report));
  const homes = new Map([...port.placed].flatMap(([key, { path }]) => (path ? [[key, path]] : [])));
  return { files: output.files, copies, homes, report };
}

/** Definitions with no file of their own stay in the code that registers them, if that can be ported, and otherwise get one. */
function placeTheRest(port: Port, placer: Placer, sources: SourceFiles | undefined) {
  return [...port.wanted.values()].flatMap((definition) => {
    const { kind, source, uniqueID, gameID = uniqueID } = definition;
    if (kind === 'storage' || kind === 'shop' || port.placed.has(keyOf(definition))) return [];
    const entry = source && sources?.entries.get(source.file);
    if (!entry || !(port.isSameFramework || definition.isOpenedByCall)) return startFile(port, placer, definition);
    placer.reserve(kind, gameID);
    port.placed.set(keyOf(definition), { definition, entry, gameID });
    return [];
  });
}

/** A rewrite that broke a file must not pass unseen. */
function noteBrokenResults({ entries }: Port, { schema }: Imported): void {
  const faults = new Map(schema.problems.flatMap((problem) => (problem.isFatal ? [[problem.file, problem]] : [])));
  for (const entry of entries) {
    const fault = faults.get(entry.result ?? '');
    if (fault)
      entry.note(
        'hand',
        undefined,
        `The result does not load. Its line ${fault.line}: ${fault.message}`,
        'Mend it there.',
      );
  }
}

function addLateFiles(port: Port, lateEdits: string[]): void {
  const { to, wanted, needs, isSameFramework } = port;
  const storage = [...wanted.values()].filter(
    ({ kind, source, edited }) => kind === 'storage' && (!isSameFramework || !source || edited?.length),
  );
  // Plugins load by name, and these have to come after any that they override.
  if (storage.length > 0)
    addPlugin(
      port,
      'inventory',
      isSameFramework ? 'zz_storage' : 'storage_definitions',
      'What containers hold.',
      (entry) => [
        ...(to.id === 'nutscript' ? ['STORAGE_DEFINITIONS = STORAGE_DEFINITIONS or {}'] : []),
        ...storage.map((definition) => storageStatement(port, definition, entry)),
      ],
    );
  if (lateEdits.length > 0)
    addPlugin(port, 'items', 'zz_fields', 'Sets fields of definitions that code registers.', () => lateEdits);

  if (to.id !== 'parallax') return;
  if ([...wanted.values()].some(({ fields, source }) => fields.isBag === true && !(isSameFramework && source)))
    needs.add('bags');
  for (const need of needs) {
    const { chapter, path, text } = PARALLAX_SUPPORT[need];
    if (isSameFramework && port.output.has(path)) continue;
    const free = port.output.has(path) ? path.replace(`/${need}/`, `/ported_${need}/`) : path;
    port
      .create(chapter, free, text)
      .note(
        'changed',
        undefined,
        'Parallax does not have this built in, so it is added.',
        'Read it, and try it in the game.',
      );
  }
}
