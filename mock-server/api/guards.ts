import type { MiddlewareHandler } from 'hono';
import { refuse } from '../../src/core/messages/refusal.ts';

export interface SiteOptions {
  /** The name or address that the server listens on. */
  host?: string;
  /** Where browsers reach it, if through a proxy or a domain name. */
  publicURL?: URL;
}

/**
 * Refuses unknown host names, which stops DNS rebinding, and requests made by another site's page.
 * Programs send no Origin header, and pass.
 */
export function sameSiteOnly({ host, publicURL }: SiteOptions): MiddlewareHandler {
  const names = new Set(['localhost', host?.toLowerCase(), publicURL?.hostname]);
  return async (c, next) => {
    const url = new URL(c.req.url);
    if (!names.has(url.hostname) && !isAddress(url.hostname)) refuse('wrongHost', { host: url.hostname });

    const origin = c.req.header('origin');
    if (origin !== undefined && origin !== url.origin && origin !== publicURL?.origin) refuse('wrongOrigin');
    await next();
  };
}

/** Nobody can rebind a literal address. `URL` has already normalised the odd spellings of one. */
function isAddress(hostname: string): boolean {
  return hostname.startsWith('[') || /^\d+\.\d+\.\d+\.\d+$/.test(hostname);
}
