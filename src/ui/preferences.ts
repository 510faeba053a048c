import { IS_PREVIEW } from './site.ts';

// Storage can be blocked or full. A preference is then kept only until the page closes.

export function readPreference(key: string): string | undefined {
  try {
    return localStorage.getItem(`quartermaster:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(key: string, value: string): void {
  // The designer's preview shares this storage, and must leave nothing in it.
  if (IS_PREVIEW) return;
  try {
    localStorage.setItem(`quartermaster:${key}`, value);
  } catch {
    // Blocked or full.
  }
}
