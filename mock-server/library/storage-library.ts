import * as z from 'zod/mini';
import { copyJsonObject, describeValue } from '../../src/core/data/json.ts';
import { checkArgument } from '../../src/core/data/validation.ts';
import { declaredRulesSchema } from '../../src/core/inventory/declared-rules.ts';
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

/** The storage and trunk functions of `world.inventory`. */
export class StorageLibrary {
  readonly #registry: StorageRegistry;

  /** @internal */
  constructor(registry: StorageRegistry) {
    this.#registry = registry;
  }

  registerStorage(model: string, data: StorageDefinition): RegisteredStorage {
    return this.#registry.register(model, checked(model, data));
  }

  registerTrunk(vehicleClass: string, data: StorageDefinition): RegisteredStorage {
    return this.#registry.register(vehicleClass, { ...checked(vehicleClass, data), isTrunk: true });
  }

  getStorage(model?: string): RegisteredStorage | undefined {
    return typeof model === 'string' ? this.#registry.get(model) : undefined;
  }

  getTrunk(vehicleClass?: string): RegisteredStorage | undefined {
    const storage = this.getStorage(vehicleClass);
    return storage?.isTrunk ? storage : undefined;
  }

  getAllTrunks(): Record<string, RegisteredStorage> {
    return Object.fromEntries(this.#registry.entries().filter(([, storage]) => storage.isTrunk));
  }

  getAllStorage(includeTrunks = true): Record<string, RegisteredStorage> {
    return Object.fromEntries(this.#registry.entries().filter(([, storage]) => includeTrunks || !storage.isTrunk));
  }
}

function checked(key: string, data: StorageDefinition): RegisteredStorage {
  if (typeof key !== 'string' || key === '') {
    throw new TypeError(`A model or vehicle class must be a non-empty string, not ${describeValue(key)}`);
  }
  const storage = checkArgument(codedSchema, data, `The storage "${key}"`);
  return { ...storage, invData: copyJsonObject(data.invData, `The invData of "${key}"`) };
}
