import type { Address } from '../plugins/origins.ts';
import type { Role } from '../state/records.ts';
import type { WorldConfig } from '../world/settings.ts';

/** One realm's code, by addresses relative to the app's own. */
export interface BrowserModule {
  script: string;
  styles?: string;
}

/** `broken` stands for code that could not be prepared for browsers. The reason is in the server's log. */
export interface BrowserPlugin {
  name: string;
  /** Where its files are, if it has any. */
  folder?: string;
  shared?: BrowserModule | 'broken';
  client?: BrowserModule | 'broken';
}

/** What a game in a worker runs: in the static build both realms, and in the designer's preview the shared one. */
export interface ServerBundle extends Omit<BrowserPlugin, 'client'> {
  server?: BrowserModule;
}

/** A plugin as it is built into the static site. */
export interface StaticPlugin {
  server: ServerBundle;
  browser?: BrowserPlugin;
}

/** What a browser needs in order to run plugins, and to give their code the facts that it has on the server. */
export interface PluginDefinitions {
  inBrowsers: BrowserPlugin[];
  /** Each hook's listeners in order. Null is one that only the server has. */
  listeners: Record<string, (Address | null)[]>;
  config: Partial<WorldConfig>;
  leastRoles: Record<string, Role>;
}

/** One inventory's code, on a browser's copy of it. Null is a function that only the server has. */
export interface InventoryCode {
  /** In order. */
  rules: (Address | 'declared' | null)[];
  /** Its type's overrides of the methods that have a say in a move. */
  overrides: (Address | null)[];
  /** The data keys that are never sent. */
  withheld: string[];
}

/** The library's exports, where a plugin's `import … from 'quartermaster'` finds them in a browser. */
export const LIBRARY_GLOBAL = 'quartermasterLibrary';
