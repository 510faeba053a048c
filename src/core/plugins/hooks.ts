import type { Group } from '../factions/definition.ts';
import type { TransferContext } from '../inventory/access-rules.ts';
import type { Inventory } from '../inventory/inventory.ts';
import type { Panel } from '../inventory/panels.ts';
import type { Item } from '../items/item.ts';
import type { Character } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import type { Answer } from './answer.ts';
import { requireSynchronous } from './sync-only.ts';

/** Hooks run inside the action that raises them: what they change is part of it, and a throw refuses it. */
export interface Hooks {
  CanItemBeTransfered(item: Item, from: Inventory, to: Inventory, client: Player): Answer;
  StorageCanTransferItem(client: Player, storage: Inventory, item: Item): Answer;
  /** Return true to say that the drop of `item` on `target` has been handled. */
  ItemCombine(client: Player, item: Item, target: Item): boolean | undefined;
  ItemTransfered(context: TransferContext): void;
  ItemDraggedOutOfInventory(client: Player, item: Item): void;
  OnPlayerRotateItem(client: Player, item: Item, rotated: boolean): void;
  CanPlayerInteractItem(client: Player, action: string, item: Item): Answer;
  PrePlayerInteractItem(client: Player, action: string, item: Item): void;
  OnPlayerInteractItem(client: Player, action: string, item: Item, result: unknown): void;
  CreateInventoryPanel(inventory: Inventory, parent: Player): { title: string } | undefined;
  InventoryOpened(panel: Panel, inventory: Inventory): void;
  InventoryClosed(panel: Panel, inventory: Inventory): void;
  CanCharBeTransfered(character: Character, faction: Group, oldFaction: Group | undefined): Answer;
  CanPlayerJoinClass(client: Player, joined: Group): Answer;
  CanPlayerEarnSalary(client: Player): Answer;
  GetSalaryAmount(client: Player, amount: number): number | undefined;
  CanPlayerUseCommand(client: Player, command: string): Answer;
  CommandRan(client: Player | undefined, command: string, args: string[]): void;
}

export type HookName = keyof Hooks;

/** A deciding hook can change an action's outcome, and stops at the first listener that answers. */
export const HOOK_ROLES = {
  CanItemBeTransfered: 'decides',
  StorageCanTransferItem: 'decides',
  ItemCombine: 'decides',
  ItemTransfered: 'reports',
  ItemDraggedOutOfInventory: 'reports',
  OnPlayerRotateItem: 'reports',
  CanPlayerInteractItem: 'decides',
  PrePlayerInteractItem: 'reports',
  OnPlayerInteractItem: 'reports',
  CreateInventoryPanel: 'decides',
  InventoryOpened: 'reports',
  InventoryClosed: 'reports',
  CanCharBeTransfered: 'decides',
  CanPlayerJoinClass: 'decides',
  CanPlayerEarnSalary: 'decides',
  GetSalaryAmount: 'decides',
  CanPlayerUseCommand: 'decides',
  CommandRan: 'reports',
} as const satisfies Record<HookName, 'decides' | 'reports'>;

type Listener = (...args: never[]) => unknown;

export class HookBus {
  readonly #listeners = new Map<HookName, Map<string, Listener>>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Adding under an identifier that is in use replaces that listener. */
  add<Name extends HookName>(name: Name, identifier: string, listener: Hooks[Name]): void {
    if (!Object.hasOwn(HOOK_ROLES, name)) {
      throw new TypeError(`There is no hook "${name}". The hooks are ${Object.keys(HOOK_ROLES).join(', ')}`);
    }
    if (typeof identifier !== 'string' || typeof listener !== 'function') {
      throw new TypeError(`hook.add("${name}", ...) takes an identifier and then a function`);
    }
    if (HOOK_ROLES[name] === 'decides') requireSynchronous(listener, `A listener of ${name}`);
    const listeners = this.#listeners.get(name) ?? new Map();
    this.#listeners.set(name, listeners.set(identifier, listener));
    this.#onChange();
  }

  remove(name: HookName, identifier: string): void {
    if (this.#listeners.get(name)?.delete(identifier)) this.#onChange();
  }

  has(name: HookName): boolean {
    return Boolean(this.#listeners.get(name)?.size);
  }

  run<Name extends HookName>(name: Name, ...args: Parameters<Hooks[Name]>): ReturnType<Hooks[Name]> | undefined {
    for (const listener of this.#listeners.get(name)?.values() ?? []) {
      const result = Reflect.apply(listener, undefined, args);
      const answered = result !== undefined && result !== null;
      if (answered && HOOK_ROLES[name] === 'decides') return result as ReturnType<Hooks[Name]>;
    }
    return undefined;
  }
}
