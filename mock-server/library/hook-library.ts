import { nearMissWarning } from '../../src/core/plugins/hook-names.ts';
import type { AnyListener, HookName, Hooks, OwnName } from '../../src/core/plugins/hooks.ts';
import type { Kernel } from '../game/kernel/kernel.ts';
import { claimForCaller } from '../game/plugins/attributing.ts';

/** `world.hook`. A name that the app does not know is a plugin's own hook, which it raises with `run`. */
export class HookLibrary {
  readonly #kernel: Kernel;

  /** @internal */
  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** Adding under an identifier that is in use replaces that listener. */
  add<Name extends HookName>(name: Name, identifier: string, listener: Hooks[Name]): void;
  add<Name extends string>(name: OwnName<Name, Hooks>, identifier: string, listener: AnyListener): void;
  add(name: string, identifier: string, listener: AnyListener): void {
    this.#kernel.model.hooks.add(name, identifier, listener);
    claimForCaller(this.#kernel.model, [listener]);
    const warning = nearMissWarning(name);
    if (warning) this.#kernel.log(warning);
  }

  remove(name: HookName | (string & {}), identifier: string): void {
    this.#kernel.model.hooks.remove(name, identifier);
  }

  run<Name extends HookName>(name: Name, ...args: Parameters<Hooks[Name]>): ReturnType<Hooks[Name]> | undefined;
  run<Name extends string>(name: OwnName<Name, Hooks>, ...args: unknown[]): unknown;
  run(name: string, ...args: unknown[]): unknown {
    return this.#kernel.model.hooks.raise(name, args);
  }
}
