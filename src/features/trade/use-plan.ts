import { useEffect } from 'react';
import { useClient, useGame } from '../../client/context.ts';
import { request } from '../../client/http.ts';
import type { Plan } from '../../core/actions/plan.ts';
import type { Intent } from '../../core/actions/registry.ts';

/** The verdict on a trade, kept up to date. If it waits for a variable price, the server is asked for one. */
export function usePlan(intent: Intent | undefined): Plan | undefined {
  const client = useClient();
  const { status } = useGame((state) => state);
  const plan = intent && client.preview(intent);
  const isWaiting = plan?.ok === false && plan.refusal.code === 'pricePending' && status === 'online';
  const { shop, item, quantity } = isWaiting && intent?.type === 'sell' ? intent : ({} as Record<string, undefined>);

  useEffect(() => {
    // The answer, a refusal included, arrives over the socket with the player's panel.
    if (item !== undefined && item > 0) request('/quotes', { shop, item, quantity }).catch(() => {});
  }, [shop, item, quantity]);
  return plan;
}
