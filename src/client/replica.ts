import { type Plan, plan } from '../core/actions/plan.ts';
import type { Action, Intent } from '../core/actions/registry.ts';
import { Model } from '../core/model.ts';
import type { Player } from '../core/people/player.ts';
import { installDefinitions } from '../core/protocol/definitions.ts';
import type { Outcome, Update, Welcome } from '../core/protocol/socket.ts';
import { refusal } from '../core/refusal.ts';
import { type Change, createdItemIDs, invert, type Patch, patchOf } from '../core/state/changes.ts';
import type { Entity, InventoryID } from '../core/state/records.ts';
import { ProvisionalIDs } from './provisional-ids.ts';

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
    if (!player) return { ok: false, refusal: refusal('noCharacter') };
    let used = 0;
    const nextID = () => {
      if (used === idPool.length) idPool.push(this.ids.next());
      return idPool[used++] as number;
    };
    return plan(player, this.ids.resolveIn(intent), this.model.createDraft({ now: Date.now(), nextID }));
  }

  enqueue(intent: Intent, settle: (outcome: Outcome) => void): Change[] {
    const pending = toPending(intent, settle);
    this.#pending.push(pending);
    return this.#predict(pending);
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
      this.#pending.unshift(...lost.map((inventory) => toPending({ type: 'open', inventory }, () => {})));
      for (const pending of this.#pending) pending.isSent = false;
      return changes;
    });
  }

  update({ definitions, patches, replies }: Update): Change[] {
    return this.#rebase(() => {
      if (definitions) installDefinitions(this.model, definitions);
      const changes = patches.flatMap((patch) => this.model.apply([...this.#contentsLostBy(patch), patch]));
      for (const { id, ...outcome } of replies) {
        const answered = this.#pending.find((pending) => pending.action.id === id);
        if (!answered) continue;
        this.#pending = this.#pending.filter((pending) => pending !== answered);
        if (outcome.ok) this.ids.confirm(answered.created, outcome.created);
        answered.settle(outcome);
      }
      return changes;
    });
  }

  #rebase(changeConfirmedState: () => Change[]): Change[] {
    const undone = this.model.apply(invert(this.#pending.flatMap((pending) => pending.changes)));
    const confirmed = changeConfirmedState();
    return [...undone, ...confirmed, ...this.#pending.flatMap((pending) => this.#predict(pending))];
  }

  #predict(pending: Pending): Change[] {
    const predicted = this.preview(pending.action, pending.idPool);
    pending.changes = predicted.ok ? this.model.apply(predicted.changes) : [];
    if (predicted.ok) pending.created = createdItemIDs(predicted.changes);
    return pending.changes;
  }

  #openIDs(): InventoryID[] {
    const view = this.#playerID === undefined ? undefined : this.model.tables.view.get(this.#playerID);
    return view?.panels.map(({ invID }) => invID) ?? [];
  }

  /** The server names only the inventory that it takes away. */
  #contentsLostBy({ entity, id, after }: Patch): Patch[] {
    if (entity !== 'inventory' || after) return [];
    return this.model.tables.item.group(id).map((item) => patchOf('item', item.id, null));
  }

  #clearAll(): Patch[] {
    return Object.entries(this.model.tables).flatMap(([entity, table]) =>
      table.all().map(({ id }) => patchOf(entity as Entity, id, null)),
    );
  }
}

function toPending(intent: Intent, settle: Pending['settle']): Pending {
  // crypto.randomUUID is missing on plain-HTTP pages, such as a server on a LAN.
  const id = Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('-');
  return { action: { ...intent, id }, settle, isSent: false, changes: [], idPool: [], created: [] };
}
