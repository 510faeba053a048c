import { readKey } from '../../core/data/json.ts';
import { baseFor, idField, KIND_FOLDERS, SUBJECTS, withoutRealm } from '../frameworks/dialect.ts';
import { languageName } from '../frameworks/languages.ts';
import { luaString } from '../lua/literals.ts';
import { type Location, stemOf } from '../reading/layout.ts';
import type { FiledKind } from '../schema.ts';
import { fileStem } from './output.ts';
import type { DefinitionToExport, Port } from './port.ts';

/** Outside anything that a framework loads. */
export const UNPORTED = 'unported';

const LILIA_REALMS: Record<string, string> = { client: 'cl_', server: 'sv_', shared: 'sh_' };

export interface Placement {
  path: string;
  gameID: string;
  /** Lines that its file needs, where its name cannot carry its id. */
  idLines: string[];
}

/** Chooses the files of definitions, so that each gets its base and keeps its id as far as the target allows. */
export class Placer {
  readonly #port: Port;
  readonly #takenIDs = new Set<string>();

  constructor(port: Port) {
    this.#port = port;
  }

  /** Keeps a new file from taking the id of one that stays where it is. */
  reserve(kind: string, gameID: string): void {
    this.#takenIDs.add(`${kind} ${gameID.toLowerCase()}`);
  }

  place(definition: DefinitionToExport, plugin: string | undefined): Placement {
    const { to, output } = this.#port;
    const kind = definition.kind as FiledKind;
    const { uniqueID } = definition;
    const folder = kind === 'item' ? this.#baseFolder(definition) : undefined;
    const idPrefix = folder && to.id === 'parallax' ? `${folder}_` : '';

    const first = fileStem(uniqueID, kind);
    const unprefixed =
      idPrefix && first.startsWith(idPrefix) && first !== idPrefix ? first.slice(idPrefix.length) : first;
    let stem = unprefixed;
    for (let number = this.#takenIDs.size; this.#takenIDs.has(`${kind} ${(idPrefix + stem).toLowerCase()}`); number++)
      stem = `${unprefixed}_${number}`;
    this.reserve(kind, idPrefix + stem);

    const name = to.idOf(kind, to.filePrefix + stem) === stem ? to.filePrefix + stem : `sh_${stem}`;
    const path = output.claim(
      [this.#port.unitFolder(plugin), KIND_FOLDERS[kind], ...(folder ? [folder] : []), `${name}.lua`].join('/'),
    );
    const fileID = idPrefix + to.idOf(kind, stemOf(path));
    if (fileID === uniqueID) return { path, gameID: uniqueID, idLines: [] };
    const isFixed = to.id === 'parallax' && kind === 'item';
    return {
      path,
      gameID: isFixed ? fileID : uniqueID,
      idLines: [`${SUBJECTS[kind]}.${isFixed ? 'formerID' : idField(to, kind)} = ${luaString(uniqueID)}`],
    };
  }

  /** Only its folder gives an item a base's fields in every framework. */
  #baseFolder(definition: DefinitionToExport): string | undefined {
    const { to, ownBases, missingBases } = this.#port;
    const { baseName, fields } = definition;
    const name =
      baseName !== undefined
        ? this.#port.baseNamed(baseName)
        : typeof fields.base === 'string'
          ? fileStem(baseFor(to, fields.base), 'base')
          : undefined;
    if (name === undefined || name === 'base') return undefined;
    const exists =
      Object.hasOwn(to.bases, name) ||
      (baseName !== undefined && ownBases.has(baseName)) ||
      ownBases.get(name) === name;
    if (!exists && !missingBases.has(name)) missingBases.set(name, definition);
    return name;
  }
}

/** Where any other file goes in another framework's layout. */
export function pathOfCode(port: Port, { unit, plugin, inner, role, home }: Location, baseName?: string): string {
  const { from, to } = port;
  if (unit === '' || !from) return home;
  const folder = port.unitFolder(plugin);
  const stem = stemOf(inner);
  if (role === 'entry') return `${folder}/${to.entries[plugin === undefined ? 'schema' : 'plugin']}`;
  if (baseName !== undefined) return `${folder}/items/base/${to.filePrefix}${port.baseNamed(baseName)}.lua`;
  if (role === 'language')
    return `${folder}/languages/${to.filePrefix}${fileStem(languageName(withoutRealm(stem)), 'english')}.lua`;
  if (role === 'attribute') return `${folder}/attributes/sh_${fileStem(withoutRealm(stem), 'attribute')}.lua`;

  const parts = inner.split('/');
  const renamed =
    parts.length > 1 &&
    { libs: 'libraries', [from.folders.libraries]: 'libraries', [from.folders.interface]: 'interface' }[
      parts[0] as string
    ];
  if (renamed === 'libraries' || renamed === 'interface') parts[0] = to.folders[renamed];
  // Lilia tells a file's realm from names that the others do not know.
  const realm =
    from.id === 'lilia' &&
    role === 'code' &&
    !/^(sh|sv|cl)_/.test(stem) &&
    [stem, ...parts].map((part) => readKey(LILIA_REALMS, part)).find(Boolean);
  if (realm) parts[parts.length - 1] = realm + parts.at(-1);
  return `${folder}/${parts.join('/')}`;
}
