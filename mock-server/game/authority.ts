import { copyJson } from '../../src/core/data/json.ts';
import { checkArgument } from '../../src/core/data/validation.ts';
import { applyDeclaredRules } from '../../src/core/inventory/declared-rules.ts';
import type { Inventory } from '../../src/core/inventory/inventory.ts';
import type { InventoryType } from '../../src/core/inventory/type-registry.ts';
import type { Item } from '../../src/core/items/item.ts';
import type { Character } from '../../src/core/people/character.ts';
import type { Player } from '../../src/core/people/player.ts';
import type { CommandUse, InventoryID } from '../../src/core/state/records.ts';
import type { Bid } from '../../src/core/trade/shop.ts';
import type { Authority, SyncPart } from '../../src/core/world/authority.ts';
import { settingsSchema, type WorldConfig } from '../../src/core/world/settings-schema.ts';
import { resizePockets } from './characters/refitting.ts';
import { refreshBodies } from './characters/spawning.ts';
import type { CommandRegistry } from './commands/registry.ts';
import { instanceInventory } from './inventories/creating.ts';
import { SERVER } from './kernel/actor.ts';
import type { Kernel } from './kernel/kernel.ts';
import { claimForCaller } from './plugins/attributing.ts';
import type { OnlinePlayers } from './presence/online-players.ts';
import type { Replicator } from './presence/replicator.ts';
import { ownInventoryIDs, passesRepl } from './presence/visibility.ts';
import { appraise } from './trade/appraising.ts';

/** Answers what the model asks of its server, such as when a plugin calls `inventory.add` outside any action. */
export class ServerAuthority implements Authority {
  readonly #kernel: Kernel;
  readonly #online: OnlinePlayers;
  readonly #replicator: Replicator;
  readonly #commands: CommandRegistry;
  #definitionsAreStale = false;

  constructor(kernel: Kernel, online: OnlinePlayers, replicator: Replicator, commands: CommandRegistry) {
    this.#kernel = kernel;
    this.#online = online;
    this.#replicator = replicator;
    this.#commands = commands;
  }

  transact<Result>(type: string, work: () => Result, needs: InventoryID[]): Promise<Result> {
    return this.#kernel.write(SERVER, type, needs, work);
  }

  instance(type: InventoryType, initialData: unknown): Promise<Inventory> {
    return instanceInventory(this.#kernel, type, initialData);
  }

  reserveInventoryID(): number {
    return this.#kernel.ids.next('inventory');
  }

  loadItems(inventory: Inventory): Promise<void> {
    return this.#kernel.loader.loadItems(inventory);
  }

  destroy(inventory: Inventory): Promise<void> {
    // A player's screen cannot be drawn without the inventories of the character whom they are playing.
    const isInPlay = () => {
      const { model } = this.#kernel;
      const character = model.character(inventory.ownerID ?? 0);
      const player = character && model.player(character.record.playerID);
      return !!player && this.#online.isConnected(player) && ownInventoryIDs(player).includes(inventory.id);
    };
    return this.#kernel.loader.unload(inventory, isInPlay);
  }

  playersOnline(): Player[] {
    return this.#online.present();
  }

  isConnected(player: Player): boolean {
    return this.#online.isConnected(player);
  }

  mayStillRun(player: Player, use: CommandUse): boolean {
    return this.#commands.mayStillRun(player, use);
  }

  recipientsOf(inventory: Inventory): Player[] {
    return this.#online.connected().filter((player) => passesRepl(player, inventory, this.#kernel.log));
  }

  sync(inventory: Inventory, recipients: Player[] | undefined, part: SyncPart): Promise<void> {
    const online = recipients?.flatMap((player) => this.#online.get(player.id) ?? []);
    return this.#kernel.read([], () => {
      if (inventory.isLoaded) this.#replicator.resend(inventory, online, part);
    });
  }

  appraise(bid: Bid, item: Item, quantity: number): number | null {
    return appraise(bid, item, quantity, this.#kernel.log);
  }

  customised(inventory: Inventory): void {
    if (this.#kernel.model.inventory(inventory.id) !== inventory) {
      throw new Error(`${inventory} is no longer in memory. Load it again with loadByID`);
    }
    claimForCaller(
      this.#kernel.model,
      inventory.rules.all.filter((rule) => rule !== applyDeclaredRules),
    );
    // Coded rules are not stored, so they would be lost if the inventory left memory.
    this.#kernel.loader.hold(inventory);
    this.#kernel.read([], () => this.#replicator.review(inventory));
  }

  membershipChanged(character: Character): void {
    resizePockets(character);
  }

  assignSetting(key: keyof WorldConfig, value: unknown): void {
    const { config, coded } = this.#kernel.model.settings;
    // Without any key that a plugin has hung on it.
    const current = Object.entries(config).filter(([name]) => Object.hasOwn(settingsSchema.shape, name));
    checkArgument(settingsSchema, { ...Object.fromEntries(current), [key]: value }, 'world.config');
    // A frozen copy, since a list that was changed in place would be neither checked nor sent to browsers.
    Object.assign(coded, { [key]: copyJson(value, 'world.config') });
    this.definitionsChanged();
  }

  definitionsChanged(): void {
    if (this.#definitionsAreStale) return;
    this.#definitionsAreStale = true;
    const { model, loader } = this.#kernel;
    this.#kernel.read([], () => {
      this.#definitionsAreStale = false;
      this.#replicator.sendDefinitions();
      this.#replicator.followAccessSetting();
      for (const { id } of model.tables.inventory.all()) loader.settle(model.inventory(id) as Inventory);
      refreshBodies(this.#kernel, this.#online.present());
    });
  }
}
