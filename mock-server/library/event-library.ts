import type { InventoryID } from '../../src/core/state/records.ts';
import type { PriceMethod } from '../../src/core/trade/shop.ts';
import type { EventReply } from '../game/events/definitions.ts';
import { EVENTS } from '../game/events/definitions.ts';
import type { EventHandler } from '../game/events/event-bus.ts';
import { eventKeyOf } from '../game/events/event-bus.ts';
import type { Game } from '../game/game.ts';
import { SERVER } from '../game/kernel/actor.ts';

type Nil = null | undefined;

/** A list, or a table keyed "0", "1" and so on. */
type Indexed<Entry> = readonly Entry[] | Record<string, Entry>;

export interface EventItem {
  name: string;
  label?: string;
  desc?: string;
  quantity?: number;
  /** Kilograms, of one. */
  weight?: number;
  stackable?: boolean;
  weapon?: boolean;
  metadata?: Record<string, unknown>;
}

export interface EventShop<Entry> {
  name?: string;
  label?: string;
  log?: string;
  tax?: boolean;
  /** The item type that its lines are paid in, unless they name another. */
  currency?: string;
  factions?: string[];
  items: Indexed<EventItem & Entry & { factions?: string[] }>;
  [ignored: string]: unknown;
}

type Size = [maxRows?: number | Nil, maxWeight?: number | Nil];
type Contents = [...Size, weight?: number | Nil, items?: Indexed<EventItem> | Nil];
type Need = number | { label?: string; quantity: number };

/** The arguments of each event. */
export interface EventArguments {
  exitedInventory: [src: number, playerDropped?: boolean];
  fetchOpenInventory: [nearestDropInv: string | Nil, src: number];
  createInventory: [invName: string, ...Size, clearInventory?: boolean];
  openSecondaryInventory: [invName: string, src: number, createIfNotExists?: boolean | Nil, ...Size];
  setInventory: [invName: string, ...Contents];
  createSecondaryInventoryTemp: [invName: string, ...Contents];
  openSecondaryInventoryTemp: [invName: string, src: number, createIfNotExists?: boolean | Nil, ...Contents];
  setInventoryTemp: [invName: string, ...Contents];
  openPlayerInventory: [src: number, target: number];
  openBuyInventory: [src: number, buyData: EventShop<{ price: number; stock?: number; currency?: string }>];
  openSellInventory: [
    src: number,
    sellData: EventShop<{
      price?: number | string;
      priceMethod?: string | PriceMethod;
      currency?: string;
      match?: Record<string, unknown>;
    }>,
  ];
  openCraftInventory: [src: number, craftData: EventShop<{ recipe: Record<string, Need>; duration?: number }>];
}

type Key = keyof EventArguments;

/** `world.events`: FiveM's three functions, and each event as a method. */
export type EventLibrary = {
  [Name in Key]: (...args: EventArguments[Name]) => Promise<{ inventory?: InventoryID; warnings?: string[] }>;
} & {
  TriggerEvent<Name extends Key>(
    name: `inventory:${Name}`,
    ...args: EventArguments[Name]
  ): Promise<{ inventory?: InventoryID; warnings?: string[] }>;
  /** The handler runs after the event is committed. Returns what `RemoveEventHandler` takes. */
  AddEventHandler<Name extends Key>(
    name: `inventory:${Name}`,
    handler: (...args: EventArguments[Name]) => unknown,
  ): () => void;
  RemoveEventHandler(added: () => void): void;
};

/** @internal */
export function eventLibrary({ events, model }: Game): EventLibrary {
  function TriggerEvent(name: string, ...args: unknown[]) {
    const trigger = () => events.trigger(SERVER, eventKeyOf(name), args).then(({ ok: _ok, ...reply }) => reply);
    return model.isPlanning ? trigger() : new Promise<EventReply>((resolve) => resolve(trigger()));
  }
  const methods = Object.keys(EVENTS).map((key) => [key, (...args: unknown[]) => TriggerEvent(key, ...args)]);
  return {
    ...Object.fromEntries(methods),
    TriggerEvent,
    AddEventHandler(name: string, handler: EventHandler) {
      if (typeof handler !== 'function') throw new TypeError('AddEventHandler takes a name and then a function');
      return events.on(eventKeyOf(name), handler);
    },
    RemoveEventHandler: (remove: () => void) => remove(),
  };
}
