import { createStore } from 'zustand/vanilla';
import type { GameClient } from '../../client/game-client.ts';
import { shownIn } from '../../client/shop-listings.ts';
import type { Item } from '../../core/items/item.ts';
import { type Predicate, parseQuery } from '../../core/search/query.ts';

interface SearchState {
  problem?: string;
  /** Missing while there is no search. */
  found?: Item[];
  /** The ids of `found`, and of the bags that hold any of them. */
  lit?: ReadonlySet<number>;
}

/** The result of the search, kept up to date as items move. */
export class Search {
  readonly store = createStore<SearchState>(() => ({}));
  readonly #client: GameClient;
  #matches: Predicate | undefined;

  constructor(client: GameClient) {
    this.#client = client;
    client.store.subscribe(() => this.#matches && this.#run(this.#matches));
  }

  /** Everything in view, with what is inside bags whether or not they are open. */
  items(): Item[] {
    return [...this.#client.store.getState().inventories.values()].flatMap(({ inventory }) => shownIn(inventory));
  }

  set(text: string): void {
    const query = text.trim() === '' ? undefined : parseQuery(text);
    this.#matches = query && 'value' in query ? query.value : undefined;
    if (this.#matches) this.#run(this.#matches);
    else this.store.setState(query && 'problem' in query ? query : {}, true);
  }

  #run(matches: Predicate): void {
    const found = this.items().filter(matches);
    const lit = new Set(found.flatMap((item) => [item.id, item.inventory?.record.bag ?? item.id]));
    this.store.setState({ found, lit }, true);
  }
}
