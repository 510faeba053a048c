import { copyDefinition } from '../data/copy-definition.ts';
import { readKey } from '../data/json.ts';
import type { ItemTypeRecord } from '../state/records.ts';
import type { Table } from '../state/tables.ts';
import { BUILT_IN_BASES, COMMON_BEHAVIOUR } from './bases/index.ts';
import type { DeclaredAction } from './declared-actions.ts';
import { functionFor, withDeclaredFunctions } from './declared-functions.ts';
import { FIELD_DEFAULTS, type ItemDefinition, type ItemType } from './definition.ts';
import { Item } from './item.ts';

export const DEFAULT_STACK = 10;

/** Item types, from code and from storage. Code wins where both define one. */
export class Catalogue {
  /** The class of this world's items, which gains a getter for each field that one of its types has. */
  readonly Item: typeof Item = class extends Item {};

  /** Grows whenever any type may have changed. */
  version = 0;

  /** Sees each type as it is resolved, and may put another in its place. */
  wrap: (type: ItemType) => ItemType = (type) => type;

  readonly #stored: Table<ItemTypeRecord>;
  readonly #onChange: () => void;
  readonly #coded = new Map<string, ItemDefinition>();
  readonly #bases = new Map<string, ItemDefinition>(Object.entries(copyDefinition(BUILT_IN_BASES)));
  readonly #common = copyDefinition(COMMON_BEHAVIOUR);
  readonly #resolved = new Map<string, ItemType>();
  /** Every uniqueID that there has been, by its lower case. */
  readonly #spellings = new Map<string, Set<string>>();

  constructor(stored: Table<ItemTypeRecord>, onChange: () => void) {
    this.#stored = stored;
    this.#onChange = onChange;
  }

  register(uniqueID: string, definition: ItemDefinition): ItemType {
    this.#coded.set(uniqueID, definition);
    this.#invalidate(uniqueID);
    return this.typeOf(uniqueID);
  }

  registerBase(name: string, definition: ItemDefinition): void {
    // A base can name only an earlier one and is never replaced, so chains cannot loop.
    if (this.#bases.has(name)) throw new Error(`The item base "${name}" is already registered`);
    this.#bases.set(name, definition);
    this.#forwardFields(definition);
    this.#invalidate();
  }

  get baseNames(): string[] {
    return [...this.#bases.keys()];
  }

  /** What code has registered, the built-in bases included. */
  get coded(): Record<'items' | 'bases', ReadonlyMap<string, ItemDefinition>> {
    return { items: this.#coded, bases: this.#bases };
  }

  codedAs(uniqueID: string): ItemDefinition | undefined {
    return this.#coded.get(uniqueID);
  }

  /** How a browser takes the server's types. Without `removed`, they replace all that it had. */
  receive(definitions: Iterable<[string, ItemDefinition]>, removed = [...this.#coded.keys()]): void {
    for (const uniqueID of removed) this.#coded.delete(uniqueID);
    for (const [uniqueID, definition] of definitions) {
      this.#coded.set(uniqueID, definition);
      this.#forwardFields(definition);
    }
    this.#invalidate();
  }

  typeChanged(uniqueID: string): void {
    this.#invalidate(uniqueID);
    // Resolving it forwards its fields, before any rule can ask an item for one.
    this.typeOf(uniqueID);
  }

  has(uniqueID: string): boolean {
    return this.#definitionOf(uniqueID) !== undefined;
  }

  /** On the server: the types whose uniqueID is this one, apart from case. */
  spellingsOf(uniqueID: string): string[] {
    return [...(this.#spellings.get(uniqueID.toLowerCase()) ?? [])].filter((spelling) => this.has(spelling));
  }

  all(): ItemType[] {
    const uniqueIDs = new Set([...this.#stored.all().map(({ id }) => id), ...this.#coded.keys()]);
    return [...uniqueIDs].map((uniqueID) => this.typeOf(uniqueID));
  }

  get byUniqueID(): Record<string, ItemType> {
    return Object.fromEntries(this.all().map((type) => [type.uniqueID, type]));
  }

  /** Never fails: an item whose type has gone still has to be shown and moved. */
  typeOf(uniqueID: string): ItemType {
    let type = this.#resolved.get(uniqueID);
    if (!type) {
      type = Object.freeze(this.wrap(this.#resolve(uniqueID)));
      this.#resolved.set(uniqueID, type);
      this.#forwardFields(type);
    }
    return type;
  }

  /** The built-in base at the end of a chain of bases, if it ends in one. */
  builtInBaseOf({ base }: ItemDefinition): string | undefined {
    if (base === undefined || Object.hasOwn(BUILT_IN_BASES, base)) return base;
    return this.builtInBaseOf(this.#bases.get(base) ?? {});
  }

  /** Whether a plugin has supplied that function of the type, or hooked it. */
  hasOwnCode(type: ItemType, key: string): boolean {
    const builtIn = this.inherit({ base: this.builtInBaseOf(type) }).functions?.[key];
    const isSupplied = type.functions[key] !== builtIn && !this.declaredAction(type, key);
    return isSupplied || Object.hasOwn(type.hooks, key) || Object.hasOwn(type.postHooks, key);
  }

  /** The declared action behind that function of the type, unless code has taken its place. */
  declaredAction(type: ItemType, key: string): DeclaredAction | undefined {
    return type.declaredActions?.find((action) => action.key === key && type.functions[key] === functionFor(action));
  }

  /** A definition with its bases folded in, and no defaults yet. */
  inherit(definition: ItemDefinition): ItemDefinition {
    const base = definition.base === undefined ? undefined : this.#bases.get(definition.base);
    const inherited = base ? this.inherit(base) : this.#common;
    return {
      ...inherited,
      ...definition,
      functions: { ...inherited.functions, ...definition.functions },
      hooks: { ...inherited.hooks, ...definition.hooks },
      postHooks: { ...inherited.postHooks, ...definition.postHooks },
    };
  }

  /** One type, or without a uniqueID all of them. */
  #invalidate(uniqueID?: string): void {
    if (uniqueID === undefined) {
      this.#resolved.clear();
    } else {
      this.#resolved.delete(uniqueID);
      const lowerCase = uniqueID.toLowerCase();
      this.#spellings.set(lowerCase, (this.#spellings.get(lowerCase) ?? new Set<string>()).add(uniqueID));
    }
    this.version++;
    this.#onChange();
  }

  /** Makes each field readable on items, so that a rule's `item.illegal` is never silently undefined. */
  #forwardFields(definition: ItemDefinition): void {
    const { prototype } = this.Item;
    for (const name of Object.keys(definition)) {
      if (name in prototype || name === 'id') continue;
      Object.defineProperty(prototype, name, {
        get(this: Item) {
          return readKey(this.type, name);
        },
      });
    }
  }

  #definitionOf(uniqueID: string): ItemDefinition | undefined {
    return this.#coded.get(uniqueID) ?? this.#stored.get(uniqueID)?.fields;
  }

  #resolve(uniqueID: string): ItemType {
    const definition = this.#definitionOf(uniqueID);
    const merged = { ...FIELD_DEFAULTS, ...this.inherit(definition ?? unknownItem(uniqueID)) };
    // A stack of bags would have to share one inside.
    const isStackable = merged.isBag ? false : merged.isStackable || (merged.maxQuantity ?? 1) > 1;
    return {
      hooks: {},
      postHooks: {},
      ...merged,
      functions: withDeclaredFunctions(merged, definition ?? {}),
      hasCondition: merged.hasCondition || (merged.declaredActions ?? []).some(({ wear = 0 }) => wear > 0),
      uniqueID,
      name: merged.name ?? uniqueID,
      weight: merged.weight ?? merged.width * merged.height,
      isStackable,
      maxQuantity: isStackable ? (merged.maxQuantity ?? DEFAULT_STACK) : 1,
      isUnknown: !definition,
    };
  }
}

function unknownItem(uniqueID: string): ItemDefinition {
  return {
    name: `Unknown item (${uniqueID})`,
    shortName: 'Unknown',
    desc: 'This server no longer defines this kind of item. It is kept as it was.',
    icon: 'uncertainty',
    weight: 0,
  };
}
