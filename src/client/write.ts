import { plainFault } from '../core/data/plain-faults.ts';
import { faultOf } from '../core/data/validation.ts';
import { isMessage, say } from '../core/messages/message.ts';
import { Refused } from '../core/messages/refusal.ts';
import { REPLAYED_HEADER } from '../core/protocol/http.ts';
import { capitalised } from '../core/text/formats.ts';
import { type Backend, type BackendRequest, backend } from './backend.ts';
import { refusedBy } from './http.ts';

const RETRY_DELAYS_MS = [250, 750, 2000];

/** What a proxy, or the server itself, says when it has no answer to give. */
const UNAVAILABLE = [502, 503, 504];

const ALREADY_ANSWERED =
  'Your earlier try did get through, so nothing more was done. Ask again if you mean it once more.';

/** No answer came, so the request may or may not have been carried out. */
export class NoAnswer extends Error {
  constructor() {
    super('The server did not answer, so this may or may not have been done. It is safe to try again.');
  }
}

/** Refusals that say nothing of whether this attempt, or an earlier one, was carried out. */
const INCONCLUSIVE = ['serverFailed', 'tooBusy', 'notSignedIn'];

/** Whether a write that failed with this error may have been carried out all the same. */
export function leavesUnknown(error: unknown): boolean {
  return !(error instanceof Refused) || INCONCLUSIVE.includes(error.code);
}

type Method = 'POST' | 'PUT' | 'DELETE';

interface Answer<Reply> {
  status: number;
  isRepeat: boolean;
  body: Reply & { error?: Refused['refusal'] };
}

/** Sends requests that change something under an `Idempotency-Key`, so that none is carried out twice. */
export class IdempotentWriter {
  readonly #backend: Pick<Backend, 'fetch'>;
  readonly #retryDelays: number[];
  /** Requests that may or may not have been carried out, by their content. One is overtaken once another is answered. */
  readonly #unanswered = new Map<string, { key: string; isOvertaken: boolean }>();
  /** The latest request, until it is answered. */
  #underWay: { content: string; reply: Promise<unknown> } | undefined;

  constructor(backend: Pick<Backend, 'fetch'>, retryDelays = RETRY_DELAYS_MS) {
    this.#backend = backend;
    this.#retryDelays = retryDelays;
  }

  /** Asking again for what is still under way is an impatient second press, and shares the first one's answer. */
  write<Reply>(method: Method, path: string, fields: object = {}): Promise<Reply> {
    const body = JSON.stringify(fields);
    const content = `${method} ${path} ${body}`;
    if (this.#underWay?.content === content) return this.#underWay.reply as Promise<Reply>;

    const reply: Promise<Reply> = this.#writeOnce<Reply>(method, path, body, content).finally(() => {
      if (this.#underWay?.reply === reply) this.#underWay = undefined;
    });
    this.#underWay = { content, reply };
    return reply;
  }

  /** For a caller that keeps the key itself, so that it can ask again after other writes or a reload. */
  async writeUnderKey<Reply>(idempotencyKey: string, method: Method, path: string, fields: object): Promise<Reply> {
    return replyIn(await this.#sendWithRetries<Reply>(path, { method, body: JSON.stringify(fields), idempotencyKey }));
  }

  async #writeOnce<Reply>(method: Method, path: string, body: string, content: string): Promise<Reply> {
    const earlier = this.#unanswered.get(content);
    const idempotencyKey = earlier?.key ?? newKey();
    const answer = await this.#sendWithRetries<Reply>(path, { method, body, idempotencyKey });

    if (!answer || !isFinal(answer.status)) {
      this.#unanswered.set(content, earlier ?? { key: idempotencyKey, isOvertaken: false });
    } else {
      this.#unanswered.delete(content);
      for (const other of this.#unanswered.values()) other.isOvertaken = true;
      // What came in between may have undone it, so only the user can tell a retry from a new wish.
      if (earlier?.isOvertaken && answer.isRepeat) throw new Error(ALREADY_ANSWERED);
    }
    return replyIn(answer);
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
      return { status: response.status, isRepeat: response.headers.has(REPLAYED_HEADER), body: await response.json() };
    } catch {
      return undefined;
    }
  }
}

function replyIn<Reply>(answer: Answer<Reply> | undefined): Reply {
  if (answer && answer.status < 300) return answer.body;
  if (answer?.body.error?.code) throw withFaultyField(refusedBy(answer.body.error));
  throw new NoAnswer();
}

/** Where one field of the request is at fault, a `Form` can then name it by its label. */
function withFaultyField(error: Refused): Refused {
  const detail = error.refusal.says?.detail;
  if (!isMessage(detail)) return error;
  const { path, message } = faultOf(detail);
  return Object.assign(error, { field: path, problem: capitalised(say(plainFault(message))) });
}

/** A fault, or being told to slow down, says nothing of what became of an earlier attempt. */
function isFinal(status: number): boolean {
  return status < 500 && status !== 429;
}

/** Not `crypto.randomUUID`, which plain-HTTP pages lack. */
export function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

const writer = new IdempotentWriter(backend);

/** Sends a request that changes something. Rejects with a `Refused`, or a `NoAnswer`. */
export function write<Reply>(method: Method, path: string, fields?: object): Promise<Reply> {
  return writer.write(method, path, fields);
}

/** `write`, under a key from `newKey` that the caller keeps until there is an answer. */
export function writeUnderKey<Reply>(key: string, method: Method, path: string, fields: object): Promise<Reply> {
  return writer.writeUnderKey(key, method, path, fields);
}
