import { useLocation } from 'wouter';
import { useLocationProperty } from 'wouter/use-browser-location';
import type { Params } from './data.ts';
import { withQuery } from './data.ts';

export function adminHref(page: string, params?: Params): string {
  return withQuery(`/admin/${page}`, params);
}

/** The console keeps its selection, tab and filters in the address, so that every view can be linked to. */
export function useUrlParams() {
  const [path, navigate] = useLocation();
  // Not wouter's own `useSearch`, which decodes once too often for an id with a "%" in it.
  const search = useLocationProperty(() => location.search);
  const params: Partial<Record<string, string>> = Object.fromEntries(new URLSearchParams(search));
  const hrefWith = (changes: Params) => withQuery(path, { ...params, ...changes });
  return {
    params,
    hrefWith,
    go: (changes: Params) => navigate(hrefWith(changes)),
    /** For typing and filtering, which the Back button should not have to step through. */
    adjust: (changes: Params) => navigate(hrefWith(changes), { replace: true }),
  };
}
