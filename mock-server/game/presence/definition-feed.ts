import { jsonEqual } from '../../../src/core/data/json.ts';
import type { Definitions } from '../../../src/core/protocol/definitions.ts';
import { describeDefinitions } from '../../../src/core/protocol/definitions.ts';
import type { Model } from '../../../src/core/world/model.ts';

/** The definitions that browsers hold, so that editing one of 5,000 item types sends only that one. */
export class DefinitionFeed {
  readonly #model: Model;
  readonly #looks: () => Definitions['looks'];
  #sent: Definitions | undefined;

  constructor(model: Model, looks: () => Definitions['looks']) {
    this.#model = model;
    this.#looks = looks;
  }

  /** For a new connection. Any difference from the world is on its way as news. */
  get all(): Definitions {
    this.#sent ??= this.#describe();
    return this.#sent;
  }

  /** What has changed since the last call, if anything. */
  takeNews(): Definitions | undefined {
    const old = this.#sent;
    if (!old) return undefined;
    const current = this.#describe();
    this.#sent = current;

    const oldTypes = new Map(old.itemTypes.map((type) => [type.uniqueID, type]));
    const itemTypes = current.itemTypes.filter((type) => !jsonEqual(type, oldTypes.get(type.uniqueID)));
    const removed = [...oldTypes.keys()].filter((uniqueID) => !this.#model.catalogue.has(uniqueID));
    const isRestSame = jsonEqual({ ...old, itemTypes: [] }, { ...current, itemTypes: [] });
    return itemTypes.length + removed.length === 0 && isRestSame ? undefined : { ...current, itemTypes, removed };
  }

  #describe(): Definitions {
    return { ...describeDefinitions(this.#model), looks: this.#looks() };
  }
}
