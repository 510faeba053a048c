import { type Definition, type DefinitionKind, isLive, type Schema, type Target } from '../../schema.ts';

const TURNED = '_flipped';

type GroupKind = 'faction' | 'class';

/** Finds the schema's definitions by what the game calls them, which for a faction or a class may be a number. */
export class GameNames {
  readonly #byName = new Map<string, Definition>();
  readonly #byIndex: Record<GroupKind, (string | undefined)[]>;
  readonly #bags: Set<string>;
  /** Whether there was any Lua to tell an item's type from some other name. */
  readonly hasItems: boolean;

  constructor({ definitions }: Schema, framework: Target) {
    const live = definitions.filter(isLive);
    // On Windows the game sees a file's name in lower case.
    for (const spell of [(name: string) => name.toLowerCase(), (name: string) => name]) {
      for (const definition of live)
        this.#byName.set(`${definition.kind}:${spell(definition.gameID ?? definition.uniqueID)}`, definition);
    }
    this.hasItems = live.some(({ kind }) => kind === 'item');
    this.#bags = new Set(live.filter(({ fields }) => fields.isBag).map(({ uniqueID }) => uniqueID));
    // Lilia registers its staff before any schema's faction. An older one has them in a module, which loads after.
    const hasStaffModule = this.definition('faction', 'staff')?.source?.file.includes('/modules/');
    const builtIn = framework === 'lilia' && !hasStaffModule ? ['staff'] : [];
    this.#byIndex = {
      faction: [...new Set([...builtIn, ...inLoadOrder(definitions, 'faction')])],
      class: [...new Set(inLoadOrder(definitions, 'class'))],
    };
  }

  definition(kind: DefinitionKind, name: string): Definition | undefined {
    return this.#byName.get(`${kind}:${kind === 'storage' ? name.toLowerCase() : name}`);
  }

  /** The game's own name, if the schema has no such item. */
  item(name: string): string {
    return this.definition('item', name)?.uniqueID ?? name;
  }

  /** A much-used Helix plugin turns an item by swapping it for a copy of its type, which is made as the game starts. */
  unturned(name: string): string | undefined {
    if (!name.endsWith(TURNED) || this.definition('item', name)) return undefined;
    return this.definition('item', name.slice(0, -TURNED.length))?.uniqueID;
  }

  isBag(uniqueID: string): boolean {
    return this.#bags.has(uniqueID);
  }

  /** Undefined for an index that the schema does not reach. Any other name stands, known or not. */
  group(kind: GroupKind, nameOrIndex: string): string | undefined {
    const named = this.definition(kind, nameOrIndex)?.uniqueID;
    if (named !== undefined || !/^\d+(\.0+)?$/.test(nameOrIndex)) return named ?? nameOrIndex;
    return this.#byIndex[kind][Number(nameOrIndex) - 1];
  }
}

/** The frameworks load `preload`, then the schema, then its plugins, and in each the files by name. */
function inLoadOrder(definitions: Definition[], kind: GroupKind): string[] {
  const rankOf = ({ source }: Definition) => {
    const path = source?.file.toLowerCase() ?? '';
    const stage = /\/preload\//.test(path) ? 0 : /^[^/]*\/(gamemode\/)?(plugins|modules)\//.test(path) ? 3 : 1;
    const isNested = stage === 1 && /\/(plugins|modules)\//.test(path);
    // A slash sorts before any letter, so that the plugin "police" comes before "police_extra" and "police-2".
    return `${isNested ? 2 : stage} ${path.replaceAll('/', '\0')}`;
  };
  // A class that names no faction is given no number.
  const numbered = definitions.filter((entry) => entry.kind === kind && (kind === 'faction' || isLive(entry)));
  const ranked = numbered.map((definition) => ({ rank: rankOf(definition), uniqueID: definition.uniqueID }));
  return ranked.sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank))).map(({ uniqueID }) => uniqueID);
}
