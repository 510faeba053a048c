import { backend, serverBackend } from '../../client/backend.ts';
import { FRAME_SESSION_HEADER, FRAME_SUBPROTOCOL, NO_FRAME_SESSION } from '../../core/protocol/frame.ts';

const TOKEN_KEY = 'quartermaster:frame-session';
/** The link that the stored session came by, and which is therefore spent. */
const LINK_KEY = 'quartermaster:frame-link';

/** The token of the sign-in link that the page is at, if it is at one. */
function linkInAddress(): string {
  return /^\/enter\/?$/.test(location.pathname) ? location.hash.slice(1) : '';
}

/** What to sign in with, as JSON: the link, or on a demo server the persona of `/enter?as=`. Empty if there is neither. */
export function credentialsInAddress(): string {
  const link = linkInAddress();
  const demo = new URLSearchParams(location.search).get('as');
  if (link) return JSON.stringify({ link });
  return demo ? JSON.stringify({ demo }) : '';
}

/** Has this page keep its session itself, since another site's frame may get no cookies. */
export function carrySessionWithoutCookies(): void {
  const link = linkInAddress();
  // A parent that reloads puts the same link in its frame again. Any other link may be somebody else's.
  if (link && link === recall(LINK_KEY)) history.replaceState(null, '', '/play');
  else if (credentialsInAddress()) remember(TOKEN_KEY, NO_FRAME_SESSION);
  let token = recall(TOKEN_KEY) ?? NO_FRAME_SESSION;

  async function fetchInSession(url: string, init: RequestInit & { headers: Headers }): Promise<Response> {
    const usedLink = linkInAddress();
    init.headers.set(FRAME_SESSION_HEADER, token);
    const response = await fetch(url, init);
    const next = response.headers.get(FRAME_SESSION_HEADER);
    if (next) {
      token = next;
      remember(TOKEN_KEY, next);
      remember(LINK_KEY, usedLink);
    }
    return response;
  }

  Object.assign(backend, serverBackend({ fetch: fetchInSession, subprotocols: () => [FRAME_SUBPROTOCOL, token] }));
}

// Where storage is blocked, the session lasts until the frame is loaded again.

function recall(key: string): string | undefined {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function remember(key: string, value: string): void {
  try {
    sessionStorage.setItem(key, value);
  } catch {
    // Blocked or full.
  }
}
