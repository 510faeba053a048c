import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { PasswordHasher } from '../../game/accounts/accounts.ts';

/** 32 MB and about a tenth of a second. They are stored with each hash, so they can be raised later. */
const COST = { N: 2 ** 15, r: 8, p: 1 };
const KEY_BYTES = 32;

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize('NFC'), salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export const scryptHasher: PasswordHasher = {
  async hash(password) {
    const salt = randomBytes(16).toString('hex');
    const key = await derive(password, salt, COST);
    return ['scrypt', COST.N, COST.r, COST.p, salt, key.toString('hex')].join('$');
  },

  async verify(password, hash) {
    const [, N = COST.N, r = COST.r, p = COST.p, salt = '', key] = hash?.split('$') ?? [];
    const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
    return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'));
  },
};
