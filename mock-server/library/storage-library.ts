import * as z from 'zod/mini';
import { copyJsonObject, describeValue } from '../../src/core/data/json.ts';
import { checkArgument } from '../../src/core/data/validation.ts';
import { declaredRulesSchema } from '../../src/core/inventory/declared-rules.ts';
import { liveDefinition, setOrDelete } from '../game/definitions/live-definition.ts';
import type { RegisteredStorage, StorageDefinition, StorageRegistry } from '../game/storage/registry.ts';

const codedSchema = z.looseObject({
  name: z.string().check(z.minLength(1), z.maxLength(200)),
  invType: z.string(),
  invData: z.record(z.string(), z.unknown()),
  desc: z.optional(z.string()),
  icon: z.optional(z.string()),
  rules: z.optional(declaredRulesSchema),
  exclusive: z.optional(z.boolean()),
  lockable: z.optional(z.boolean()),
});

/** The storage and trunk functions of `world.inventory`. The fields of a storage that it hands out can be assigned. */
export class StorageLibrary {
  readonly #registry: StorageRegistry;
  /** By the definition as it was given. */
  readonly #held = new WeakMap<RegisteredStorage, RegisteredStorage>();

  /** @internal */
  constructor(registry: StorageRegistry) {
    this.#registry = registry;
  }

  registerStorage(model: string, data: StorageDefinition): RegisteredStorage {
    this.#registry.register(model, checked(model, data));
    return this.#live(model);
  }

  registerTrunk(vehicleClass: string, data: StorageDefinition): RegisteredStorage {
    this.#registry.register(vehicleClass, { ...checked(vehicleClass, data), isTrunk: true });
    return this.#live(vehicleClass);
  }

  getStorage(model?: string): RegisteredStorage | undefined {
    return typeof model === 'string' && this.#registry.given(model) ? this.#live(model) : undefined;
  }

  getTrunk(vehicleClass?: string): RegisteredStorage | undefined {
    const storage = this.getStorage(vehicleClass);
    return storage?.isTrunk ? storage : undefined;
  }

  getAllTrunks(): Record<string, RegisteredStorage> {
    return this.#allWhere(({ isTrunk }) => isTrunk);
  }

  getAllStorage(includeTrunks = true): Record<string, RegisteredStorage> {
    return this.#allWhere(({ isTrunk }) => includeTrunks || !isTrunk);
  }

  #allWhere(isWanted: (storage: RegisteredStorage) => unknown): Record<string, RegisteredStorage> {
    const wanted = this.#registry.entries().filter(([, storage]) => isWanted(storage));
    return Object.fromEntries(wanted.map(([key]) => [key, this.#live(key)]));
  }

  /** One that is replaced goes on reading as it was, so that it can be registered again. */
  #live(key: string): RegisteredStorage {
    const registry = this.#registry;
    let given = registry.given(key) as RegisteredStorage;
    const assign = (field: string, value: unknown) => {
      if (registry.given(key) !== given) throw new Error(`The storage "${key}" has been replaced. Read it again`);
      if (field === 'trunkKey') throw new TypeError(`The trunkKey of the storage "${key}" cannot be assigned`);
      const changed = { ...given };
      setOrDelete(changed, field, value);
      given = checked(key, changed);
      registry.register(key, given);
      this.#held.set(given, live);
    };
    const live: RegisteredStorage =
      this.#held.get(given) ??
      liveDefinition({
        what: `the storage "${key}"`,
        // `invData` is frozen, and stays plain so that it can be cloned.
        nestedFields: ['rules'],
        read: () => registry.withDefaults(key, given),
        assign,
      });
    this.#held.set(given, live);
    return live;
  }
}

function checked(key: string, data: StorageDefinition): RegisteredStorage {
  if (typeof key !== 'string' || key === '') {
    throw new TypeError(`A model or vehicle class must be a non-empty string, not ${describeValue(key)}`);
  }
  const storage = checkArgument(codedSchema, data, `The storage "${key}"`);
  return { ...storage, invData: copyJsonObject(data.invData, `The invData of "${key}"`) };
}
