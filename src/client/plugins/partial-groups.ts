import type { Group, GroupDefinition, GroupKind } from '../../core/factions/definition.ts';
import { leaveToServer } from '../../core/plugins/server-code.ts';
import type { Model } from '../../core/world/model.ts';

const SENT_FIELDS: PropertyKey[] = ['uniqueID', 'name', 'color', 'index'];

/**
 * A browser is sent only enough of a faction or class to name it, and knows what `shared.js` has registered.
 * A rule that reads any other field would go by a wrong value, so it leaves the verdict to the server.
 */
export class PartialGroups {
  readonly #model: Model;
  readonly #kind: GroupKind;
  readonly #registered = new Map<string, GroupDefinition>();

  constructor(model: Model, kind: GroupKind) {
    this.#model = model;
    this.#kind = kind;
    model.groups[kind].wrap = (group) => this.#watch(group);
    model.groups[kind].invalidate();
  }

  register(uniqueID: string, definition: GroupDefinition): Group {
    const group = this.#model.groups[this.#kind].get(uniqueID);
    if (!group) throw new Error(`The server has no ${this.#kind} "${uniqueID}". Register it on both sides`);
    return Object.assign(group, definition);
  }

  #watch(group: Group): Group {
    const known = this.#registered.get(group.uniqueID) ?? {};
    this.#registered.set(group.uniqueID, known);
    return new Proxy(group, {
      get: (sent, key) => {
        if (SENT_FIELDS.includes(key) || typeof key === 'symbol') return Reflect.get(sent, key);
        if (Object.hasOwn(known, key)) return Reflect.get(known, key);
        leaveToServer(this.#model, 'mayAllow');
        return Reflect.get(sent, key);
      },
      set: (_sent, key, value) => Reflect.set(known, key, value),
    });
  }
}
