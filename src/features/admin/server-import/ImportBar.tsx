import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import type { ReportSummary } from '../../../core/protocol/import-job.ts';
import { COUNTED_KINDS, type CountedKind, WORLD_IMPORT } from '../../../core/protocol/world-import.ts';
import { counted } from '../../../core/text/counted.ts';
import { Button } from '../../../ui/Button.tsx';
import { Confirm, Consequences } from '../../../ui/Confirm.tsx';
import { UploadProgress } from '../images/UploadProgress.tsx';
import type { Sent } from '../images/use-upload.ts';
import { LINK_CLASSES } from '../parts/layout.tsx';
import { adminHref } from '../url-params.ts';

const BAR_CLASSES = 'flex shrink-0 flex-wrap items-center gap-x-4 gap-y-2 border-t border-line bg-panel p-3';

const NOUNS: Record<CountedKind, [one: string, many?: string]> = {
  definitions: ['definition'],
  accounts: ['account'],
  characters: ['character'],
  storage: ['container or stash', 'containers or stashes'],
  shops: ['shop'],
  items: ['stack'],
};

interface ImportBarProps {
  report: ReportSummary;
  overwrite: boolean;
  /** While the pictures are on their way. */
  sent: Sent | undefined;
  problem: string | undefined;
  disabled: boolean;
  onImport(): void;
}

/** Under a preview. It asks first only if the import would take something away. */
export function ImportBar({ report, overwrite, sent, problem, disabled, onImport }: ImportBarProps) {
  const [isAsking, setAsking] = useState(false);
  const losses = lossesIn(report, overwrite);
  const hint = changesAnything(report)
    ? 'This is a preview, and nothing has changed yet.'
    : 'This world already agrees with the game, so importing would change nothing.';

  async function confirm() {
    setAsking(false);
    onImport();
  }

  return (
    <footer className={BAR_CLASSES}>
      {sent ? (
        <UploadProgress {...sent} />
      ) : (
        <p
          role={problem ? 'alert' : 'status'}
          className={`min-w-48 flex-1 text-xs wrap-anywhere ${problem ? 'text-bad' : 'text-muted'}`}
        >
          {problem ?? hint}
        </p>
      )}
      <Button look="primary" disabled={disabled} onClick={() => (losses.length > 0 ? setAsking(true) : onImport())}>
        Import
      </Button>
      {isAsking && (
        <Confirm title="This takes something away" verb="Import" onConfirm={confirm} onClose={() => setAsking(false)}>
          <Consequences affects={losses} />
        </Confirm>
      )}
    </footer>
  );
}

function changesAnything({ counts, images }: ReportSummary): boolean {
  return images.added > 0 || Object.values(counts).some(({ added, updated, removed }) => added + updated + removed > 0);
}

function lossesIn({ counts }: ReportSummary, overwrite: boolean): string[] {
  const removed = COUNTED_KINDS.filter((kind) => counts[kind].removed > 0);
  return [
    ...(overwrite ? ['The game’s version replaces what was changed here.'] : []),
    ...removed.map((kind) => `It removes ${counted(counts[kind].removed, ...NOUNS[kind])}.`),
  ];
}

export function ImportedBar({ report: { counts, totals } }: { report: ReportSummary }) {
  const { added, updated, same, kept } = counts.characters;
  const links = [
    [adminHref('items'), 'Items'],
    [adminHref('ledger', { type: WORLD_IMPORT }), 'Ledger'],
  ] as const;
  return (
    <footer className={BAR_CLASSES}>
      <p role="status" className="flex min-w-56 flex-1 items-center gap-2 font-medium">
        <CircleCheck size={16} className="shrink-0 text-good" aria-hidden />
        Imported {counted(added + updated + same + kept, 'character')} and {counted(totals.placed.items, 'item')}.
      </p>
      {links.map(([href, text]) => (
        <Link key={href} href={href} className={LINK_CLASSES}>
          {text}
        </Link>
      ))}
      <Link
        href={adminHref('inventories', { filter: 'characters' })}
        className="ml-auto inline-flex h-8 items-center rounded-md bg-accent px-3 font-medium text-on-accent hover:brightness-110 pointer-coarse:h-10"
      >
        Look through their pockets
      </Link>
    </footer>
  );
}
