import { checksumOf } from '../../../src/core/data/checksum.ts';
import { jsonEqual } from '../../../src/core/data/json.ts';
import type { Definitions, SharedItemType } from '../../../src/core/protocol/definitions.ts';
import { describeDefinitions } from '../../../src/core/protocol/definitions.ts';
import type { DefinitionNews } from '../../../src/core/protocol/socket.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { describePlugins } from './plugin-definitions.ts';

/** A message carries up to this many item types. More are published as a catalogue, which browsers download and keep. */
const MOST_IN_MESSAGE = 100;

/** The item types at one moment, under an id that follows from them. */
export interface PublishedCatalogue {
  id: string;
  json: string;
  itemTypes: SharedItemType[];
}

/** The definitions that browsers hold, so that editing one of 5,000 item types sends only that one. */
export class DefinitionFeed {
  readonly #model: Model;
  readonly #looks: () => Definitions['looks'];
  #sent: Definitions | undefined;
  #greeting: DefinitionNews | undefined;
  /** Newest first. The one before is kept for a browser that has just been told of it. */
  #published: PublishedCatalogue[] = [];

  constructor(model: Model, looks: () => Definitions['looks']) {
    this.#model = model;
    this.#looks = looks;
  }

  /** For a new connection. Any difference from the world is on its way as news. */
  get greeting(): DefinitionNews {
    this.#sent ??= this.#describe();
    this.#greeting ??= this.#greetingFor(this.#sent);
    return this.#greeting;
  }

  catalogue(id: string): PublishedCatalogue | undefined {
    return this.#published.find((catalogue) => catalogue.id === id);
  }

  /** What has changed since the last call, if anything. */
  takeNews(): DefinitionNews | undefined {
    const old = this.#sent;
    if (!old) return undefined;
    const current = this.#describe();
    this.#sent = current;
    this.#greeting = undefined;

    const { itemTypes, removed } = differences(old.itemTypes, current.itemTypes);
    const isRestSame = jsonEqual({ ...old, itemTypes: [] }, { ...current, itemTypes: [] });
    if (itemTypes.length + removed.length === 0 && isRestSame) return undefined;
    return itemTypes.length > MOST_IN_MESSAGE ? this.greeting : { definitions: { ...current, itemTypes, removed } };
  }

  #greetingFor(definitions: Definitions): DefinitionNews {
    if (definitions.itemTypes.length <= MOST_IN_MESSAGE) return { definitions };
    const [newest] = this.#published;
    const since = newest && differences(newest.itemTypes, definitions.itemTypes);
    if (since && since.itemTypes.length + since.removed.length <= MOST_IN_MESSAGE) {
      return { catalogueID: newest.id, definitions: { ...definitions, ...since } };
    }
    const { itemTypes } = definitions;
    const json = JSON.stringify(itemTypes);
    const id = `${(checksumOf(json) >>> 0).toString(36)}-${json.length.toString(36)}`;
    this.#published = [{ id, json, itemTypes }, ...this.#published.slice(0, 1)];
    return { catalogueID: id, definitions: { ...definitions, itemTypes: [], removed: [] } };
  }

  #describe(): Definitions {
    return { ...describeDefinitions(this.#model), looks: this.#looks(), plugins: describePlugins(this.#model) };
  }
}

function differences(old: SharedItemType[], current: SharedItemType[]) {
  const unmatched = new Map(old.map((type) => [type.uniqueID, type]));
  const itemTypes: SharedItemType[] = [];
  for (const type of current) {
    if (!jsonEqual(type, unmatched.get(type.uniqueID))) itemTypes.push(type);
    unmatched.delete(type.uniqueID);
  }
  return { itemTypes, removed: [...unmatched.keys()] };
}
