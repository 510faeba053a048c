import { useQuery } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { queryKeys } from '../../../client/query-keys.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { nameOfKey } from '../../../ui/keys.ts';
import { ROOT } from '../../../ui/site.ts';
import { isURL } from '../../../webimage/names.ts';
import { GameIcon, useIcon } from '../../inventory/GameIcon.tsx';
import { SearchInput } from '../lists/SearchInput.tsx';
import type { FieldProps } from './FieldFrame.tsx';
import { FieldFrame } from './FieldFrame.tsx';
import { useField } from './form-state.ts';

const MOST_SHOWN = 96;

interface IconFieldProps extends FieldProps {
  /** Called when one icon gives way to another. */
  onReplaced?(): void;
}

/** A bundled icon by search, or any image by its URL. */
export function IconField({ onReplaced, ...frame }: IconFieldProps) {
  const { own = '', value, fallback, set: store } = useField<string>(frame.at);
  const [isOpen, setOpen] = useState(false);
  const set = (icon: string | undefined) => {
    store(icon);
    if (own && icon !== own) onReplaced?.();
  };
  const pick = (icon: string) => {
    set(icon);
    setOpen(false);
  };
  return (
    <FieldFrame {...frame} hint={value && <Availability icon={value} />}>
      {(control) => (
        <div className="flex gap-1.5">
          <button
            type="button"
            aria-label={`Browse for the ${frame.label.toLowerCase()}`}
            aria-haspopup="dialog"
            onClick={() => setOpen(true)}
            className="grid size-9 shrink-0 place-items-center rounded-md border border-line bg-raised text-accent enabled:hover:border-accent"
          >
            {value ? <GameIcon icon={value} className="size-6" /> : <Search size={16} aria-hidden />}
          </button>
          {/* Taken on leaving the field, so that the browser does not fetch each half-typed URL. */}
          <input
            key={own}
            defaultValue={own}
            placeholder={fallback ?? 'An icon’s name, or a URL'}
            autoComplete="off"
            onBlur={({ target }) => target.value.trim() !== own && set(target.value.trim() || undefined)}
            onKeyDown={(event) => nameOfKey(event.nativeEvent) === 'Enter' && event.currentTarget.blur()}
            className="field"
            {...control}
          />
          {isOpen && (
            <Dialog wide title="Choose an icon" onClose={() => setOpen(false)}>
              <IconSearch onPick={pick} />
            </Dialog>
          )}
        </div>
      )}
    </FieldFrame>
  );
}

/** No fault: an image may be one that only the game has. */
function Availability({ icon }: { icon: string }) {
  const { error, isBundled } = useIcon(icon);
  return (
    error && (
      <span className="text-accent">
        {isBundled ? 'No bundled icon has that name.' : 'This browser cannot load that image.'}
      </span>
    )
  );
}

async function fetchIconNames(): Promise<string[]> {
  const response = await fetch(`${ROOT}icons/names.json`);
  if (!response.ok) throw new Error('The list of icons could not be downloaded.');
  return response.json();
}

function IconSearch({ onPick }: { onPick(icon: string): void }) {
  const [text, setText] = useState('');
  const names = useQuery({ queryKey: queryKeys.iconNames, queryFn: fetchIconNames });
  return (
    <div data-list className="grid grid-cols-1 gap-3">
      <SearchInput
        data-autofocus
        label="Search the icons, or paste a URL"
        maxLength={2048}
        value={text}
        onChange={setText}
      />
      {isURL(text.trim()) ? (
        <Button data-row look="primary" onClick={() => onPick(text.trim())}>
          Use this URL
        </Button>
      ) : (
        <Fetched query={names}>{(all) => <Matches names={matching(all, text)} onPick={onPick} />}</Fetched>
      )}
    </div>
  );
}

/** The shortest names first, which are the plainest pictures of a word. */
function matching(names: string[], text: string): string[] {
  const words = text
    .toLowerCase()
    .split(/[\s-]+/)
    .filter(Boolean);
  if (words.length === 0) return names;
  return names.filter((name) => words.every((word) => name.includes(word))).sort((a, b) => a.length - b.length);
}

function Matches({ names, onPick }: { names: string[]; onPick(icon: string): void }) {
  const more = names.length - MOST_SHOWN;
  return (
    <>
      <div className="grid h-[min(26rem,55dvh)] grid-cols-[repeat(auto-fill,minmax(5rem,1fr))] content-start gap-1 overflow-y-auto">
        {names.slice(0, MOST_SHOWN).map((name) => (
          <button
            key={name}
            type="button"
            data-row
            title={name}
            onClick={() => onPick(name)}
            className="grid grid-cols-1 justify-items-center gap-1 rounded-md p-1.5 -outline-offset-2 hover:bg-raised"
          >
            <GameIcon icon={name} className="size-10" />
            <span className="max-w-full truncate text-[0.6875rem] text-muted">{name}</span>
          </button>
        ))}
      </div>
      <p role="status" className="text-xs text-muted">
        {names.length === 0
          ? 'No icon has that in its name.'
          : more > 0 && `${more.toLocaleString('en')} more. Type to narrow them down.`}
      </p>
    </>
  );
}
