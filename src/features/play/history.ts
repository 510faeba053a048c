import { createStore } from 'zustand/vanilla';
import type { GameClient, Submitted } from '../../client/game-client.ts';
import { describeRefusal } from '../../core/messages/refusal.ts';
import type { Outcome } from '../../core/protocol/socket.ts';

const MOST_ENTRIES = 50;

export interface HistoryEntry {
  /** The id of the original action. */
  key: string;
  label: string;
  /** The action that the next undo or redo reverses. */
  lastActionID: string;
  /** Set while it is undone: the higher, the more recently. */
  undoneOrder?: number;
  /** Why its last reversal could not be made. Ctrl-Z then passes over it. */
  blockedBy?: string;
}

/** The player's recent moves in this tab, newest first. */
export class History {
  readonly store = createStore<{ entries: HistoryEntry[] }>(() => ({ entries: [] }));
  readonly #client: GameClient;
  #undoCount = 0;

  constructor(client: GameClient) {
    this.#client = client;
  }

  get nextUndo(): HistoryEntry | undefined {
    return this.#open().find((entry) => entry.undoneOrder === undefined);
  }

  get nextRedo(): HistoryEntry | undefined {
    const undone = this.#open().filter((entry) => entry.undoneOrder !== undefined);
    return undone.sort((a, b) => (b.undoneOrder ?? 0) - (a.undoneOrder ?? 0))[0];
  }

  async record(label: string, { id, outcome }: Submitted): Promise<void> {
    const entry = { key: id, label, lastActionID: id };
    this.#update((entries) =>
      [entry, ...entries.filter((old) => old.undoneOrder === undefined)].slice(0, MOST_ENTRIES),
    );
    if (!(await outcome).ok) this.#update((entries) => entries.filter(({ key }) => key !== id));
  }

  /** Undoes the entry, or redoes it if it is undone. */
  async reverse(entry: HistoryEntry): Promise<Outcome> {
    const { id, outcome } = this.#client.submit({ type: 'undo', action: entry.lastActionID });
    const undoneOrder = entry.undoneOrder === undefined ? ++this.#undoCount : undefined;
    this.#replace({ key: entry.key, label: entry.label, lastActionID: id, undoneOrder });

    const answer = await outcome;
    if (!answer.ok) this.#replace({ ...entry, blockedBy: describeRefusal(answer.refusal) });
    return answer;
  }

  #open(): HistoryEntry[] {
    return this.store.getState().entries.filter((entry) => !entry.blockedBy);
  }

  #replace(next: HistoryEntry): void {
    this.#update((entries) => entries.map((entry) => (entry.key === next.key ? next : entry)));
  }

  #update(change: (entries: HistoryEntry[]) => HistoryEntry[]): void {
    this.store.setState(({ entries }) => ({ entries: change(entries) }));
  }
}
