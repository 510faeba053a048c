import { asText } from '../evaluation/values.ts';
import type { Drop } from '../files/drop.ts';
import { DIALECTS } from '../frameworks/index.ts';
import {
  type Command,
  type Definition,
  FRAMEWORK_TITLES,
  type Framework,
  isForFiveM,
  type Problem,
  type Schema,
} from '../schema.ts';
import { readBehaviour } from './behaviour/read-behaviour.ts';
import { readCommand } from './commands.ts';
import { DefinitionReader } from './definitions.ts';
import { detect } from './detect.ts';
import { readFiveM } from './fivem/read-fivem.ts';
import { attempt, Gamemode } from './gamemode.ts';
import type { Roots } from './gamemode-root.ts';
import { findRoots, ignoredFolderOf } from './gamemode-root.ts';
import { Loader } from './loader.ts';
import { Phrasebook, phrasesIn } from './phrases.ts';
import type { Registration } from './registry.ts';
import { markRepeats } from './repeats.ts';
import { assignedStorage, readStorage } from './storage.ts';
import { unreadCalls } from './unread-calls.ts';

export interface ImportOptions {
  /** In place of the one that is detected. */
  framework?: Framework;
  /** Of the texts that phrase keys are replaced by. */
  language?: string;
  /** The paths are a gamemode's own, as in an export, so there is no searching for one. */
  isTidy?: boolean;
  /** What the code does is not wanted. */
  isFieldsOnly?: boolean;
}

export interface Imported {
  drop: Drop;
  schema: Schema;
  /** Undefined for FiveM, which has only data. */
  gamemode?: Gamemode;
  ignored: Roots['ignored'];
}

/** Throws a `PortingError` if nothing can be read. Any lesser fault is among the schema's problems. */
export function importDrop(
  drop: Drop,
  options: ImportOptions = {},
  onProgress?: (done: number, total: number) => void,
): Imported {
  const roots = options.isTidy ? { main: '', ignored: new Map() } : findRoots(drop.texts.map(([path]) => path));
  const relevant = drop.texts.filter(([path]) => ignoredFolderOf(roots.ignored, path) === undefined);
  const detection = options.framework
    ? { framework: options.framework, evidence: 'It was chosen.' }
    : detect({ ...drop, texts: relevant });

  if (isForFiveM(detection.framework)) {
    const { definitions, problems } = readFiveM(drop, options.language);
    const name = FRAMEWORK_TITLES[detection.framework];
    const schema = { ...detection, name, definitions, bases: [], commands: [], phrases: [] };
    // It notes the unknown values that matter. Most are animations and positions, which would bury those.
    const noted = definitions.map((definition) => ({ ...definition, kept: [] }));
    return { drop, ignored: new Map(), schema: { ...schema, problems: allProblems(drop, problems, noted) } };
  }

  const gamemode = new Gamemode(DIALECTS[detection.framework], drop, roots, onProgress);
  const loader = new Loader(gamemode);
  loader.load();
  const contents = readRegistered(loader, gamemode, drop, options);
  const name = asText(loader.schema.entries.get('name')) ?? drop.name;
  const problems = allProblems(drop, gamemode.problems, contents.definitions).filter(
    ({ file }) => roots.ignored.has(file) || ignoredFolderOf(roots.ignored, file) === undefined,
  );
  return { drop, gamemode, ignored: roots.ignored, schema: { ...detection, name, ...contents, problems } };
}

function readRegistered(
  { registry, units }: Loader,
  { files, problems, loadingCalls, readCalls }: Gamemode,
  { texts }: Drop,
  options: ImportOptions,
) {
  const { machine, dialect } = registry;
  const broken = new Set(problems.flatMap(({ file, isFatal }) => (isFatal ? file : [])));
  const all = [...registry.registrations, ...assignedStorage(registry)];
  const registrations = all.filter(({ origin }) => !broken.has(origin.file.path));
  const phrases = phrasesIn(registry);
  const phrasebook = new Phrasebook(phrases, options.language);
  const reader = new DefinitionReader(registry, registrations, problems);
  const read = (registration: Registration): Definition | Command => {
    if (registration.kind === 'command')
      return readCommand(registration, dialect, (text) => phrasebook.find(text) ?? text);
    const definition =
      registration.kind === 'storage' ? readStorage(registration, machine.spend) : reader.read(registration);
    if (!registration.isBase) phrasebook.translate(definition, problems);
    return definition;
  };

  const contents = { definitions: [] as Definition[], bases: [] as Definition[], commands: [] as Command[], phrases };
  for (const [{ path, text }, inFile] of byFile(registrations)) {
    const results = attempt(path, text, problems, () => machine.withBudget(text.length, () => inFile.map(read))) ?? [];
    const filed = inFile.filter(({ kind }) => kind !== 'command' && kind !== 'storage');
    for (const [index, result] of results.entries()) {
      const registration = inFile[index] as Registration;
      if (!('kind' in result)) {
        contents.commands.push(result);
        continue;
      }
      result.hasOwnFile =
        filed.length === 1 && filed[0] === registration && (registration.isPreset || dialect.id === 'clockwork');
      contents[registration.isBase ? 'bases' : 'definitions'].push(result);
    }
  }
  markRepeats(contents.definitions.filter(({ kind }) => kind === 'storage'));
  restoreKitIDs(contents.definitions);
  const followed = new Set([...all.map(({ origin }) => origin.node), ...loadingCalls.keys(), ...readCalls]);
  const whole = files.filter(({ path }) => !broken.has(path));
  for (const problem of unreadCalls(whole, followed)) problems.push(problem);
  if (options.isFieldsOnly) return contents;
  const { definitions } = contents;
  const benches = readBehaviour({ registry, units, phrasebook, definitions, tables: reader.tables, texts, problems });
  return { ...contents, definitions: [...definitions, ...benches] };
}

function byFile(registrations: Registration[]) {
  const groups = new Map<Registration['origin']['file'], Registration[]>();
  for (const registration of registrations) {
    const { file } = registration.origin;
    if (!groups.has(file)) groups.set(file, []);
    groups.get(file)?.push(registration);
  }
  return groups;
}

/** A starting kit names items as the game knows them. */
function restoreKitIDs(definitions: Definition[]): void {
  const uniqueIDs = new Map(
    definitions.flatMap(({ kind, gameID, uniqueID }) => (kind === 'item' && gameID ? [[gameID, uniqueID]] : [])),
  );
  for (const { kind, fields } of definitions) {
    if (kind !== 'item' && Array.isArray(fields.items))
      fields.items = fields.items.map((id) => uniqueIDs.get(String(id)) ?? id);
  }
}

function allProblems(drop: Drop, found: Problem[], definitions: Definition[]): Problem[] {
  const ofDefinitions = definitions.flatMap(({ source, skipped, kept, uniqueID }) => [
    ...(skipped && source ? [{ ...source, message: `"${uniqueID}" is left out. ${skipped}` }] : []),
    ...kept.flatMap(({ kind, field, file, line }) =>
      kind === 'unknown' && !skipped
        ? {
            file,
            line,
            message: `The value of ${field} is unknown: it is not plain data, or depends on the running game.`,
          }
        : [],
    ),
  ]);
  const distinct = new Map<string, Problem>(
    [...drop.problems, ...found, ...ofDefinitions].map((problem) => [JSON.stringify(problem), problem]),
  );
  const urgencyOf = ({ isFatal, isClosed }: Problem) => (isFatal ? 2 : Number(isClosed ?? false));
  return [...distinct.values()].sort((a, b) => urgencyOf(b) - urgencyOf(a));
}
