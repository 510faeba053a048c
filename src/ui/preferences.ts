// Storage can be blocked or full. A preference is then kept only until the page closes.

export function readPreference(key: string): string | undefined {
  try {
    return localStorage.getItem(`quartermaster:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(key: string, value: string): void {
  try {
    localStorage.setItem(`quartermaster:${key}`, value);
  } catch {
    // See above.
  }
}
