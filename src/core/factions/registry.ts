import { copyDefinition } from '../data/copy-definition.ts';
import type { Character } from '../people/character.ts';
import type { Model } from '../world/model.ts';
import type { Group, GroupDefinition, GroupKind } from './definition.ts';
import { isFull } from './limits.ts';

export const GROUP_DEFAULTS = {
  faction: { desc: '', isDefault: true, color: { r: 150, g: 150, b: 150 } },
  class: { desc: '', isDefault: false },
};

/** The factions, or the classes, of a world: what is stored, with what code registers laid over it. */
export class GroupRegistry {
  readonly kind: GroupKind;
  /** Wraps each group that is handed out. Call `invalidate` after setting it. */
  wrap: (group: Group) => Group = (group) => group;
  /** Gives the object that a plugin holds. On the server that is one which takes assignments. */
  forPlugins: (group: Group) => Group = (group) => group;
  /** By uniqueID, the fields that code has assigned one at a time. The server's `wrap` lays them over the rest. */
  readonly assigned = new Map<string, Record<string, unknown>>();
  readonly #model: Model;
  readonly #onChange: () => void;
  readonly #coded = new Map<string, GroupDefinition>();
  #resolved: Map<string, Group> | undefined;

  constructor(model: Model, kind: GroupKind, onChange: () => void) {
    this.kind = kind;
    this.#model = model;
    this.#onChange = onChange;
  }

  /** In order of index. */
  all(): Group[] {
    return [...this.#groups().values()];
  }

  /** By uniqueID or index. */
  get(key: string | number | undefined): Group | undefined {
    if (typeof key === 'number') return this.all().find(({ index }) => index === key);
    return key === undefined ? undefined : this.#groups().get(key);
  }

  /** As `get`, for handing to a plugin. Do not compare it with what `get` gives. */
  live(key: string | number | undefined): Group | undefined {
    const group = this.get(key);
    return group && this.forPlugins(group);
  }

  isCoded(uniqueID: string): boolean {
    return this.#coded.has(uniqueID);
  }

  /** Registering a uniqueID again merges the fields. */
  register(uniqueID: string, definition: GroupDefinition): void {
    const index = this.indexFor(uniqueID, definition.index);
    this.#coded.set(uniqueID, { ...this.#coded.get(uniqueID), ...definition, index });
    this.invalidate();
  }

  /** The index asked for, else the one it has, else the next after the highest. */
  indexFor(uniqueID: string, wanted: number | undefined): number {
    const holder = this.get(wanted);
    if (holder && holder.uniqueID !== uniqueID) {
      throw new RangeError(`index: ${wanted} already belongs to the ${this.kind} "${holder.uniqueID}"`);
    }
    return wanted ?? this.get(uniqueID)?.index ?? (this.all().at(-1)?.index ?? 0) + 1;
  }

  /** As a browser does when the server sends its names and colours. */
  replaceAll(definitions: [string, GroupDefinition][]): void {
    this.#coded.clear();
    for (const [uniqueID, definition] of definitions) this.#coded.set(uniqueID, definition);
    this.invalidate();
  }

  invalidate(): void {
    this.#resolved = undefined;
    this.#onChange();
  }

  #groups(): Map<string, Group> {
    if (this.#resolved) return this.#resolved;
    const stored = this.#model.tables[this.kind];
    const uniqueIDs = new Set([...stored.all().map(({ id }) => id), ...this.#coded.keys()]);
    const groups = [...uniqueIDs].map((uniqueID) => {
      const fields = {
        ...copyDefinition(GROUP_DEFAULTS[this.kind]),
        name: uniqueID,
        ...stored.get(uniqueID)?.fields,
        ...this.#coded.get(uniqueID),
      };
      const group = { ...fields, uniqueID } as Group;
      // Not enumerable, so that it is no part of the data.
      Object.defineProperty(group, 'CheckFactionLimitReached', {
        value: (character: Character) => isFull(group, this.kind, character),
      });
      return this.wrap(group);
    });
    this.#resolved = new Map(groups.sort((a, b) => a.index - b.index).map((group) => [group.uniqueID, group]));
    return this.#resolved;
  }
}
