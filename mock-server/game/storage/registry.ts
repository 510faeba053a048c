import { copyDefinition } from '../../../src/core/data/copy-definition.ts';
import type { JsonObject } from '../../../src/core/data/json.ts';
import { BUILT_IN_STORAGE } from '../../../src/core/inventory/built-in-storage.ts';
import type { DeclaredRule } from '../../../src/core/inventory/declared-rules.ts';
import type { Model } from '../../../src/core/world/model.ts';

export interface StorageDefinition {
  name: string;
  invType: string;
  invData: Record<string, unknown>;
  desc?: string;
  icon?: string;
  rules?: DeclaredRule[];
  /** Admits one viewer at a time. */
  exclusive?: boolean;
  /** Whether players may set its password. Left out, they may. */
  lockable?: boolean;
}

export interface RegisteredStorage extends StorageDefinition {
  invData: JsonObject;
  isTrunk?: boolean;
  trunkKey?: string;
}

/** What each container model and vehicle class holds: from code, else from storage. Keys ignore case, as model paths do. */
export class StorageRegistry {
  readonly #model: Model;
  readonly #coded = new Map<string, RegisteredStorage>(Object.entries(copyDefinition(BUILT_IN_STORAGE)));

  /** @internal */
  constructor(model: Model) {
    this.#model = model;
  }

  register(model: string, storage: RegisteredStorage): void {
    this.#coded.set(model.toLowerCase(), storage);
  }

  isCoded(model: string): boolean {
    return this.#coded.has(model.toLowerCase());
  }

  /** As it was given, with no defaults. */
  given(model: string): RegisteredStorage | undefined {
    const key = model.toLowerCase();
    return this.#coded.get(key) ?? (this.#model.tables.storage.get(key)?.fields as RegisteredStorage | undefined);
  }

  get(model: string): RegisteredStorage | undefined {
    const storage = this.given(model);
    return storage && this.withDefaults(model, storage);
  }

  withDefaults(model: string, storage: RegisteredStorage): RegisteredStorage {
    if (!storage.isTrunk) return storage;
    const { trunkInvW: w, trunkInvH: h } = this.#model.settings.config;
    return { ...storage, invData: Object.freeze({ w, h, ...storage.invData }), trunkKey: model.toLowerCase() };
  }

  entries(): [string, RegisteredStorage][] {
    const keys = new Set([...this.#coded.keys(), ...this.#model.tables.storage.all().map(({ id }) => id)]);
    return [...keys].map((key) => [key, this.get(key) as RegisteredStorage]);
  }
}
