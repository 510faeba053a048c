import { scrypt } from 'node:crypto';
import type { Scrypt } from '../../game/accounts/password-hasher.ts';

export const nativeScrypt: Scrypt = (password, salt, bytes, cost) =>
  new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password, salt, bytes, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
