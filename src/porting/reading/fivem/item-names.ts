import { type Definition, isLive } from '../../schema.ts';

/** Cash is an item there, and a character's money here. */
export const OX_CASH = 'money';

/** Finds an item as the game does, which ignores case. */
export class ItemNames {
  readonly #byName = new Map<string, Definition>();

  constructor(definitions: Definition[]) {
    const items = definitions.filter((definition) => definition.kind === 'item' && isLive(definition));
    for (const item of items) this.#byName.set(item.uniqueID.toLowerCase(), item);
    for (const item of items) this.#byName.set(item.uniqueID, item);
  }

  find(name: string): Definition | undefined {
    const lower = name.toLowerCase();
    return this.#byName.get(name) ?? this.#byName.get(lower) ?? (lower === 'cash' ? this.find(OX_CASH) : undefined);
  }

  /** Without any items to go by, the world may well have it. */
  isMissing(name: string): boolean {
    return this.#byName.size > 0 && !this.find(name);
  }

  /** One that is not defined here is spelt as its framework would have it. */
  idOf(name: string, isOx: boolean): string {
    const spelt = isOx && /^weapon_/i.test(name) ? name.toUpperCase() : name.toLowerCase();
    return this.find(name)?.uniqueID ?? spelt;
  }
}
