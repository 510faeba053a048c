import { readKey } from '../data/json.ts';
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

/** These are raised in a browser as well, with the browser's own panel. */
export const PANEL_HOOKS = ['CreateInventoryPanel', 'InventoryOpened', 'InventoryClosed'];

export type AnyListener = (...args: never[]) => unknown;

/** A name that is not one of `Known`'s, so that the listener of a known hook is still held to its type. */
export type OwnName<Name extends string, Known> = Name extends keyof Known ? never : Name;

interface HookEvents {
  onChange(): void;
  onAnswer(name: string, listener: AnyListener, answer: unknown): void;
}

export function requireListener(name: string, identifier: string, listener: AnyListener): void {
  if (typeof name !== 'string' || name === '') throw new TypeError('hook.add takes the name of a hook first');
  if (typeof identifier !== 'string' || typeof listener !== 'function') {
    throw new TypeError(`hook.add("${name}", ...) takes an identifier and then a function`);
  }
  if (readKey(HOOK_ROLES, name) === 'decides') requireSynchronous(listener, `A listener of ${name}`);
}

export class HookBus {
  readonly #listeners = new Map<string, Map<string, AnyListener>>();
  readonly #events: HookEvents;

  constructor(events: HookEvents) {
    this.#events = events;
  }

  /** Adding under an identifier that is in use replaces that listener. */
  add(name: string, identifier: string, listener: AnyListener): void {
    requireListener(name, identifier, listener);
    const listeners = this.#listeners.get(name) ?? new Map();
    this.#listeners.set(name, listeners.set(identifier, listener));
    this.#events.onChange();
  }

  remove(name: string, identifier: string): void {
    if (this.#listeners.get(name)?.delete(identifier)) this.#events.onChange();
  }

  has(name: HookName): boolean {
    return Boolean(this.#listeners.get(name)?.size);
  }

  entries(): [hook: string, identifier: string, AnyListener][] {
    return [...this.#listeners].flatMap(([name, listeners]) =>
      [...listeners].map(([identifier, listener]): [string, string, AnyListener] => [name, identifier, listener]),
    );
  }

  run<Name extends HookName>(name: Name, ...args: Parameters<Hooks[Name]>): ReturnType<Hooks[Name]> | undefined {
    return this.raise(name, args) as ReturnType<Hooks[Name]> | undefined;
  }

  /** A plugin's own hook stops at the first listener that answers, as in Lua. */
  raise(name: string, args: unknown[]): unknown {
    for (const listener of this.#listeners.get(name)?.values() ?? []) {
      const result = Reflect.apply(listener, undefined, args);
      if (result === undefined || result === null || readKey(HOOK_ROLES, name) === 'reports') continue;
      this.#events.onAnswer(name, listener, result);
      return result;
    }
    return undefined;
  }
}
