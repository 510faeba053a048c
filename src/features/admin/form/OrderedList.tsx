import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../../../ui/Button.tsx';
import { indexesOf } from './list-fields.tsx';

interface OrderedListProps<Entry> {
  entries: Entry[];
  onChange(entries: Entry[]): void;
  /** What one is, such as "rule". */
  noun: string;
  titleOf(entry: Entry): string;
  /** An entry's controls. */
  children(entry: Entry, index: number): ReactNode;
}

/** Numbered cards that can be reordered and removed. */
export function OrderedList<Entry>({ entries, onChange, noun, titleOf, children }: OrderedListProps<Entry>) {
  const list = useRef<HTMLOListElement>(null);

  function move(from: number, to: number) {
    flushSync(() => onChange(entries.toSpliced(from, 1).toSpliced(to, 0, ...entries.slice(from, from + 1))));
    // The focus follows the entry, so that the same key moves it again.
    const buttons = Array.from(list.current?.children[to]?.querySelectorAll<HTMLElement>('[data-move]:enabled') ?? []);
    buttons.at(to < from ? 0 : -1)?.focus();
  }

  return (
    <ol ref={list} className="grid grid-cols-1 gap-1.5 empty:hidden">
      {indexesOf(entries).map((index) => {
        const entry = entries[index] as Entry;
        const title = titleOf(entry);
        return (
          <li
            key={index}
            aria-label={title}
            className="grid grid-cols-1 gap-1 rounded-md border border-line px-2.5 py-1.5"
          >
            <div className="flex items-center gap-1">
              <span className="w-4 text-xs text-muted tabular-nums">{index + 1}</span>
              <span className="min-w-0 flex-1 font-medium wrap-anywhere">{title}</span>
              <IconButton
                data-move
                data-once
                icon={ArrowUp}
                label="Move up"
                disabled={index === 0}
                onClick={() => move(index, index - 1)}
              />
              <IconButton
                data-move
                data-once
                icon={ArrowDown}
                label="Move down"
                disabled={index === entries.length - 1}
                onClick={() => move(index, index + 1)}
              />
              <IconButton
                data-once
                icon={X}
                label={`Remove the ${noun}`}
                onClick={() => onChange(entries.toSpliced(index, 1))}
              />
            </div>
            {children(entry, index)}
          </li>
        );
      })}
    </ol>
  );
}
