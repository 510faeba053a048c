import type { GameClient } from '../../../client/game-client.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import { jsonEqual } from '../../../core/data/json.ts';
import type { ServerVerdict } from '../../../core/protocol/socket.ts';

/** Long enough that sweeping across a grid asks nothing. */
export const REST_MS = 120;

interface Question {
  intent: Intent;
  verdict?: ServerVerdict;
  timer?: ReturnType<typeof setTimeout>;
}

/** Asks the server about the drop that the pointer has come to rest on. */
export class VerdictAsker {
  readonly #client: GameClient;
  readonly #onVerdict: () => void;
  #question: Question | undefined;

  constructor(client: GameClient, onVerdict: () => void) {
    this.#client = client;
    this.#onVerdict = onVerdict;
  }

  get verdict(): ServerVerdict | undefined {
    return this.#question?.verdict;
  }

  /** The same intent again means that the world has changed. It is asked anew, and the last verdict stands meanwhile. */
  restOn(intent: Intent | undefined): void {
    if (!jsonEqual(intent, this.#question?.intent)) {
      clearTimeout(this.#question?.timer);
      this.#question = intent && { intent };
    }
    const question = this.#question;
    if (question) question.timer ??= setTimeout(() => this.#ask(question), REST_MS);
  }

  async #ask(question: Question): Promise<void> {
    question.timer = undefined;
    question.verdict = await this.#client.ask(question.intent);
    if (question === this.#question) this.#onVerdict();
  }
}
