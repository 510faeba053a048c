import type { Code } from '../../core/plugins/addresses.ts';
import { nearMissWarning } from '../../core/plugins/hook-names.ts';
import { type AnyListener, requireListener } from '../../core/plugins/hooks.ts';
import { type Report, safely } from './failures.ts';

/** One file of one plugin, as it runs in this browser. */
export interface PluginPart {
  plugin: string;
  realm: 'shared' | 'client';
  report: Report;
}

interface Listener {
  part: PluginPart;
  code: AnyListener;
}

/** The listeners that plugins have added in this browser. One that fails is reported, and the rest still run. */
export class BrowserHooks {
  readonly #listeners = new Map<string, Map<string, Listener>>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  add(part: PluginPart, name: string, identifier: string, code: AnyListener): void {
    requireListener(name, identifier, code);
    const warning = nearMissWarning(name);
    if (warning) console.warn(`${part.plugin}: ${warning}`);
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Map()).set(identifier, { part, code }));
    this.#onChange();
  }

  remove(name: string, identifier: string): void {
    if (this.#listeners.get(name)?.delete(identifier)) this.#onChange();
  }

  addedBy(part: PluginPart): [hook: string, identifier: string, Code][] {
    return [...this.#listeners].flatMap(([name, listeners]) =>
      [...listeners].flatMap(([identifier, listener]) =>
        listener.part === part ? [[name, identifier, listener.code] satisfies [string, string, Code]] : [],
      ),
    );
  }

  /** Asks each listener in turn, for as long as the caller goes on reading. Those that return nothing are left out. */
  *answers(name: string, argsFor: (part: PluginPart) => unknown[]): Generator<{ part: PluginPart; answer: unknown }> {
    for (const { part, code } of [...(this.#listeners.get(name)?.values() ?? [])]) {
      const answer = safely(part.report, () => Reflect.apply(code, undefined, argsFor(part)));
      if (answer !== undefined && answer !== null) yield { part, answer };
    }
  }

  /** Tells every listener, whatever they return. */
  tell(name: string, ...args: unknown[]): void {
    Array.from(this.answers(name, () => args));
  }

  /** A plugin's own hook. The first answer ends it, and a throw reaches whoever raised it. */
  raise(name: string, args: unknown[]): unknown {
    for (const { code } of [...(this.#listeners.get(name)?.values() ?? [])]) {
      const answer = Reflect.apply(code, undefined, args);
      if (answer !== undefined && answer !== null) return answer;
    }
    return undefined;
  }
}
