import { ArrowLeft, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useId } from 'react';
import { Link } from 'wouter';

interface SectionProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A card of fields in as many columns as fit. A child with `col-span-full` takes a whole line. */
export function Section({ title, lead, actions, children }: SectionProps) {
  return (
    <section aria-label={title} className="card @container grid grid-cols-1 gap-3 p-3.5">
      <header className="flex flex-wrap items-center gap-2">
        <div className="min-w-40 flex-1">
          <h3 className="font-semibold">{title}</h3>
          {lead && <p className="text-xs text-muted">{lead}</p>}
        </div>
        {actions}
      </header>
      <div className="grid grid-cols-1 items-start gap-x-3 gap-y-3.5 @sm:grid-cols-2 @4xl:grid-cols-4">{children}</div>
    </section>
  );
}

const ASIDE_CLASSES = {
  wide: { columns: '@3xl:grid-cols-[minmax(0,1fr)_clamp(18rem,34%,28rem)]', aside: '@3xl:sticky @3xl:top-0' },
  narrow: { columns: '@xl:grid-cols-[minmax(0,1fr)_clamp(15rem,36%,28rem)]', aside: '@xl:sticky @xl:top-0' },
};

interface PaneBodyProps {
  aside?: ReactNode;
  /** The narrowest pane that has the aside beside it. */
  besideFrom?: keyof typeof ASIDE_CLASSES;
  children: ReactNode;
}

/** The scrolling body of a detail pane. `aside` stays in view beside it where there is room. */
export function PaneBody({ aside, besideFrom = 'wide', children }: PaneBodyProps) {
  const classes = ASIDE_CLASSES[besideFrom];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a read-only form has nothing else by which the keyboard could scroll it
    <div data-scrolls tabIndex={0} className="@container relative min-h-0 flex-1 overflow-y-auto p-3 -outline-offset-2">
      <div className={`grid grid-cols-1 items-start gap-3 ${aside ? classes.columns : ''}`}>
        <div className="grid grid-cols-1 gap-3">{children}</div>
        {aside && <div className={`grid grid-cols-1 gap-3 ${classes.aside}`}>{aside}</div>}
      </div>
    </div>
  );
}

interface DetailHeaderProps {
  title: string;
  note?: ReactNode;
  /** The list, which a narrow screen does not show beside it. */
  backHref?: string;
  children?: ReactNode;
}

export function DetailHeader({ title, note, backHref, children }: DetailHeaderProps) {
  return (
    <header className="flex h-12 shrink-0 items-center gap-2 px-3">
      {backHref && (
        <Link
          href={backHref}
          aria-label="Back to the list"
          className="-ml-2 grid size-9 shrink-0 place-items-center lg:hidden"
        >
          <ArrowLeft size={16} aria-hidden />
        </Link>
      )}
      <h2 className="truncate text-base font-semibold">{title}</h2>
      <span className="min-w-0 flex-1 truncate text-xs text-muted">{note}</span>
      {children}
    </header>
  );
}

export function Callout({ children }: { children: ReactNode }) {
  return (
    <p className="flex items-start gap-2 rounded-lg border border-line bg-raised p-3 wrap-anywhere">
      <Info size={16} className="mt-0.5 shrink-0 text-unsure" aria-hidden />
      <span>{children}</span>
    </p>
  );
}

export function Labelled({ label, children }: { label: string; children(id: string): ReactNode }) {
  const id = useId();
  return (
    <div className="grid min-w-0 grid-cols-1 content-start gap-1">
      <label htmlFor={id} className="text-xs leading-5 text-muted">
        {label}
      </label>
      {children(id)}
    </div>
  );
}

export const LINK_CLASSES = 'text-accent underline underline-offset-2';
