import { Refused } from '../core/messages/refusal.ts';
import { type Backend, type BackendRequest, backend } from './backend.ts';

const RETRY_DELAYS_MS = [250, 750, 2000];

/** What a proxy, or the server itself, says when it has no answer to give. */
const UNAVAILABLE = [502, 503, 504];

type Method = 'POST' | 'PUT' | 'DELETE';

interface Answer<Reply> {
  status: number;
  body: Reply & { error?: Refused['refusal'] };
}

/** Sends requests that change something under an `Idempotency-Key`, so that none is carried out twice. */
export class IdempotentWriter {
  readonly #backend: Pick<Backend, 'fetch'>;
  readonly #retryDelays: number[];
  /** The keys of requests that may or may not have been carried out, by their content. */
  readonly #unansweredKeys = new Map<string, string>();

  constructor(backend: Pick<Backend, 'fetch'>, retryDelays = RETRY_DELAYS_MS) {
    this.#backend = backend;
    this.#retryDelays = retryDelays;
  }

  async write<Reply>(method: Method, path: string, fields: object = {}): Promise<Reply> {
    const body = JSON.stringify(fields);
    const content = `${method} ${path} ${body}`;
    const earlierKey = this.#unansweredKeys.get(content);
    const idempotencyKey = earlierKey ?? newKey();
    const answer = await this.#sendWithRetries<Reply>(path, { method, body, idempotencyKey });

    if (!answer || !isFinal(answer.status)) {
      this.#unansweredKeys.set(content, idempotencyKey);
    } else if (earlierKey) {
      this.#unansweredKeys.delete(content);
    } else {
      // The user has gone on to something else, which may have undone those. Asking for one again is a new wish.
      this.#unansweredKeys.clear();
    }

    if (answer && answer.status < 300) return answer.body;
    if (answer?.body.error?.code) throw new Refused(answer.body.error);
    throw new Error('The server cannot be reached. It is safe to try again.');
  }

  async #sendWithRetries<Reply>(path: string, request: BackendRequest): Promise<Answer<Reply> | undefined> {
    for (const delay of this.#retryDelays) {
      const answer = await this.#send<Reply>(path, request);
      if (answer && !UNAVAILABLE.includes(answer.status)) return answer;
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
    return this.#send(path, request);
  }

  /** Undefined if nothing came back, or if it was cut short or is a proxy's page. */
  async #send<Reply>(path: string, request: BackendRequest): Promise<Answer<Reply> | undefined> {
    try {
      const response = await this.#backend.fetch(path, request);
      return { status: response.status, body: await response.json() };
    } catch {
      return undefined;
    }
  }
}

/** A fault, or being told to slow down, says nothing of what became of an earlier attempt. */
function isFinal(status: number): boolean {
  return status < 500 && status !== 429;
}

/** Not `crypto.randomUUID`, which plain-HTTP pages lack. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

const writer = new IdempotentWriter(backend);

/** Sends a request that changes something. Rejects with a `Refused`, or an error that says the server is away. */
export function write<Reply>(method: Method, path: string, fields?: object): Promise<Reply> {
  return writer.write(method, path, fields);
}
