import { type Plan, plan } from '../core/actions/plan.ts';
import type { Action, Intent } from '../core/actions/registry.ts';
import { rulesOf } from '../core/actions/registry.ts';
import { jsonEqual } from '../core/data/json.ts';
import { refusal } from '../core/messages/refusal.ts';
import type { Player } from '../core/people/player.ts';
import { installDefinitions } from '../core/protocol/installing-definitions.ts';
import type { Outcome, Update, Welcome } from '../core/protocol/socket.ts';
import { type Change, coalesce, createdItemIDs, invert, type Patch, patchOf } from '../core/state/changes.ts';
import { localEnvironment } from '../core/state/draft.ts';
import type { Entity, InventoryID } from '../core/state/records.ts';
import { Model } from '../core/world/model.ts';
import { ProvisionalIDs } from './provisional-ids.ts';

const MOST_REMEMBERED = 100;

interface Pending {
  action: Action;
  settle(outcome: Outcome): void;
  isSent: boolean;
  /** What it is predicted to change, as applied on top of the confirmed state now. */
  changes: Change[];
  /** The ids it may use for new items: the same ones on every replay. */
  idPool: number[];
  created: number[];
}

/**
 * The browser's copy of the world: what the server has confirmed, with the player's unanswered actions
 * replayed on top. Methods that change it return the changes, for whoever draws it.
 */
export class Replica {
  readonly model = new Model();
  readonly ids = new ProvisionalIDs();
  readonly #recent = new Map<string, Change[]>();
  #playerID: number | undefined;
  #pending: Pending[] = [];

  get player(): Player | undefined {
    return this.#playerID === undefined ? undefined : this.model.player(this.#playerID);
  }

  get pendingCount(): number {
    return this.#pending.length;
  }

  /** The verdict on an action, with nothing sent and nothing changed. */
  preview(intent: Intent, idPool: number[] = []): Plan {
    const { player } = this;
    if (!player) return { ok: false, refusal: refusal('noCharacter', {}) };
    let used = 0;
    const nextID = () => {
      if (used === idPool.length) idPool.push(this.ids.next());
      return idPool[used++] as number;
    };
    const facts = rulesOf(intent).recallFacts?.(intent, (actionID) => this.#changesOf(actionID));
    return plan(player, this.ids.resolveIn(intent), this.model.createDraft(localEnvironment(nextID)), facts);
  }

  /** Applies an action's predicted changes and queues it. A refused one is only answered. */
  enqueue(action: Action, settle: (outcome: Outcome) => void): Plan {
    const pending = toPending(action, settle);
    const predicted = this.#predict(pending);
    if (predicted.ok) this.#pending.push(pending);
    else settle({ ok: false, refusal: predicted.refusal });
    return predicted;
  }

  /** Actions to send now. One that names an item whose real id is not known yet waits, with all behind it. */
  takeUnsent(): Action[] {
    const ready: Action[] = [];
    for (const [index, pending] of this.#pending.entries()) {
      if (pending.isSent) continue;
      const action = this.ids.resolveIn(pending.action);
      if (index > 0 && this.ids.areProvisionalIn(action)) break;
      pending.isSent = true;
      ready.push(action);
    }
    return ready;
  }

  /** Starts over from a snapshot. Unanswered actions go out again under their ids, so none runs twice. */
  welcome({ playerID, definitions, patches }: Welcome): Change[] {
    return this.#rebase(() => {
      const isSamePlayer = playerID === this.#playerID;
      const wasOpen = isSamePlayer ? this.#openIDs() : [];
      // Another tab has signed in as someone else, who must not inherit these.
      const orphans = isSamePlayer ? [] : this.#pending.splice(0);
      for (const { settle } of orphans) settle({ ok: false, refusal: refusal('notSignedIn') });

      this.#playerID = playerID;
      installDefinitions(this.model, definitions);
      const changes = this.model.apply([...this.#clearAll(), ...patches]);

      // A restarted server has forgotten what was open, and the pending moves depend on it.
      const lost = wasOpen.filter((id) => !this.#openIDs().includes(id));
      this.#pending.unshift(
        ...lost.map((inventory) => toPending({ id: newActionID(), type: 'open', inventory }, () => {})),
      );
      for (const pending of this.#pending) pending.isSent = false;
      return changes;
    });
  }

  /** The next welcome is taken as a first one, and reopens nothing. */
  forgetPlayer(): void {
    this.#playerID = undefined;
  }

  update({ definitions, patches, replies }: Update): Change[] {
    return this.#rebase(() => {
      if (definitions) installDefinitions(this.model, definitions);
      const changes = patches.flatMap((patch) => this.model.apply([...this.#contentsLostBy(patch), patch]));
      for (const { id, ...outcome } of replies) {
        const answered = this.#pending.find((pending) => pending.action.id === id);
        if (!answered) continue;
        this.#pending = this.#pending.filter((pending) => pending !== answered);
        if (outcome.ok) this.#remember(answered, outcome.created);
        answered.settle(outcome);
      }
      return changes;
    });
  }

  #rebase(changeConfirmedState: () => Change[]): Change[] {
    const undone = this.model.apply(invert(this.#pending.flatMap((pending) => pending.changes)));
    const confirmed = changeConfirmedState();
    for (const pending of this.#pending) this.#predict(pending);
    return this.#net([...undone, ...confirmed, ...this.#pending.flatMap((pending) => pending.changes)]);
  }

  /** Puts back each record that came out as it was, so that a right prediction costs no second render. */
  #net(changes: Change[]): Change[] {
    return coalesce(changes).filter((change) => {
      if (!jsonEqual(change.before, change.after)) return true;
      this.model.apply(invert([change]));
      return false;
    });
  }

  #predict(pending: Pending): Plan {
    const predicted = this.preview(pending.action, pending.idPool);
    pending.changes = predicted.ok ? this.model.apply(predicted.changes) : [];
    if (predicted.ok) pending.created = createdItemIDs(predicted.changes);
    return predicted;
  }

  #remember({ action, changes, created }: Pending, realIDs: number[]): void {
    this.ids.confirm(created, realIDs);
    if (changes.some(({ entity }) => entity === 'item')) this.#recent.set(action.id, changes);
    const [oldest] = this.#recent.keys();
    if (oldest !== undefined && this.#recent.size > MOST_REMEMBERED) this.#recent.delete(oldest);
  }

  /** What an action of this tab's was predicted to change, so that its undo can be predicted too. */
  #changesOf(actionID: string): Change[] | undefined {
    const changes = this.#pending.find(({ action }) => action.id === actionID)?.changes ?? this.#recent.get(actionID);
    // As in the ledger, which does not keep what was opened on the way.
    const stored = changes?.filter(({ entity }) => entity !== 'view');
    return stored?.length ? this.ids.resolveIn(stored) : undefined;
  }

  #openIDs(): InventoryID[] {
    const view = this.#playerID === undefined ? undefined : this.model.tables.view.get(this.#playerID);
    return view?.panels.map(({ invID }) => invID) ?? [];
  }

  /** The server names only the inventory that it takes away. */
  #contentsLostBy({ entity, id, after }: Patch): Patch[] {
    if (entity !== 'inventory' || after) return [];
    const items = this.model.tables.item.group(id).map((item) => patchOf('item', item.id, null));
    return [...items, patchOf('shop', id, null), patchOf('stock', id, null)];
  }

  #clearAll(): Patch[] {
    return Object.entries(this.model.tables).flatMap(([entity, table]) =>
      table.all().map(({ id }) => patchOf(entity as Entity, id, null)),
    );
  }
}

/**
 * Not `crypto.randomUUID`, which plain-HTTP pages lack, such as those of a server on a LAN.
 * The time comes first, which keeps the server's index of answers compact.
 */
export function newActionID(): string {
  return [Date.now(), ...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('-');
}

function toPending(action: Action, settle: Pending['settle']): Pending {
  return { action, settle, isSent: false, changes: [], idPool: [], created: [] };
}
