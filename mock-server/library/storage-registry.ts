import * as z from 'zod/mini';
import { type DeclaredRule, declaredRulesSchema } from '../../src/core/inventory/declared-rules.ts';
import { copyJsonObject, describeValue, type JsonObject } from '../../src/core/json.ts';
import type { WorldConfig } from '../../src/core/settings.ts';
import { build, checkArgument } from '../../src/core/validation.ts';

export interface StorageDefinition {
  name: string;
  invType: string;
  invData: Record<string, unknown>;
  desc?: string;
  icon?: string;
  rules?: DeclaredRule[];
  /** Admits one viewer at a time. */
  exclusive?: boolean;
}

export interface RegisteredStorage extends StorageDefinition {
  invData: JsonObject;
  isTrunk?: boolean;
  trunkKey?: string;
}

const storageSchema = z.looseObject({
  name: z.string().check(z.minLength(1), z.maxLength(200)),
  invType: z.string(),
  invData: z.record(z.string(), z.unknown()),
  desc: z.optional(z.string()),
  icon: z.optional(z.string()),
  rules: z.optional(build(declaredRulesSchema)),
  exclusive: z.optional(z.boolean()),
});

/** What each container model and vehicle class holds. Keys ignore case, as the game's model paths do. */
export class StorageRegistry {
  readonly #config: WorldConfig;
  readonly #entries = new Map<string, RegisteredStorage>();

  constructor(config: WorldConfig) {
    this.#config = config;
    const crate = { name: 'Wooden crate', invType: 'GridInv', invData: { w: 6, h: 4 } };
    this.registerStorage('models/props_junk/wood_crate001a.mdl', crate);
    this.registerTrunk('vehicle', { name: 'Trunk', invType: 'GridInv', invData: {} });
  }

  registerStorage(model: string, data: StorageDefinition): RegisteredStorage {
    const storage = checked(model, data);
    this.#entries.set(model.toLowerCase(), storage);
    return storage;
  }

  registerTrunk(vehicleClass: string, data: StorageDefinition): RegisteredStorage {
    const storage = checked(vehicleClass, data);
    const trunkKey = vehicleClass.toLowerCase();
    const invData = { w: this.#config.trunkInvW, h: this.#config.trunkInvH, ...storage.invData };
    const trunk = { ...storage, invData, isTrunk: true, trunkKey };
    this.#entries.set(trunkKey, trunk);
    return trunk;
  }

  getStorage(model?: string): RegisteredStorage | undefined {
    return typeof model === 'string' ? this.#entries.get(model.toLowerCase()) : undefined;
  }

  getTrunk(vehicleClass?: string): RegisteredStorage | undefined {
    const storage = this.getStorage(vehicleClass);
    return storage?.isTrunk ? storage : undefined;
  }

  getAllTrunks(): Record<string, RegisteredStorage> {
    return Object.fromEntries([...this.#entries].filter(([, storage]) => storage.isTrunk));
  }

  getAllStorage(includeTrunks = true): Record<string, RegisteredStorage> {
    return Object.fromEntries([...this.#entries].filter(([, storage]) => includeTrunks || !storage.isTrunk));
  }
}

function checked(key: string, data: StorageDefinition): RegisteredStorage {
  if (typeof key !== 'string' || key === '') {
    throw new TypeError(`A model or vehicle class must be a non-empty string, not ${describeValue(key)}`);
  }
  const storage = checkArgument(storageSchema, data, `The storage "${key}"`);
  return { ...storage, invData: copyJsonObject(data.invData, `The invData of "${key}"`) };
}
