import type { Model } from '../../../src/core/world/model.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';
import type { StorageRegistry } from '../storage/registry.ts';

/** What the console's features are handed. */
export interface AdminParts {
  kernel: Kernel;
  model: Model;
  online: OnlinePlayers;
  storage: StorageRegistry;
}
