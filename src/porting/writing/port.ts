import { baseFor, type Dialect, roleOfBase } from '../frameworks/dialect.ts';
import type { GamemodeFile } from '../reading/gamemode.ts';
import type { Imported } from '../reading/import.ts';
import { type Chapter, Entry } from '../report/report.ts';
import { Vocabulary } from '../rewriting/vocabulary.ts';
import { type Command, type Definition, FRAMEWORK_TITLES, keyOf } from '../schema.ts';
import type { Bridge } from './guard-bridges.ts';
import type { HeldFiles } from './held-files.ts';
import { fileStem, Output } from './output.ts';

/** A definition as it is to be exported. */
export interface DefinitionToExport extends Definition {
  /** The fields that the console has changed since it was imported. */
  edited?: string[];
  /** A plugin of Quartermaster's gives it code, which is not Lua. */
  hasServerCode?: boolean;
  /** Its icon or logo was uploaded to Quartermaster, and has been left out of `fields`. */
  hasUploadedImage?: boolean;
}

/** Where a definition ends up. */
export interface Placed {
  definition: DefinitionToExport;
  entry: Entry;
  /** Its id in the target's game. */
  gameID: string;
  /** Undefined if code registers it. */
  path?: string;
}

export type Support = 'attributes' | 'persistence' | 'salary' | 'loadout' | 'limits' | 'bags';

/** The state of one export. */
export class Port {
  readonly to: Dialect;
  readonly imported: Imported | undefined;
  readonly wanted: Map<string, DefinitionToExport>;
  readonly output = new Output();
  readonly entries: Entry[] = [];
  readonly placed = new Map<string, Placed>();
  /** Where each source file goes. */
  readonly homes = new Map<GamemodeFile, string>();
  /** Source files that another one includes by name. */
  readonly included = new Set<GamemodeFile>();
  /** From an item's id in the source's game to its id in the target's, where they differ. */
  readonly renamedItems = new Map<string, string>();
  /** What Parallax lacks, and the ported code relies on. */
  readonly needs = new Set<Support>();
  /** Toward Helix, which has none of its own. */
  needsNetstream = false;
  readonly bridges = new Set<Bridge>();
  /** Bases that items are filed under, and that neither the target nor the schema has, with one of those items. */
  readonly missingBases = new Map<string, DefinitionToExport>();
  /** From the name of each of the schema's own bases to its name in the target. */
  readonly ownBases: Map<string, string>;
  /** Set once there are source files to place. */
  held: HeldFiles | undefined;
  readonly #commands = new Map<string, Command>();
  readonly #registrations = new Set<string>();
  readonly #hooks = new Map<string, string>();
  #vocabulary: Vocabulary | undefined;

  constructor(to: Dialect, imported: Imported | undefined, wanted: DefinitionToExport[]) {
    this.to = to;
    this.imported = imported;
    this.wanted = new Map(wanted.map((definition) => [keyOf(definition), definition]));
    const { commands = [], definitions = [], bases = [] } = imported?.schema ?? {};
    this.ownBases = new Map(
      bases.map(({ uniqueID }) => [uniqueID, this.isSameFramework ? uniqueID : fileStem(uniqueID, 'base')]),
    );
    for (const command of commands) this.#commands.set(`${command.offset} ${command.source.file}`, command);
    for (const { offset, source } of definitions) this.#registrations.add(`${offset} ${source?.file}`);
  }

  get from(): Dialect | undefined {
    return this.imported?.gamemode?.dialect;
  }

  get isSameFramework(): boolean {
    return this.from === this.to;
  }

  get target(): string {
    return FRAMEWORK_TITLES[this.to.id];
  }

  get vocabulary(): Vocabulary {
    this.#vocabulary ??= new Vocabulary(this.imported?.gamemode);
    return this.#vocabulary;
  }

  report(chapter: Chapter, source: string | undefined, result: string | undefined): Entry {
    const entry = new Entry(chapter, source, result);
    this.entries.push(entry);
    return entry;
  }

  /** Adds a file that has no source. */
  create(chapter: Chapter, wantedPath: string, text: string): Entry {
    const path = this.output.claim(wantedPath);
    this.output.files.set(path, text);
    return this.report(chapter, undefined, path);
  }

  unitFolder(plugin: string | undefined): string {
    const { schema, plugins } = this.to.folders;
    if (plugin === undefined) return schema;
    // Parallax passes over a module whose name begins with an underscore.
    const isHidden = this.to.id === 'parallax' && !this.isSameFramework && plugin.startsWith('_');
    return `${plugins}/${isHidden ? '0' : ''}${plugin}`;
  }

  commandAt(file: string, offset: number): Command | undefined {
    return this.#commands.get(`${offset} ${file}`);
  }

  isRegisteredAt(file: string, offset: number | undefined): boolean {
    return offset !== undefined && this.#registrations.has(`${offset} ${file}`);
  }

  /** True if another of that plugin's hooks has been given this name already. */
  claimHook(unit: string, name: string, formerName: string): boolean {
    const holder = this.#hooks.get(`${unit} ${name}`) ?? formerName;
    this.#hooks.set(`${unit} ${name}`, holder);
    return holder !== formerName;
  }

  /** The target's name for a base of the source's. */
  baseNamed(name: string): string {
    const role = roleOfBase(name);
    return this.ownBases.get(name) ?? (role ? baseFor(this.to, role) : fileStem(name, 'base'));
  }

  /** For "base_weapons" in the source's code, what the target's code has to say. */
  renamedBase(id: string): string | undefined {
    const prefix = this.from?.basePrefix ?? '';
    const name = id.slice(prefix.length);
    const isBase = id.startsWith(prefix) && (this.ownBases.has(name) || Object.hasOwn(this.from?.bases ?? {}, name));
    return isBase ? this.to.basePrefix + this.baseNamed(name) : undefined;
  }
}
