import { createStore } from 'zustand/vanilla';
import type { GameClient, Submitted } from '../../client/game-client.ts';
import { describeRefusal } from '../../core/messages/refusal.ts';
import type { Outcome } from '../../core/protocol/socket.ts';

const MOST_ENTRIES = 50;

export interface HistoryEntry {
  /** The id of the original action. */
  key: string;
  label: string;
  /** Its undos and redos that have not been refused, oldest first. The higher the `order`, the more recent. */
  reversals: { actionID: string; order: number }[];
  /** Why its last reversal was refused. It stays next in line until the player skips it. */
  blockedBy?: string;
}

export function isUndone({ reversals }: HistoryEntry): boolean {
  return reversals.length % 2 === 1;
}

/** The player's recent moves in this tab, newest first. */
export class History {
  readonly store = createStore<{ entries: HistoryEntry[] }>(() => ({ entries: [] }));
  readonly #client: GameClient;
  #reversalCount = 0;
  /** The newest reversal, while it has no answer. */
  #unansweredID: string | undefined;

  constructor(client: GameClient) {
    this.#client = client;
    let characterID: number | undefined;
    client.store.subscribe(({ character }) => {
      if (!character || character.id === characterID) return;
      characterID = character.id;
      this.#update(() => []);
    });
  }

  get nextUndo(): HistoryEntry | undefined {
    return this.store.getState().entries.find((entry) => !isUndone(entry));
  }

  get nextRedo(): HistoryEntry | undefined {
    const orderOf = ({ reversals }: HistoryEntry) => reversals.at(-1)?.order ?? 0;
    const undone = this.store.getState().entries.filter(isUndone);
    return undone.sort((a, b) => orderOf(b) - orderOf(a))[0];
  }

  async record(label: string, { id, outcome }: Submitted): Promise<void> {
    const entry = { key: id, label, reversals: [] };
    this.#update((entries) => [entry, ...entries.filter((old) => !isUndone(old))].slice(0, MOST_ENTRIES));
    if (!(await outcome).ok) this.forget(entry);
  }

  /** Undoes the entry, or redoes it if it is undone. */
  async reverse({ key, reversals }: HistoryEntry): Promise<Outcome> {
    const action = reversals.at(-1)?.actionID ?? key;
    const { id, plan, outcome } = this.#client.submit({ type: 'undo', action, after: this.#unansweredID });
    if (plan.ok) this.#unansweredID = id;
    const reversal = { actionID: id, order: ++this.#reversalCount };
    this.#change(key, (entry) => ({ ...entry, reversals: [...entry.reversals, reversal], blockedBy: undefined }));

    const answer = await outcome;
    if (this.#unansweredID === id) this.#unansweredID = undefined;
    if (answer.ok) return answer;
    this.#change(key, (entry) => ({
      ...entry,
      reversals: entry.reversals.filter((each) => each !== reversal),
      blockedBy: answer.refusal.code === 'earlierRefused' ? entry.blockedBy : describeRefusal(answer.refusal),
    }));
    return answer;
  }

  forget({ key }: HistoryEntry): void {
    this.#update((entries) => entries.filter((entry) => entry.key !== key));
  }

  #change(key: string, change: (entry: HistoryEntry) => HistoryEntry): void {
    this.#update((entries) => entries.map((entry) => (entry.key === key ? change(entry) : entry)));
  }

  #update(change: (entries: HistoryEntry[]) => HistoryEntry[]): void {
    this.store.setState(({ entries }) => ({ entries: change(entries) }));
  }
}
