import { createStore } from 'zustand/vanilla';
import type { Plan } from '../core/actions/plan.ts';
import type { Intent } from '../core/actions/registry.ts';
import { jsonEqual } from '../core/data/json.ts';
import type { Item } from '../core/items/item.ts';
import type { Look } from '../core/layout/look.ts';
import type { Player } from '../core/people/player.ts';
import type { PluginDefinitions } from '../core/protocol/plugins.ts';
import type { Outcome, ServerVerdict, Update, Welcome } from '../core/protocol/socket.ts';
import type { Change } from '../core/state/changes.ts';
import type { Notice } from '../core/state/draft.ts';
import type { Model } from '../core/world/model.ts';
import { type OpenSocket, ReconnectingSocket } from './reconnecting-socket.ts';
import { newActionID, Replica } from './replica.ts';
import { findListing } from './shop-listings.ts';
import { EMPTY_SNAPSHOT, nextSnapshot, type Snapshot } from './snapshot.ts';

export interface GameState extends Snapshot {
  status: 'connecting' | 'online' | 'reconnecting' | 'signedOut';
  pendingCount: number;
  looks: Record<string, Look>;
  /** Undefined on a server without any. */
  plugins?: PluginDefinitions;
}

export interface Submitted {
  id: string;
  plan: Plan;
  outcome: Promise<Outcome>;
}

/** One player's game in one tab: the replica, the socket that feeds it, and a store to draw from. */
export class GameClient {
  readonly store = createStore<GameState>(() => ({
    ...EMPTY_SNAPSHOT,
    status: 'connecting',
    pendingCount: 0,
    looks: {},
  }));
  /** Told of each message once the model has taken it in, and before it is drawn. */
  onMessage: ((message: Welcome | Update) => void) | undefined;

  readonly #replica = new Replica();
  readonly #socket: ReconnectingSocket;
  readonly #onNotice: (notice: Notice) => void;
  #question: { id: string; answer(verdict?: ServerVerdict): void } | undefined;

  constructor(openSocket: OpenSocket, onNotice: (notice: Notice) => void) {
    this.#onNotice = onNotice;
    this.#socket = new ReconnectingSocket(openSocket, {
      onMessage: (message) => this.receive(message),
      onVerdict: ({ id, verdict }) => id === this.#question?.id && this.#question.answer(verdict),
      onDown: (status) => this.store.setState({ status }),
    });
  }

  get model(): Model {
    return this.#replica.model;
  }

  get player(): Player | undefined {
    return this.#replica.player;
  }

  /** Follows an item from its provisional id to its real one. A shop's listings are found too. */
  item(id: number): Item | undefined {
    return this.model.item(this.#replica.ids.resolve(id)) ?? findListing(this.model, id);
  }

  connect(): void {
    this.#socket.open();
  }

  disconnect(): void {
    this.#socket.close();
  }

  /** Disconnects and empties the store, so that the next connection starts as a first one does. */
  leave(): void {
    this.disconnect();
    this.#replica.forgetPlayer();
    this.store.setState(this.store.getInitialState());
  }

  /** Resolves once the server has answered every action. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      const check = () => this.store.getState().pendingCount === 0 && resolve(stop());
      const stop = this.store.subscribe(check);
      check();
    });
  }

  preview(intent: Intent): Plan {
    return this.#replica.preview(intent);
  }

  /** The server's verdict on an action, if it gives one. A newer question takes the place of an unanswered one. */
  ask(intent: Intent): Promise<ServerVerdict | undefined> {
    this.#question?.answer();
    const { ids } = this.#replica;
    const action = ids.resolveIn({ ...intent, id: newActionID() });
    if (this.store.getState().status !== 'online' || ids.areProvisionalIn(action)) return Promise.resolve(undefined);
    this.#socket.send({ type: 'ask', action });
    return new Promise((answer) => {
      this.#question = { id: action.id, answer };
    });
  }

  /** For a change that no record shows, such as a plugin's arrival. */
  redraw(): void {
    if (this.store.getState().character) this.#publish('everything');
  }

  /** Shows the action's result at once, and resolves to the server's answer. */
  act(intent: Intent): Promise<Outcome> {
    return this.submit(intent).outcome;
  }

  /** `act`, for a caller that also needs the action's id or its prediction. */
  submit(intent: Intent): Submitted {
    const id = newActionID();
    let settle: (outcome: Outcome) => void = () => {};
    const outcome = new Promise<Outcome>((resolve) => {
      settle = resolve;
    });
    const plan = this.#replica.enqueue({ ...intent, id }, settle);
    if (plan.ok) this.#publish(plan.changes);
    return { id, plan, outcome };
  }

  /** Called by the socket, or for a preview, which has none, by whoever makes it. */
  receive(message: Welcome | Update): void {
    const changes = message.type === 'welcome' ? this.#replica.welcome(message) : this.#replica.update(message);
    const looks = message.definitions?.looks;
    if (looks && !jsonEqual(looks, this.store.getState().looks)) this.store.setState({ looks });
    if (message.definitions) this.store.setState({ plugins: message.definitions.plugins });
    this.onMessage?.(message);
    this.#publish(message.definitions ? 'everything' : changes, 'online');
    if (message.type === 'update') message.notices.forEach(this.#onNotice);
  }

  #publish(changes: Change[] | 'everything', status = this.store.getState().status): void {
    // Sent first: a subscriber may act in turn, and its action has to go out after these.
    if (status === 'online') {
      for (const action of this.#replica.takeUnsent()) this.#socket.send(action);
    }
    this.store.setState((state) => ({
      ...nextSnapshot(state, this.#replica, changes),
      status,
      pendingCount: this.#replica.pendingCount,
    }));
  }
}
