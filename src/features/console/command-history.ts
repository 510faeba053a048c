import { readPreference, writePreference } from '../../ui/preferences.ts';

const MOST_KEPT = 20;

/** Lines that a player has run in this browser, newest first. A line never holds a line break. */
export function readHistory(owner: string): string[] {
  return readPreference(`commands:${owner}`)?.split('\n') ?? [];
}

export function remember(owner: string, line: string): void {
  const lines = [line, ...readHistory(owner).filter((old) => old !== line)];
  writePreference(`commands:${owner}`, lines.slice(0, MOST_KEPT).join('\n'));
}
