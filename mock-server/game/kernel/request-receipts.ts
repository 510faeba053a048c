import { type Json, jsonEqual } from '../../../src/core/data/json.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import type { RequestReceipt } from '../../store/store.ts';
import { type RepeatableRequest, SERVER } from './actor.ts';
import type { Kernel } from './kernel.ts';
import { hashPassword, hashToken, isPasswordHash, verifyPassword } from './secrets.ts';

export const SECRET_ANSWER_LIFETIME_MS = 10 * 60_000;
const MOST_SECRET_ANSWERS = 10_000;

/** A request that came with an `Idempotency-Key`. */
export interface KeyedRequest {
  /** Each caller has keys of their own. */
  caller: string;
  key: string;
  /** Its method, address and body. */
  content: string;
  /** Someone who is not signed in cannot make the server store anything, so their answers are kept as secret ones are. */
  isAnonymous: boolean;
  /** The content holds a password, which a quick hash would let someone guess. */
  isContentSecret: boolean;
  /** The answer holds a token, a link or a session, and so is kept only in memory, for a while. */
  isAnswerSecret: boolean;
  /** In characters of JSON. A longer answer is kept as a secret one is. */
  longestStored?: number;
}

export interface Answer {
  status: number;
  body: Json;
  /** Such as the session of a sign-in. They are never stored. */
  headers?: [name: string, value: string][];
}

type CarryOut = (request?: RepeatableRequest) => Promise<Answer>;

/** What a receipt holds where it cannot hold the answer. */
const BEGUN = { state: 'begun' };
const WITHHELD = { state: 'withheld' };

/** Carries out each keyed request at most once, and gives a repeat the first answer. */
export class RequestReceipts {
  readonly #kernel: Kernel;
  readonly #underWay = new Map<string, Promise<unknown>>();
  /** Oldest first. */
  readonly #secretAnswers = new Map<string, { digest: string; answer: Answer; expiresAt: number }>();

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /**
   * `carryOut` hands its `RepeatableRequest` to the write whose result is the reply, so that the receipt is committed
   * with the changes. Any other answer, such as a refusal, is stored before it is given.
   */
  async answerOnce(keyed: KeyedRequest, carryOut: CarryOut): Promise<Answer> {
    const id = hashToken(`${keyed.caller}\n${keyed.key}`);
    // A repeat that arrives early waits for the first.
    while (this.#underWay.has(id)) await Promise.allSettled([this.#underWay.get(id)]);
    const answering = this.#answer(id, keyed, carryOut).finally(() => this.#underWay.delete(id));
    this.#underWay.set(id, answering);
    return answering;
  }

  async #answer(id: string, keyed: KeyedRequest, carryOut: CarryOut): Promise<Answer> {
    const digest = hashToken(`${keyed.key}\n${keyed.content}`);
    this.#forgetOldSecrets();
    const secret = this.#secretAnswers.get(id);
    if (secret) return secret.digest === digest ? secret.answer : refuse('keyReused');
    const receipt = await this.#kernel.store.readRequestReceipt(id);
    if (receipt) return answerIn(receipt, digest);

    const answer = await (keyed.isAnonymous ? carryOut() : this.#carryOutWithReceipt(id, digest, keyed, carryOut));
    if ((keyed.isAnonymous || !mayStore(keyed, answer.body)) && isFinal(answer)) {
      const expiresAt = this.#kernel.clock.monotonic() + SECRET_ANSWER_LIFETIME_MS;
      this.#secretAnswers.set(id, { digest, answer, expiresAt });
    }
    return answer;
  }

  async #carryOutWithReceipt(id: string, digest: string, keyed: KeyedRequest, carryOut: CarryOut): Promise<Answer> {
    const fingerprint = keyed.isContentSecret ? await hashPassword(digest) : digest;
    const receiptWith = (answer: RequestReceipt['answer']) => ({
      id,
      fingerprint,
      at: this.#kernel.clock.now(),
      answer,
    });
    let staged: RequestReceipt | undefined;
    const answer = await carryOut({
      markBegun: () => this.#store(receiptWith(BEGUN)),
      onPlanned(planned) {
        if (!planned.ok) return undefined;
        const body = bodyOf(planned.result);
        staged = receiptWith(mayStore(keyed, body) ? { status: 200, body } : WITHHELD);
        return { ofRequest: staged };
      },
    });

    const { status, body } = answer;
    if (isFinal(answer) && mayStore(keyed, body) && !jsonEqual(staged?.answer, { status, body })) {
      // The pipeline logs a failed commit, and the answer is true all the same.
      await this.#store(receiptWith({ status, body })).catch(() => {});
    }
    return answer;
  }

  #store(receipt: RequestReceipt): Promise<void> {
    const request = { onPlanned: () => ({ ofRequest: receipt }) };
    return this.#kernel.write({ ...SERVER, request }, 'receipt', [], () => {});
  }

  #forgetOldSecrets(): void {
    const now = this.#kernel.clock.monotonic();
    for (const [id, { expiresAt }] of this.#secretAnswers) {
      if (expiresAt > now && this.#secretAnswers.size < MOST_SECRET_ANSWERS) return;
      this.#secretAnswers.delete(id);
    }
  }
}

function mayStore({ isAnswerSecret, longestStored }: KeyedRequest, body: Json): boolean {
  return !isAnswerSecret && (longestStored === undefined || JSON.stringify(body).length <= longestStored);
}

/** A result as it is sent. Where there is none, the reply is `{"ok": true}`. */
function bodyOf(result: unknown): Json {
  return JSON.parse(JSON.stringify(result ?? { ok: true }));
}

/** Being told to slow down, or a fault of the server's, is not the answer to the request itself. */
function isFinal({ status }: Answer): boolean {
  return status !== 429 && status < 500;
}

async function answerIn({ fingerprint, answer }: RequestReceipt, digest: string): Promise<Answer> {
  const isSame = isPasswordHash(fingerprint) ? await verifyPassword(digest, fingerprint) : digest === fingerprint;
  if (!isSame) refuse('keyReused');
  if (jsonEqual(answer, BEGUN)) refuse('interrupted');
  if (jsonEqual(answer, WITHHELD)) refuse('answerNotKept');
  return { status: answer.status as number, body: answer.body as Json };
}
