import { Search } from 'lucide-react';
import type { ComponentProps } from 'react';
import { nameOfKey } from '../../../ui/keys.ts';

interface SearchInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  onChange(text: string): void;
}

/** Enter chooses the first row of the list around it, and the down arrow moves into that list. */
export function SearchInput({ label, onChange, ...input }: SearchInputProps) {
  function enterList(event: React.KeyboardEvent<HTMLInputElement>) {
    const key = nameOfKey(event.nativeEvent);
    if (key !== '↓' && key !== 'Enter') return;
    event.preventDefault();
    const list = event.currentTarget.closest<HTMLElement>('[data-list]');
    const first = list?.querySelector<HTMLElement>('[data-row]');
    if (key === '↓') first?.focus();
    // While it is busy, the first row still answers what was typed before.
    else if (list?.ariaBusy !== 'true') first?.click();
  }

  return (
    <div className="relative min-w-0 flex-1">
      <Search
        size={14}
        className="pointer-events-none absolute top-1/2 left-2.5 -translate-y-1/2 text-muted"
        aria-hidden
      />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={100}
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={enterList}
        className="field pl-8"
        {...input}
      />
    </div>
  );
}
