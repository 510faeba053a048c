import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { SESSION_LIFETIME_MS } from '../game/accounts/sessions.ts';

/** How a session's token travels between the browser and the host. */
export interface SessionCarrier {
  read(c: Context): string | undefined;
  write(c: Context, token: string): void;
  clear(c: Context): void;
}

export function cookieCarrier(name: string, secure: boolean): SessionCarrier {
  return {
    read: (c) => getCookie(c, name),
    write: (c, token) =>
      setCookie(c, name, token, { httpOnly: true, sameSite: 'Lax', secure, maxAge: SESSION_LIFETIME_MS / 1000 }),
    clear: (c) => deleteCookie(c, name),
  };
}
