import { SearchIcon, X } from 'lucide-react';
import { type KeyboardEvent, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { suggest } from '../../core/search/suggestions.ts';
import { IconButton } from '../../ui/Button.tsx';
import { bareNameOfKey } from '../../ui/keys.ts';
import { SEARCH_ID } from './commands/app-commands.ts';
import { useSession } from './play-session.ts';
import { Suggestions } from './Suggestions.tsx';

export function SearchBox() {
  const session = useSession();
  const { found, problem } = useStore(session.search.store);
  const [text, setText] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [highlighted, setHighlighted] = useState(-1);
  const listID = useId();
  const input = useRef<HTMLInputElement>(null);
  const suggestions = useMemo(() => (isOpen ? suggest(text, session.search.items()) : []), [isOpen, text, session]);

  useLayoutEffect(() => {
    session.search.set(text);
  }, [session, text]);

  function search(next: string) {
    setText(next);
    setHighlighted(-1);
  }

  function clear() {
    search('');
    input.current?.focus();
    setOpen(false);
  }

  function selectMatches() {
    const [first] = found ?? [];
    if (!found || !first) return;
    session.select(found);
    setOpen(false);
    session.reveal(first);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const chosen = suggestions[highlighted];
    const stepBy = (by: number) =>
      setHighlighted(((highlighted + 1 + by + suggestions.length + 1) % (suggestions.length + 1)) - 1);
    const key = bareNameOfKey(event.nativeEvent);
    if (key === '↓') stepBy(1);
    else if (key === '↑') stepBy(-1);
    else if (chosen && (key === 'Enter' || key === 'Tab')) search(chosen.query);
    else if (key === 'Enter') selectMatches();
    else if (key !== 'Escape') return;
    else if (text) search('');
    else event.currentTarget.blur();
    event.preventDefault();
  }

  return (
    <search className="relative flex max-w-xl min-w-0 flex-1 items-center rounded-md border border-line bg-well focus-within:border-accent">
      <SearchIcon size={15} className="ml-2.5 shrink-0 text-muted" aria-hidden />
      <input
        ref={input}
        id={SEARCH_ID}
        role="combobox"
        aria-label="Search items"
        aria-autocomplete="list"
        aria-expanded={suggestions.length > 0}
        aria-controls={listID}
        aria-activedescendant={highlighted >= 0 ? `${listID}-${highlighted}` : undefined}
        aria-invalid={problem !== undefined}
        placeholder="Search"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        value={text}
        onChange={(event) => search(event.target.value)}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
        className="h-8 min-w-0 flex-1 bg-transparent px-2 outline-none placeholder:text-muted pointer-coarse:text-base"
      />
      <span role="status" className="shrink-0 text-xs text-muted tabular-nums">
        {found && `${found.length} found`}
      </span>
      {Boolean(found?.length) && (
        <button type="button" onClick={selectMatches} className="ml-2 h-7 shrink-0 text-xs font-medium text-accent">
          Select
        </button>
      )}
      {text && <IconButton icon={X} label="Clear the search" onClick={clear} />}
      {(problem || suggestions.length > 0) && (
        <div className="floating absolute inset-x-0 top-full z-30 mt-1.5 min-w-72 p-1">
          {problem && (
            <p role="alert" className="px-2.5 py-1.5 text-bad">
              {problem}
            </p>
          )}
          <Suggestions id={listID} suggestions={suggestions} highlighted={highlighted} onChoose={search} />
        </div>
      )}
    </search>
  );
}
