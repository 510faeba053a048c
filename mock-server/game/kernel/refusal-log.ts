import { noteText } from '../../../src/core/messages/english/notes.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import { type Actor, ledgerPlayerID, withoutRequest } from './actor.ts';
import type { Kernel } from './kernel.ts';

const LONGEST_NOTE = 200;
export const REFUSALS_LOGGED = { count: 20, milliseconds: 60_000 };

interface Recent {
  since: number;
  logged: number;
  skipped: number;
}

/** Puts attempts that changed nothing in the ledger, but not so many or so long that anyone could fill it. */
export class RefusalLog {
  readonly #kernel: Kernel;
  readonly #recent = new Map<number | null, Recent>();

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** Resolves to whether it was logged. Those that were not are counted in the actor's next entry. */
  async add(actor: Actor, type: string, attempt: string, outcome = ''): Promise<boolean> {
    const recent = this.#recentOf(ledgerPlayerID(actor));
    if (recent.logged >= REFUSALS_LOGGED.count) {
      recent.skipped++;
      return false;
    }
    const shown = attempt.length > LONGEST_NOTE ? `${attempt.slice(0, LONGEST_NOTE)}…` : attempt;
    const text = outcome ? `${shown} (${outcome})` : shown;
    const memo = withEnglish({
      note: recent.skipped > 0 ? noteText.afterUnlogged({ text, count: recent.skipped }) : text,
    });
    recent.logged++;
    recent.skipped = 0;
    // This write is not the answer to the actor's request.
    await this.#kernel.write(withoutRequest(actor), type, [], () => this.#kernel.model.draft.addToMemo(memo));
    return true;
  }

  #recentOf(playerID: number | null): Recent {
    const now = this.#kernel.clock.monotonic();
    const recent = this.#recent.get(playerID) ?? { since: now, logged: 0, skipped: 0 };
    if (now - recent.since >= REFUSALS_LOGGED.milliseconds) Object.assign(recent, { since: now, logged: 0 });
    this.#recent.set(playerID, recent);
    return recent;
  }
}
