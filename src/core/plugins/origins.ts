import type { AccessRule } from '../inventory/access-rules.ts';
import type { Inventory } from '../inventory/inventory.ts';
import type { InventoryType } from '../inventory/type-registry.ts';
import type { BrowserPlugin } from '../protocol/plugins.ts';
import type { InventoryRecord } from '../state/records.ts';
import type { HookName } from './hooks.ts';

/** Names a function of a `shared.js` by where it was registered, which is the same on the server and in a browser. */
export type Address = string;

export interface Origin {
  plugin: string;
  /** Only if browsers have the function too. */
  address?: Address;
}

export interface LoadedPlugin {
  name: string;
  /** A stack trace that has one of these in it passes through the plugin's files. */
  locations: string[];
  browser?: BrowserPlugin;
}

/** A server's plugins, and which of them each function came from. */
export class PluginOrigins {
  readonly loaded: LoadedPlugin[] = [];
  readonly byFunction = new WeakMap<object, Origin>();

  get inBrowsers(): BrowserPlugin[] {
    return this.loaded.flatMap(({ browser }) => browser ?? []);
  }

  addressOf(code: object | undefined): Address | undefined {
    return code && this.byFunction.get(code)?.address;
  }
}

/** A browser's copy of the plugins' shared code. Whatever it lacks, or cannot run, it leaves to the server. */
export interface SharedCode {
  /** Calls the function at that address, or else `standIn`. */
  call(address: Address, self: unknown, args: unknown[], standIn: () => unknown): unknown;
  /** Asks a hook's listeners in the server's order, with `standIn` in place of each that is not here. */
  decide(hook: HookName, args: unknown[], standIn: () => unknown): unknown;
  rulesOf(inventory: Inventory): readonly AccessRule[];
  /** Whether the inventory has a rule or an override that is not here. */
  needsServer(inventory: Inventory): boolean;
  /** A plan that reads a key which is never sent is left to the server. */
  dataOf(record: InventoryRecord): InventoryRecord['data'];
  typeOf(record: InventoryRecord): InventoryType | undefined;
}
