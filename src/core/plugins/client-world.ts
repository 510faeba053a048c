import type { Inventory } from '../inventory/inventory.ts';
import type { Item } from '../items/item.ts';
import type { Character } from '../people/character.ts';
import type { Player } from '../people/player.ts';
import type { CommonCommands, CommonGroups, CommonInventories, CommonItems, CommonWorld } from './common-world.ts';
import type { AnyListener, Hooks, OwnName } from './hooks.ts';

/** `HTMLElement`, for a program that is compiled with the DOM's types. */
export type PageElement = typeof globalThis extends { HTMLElement: { prototype: infer Element } } ? Element : object;

/** A panel's contents, as a plugin draws them. `redraw` is called at first, and after each change to the inventory. */
export type PanelElement = PageElement & { redraw?(): void };

/** In a browser, `show` takes an element and returns the panel at once. */
export type ClientInventory = { show(parent?: PageElement): ClientPanel } & Inventory;

export type LocalPlayer = { getChar(): ({ getInv(): ClientInventory | undefined } & Character) | undefined } & Player;

/** An inventory on this browser's screen. */
export interface ClientPanel {
  readonly inventory: ClientInventory;
  readonly title: string;
  /** The element that it was shown in. Undefined for a panel that the screen has placed. */
  readonly parent: PageElement | undefined;
  /** What `CreateInventoryPanel` returned. Undefined for a standard panel. */
  readonly element: PanelElement | undefined;
  remove(): void;
}

/** An image, and the way to draw it. As a string it is its `src`. */
export interface Material {
  readonly name: string;
  /** Where it was downloaded from. */
  readonly url: string;
  /** For an `<img>` or a CSS `url()`. */
  readonly src: string;
  readonly flags: string;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a listener passes by returning nothing
type Optional<Answer> = Answer | null | undefined | void;

/** The hooks that a browser raises. */
export interface ClientHooks {
  /** The first element that a listener returns takes the place of the standard grid or list. */
  CreateInventoryPanel(inventory: ClientInventory, parent: PageElement | undefined): Optional<PanelElement>;
  InventoryOpened(panel: ClientPanel, inventory: ClientInventory): void;
  InventoryClosed(panel: ClientPanel, inventory: ClientInventory): void;
  /** Every listener's lines are shown, as text. */
  GetItemDetails(item: Item): Optional<string | string[]>;
  WebImageDownloaded(name: string, path: string): void;
}

export interface ClientHookLibrary {
  /** Adding under an identifier that is in use replaces that listener. */
  add<Name extends keyof ClientHooks>(name: Name, identifier: string, listener: ClientHooks[Name]): void;
  add<Name extends string>(name: OwnName<Name, ClientHooks & Hooks>, identifier: string, listener: AnyListener): void;
  remove(name: string, identifier: string): void;
  run(name: string, ...args: unknown[]): unknown;
}

export type RegisterCallback = (material: Material | undefined, fromCache: boolean, error?: string) => void;

export interface ClientWebImages {
  /** Downloads an image, in place of any of that name. If that fails, the copy from before is used. */
  register(name: string, url: string, callback?: RegisterCallback, flags?: string): void;
  /** Never downloads. */
  get(nameOrURL: string, flags?: string): Material | undefined;
  /** Draws a material, a name, a URL or a bundled icon on an element, and keeps that up to date. */
  setImage(element: PageElement, image: Material | string, backup?: string): void;
}

type Argument = string | number | boolean | null | undefined;

export interface ClientCommands {
  /** The player is shown the reply, the refusal or a prompt for what is missing. Resolves to whether it ran. */
  send(command: string, ...args: Argument[]): Promise<boolean>;
  /** Shows the form for a command, with `prefix` filled in. */
  openArgumentPrompt(cmdKey: string, missing: string[], prefix?: Argument[]): void;
}

/** What needs the screen. `shared.js` has these too, while it runs in a browser. */
export interface ScreenFunctions {
  /** The panels on the screen, each under "inv" and its inventory's id. */
  readonly gui: Readonly<Record<string, ClientPanel>>;
  readonly webimage: ClientWebImages;
  readonly inventory: { show(inventory: Inventory, parent?: PageElement): ClientPanel };
  readonly command: ClientCommands;
  /** Undefined while the player is on another page. */
  localPlayer(): LocalPlayer | undefined;
  /** `webimage.get`, except that a URL always gives a material, and is downloaded if need be. */
  Material(nameOrURL: string, flags?: string): Material | undefined;
}

/** What a plugin's `client.js` is given. Registering is left to `shared.js`. */
export interface ClientWorld extends Omit<CommonWorld, 'item' | 'faction' | 'class'>, ScreenFunctions {
  readonly realm: 'client';
  readonly item: Omit<CommonItems, 'register' | 'registerBase'>;
  readonly faction: Omit<CommonGroups, 'register'>;
  readonly class: Omit<CommonGroups, 'register'>;
  readonly inventory: CommonInventories & ScreenFunctions['inventory'];
  readonly command: CommonCommands & ClientCommands;
  readonly hook: ClientHookLibrary;
}
