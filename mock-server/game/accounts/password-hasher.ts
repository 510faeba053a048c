import { hashToken, randomToken, toHex } from '../kernel/secrets.ts';

/** 32 MB and about a tenth of a second. They are stored with each hash, so they can be raised later. */
const COST = { N: 2 ** 15, r: 8, p: 1 };
const KEY_BYTES = 32;

/** Supplied by the host, since scrypt is no part of Web Crypto. */
export type Scrypt = (password: string, salt: string, bytes: number, cost: typeof COST) => Promise<Uint8Array>;

/** The same hashes on every host, so that accounts survive a backup's move from one to another. */
export class PasswordHasher {
  readonly #scrypt: Scrypt;

  constructor(scrypt: Scrypt) {
    this.#scrypt = scrypt;
  }

  async hash(password: string): Promise<string> {
    const salt = randomToken(16);
    return ['scrypt', COST.N, COST.r, COST.p, salt, await this.#derive(password, salt, COST)].join('$');
  }

  /** With no hash it does the same work and fails, so that timing does not tell which names exist. */
  async verify(password: string, hash: string | undefined): Promise<boolean> {
    const [, N = COST.N, r = COST.r, p = COST.p, salt = '', key] = hash?.split('$') ?? [];
    const derived = await this.#derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
    // Comparing hashes keeps the comparison's timing from revealing the key.
    return key !== undefined && hashToken(derived) === hashToken(key);
  }

  async #derive(password: string, salt: string, cost: typeof COST): Promise<string> {
    return toHex(await this.#scrypt(password.normalize('NFC'), salt, KEY_BYTES, cost));
  }
}
