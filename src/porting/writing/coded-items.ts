import type { JsonObject } from '../../core/data/json.ts';
import { luaString } from '../lua/literals.ts';
import { locate } from '../reading/layout.ts';
import type { GamemodeFramework } from '../schema.ts';
import { type FieldWriter, inFieldOrder } from './definition-lua.ts';
import type { Placed, Port } from './port.ts';
import { addPlugin } from './skeleton.ts';

const PLUGIN = 'zz_items';
const ALL_LOADED: Partial<Record<GamemodeFramework, string>> = {
  helix: 'InitializedPlugins',
  nutscript: 'InitializedPlugins',
  lilia: 'InitializedModules',
  parallax: 'OnSchemaLoaded',
};

/** The target's code for the table of a registered item. */
export function listedItem({ to }: Port, gameID: string): string {
  return `${to.namespace}.item.${to.id === 'parallax' ? 'stored' : 'list'}[${luaString(gameID)}]`;
}

/** Keeps the items that code registers from being lost while that code waits for hand work. */
export class CodedItems {
  readonly #port: Port;
  readonly #writer: FieldWriter;
  readonly #statements: string[] = [];
  readonly #unitsWithHandWork: Set<string>;
  /** The source's game never had their items. */
  readonly #strayFiles: Set<string | undefined>;

  constructor(port: Port, writer: FieldWriter) {
    this.#port = port;
    this.#writer = writer;
    const gamemode = port.imported?.gamemode;
    this.#strayFiles = new Set(gamemode?.files.filter((file) => gamemode.isStray(file)).map(({ path }) => path));
    const unfinished = port.entries.filter((entry) => entry.toReported().verdict === 'hand');
    this.#unitsWithHandWork = new Set(unfinished.map(({ result = '' }) => locate(port.to, result).unit));
  }

  /** `isReached` if reading the port as the target would has found the item. */
  keep({ definition, entry, gameID, path }: Placed, fields: JsonObject, isReached: boolean): void {
    const port = this.#port;
    const { kind, isLate, isUnsure, source } = definition;
    if (kind !== 'item' || path !== undefined || port.isSameFramework) return;
    if (isUnsure || this.#strayFiles.has(source?.file)) return;
    if (isReached && !isLate && !this.#unitsWithHandWork.has(locate(port.to, entry.result ?? '').unit)) return;

    const given = inFieldOrder(Object.keys(fields)).filter((field) => fields[field] !== null);
    this.#statements.push(
      `\tif not ${listedItem(port, gameID)} then`,
      `\t\tlocal ITEM = ${this.#registration(gameID, definition.baseName)}`,
      ...given.map((field) => `\t\t${this.#writer.line('item', field, fields[field]).replaceAll('\n', '\n\t\t')}`),
      '\tend',
    );
    entry.note(
      'changed',
      source?.line,
      `If this code does not run, ${PLUGIN} registers its items with their fields and base, and without their own functions.`,
      `Take them out of ${PLUGIN} once this runs.`,
    );
  }

  write(): void {
    if (this.#statements.length === 0) return;
    const hook = luaString(ALL_LOADED[this.#port.to.id] ?? '');
    addPlugin(this.#port, 'items', PLUGIN, 'Registers the items that ported code has not.', () => [
      [`hook.Add(${hook}, ${luaString(PLUGIN)}, function()`, ...this.#statements, 'end)'].join('\n'),
    ]);
  }

  #registration(gameID: string, baseName: string | undefined): string {
    const { to, ownBases } = this.#port;
    const name = baseName === undefined ? undefined : this.#port.baseNamed(baseName);
    const exists = name !== undefined && (ownBases.has(baseName ?? '') || Object.hasOwn(to.bases, name));
    const args = `${luaString(gameID)}, ${exists ? luaString(to.basePrefix + name) : 'nil'}`;
    if (to.id === 'parallax') return `ax.item:Register(${args})`;
    return `${to.namespace}.item.${to.id === 'helix' ? 'Register' : 'register'}(${args}, false, nil, true)`;
  }
}
