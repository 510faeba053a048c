import type { QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { RepeatGuard } from '../ui/repeat-guard.ts';

/** Guards every page against double clicks. Any button that starts a write counts as having submitted. */
export function useRepeatGuard(queryClient: QueryClient): void {
  useEffect(() => {
    const guard = new RepeatGuard();
    const listening = new AbortController();
    guard.listen(listening.signal);
    const unsubscribe = queryClient.getMutationCache().subscribe(({ type }) => type === 'added' && guard.spendPress());
    return () => {
      listening.abort();
      unsubscribe();
    };
  }, [queryClient]);
}
