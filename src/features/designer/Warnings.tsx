import { OctagonX, TriangleAlert } from 'lucide-react';
import { SCREENS } from '../../core/layout/document.ts';
import type { LayoutProblem } from '../../core/layout/problems.ts';
import { type Message, say } from '../../core/messages/message.ts';
import '../../core/messages/english/preview.ts';
import { Group } from './controls.tsx';

interface WarningsProps {
  problems: LayoutProblem[];
  /** About kits and items. Undefined until the preview has tried them. */
  misfits: Message[] | undefined;
  onChoose(problem: LayoutProblem): void;
}

export function Warnings({ problems, misfits, onChoose }: WarningsProps) {
  const count = problems.length + (misfits?.length ?? 0);
  return (
    <Group title="Warnings" note={count > 0 ? String(count) : undefined}>
      <ul aria-live="polite" className="grid grid-cols-1 gap-2 text-xs">
        {problems.map((problem) => (
          <li key={problem.field + say(problem.text)}>
            <button
              type="button"
              onClick={() => onChoose(problem)}
              className="flex min-h-6 w-full gap-2 text-left hover:underline"
            >
              <ProblemText problem={problem} />
            </button>
          </li>
        ))}
        {misfits?.map((text) => (
          <li key={say(text)} className="flex gap-2">
            <ProblemText problem={{ field: '', text, isBlocking: false }} />
          </li>
        ))}
        {count === 0 && <li className="text-muted">{misfits ? 'Nothing to warn about.' : 'Checking…'}</li>}
      </ul>
    </Group>
  );
}

export function ProblemText({ problem: { text, screen, isBlocking } }: { problem: LayoutProblem }) {
  return (
    <>
      {isBlocking ? (
        <OctagonX size={14} role="img" aria-label="Stops publishing" className="mt-px shrink-0 text-bad" />
      ) : (
        <TriangleAlert size={14} role="img" aria-label="Warning" className="mt-px shrink-0 text-accent" />
      )}
      <span className="min-w-0 wrap-anywhere">
        {screen && <span className="font-semibold">{SCREENS[screen]}: </span>}
        {say(text)}
      </span>
    </>
  );
}
