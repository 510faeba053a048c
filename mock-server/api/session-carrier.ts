import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { FRAME_SESSION_HEADER, FRAME_SUBPROTOCOL, NO_FRAME_SESSION } from '../../src/core/protocol/frame.ts';
import { isFrameToken, SESSION_LIFETIME_MS } from '../game/accounts/sessions.ts';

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

/** For a request that `comesFromFrame`. It takes no other kind of session, and a cookie beside it counts for nothing. */
export const frameCarrier: SessionCarrier = {
  read(c) {
    const token = offeredByFrame(c);
    return token !== undefined && isFrameToken(token) ? token : undefined;
  },
  write: (c, token) => c.header(FRAME_SESSION_HEADER, token),
  clear: (c) => c.header(FRAME_SESSION_HEADER, NO_FRAME_SESSION),
};

export function comesFromFrame(c: Context): boolean {
  return offeredByFrame(c) !== undefined;
}

function offeredByFrame(c: Context): string | undefined {
  const [subprotocol, token] = c.req.header('sec-websocket-protocol')?.split(/ *, */) ?? [];
  return subprotocol === FRAME_SUBPROTOCOL ? token : c.req.header(FRAME_SESSION_HEADER);
}
