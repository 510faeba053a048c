import * as z from 'zod/mini';
import { check } from '../../../src/core/data/validation.ts';
import { warningText } from '../../../src/core/messages/english/warnings.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { type InventoryID, toInventoryID } from '../../../src/core/state/records.ts';
import type { Actor, PlayerActor } from '../kernel/actor.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { RefusalLog } from '../kernel/refusal-log.ts';
import type { OnlinePlayers } from '../presence/online-players.ts';
import type { EventKey, EventReply } from './definitions.ts';
import { EVENTS } from './definitions.ts';
import { type Warned, Warnings } from './warnings.ts';

export const EVENT_PREFIX = 'inventory:';

export type EventHandler = (...args: never[]) => unknown;

export type EventResult = { ok: true } & EventReply & Warned;

/** The arguments that say what has to be in memory, and that go in the ledger. */
interface Subjects {
  invName?: string;
  nearestDropInv?: string;
  src?: number;
  target?: number;
}

const SCHEMAS = new Map(Object.values(EVENTS).map((event) => [event, z.object(event.parameters)]));

/** With or without its prefix. */
export function eventKeyOf(name: string): EventKey {
  const key = name.startsWith(EVENT_PREFIX) ? name.slice(EVENT_PREFIX.length) : name;
  return Object.hasOwn(EVENTS, key) ? (key as EventKey) : refuse('unknownEvent', { name: name.slice(0, 100) });
}

/** Runs the inventory events, and tells the handlers that plugins have added. */
export class EventBus {
  readonly #kernel: Kernel;
  readonly #online: OnlinePlayers;
  readonly #refusals: RefusalLog;
  readonly #handlers = new Set<{ key: EventKey; handler: EventHandler }>();

  constructor(kernel: Kernel, online: OnlinePlayers) {
    this.#kernel = kernel;
    this.#online = online;
    this.#refusals = new RefusalLog(kernel);
  }

  /** Returns the function that removes the handler. */
  on(key: EventKey, handler: EventHandler): () => void {
    const entry = { key, handler };
    this.#handlers.add(entry);
    return () => this.#handlers.delete(entry);
  }

  /** A bad argument throws at once, so that inside a hook or a command it refuses that action. */
  trigger(actor: Actor, key: EventKey, args: unknown[]): Promise<EventResult> {
    const { model } = this.#kernel;
    const event = EVENTS[key];
    const named = Object.keys(event.parameters).map((name, index) => [name, args[index]]);
    const checked = check(SCHEMAS.get(event) as z.ZodMiniObject, Object.fromEntries(named));
    if ('problem' in checked) refuse('badRequest', { detail: checked.problem });

    const subjects: Subjects = checked.value;
    const needs = this.#needsOf(subjects);
    const run = (): EventResult => {
      model.draft.addToMemo({ note: noteOn(key, subjects) });
      const warnings = new Warnings();
      warnOfSurplus(warnings, Object.keys(event.parameters), args);
      this.#warnIfNameIsID(warnings, subjects);
      const reply = event.run({ model, online: this.#online, warnings }, checked.value);
      return { ok: true, ...reply, ...warnings.toReply() };
    };
    const by = actor.kind === 'player' ? actor : { ...actor, onBehalfOf: subjects.src };
    const write = () => this.#kernel.write(by, 'event', needs, run);
    // To be warned of, an inventory with the name as its id has to be in memory. It is loaded apart from `needs`, so
    // that events on one name wait equally long, and keep their order.
    const namesake = toInventoryID(subjects.invName ?? subjects.nearestDropInv ?? '');
    const outside = typeof namesake === 'number' ? () => this.#kernel.loader.ensure([namesake]).then(write) : write;
    // Inside another action it follows that one's commit, since what it needs may have to be loaded first.
    const done = model.isPlanning ? model.transact('event', () => {}).then(outside) : outside();
    return done.then((reply) => {
      this.announce(key, args);
      return reply;
    });
  }

  /** A browser gets to name neither the player nor an inventory. */
  async triggerFromBrowser(actor: PlayerActor, key: EventKey, args: unknown[]): Promise<EventResult> {
    const { player } = actor;
    const { fromBrowser, parameters } = EVENTS[key];
    if (!fromBrowser) {
      if (await this.#refusals.add(actor, 'eventRefused', EVENT_PREFIX + key)) {
        this.#kernel.log(`${player.name} sent ${EVENT_PREFIX}${key} from a browser, which only a server may do`);
      }
      refuse('serverOnly');
    }
    const imposed: Record<string, unknown> = { src: player.id, nearestDropInv: undefined };
    const names = Object.keys(parameters);
    return this.trigger(
      actor,
      key,
      names.map((name, index) => (name in imposed ? imposed[name] : args[index])),
    );
  }

  /** Tells the handlers of something that has happened. One that fails is logged, and undoes nothing. */
  announce(key: EventKey, args: unknown[]): void {
    for (const entry of this.#handlers) {
      if (entry.key !== key) continue;
      const call = async () => Reflect.apply(entry.handler, undefined, args);
      call().catch((error) => this.#kernel.log(`A handler of ${EVENT_PREFIX}${key} failed`, error));
    }
  }

  /** Events know inventories only by name, so an id in its place makes or finds a stash that was never meant. */
  #warnIfNameIsID(warnings: Warnings, { invName, nearestDropInv }: Subjects): void {
    const { model } = this.#kernel;
    const name = invName ?? nearestDropInv;
    const namesake = name && model.inventory(toInventoryID(name));
    if (!namesake || namesake.id === model.tables.stash.get(name)?.invID) return;
    warnings.add(warningText.nameIsID({ path: invName ? 'invName' : 'nearestDropInv', name }));
  }

  #needsOf({ invName, nearestDropInv, src = 0, target = 0 }: Subjects): InventoryID[] {
    const { model } = this.#kernel;
    const stash = model.tables.stash.get(invName ?? nearestDropInv ?? '');
    const characters = [src, target].flatMap((id) => model.player(id)?.getChar() ?? []);
    const ground = model.tables.place.get(characters[0]?.placeID ?? '')?.ground;
    return [stash?.invID ?? [], ground ?? [], ...characters.map(({ inventoryIDs }) => inventoryIDs)].flat();
  }
}

/** Lua pads a call with nils, and those are no surplus. */
function warnOfSurplus(warnings: Warnings, parameters: string[], args: unknown[]): void {
  const given = args.findLastIndex((value) => value !== undefined && value !== null) + 1;
  if (given > parameters.length) warnings.add(warningText.surplusArguments({ given, parameters }));
}

function noteOn(key: EventKey, { invName, target }: Subjects): string {
  return [EVENT_PREFIX + key, invName && JSON.stringify(invName), target && `#${target}`].filter(Boolean).join(' ');
}
