import { useEffect, useMemo, useRef } from 'react';
import { counted } from '../../../core/text/counted.ts';
import { LINE_BREAK } from '../../../porting/lua/lines.ts';

const MOST_LINES = 6000;

interface CodeViewProps {
  label: string;
  text: string;
  firstLine?: number;
  /** Lines that the report speaks of. */
  marked?: ReadonlySet<number>;
  /** The line to scroll to. */
  focused?: number;
  className?: string;
}

export function CodeView({ label, text, firstLine = 1, marked, focused, className = '' }: CodeViewProps) {
  const scroller = useRef<HTMLElement>(null);
  const lines = useMemo(() => text.trimEnd().split(LINE_BREAK), [text]);
  useEffect(() => {
    const line = scroller.current?.querySelector<HTMLElement>(`[data-line="${focused}"]`);
    if (line) scroller.current?.scrollTo({ top: line.offsetTop - 60 });
  }, [focused]);

  return (
    <section
      ref={scroller}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it has nothing else by which the keyboard could scroll it
      tabIndex={0}
      className={`relative overflow-auto rounded-md border border-line bg-well py-2 -outline-offset-2 ${className}`}
    >
      <pre className="w-max min-w-full text-xs leading-5 [tab-size:2]">
        {lines.slice(0, MOST_LINES).map((line, index) => {
          const number = firstLine + index;
          const look =
            number === focused
              ? 'border-accent bg-line'
              : marked?.has(number)
                ? 'border-accent bg-raised'
                : 'border-transparent';
          return (
            <span
              key={number}
              data-line={number}
              className={`block border-l-2 pr-3 before:mr-3 before:inline-block before:w-9 before:text-right before:text-muted before:content-[attr(data-line)] ${look}`}
            >
              {line}
              {'\n'}
            </span>
          );
        })}
      </pre>
      {lines.length > MOST_LINES && (
        <p className="p-2 text-xs text-muted">
          The other {counted(lines.length - MOST_LINES, 'line')} are in the download.
        </p>
      )}
    </section>
  );
}
