import { type Dialect, SUBJECTS, withoutRealm } from '../frameworks/dialect.ts';
import { languageCode } from '../frameworks/languages.ts';
import { luaString, luaTable } from '../lua/literals.ts';
import type { LuaFile } from '../lua/parse.ts';
import type { Gamemode, GamemodeFile } from '../reading/gamemode.ts';
import { NOT_REACHED } from '../reading/gamemode.ts';
import { locate, type Role, stemOf } from '../reading/layout.ts';
import type { Chapter, Entry } from '../report/report.ts';
import { FileRewrite } from '../rewriting/file-rewrite.ts';
import { rewrite } from '../rewriting/rewrite.ts';
import { type Definition, keyOf, type Phrase } from '../schema.ts';
import { actionForOnUse } from './actions-lua.ts';
import { HeldFiles } from './held-files.ts';
import { fileStem } from './output.ts';
import { type Placer, pathOfCode, UNPORTED } from './placement.ts';
import type { Port } from './port.ts';

const CHAPTER_OF_ROLE: Record<Role, Chapter> = {
  faction: 'factions',
  class: 'classes',
  attribute: 'classes',
  item: 'items',
  base: 'items',
  entry: 'plugins',
  boot: 'overview',
  language: 'namespaces',
  code: 'namespaces',
  entity: 'namespaces',
  unloaded: 'overview',
};
const TOPICS_BY_WEIGHT: Chapter[] = ['characters', 'commands', 'persistence', 'inventory', 'hooks'];

interface Job {
  file: GamemodeFile;
  entry: Entry;
  /** The definition or base that it is the own file of. */
  definition?: Definition;
  idLines: string[];
  isVerbatim: boolean;
}

/** Carries a gamemode's own files over: as they are to the same framework, and rewritten to another. */
export class SourceFiles {
  readonly #port: Port;
  readonly #gamemode: Gamemode;
  readonly #held: HeldFiles;
  readonly #jobs: Job[] = [];
  readonly entries = new Map<string, Entry>();

  constructor(port: Port, gamemode: Gamemode, placer: Placer) {
    this.#port = port;
    this.#gamemode = gamemode;
    this.#held = new HeldFiles(port, gamemode);
    port.held = this.#held;
    const { definitions = [], bases = [], problems = [] } = port.imported?.schema ?? {};
    const isOwn = ({ kind, hasOwnFile, offset }: Definition) =>
      kind in SUBJECTS && (hasOwnFile || offset === undefined);
    const owners = new Map(
      [...definitions, ...bases].filter(isOwn).map((definition) => [definition.source?.file, definition]),
    );
    const faults = new Map(problems.flatMap((problem) => (problem.isFatal ? [[problem.file, problem]] : [])));
    const baseSet = new Set(bases);
    if (port.isSameFramework)
      for (const { kind, gameID, uniqueID } of definitions) placer.reserve(kind, gameID ?? uniqueID);

    for (const file of gamemode.files) {
      const definition = owners.get(file.path);
      const job = this.#plan(
        file,
        definition,
        definition !== undefined && baseSet.has(definition),
        faults.has(file.path),
        placer,
      );
      const fault = faults.get(file.path);
      if (fault) job.entry.note('hand', fault.line, fault.message, 'Mend it in the source, and port again.');
      if (job.entry.result) port.homes.set(file, job.entry.result);
      this.entries.set(file.path, job.entry);
      this.#jobs.push(job);
    }
  }

  #plan(
    file: GamemodeFile,
    definition: Definition | undefined,
    isBase: boolean,
    isBroken: boolean,
    placer: Placer,
  ): Job {
    const port = this.#port;
    const chapter = file.role === 'entry' && !file.plugin ? 'overview' : CHAPTER_OF_ROLE[file.role];
    const job = (path: string | undefined, isVerbatim: boolean, idLines: string[] = []): Job => ({
      file,
      definition,
      idLines,
      isVerbatim,
      entry: port.report(chapter, file.path, path),
    });
    const wanted = definition && !isBase && !definition.skipped ? port.wanted.get(keyOf(definition)) : undefined;

    if (definition?.hasOwnFile && !isBase && !definition.skipped && !wanted) {
      const dropped = job(undefined, true);
      dropped.entry.note(
        'changed',
        undefined,
        `"${definition.uniqueID}" has been deleted in the console, so its file is left out.`,
        'Take out any code that names it.',
      );
      return dropped;
    }
    if (wanted && (!port.isSameFramework || wanted.edited?.includes('base'))) {
      const { path, gameID, idLines } = placer.place(wanted, file.plugin);
      const moved = job(path, port.isSameFramework, idLines);
      port.placed.set(keyOf(wanted), { definition: wanted, entry: moved.entry, gameID, path });
      return moved;
    }
    if (port.isSameFramework) {
      const kept = job(port.output.claim(file.home), true);
      if (wanted)
        port.placed.set(keyOf(wanted), {
          definition: wanted,
          entry: kept.entry,
          gameID: wanted.gameID ?? wanted.uniqueID,
          path: kept.entry.result,
        });
      return kept;
    }

    if (definition && this.#isAmendedFaction(file, definition)) {
      const name = port.to.filePrefix + fileStem(definition.uniqueID, 'faction');
      return job(port.output.claim(`${port.unitFolder(file.plugin)}/factions/${name}.lua`), false);
    }
    const reason = this.#whyUnported(file, definition, isBroken);
    if (reason === undefined) {
      const path = this.#held.place(file, pathOfCode(port, file, isBase ? definition?.uniqueID : undefined));
      const ported = job(port.output.claim(path), false);
      if (isBase && definition) ported.idLines = linesForParent(port, definition, ported.entry);
      return ported;
    }
    const aside = job(port.output.claim(`${UNPORTED}/${file.home}`), true);
    if (!isBroken)
      aside.entry.note(
        definition?.skipped || file.role === 'unloaded' ? 'hand' : 'changed',
        definition?.source?.line,
        reason,
        `It is copied to ${UNPORTED}/, where nothing loads it. Port what you need of it by hand.`,
      );
    return aside;
  }

  /** A plugin's file of the same name goes on with it, and the classes that load in between need it. */
  #isAmendedFaction({ role, unit }: GamemodeFile, definition: Definition): boolean {
    const later = this.#port.wanted.get(keyOf(definition));
    if (role !== 'faction' || !definition.skipped || !definition.hasOwnFile || !later?.source) return false;
    return later.hasOwnFile === true && this.#gamemode.locate(later.source.file).unit !== unit;
  }

  #whyUnported({ role, lua }: GamemodeFile, definition: Definition | undefined, isBroken: boolean): string | undefined {
    if (definition?.skipped) return definition.skipped;
    if (isBroken || !lua) return NOT_REACHED;
    if (this.#gamemode.dialect.id !== 'clockwork') return undefined;
    if (role === 'boot') return 'This starts Clockwork, and is replaced.';
    return role in SUBJECTS && !definition
      ? 'This file does not hold exactly one definition. Any that it registers get files of their own.'
      : undefined;
  }

  write(): void {
    const { output, imported } = this.#port;
    const phrases = new Map<string, Phrase[]>();
    for (const phrase of imported?.schema.phrases ?? []) {
      if (!phrases.has(phrase.file)) phrases.set(phrase.file, []);
      phrases.get(phrase.file)?.push(phrase);
    }
    for (const job of this.#jobs) {
      const { file, entry, idLines, isVerbatim } = job;
      if (!entry.result) continue;
      const isRelisted = file.role === 'language' && !isVerbatim && !/^LANGUAGE\b/m.test(file.text);
      const text = isVerbatim
        ? file.text
        : isRelisted
          ? languageFile(this.#port.to, phrases.get(file.path) ?? [])
          : this.#rewritten(job);
      output.files.set(entry.result, idLines.length > 0 ? `${idLines.join('\n')}\n${text}` : text);
    }
  }

  #rewritten({ file, entry, definition }: Job): string {
    const port = this.#port;
    const { dialect } = this.#gamemode;
    const rewriting = new FileRewrite(port, dialect, file as GamemodeFile & { lua: LuaFile }, entry, definition);
    rewrite(rewriting);
    if (entry.chapter === 'namespaces')
      entry.chapter = TOPICS_BY_WEIGHT.find((topic) => rewriting.topics.has(topic)) ?? entry.chapter;
    if (dialect.id === 'clockwork' && definition) rewriting.edits.append(actionForOnUse(port.to, definition, entry));
    if (file.role === 'attribute' && port.to.id === 'parallax' && dialect.id !== 'clockwork') {
      port.needs.add('attributes');
      rewriting.edits.insert(
        0,
        `local ATTRIBUTE = ax.attributes:Define(${luaString(withoutRealm(stemOf(file.inner)))})\n\n`,
      );
      entry.note(
        'changed',
        undefined,
        'Parallax has no attributes. The added library sh_attributes.lua keeps them.',
        'They have no screen, and no points to spend at creation. Build those if you need them.',
      );
    }
    return rewriting.edits.render();
  }

  /** By the folder of their schema or plugin: the files that the source loaded by itself, and the target has to be told of. */
  unincluded(): Map<string, string[]> {
    const { to, homes, included, isSameFramework } = this.#port;
    const lists = new Map<string, string[]>();
    for (const { file, isVerbatim } of isSameFramework ? [] : this.#jobs) {
      const { unit, inner, role } = locate(to, homes.get(file) ?? '');
      const wasLoaded = this.#gamemode.dialect.autoloads.test(file.inner);
      const isLoaded = this.#held.has(file) ? this.#held.early.has(file) : to.autoloads.test(inner);
      if (isVerbatim || role !== 'code' || !wasLoaded || isLoaded || included.has(file)) continue;
      if (!lists.has(unit)) lists.set(unit, []);
      lists.get(unit)?.push(inner);
    }
    return lists;
  }
}

/** Only Helix lets the file of a base name a base of its own. */
function linesForParent(port: Port, { baseName, source }: Definition, entry: Entry): string[] {
  const { to, target, ownBases } = port;
  if (baseName === undefined) return [];
  const parent = port.baseNamed(baseName);
  const exists = ownBases.has(baseName) || Object.hasOwn(to.bases, parent);
  if (to.id === 'helix' && exists) return [`ITEM.base = ${luaString(to.basePrefix + parent)}`];
  entry.note(
    'hand',
    source?.line,
    `This base builds on "${baseName}", which it cannot in ${target}.`,
    'Its items get the other’s fields. Copy the functions that they need into this file.',
  );
  return [];
}

function languageFile(to: Dialect, phrases: Phrase[]): string {
  const table = (language: string) =>
    luaTable(
      phrases.flatMap((phrase) =>
        phrase.language === language ? `[${luaString(phrase.key)}] = ${luaString(phrase.text)}` : [],
      ),
    );
  const statements = [...new Set(phrases.map(({ language }) => language))].map((language) =>
    to.id === 'parallax'
      ? `ax.localization:Register(${luaString(languageCode(language))}, ${table(language)})`
      : `LANGUAGE = ${table(language)}`,
  );
  return statements.map((statement) => `${statement}\n`).join('\n');
}
