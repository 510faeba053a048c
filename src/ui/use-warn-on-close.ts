import { useEffect } from 'react';

/** Has the browser ask before the tab is closed or reloaded, while that would lose something. */
export function useWarnOnClose(wouldLoseWork: boolean): void {
  useEffect(() => {
    if (!wouldLoseWork) return;
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [wouldLoseWork]);
}
