import { Moon, Sun } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from './Button.tsx';
import { readPreference, writePreference } from './preferences.ts';

export function applySavedTheme(): void {
  document.documentElement.dataset.theme = readPreference('theme') === 'light' ? 'light' : 'dark';
}

export function ThemeToggle() {
  const [theme, setTheme] = useState(document.documentElement.dataset.theme);
  const other = theme === 'light' ? 'dark' : 'light';

  function toggle() {
    document.documentElement.dataset.theme = other;
    writePreference('theme', other);
    setTheme(other);
  }

  return <IconButton icon={other === 'light' ? Sun : Moon} label={`Use the ${other} theme`} onClick={toggle} />;
}
