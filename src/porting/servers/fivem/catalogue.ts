import { type Definition, type DefinitionKind, isLive, type Schema } from '../../schema.ts';
import { numberIn, objectIn } from './cells.ts';
import type { Size } from './sizes.ts';

export interface KnownType {
  uniqueID: string;
  kilograms: number;
}

/** Finds definitions as the games do, whatever the letters' case. */
export class Catalogue {
  readonly #definitions = new Map<string, Definition>();
  readonly #types = new Map<string, KnownType>();
  readonly #hasUpperWeapons: boolean;

  constructor(schema: Schema, hasUpperWeapons: boolean) {
    this.#hasUpperWeapons = hasUpperWeapons;
    for (const definition of schema.definitions.filter(isLive)) {
      this.#definitions.set(`${definition.kind}:${definition.uniqueID.toLowerCase()}`, definition);
    }
  }

  find(kind: DefinitionKind, name: string): Definition | undefined {
    return this.#definitions.get(`${kind}:${name.toLowerCase()}`);
  }

  /** An unknown name is spelt as its game would. */
  typeOf(name: string): KnownType {
    const known = this.#types.get(name);
    if (known) return known;
    const definition = this.find('item', name);
    const spelt = this.#hasUpperWeapons && /^weapon_/i.test(name) ? name.toUpperCase() : name.toLowerCase();
    const type = { uniqueID: definition?.uniqueID ?? spelt, kilograms: numberIn(definition?.fields.weight) ?? 0 };
    this.#types.set(name, type);
    return type;
  }

  /** Of a stash in data/stashes.lua. */
  stashSize(name: string): Size | undefined {
    const { w, h, maxWeight } = objectIn(this.find('storage', name)?.fields.invData) ?? {};
    if (typeof w !== 'number' || typeof h !== 'number') return undefined;
    return { slots: w * h, kilograms: numberIn(maxWeight) ?? 0, isCertain: true };
  }
}
