import { Evaluator } from '../../evaluation/evaluator.ts';
import { Machine } from '../../evaluation/machine.ts';
import {
  asTable,
  asText,
  LuaTable,
  type Native,
  type Origin,
  openTable,
  UNKNOWN,
  type Value,
} from '../../evaluation/values.ts';
import type { Drop } from '../../files/drop.ts';
import type { Statement } from '../../lua/ast.ts';
import { type LuaFile, parseLua } from '../../lua/parse.ts';
import { fieldName, walk } from '../../lua/walk.ts';
import type { Problem } from '../../schema.ts';
import { attempt } from '../gamemode.ts';
import { folderOf } from '../layout.ts';
import { sourceOf } from '../own-fields.ts';
import { installCfx } from './cfx-globals.ts';
import { asTableText, isSnippet } from './file-kinds.ts';

/** ox_inventory's default for `inventory:police`. */
export const USUAL_POLICE = ['police', 'sheriff'];

/** Works out what FiveM's data files give, following those that they load. */
export class DataLoader {
  readonly machine = new Machine();
  /** ox_inventory's `shared.police`, if it had to be assumed. */
  readonly assumedPolice: LuaTable | undefined;
  /** What each file that another has loaded returned. */
  readonly modules = new Map<string, Value>();
  /** Where a table of a loaded file was written, which the loop that gathers it would hide. */
  readonly homes = new WeakMap<LuaTable, Origin>();
  /** The key that each translated text came from. */
  readonly phraseKeys = new Map<string, string>();
  readonly #evaluator = new Evaluator(this.machine);
  readonly #texts: Map<string, string>;
  readonly #problems: Problem[];
  readonly #language: string;

  constructor({ texts, policeJobs }: Drop, problems: Problem[], language = 'en') {
    this.#texts = new Map(texts);
    this.#problems = problems;
    this.#language = language;
    const police = new LuaTable(0, Object.fromEntries((policeJobs ?? USUAL_POLICE).map((job) => [job, 0])));
    this.assumedPolice = policeJobs ? undefined : police;
    installCfx(this.#evaluator, this.#require, police);
    this.machine.globals.set('Lang', openTable({ t: this.#translate }));
  }

  /** Undefined if the file has a fault, which is noted. */
  within<Result>(path: string, work: (file: LuaFile) => Result): Result | undefined {
    return this.metered(path, (text) => work(parseLua(path, text, true)));
  }

  /** Gives `work` the file's budget of steps. */
  metered<Result>(path: string, work: (text: string) => Result): Result | undefined {
    const written = this.#texts.get(path) ?? '';
    const text = isSnippet(written) ? asTableText(written) : written;
    return attempt(path, text, this.#problems, () => this.machine.withBudget(text.length, () => work(text)));
  }

  /** What the file returns. With `body`, only those statements of it are worked through. */
  run(file: LuaFile, body: Statement[] = file.body): Value {
    this.#noteRepeatedKeys(file, body);
    return this.#evaluator.runFile({ ...file, body }, () => {})[0];
  }

  /** A file that is missing gives an empty table, since an unknown one would put all that is gathered in doubt. */
  readonly #require: Native = ([name], site) => {
    const path = typeof name === 'string' ? this.#pathOfModule(name, site.file.path) : undefined;
    if (path === undefined) {
      const what =
        typeof name === 'string' ? `"${name}", which is not among the files` : 'a file whose name is unknown';
      this.#problems.push({ ...sourceOf(site), message: `It loads ${what}. What that defines is missing.` });
      return this.machine.table();
    }
    if (!this.modules.has(path)) {
      // First, so that files which load each other come to an end.
      this.modules.set(path, this.machine.table());
      const returned = this.within(path, (file) => this.run(file));
      if (returned !== undefined) this.modules.set(path, returned);
      this.#rememberHomes(asTable(returned));
    }
    return this.modules.get(path);
  };

  #rememberHomes(list: LuaTable | undefined, depth = 0): void {
    for (const [key, value] of list?.entries ?? []) {
      const [table, origin] = [asTable(value), list?.origins.get(key)];
      if (!table || !origin || this.homes.has(table)) continue;
      this.homes.set(table, origin);
      if (depth === 0) this.#rememberHomes(table, 1);
    }
  }

  /** A name counts from its resource's folder, which may be any above the file, or above what was dropped. */
  #pathOfModule(name: string, from: string): string | undefined {
    const inner = name
      .replace(/\.lua$/, '')
      .replace(/^@/, '')
      .replaceAll('.', '/');
    const spellings = [inner, inner.slice(inner.indexOf('/') + 1)].flatMap((one) => [`${one}.lua`, `${one}/init.lua`]);
    return this.#nearest(spellings, from);
  }

  #nearest(inners: string[], from: string): string | undefined {
    const folders = [folderOf(from)];
    for (const folder of folders) if (folder !== '') folders.push(folderOf(folder.slice(0, -1)));
    const paths = inners.flatMap((inner) => folders.map((folder) => folder + inner));
    return paths.find((path) => path !== from && this.#texts.has(path));
  }

  /** QBCore's `Lang:t('job.police')`. */
  readonly #translate: Native = ([, key, substitutions], { file }) => {
    if (typeof key !== 'string') return UNKNOWN;
    for (const language of [this.#language, 'en']) {
      const path = this.#nearest([`locale/${language}.lua`, `locales/${language}.lua`], file.path);
      const phrases = path === undefined ? undefined : this.#phrasesIn(path);
      const text = asText(key.split('.').reduce<Value>((table, part) => asTable(table)?.get(part), phrases));
      if (text === undefined) continue;
      const filled = text.replace(/%\{(\w+)\}/g, (whole, name) => asText(asTable(substitutions)?.get(name)) ?? whole);
      this.phraseKeys.set(filled, key);
      return filled;
    }
    return UNKNOWN;
  };

  /** Its first local table. Whether the rest puts that to use depends on server.cfg. */
  #phrasesIn(path: string): Value {
    const read = (file: LuaFile) => {
      const first = file.body.find((node) => node.type === 'local' && node.values[0]?.type === 'table');
      return first?.type === 'local' ? this.run(file, [{ ...first, type: 'return' }]) : undefined;
    };
    if (!this.modules.has(path)) this.modules.set(path, this.within(path, read));
    return this.modules.get(path);
  }

  /** Lua keeps the last of two entries with one key, and says nothing. */
  #noteRepeatedKeys(file: LuaFile, body: Statement[]): void {
    walk(body, (node) => {
      if (node.type !== 'table') return;
      const lines = new Map<string, number>();
      for (const field of node.fields) {
        const key = fieldName(field);
        if (key === undefined || field.value.type !== 'table') continue;
        const [line, later] = [lines.get(key), file.lineAt(field.start)];
        const message = `"${key}" is written again on line ${later}, and the game uses that one.`;
        if (line !== undefined) this.#problems.push({ file: file.path, line, message });
        lines.set(key, later);
      }
    });
  }
}
