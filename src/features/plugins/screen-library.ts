import type { BrowserHooks, PluginPart } from '../../client/plugins/browser-hooks.ts';
import type { BrowserWorld } from '../../client/plugins/browser-world.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import type { ClientCommands, ClientWorld, LocalPlayer, ScreenFunctions } from '../../core/plugins/client-world.ts';
import { RealmError } from '../../core/plugins/realms.ts';
import type { PlaySession } from '../play/play-session.ts';
import { PluginImages } from './images/plugin-images.ts';
import type { PanelTracker } from './panel-tracker.ts';
import { pluginCommands } from './plugin-commands.ts';

/** The spec's client functions, for the plugins on one screen. */
export class ScreenLibrary {
  readonly #session: PlaySession;
  readonly #panels: PanelTracker;
  readonly #images: PluginImages;
  readonly #commands: ClientCommands;
  readonly #show = this.#outsidePlans('inventory.show', (inventory: Inventory, parent?: HTMLElement) =>
    this.#panels.show(inventory, parent ?? undefined),
  );

  constructor(session: PlaySession, hooks: BrowserHooks, panels: PanelTracker) {
    this.#session = session;
    this.#panels = panels;
    this.#images = new PluginImages(session.images, hooks);
    this.#commands = pluginCommands(session);
    session.client.model.showOnScreen = this.#show;
  }

  addTo(world: BrowserWorld, { report }: PluginPart): ClientWorld {
    const { inventory, command, ...rest } = this.#functionsFor(report);
    return Object.assign(world, rest, {
      inventory: Object.assign(world.inventory, inventory),
      command: Object.assign(world.command, command),
    });
  }

  #functionsFor(report: PluginPart['report']): ScreenFunctions {
    const { client } = this.#session;
    const { send, openArgumentPrompt } = this.#commands;
    return {
      gui: this.#panels.gui,
      webimage: this.#images.libraryFor(report),
      inventory: { show: this.#show },
      command: {
        send: this.#outsidePlans('command.send', send),
        openArgumentPrompt: this.#outsidePlans('command.openArgumentPrompt', openArgumentPrompt),
      },
      localPlayer: () => client.player as LocalPlayer | undefined,
      Material: (nameOrURL, flags) => this.#images.materials.getOrDownload(nameOrURL, flags),
    };
  }

  /** Deciding code runs at every step of a drag. If it calls one of these, it means the server's, and is left to that. */
  #outsidePlans<Args extends unknown[], Result>(name: string, call: (...args: Args) => Result) {
    return (...args: Args): Result => {
      if (this.#session.client.model.isPlanning) throw new RealmError(`${name} inside an action`, 'server');
      return call(...args);
    };
  }
}
