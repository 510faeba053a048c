// The same code runs in Node and in a browser's worker.
import { sha256 } from '@noble/hashes/sha2';

const SCHEME = 'pbkdf2-sha256';
const PBKDF2_ROUNDS = 100_000;

export function randomToken(bytes = 32): string {
  return toHex(crypto.getRandomValues(new Uint8Array(bytes)));
}

/** For random tokens, which need no salt or stretching. Web Crypto would make a request queue again for each hash. */
export function hashToken(token: string): string {
  return toHex(sha256(encode(token)));
}

export function hashPassword(password: string): Promise<string> {
  return derive(password, randomToken(16), PBKDF2_ROUNDS);
}

export function isPasswordHash(hash: string): boolean {
  return hash.startsWith(SCHEME);
}

export async function verifyPassword(password: string, hash: string): Promise<boolean> {
  const [, rounds, salt = ''] = hash.split('$');
  return (await derive(password, salt, Number(rounds))) === hash;
}

async function derive(password: string, salt: string, iterations: number): Promise<string> {
  // Keyboards differ in how they compose accented letters.
  const key = await crypto.subtle.importKey('raw', encode(password.normalize('NFC')), 'PBKDF2', false, ['deriveBits']);
  const bits = await crypto.subtle.deriveBits(
    { name: 'PBKDF2', hash: 'SHA-256', salt: encode(salt), iterations },
    key,
    256,
  );
  return [SCHEME, iterations, salt, toHex(new Uint8Array(bits))].join('$');
}

function encode(text: string) {
  return new TextEncoder().encode(text);
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
