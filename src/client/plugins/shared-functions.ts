import type { AccessRule } from '../../core/inventory/access-rules.ts';
import { applyDeclaredRules } from '../../core/inventory/declared-rules.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import type { InventoryType } from '../../core/inventory/type-registry.ts';
import { Refused } from '../../core/messages/refusal.ts';
import { addressedCode, type Code, type Registrations } from '../../core/plugins/addresses.ts';
import { toVerdict } from '../../core/plugins/answer.ts';
import type { HookName } from '../../core/plugins/hooks.ts';
import type { Address, SharedCode } from '../../core/plugins/origins.ts';
import { leaveToServer } from '../../core/plugins/server-code.ts';
import type { PluginDefinitions } from '../../core/protocol/plugins.ts';
import type { InventoryRecord } from '../../core/state/records.ts';
import type { Model } from '../../core/world/model.ts';
import { isFault, type Report } from './failures.ts';
import { guardOverrides } from './guarded-classes.ts';
import { partOfTable } from './missing-members.ts';

interface SharedFunction {
  code: Code;
  report: Report;
}

/** A browser was sent the inventory, so `repl` has passed. For the rest it goes ahead, and lets the server decide. */
const serverRule: AccessRule = (inventory, action) => {
  if (action !== 'repl') leaveToServer(inventory.world);
  return true;
};

const serverOverride: AccessRule = (inventory, action) => {
  if (action !== 'repl') leaveToServer(inventory.world);
};

/** The deciding code of the `shared.js` files that have run in this browser, under the server's addresses for it. */
export class SharedFunctions implements SharedCode {
  /** As the server last sent them. */
  listeners: PluginDefinitions['listeners'] = {};

  readonly #model: Model;
  readonly #reportStray: Report;
  readonly #functions = new Map<Address, SharedFunction>();
  readonly #types = new Map<string, { type: InventoryType; report: Report }>();

  constructor(model: Model, reportStray: Report) {
    this.#reportStray = reportStray;
    this.#model = model;
  }

  /** Takes in what one plugin has registered. */
  add(plugin: string, registered: Registrations, report: Report): void {
    for (const [address, code] of addressedCode(plugin, registered)) this.#functions.set(address, { code, report });
    for (const type of registered.types) {
      guardOverrides(type.Class, report);
      this.#types.set(type.typeID, { type, report });
    }
  }

  typeOf(record: InventoryRecord): InventoryType | undefined {
    return this.#types.get(record.type)?.type;
  }

  dataOf({ data, code }: InventoryRecord): InventoryRecord['data'] {
    return this.#model.isPlanning && code?.withheld.length ? partOfTable(this.#model, data, code.withheld) : data;
  }

  reportFor({ record }: Inventory): Report {
    return this.#types.get(record.type)?.report ?? this.#reportStray;
  }

  call(address: Address | null, self: unknown, args: unknown[], standIn: () => unknown): unknown {
    return this.#attempt(this.#at(address), (code) => Reflect.apply(code, self, args), standIn);
  }

  decide(hook: HookName, args: unknown[], standIn: () => unknown): unknown {
    for (const address of this.listeners[hook] ?? [null]) {
      const answer = this.call(address, undefined, args, standIn);
      if (answer !== undefined && answer !== null) return answer;
    }
    return undefined;
  }

  /** Whether the server has a listener of that hook which this browser lacks. */
  lacksListenerOf(hook: string): boolean {
    return Object.hasOwn(this.listeners, hook) && this.#lacksAny(this.listeners[hook] ?? []);
  }

  needsServer({ record: { code, type } }: Inventory): boolean {
    const coded = code?.rules.filter((rule) => rule !== 'declared') ?? [];
    return this.#lacksAny(coded) || this.#lacksOverrides(type, code?.overrides ?? []);
  }

  rulesOf(inventory: Inventory): readonly AccessRule[] {
    const { code, type } = inventory.record;
    // One from `new`, which the server knows nothing of.
    if (!code) return inventory.rules.all;
    const servers = code.rules.map((address) =>
      address === 'declared' ? applyDeclaredRules : this.#asRule(this.#at(address)),
    );
    const overrides = this.#lacksOverrides(type, code.overrides) ? [serverOverride] : [];

    // Rules that this browser has added to its own copy go before the server's or after them, as they were placed.
    const ofType = this.typeOf(inventory.record)?.rules.all ?? [applyDeclaredRules];
    const { all } = inventory.rules;
    const start = all.findIndex((rule) => ofType.includes(rule));
    const local = (rules: readonly AccessRule[]) =>
      rules.flatMap((rule) => (ofType.includes(rule) ? [] : this.#asRule({ code: rule, report: this.#reportStray })));
    return [...overrides, ...local(all.slice(0, start)), ...servers, ...local(all.slice(start))];
  }

  #at(address: Address | null): SharedFunction | undefined {
    return address === null ? undefined : this.#functions.get(address);
  }

  #lacksAny(addresses: (Address | null)[]): boolean {
    return addresses.some((address) => !this.#at(address));
  }

  /** A type that the server alone has may inherit a shared override, which its stand-in here does not. */
  #lacksOverrides(typeID: string, overrides: (Address | null)[]): boolean {
    return this.#types.has(typeID) ? this.#lacksAny(overrides) : overrides.length > 0;
  }

  #asRule(shared: SharedFunction | undefined): AccessRule {
    return (...args) =>
      this.#attempt(
        shared,
        (code) => toVerdict(Reflect.apply(code, undefined, args)),
        () => serverRule(...args),
      );
  }

  #attempt<Result>(shared: SharedFunction | undefined, run: (code: Code) => Result, standIn: () => Result): Result {
    if (!shared) return standIn();
    try {
      return run(shared.code);
    } catch (error) {
      if (error instanceof Refused && this.#model.isPlanning) throw error;
      if (isFault(error)) shared.report(error);
      return standIn();
    }
  }
}
