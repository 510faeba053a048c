import { readPreference, writePreference } from './preferences.ts';

export function applySavedTheme(): void {
  document.documentElement.dataset.theme = readPreference('theme') === 'light' ? 'light' : 'dark';
}

export function otherTheme(): 'dark' | 'light' {
  return document.documentElement.dataset.theme === 'light' ? 'dark' : 'light';
}

export function toggleTheme(): void {
  const theme = otherTheme();
  document.documentElement.dataset.theme = theme;
  writePreference('theme', theme);
}
