import type { InventoryID } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { CommandRegistry } from '../commands/registry.ts';
import { withinOwnPower } from '../factions/granting.ts';
import type { ImageFiles } from '../images/image-files.ts';
import type { PlayerActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { requireInvariantsKept } from '../ledger/keeping-invariants.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';
import type { StorageRegistry } from '../storage/registry.ts';

/** What the console's features are handed. */
export interface AdminParts {
  kernel: Kernel;
  model: Model;
  online: OnlinePlayers;
  storage: StorageRegistry;
  commands: CommandRegistry;
  images: ImageFiles;
}

/** A write from the console, which can neither hand out more than its admin holds nor break an invariant. */
export function writeAsAdmin<Result>(
  { kernel, commands }: AdminParts,
  admin: PlayerActor,
  type: string,
  needs: InventoryID[],
  work: () => Result,
): Promise<Result> {
  return kernel.write(admin, type, needs, () => {
    const result = withinOwnPower(commands, admin.player, work);
    requireInvariantsKept(kernel.model);
    return result;
  });
}
