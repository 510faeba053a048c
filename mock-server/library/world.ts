import type { EquipmentInv } from '../../src/core/inventory/equipment-inv.ts';
import type { GridInv } from '../../src/core/inventory/grid-inv.ts';
import type { InventoryClass } from '../../src/core/inventory/inventory.ts';
import type { WeightInv } from '../../src/core/inventory/weight-inv.ts';
import { Refused } from '../../src/core/messages/refusal.ts';
import type { Player } from '../../src/core/people/player.ts';
import type { CommonWorld } from '../../src/core/plugins/common-world.ts';
import type { WorldConfig } from '../../src/core/world/settings.ts';
import type { Game } from '../game/game.ts';
import { CommandLibrary } from './command-library.ts';
import type { EventLibrary } from './event-library.ts';
import { eventLibrary } from './event-library.ts';
import { GroupLibrary } from './group-library.ts';
import { HookLibrary } from './hook-library.ts';
import { InventoryLibrary } from './inventory-library.ts';
import { ItemLibrary } from './item-library.ts';
import { PlaceLibrary } from './place-library.ts';
import { SchedulerLibrary } from './scheduler-library.ts';
import { WebImageLibrary } from './webimage-library.ts';

export interface PlayerLibrary {
  /** Everyone who is connected. */
  getAll(): Player[];
  getByID(id: number): Player | undefined;
}

/** What a plugin or a program sees of one game. Nothing is shared between worlds. */
export class World implements CommonWorld {
  /** The side that the code is running on. In a browser, a plugin's world has `client` here. */
  readonly realm = 'server';
  readonly config: WorldConfig;
  readonly faction: GroupLibrary;
  readonly class: GroupLibrary;
  readonly command: CommandLibrary;
  readonly events: EventLibrary;
  readonly item: ItemLibrary;
  readonly inventory: InventoryLibrary;
  readonly place: PlaceLibrary;
  readonly player: PlayerLibrary;
  readonly scheduler: SchedulerLibrary;
  readonly webimage = new WebImageLibrary();
  readonly hook: HookLibrary;

  /** The built-in classes, tied to this world so that their subclasses can `register`. */
  readonly Inventory: InventoryClass;
  readonly GridInv: InventoryClass<GridInv>;
  readonly WeightInv: InventoryClass<WeightInv>;
  readonly EquipmentInv: InventoryClass<EquipmentInv>;

  /** To throw, for a plugin that has not installed the package. */
  readonly Refused = Refused;

  readonly #game: Game;

  /** @internal */
  constructor(game: Game) {
    const { model, online } = game;
    this.#game = game;
    this.item = new ItemLibrary(model);
    this.inventory = new InventoryLibrary(game);
    this.config = model.settings.config;
    this.faction = new GroupLibrary(game, 'faction');
    this.class = new GroupLibrary(game, 'class');
    this.command = new CommandLibrary(game);
    this.events = eventLibrary(game);
    this.place = new PlaceLibrary(game, this.inventory);
    this.player = { getAll: () => online.connected(), getByID: (id) => model.player(id) };
    this.scheduler = new SchedulerLibrary(game.kernel);
    this.hook = new HookLibrary(game.kernel);

    const classes = model.inventoryTypes.builtInClasses;
    this.Inventory = classes.Inventory;
    this.GridInv = classes.GridInv;
    this.WeightInv = classes.WeightInv;
    this.EquipmentInv = classes.EquipmentInv;
  }

  /** An inventory class by its class name. */
  findMetaTable(className: string): InventoryClass | undefined {
    return this.#game.model.inventoryTypes.findClass(className);
  }

  /** Stops the timers and finishes pending commits. The world takes no changes afterwards. */
  close(): Promise<void> {
    return this.#game.close();
  }
}
