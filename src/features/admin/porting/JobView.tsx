import type { ReactNode } from 'react';
import { Meter } from '../../../ui/Meter.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import type { JobState } from './use-job.ts';

const MOST_COUNTED = 20_000;

/** A job's progress or its fault, until there is a result to show. */
export function JobView<Result>({ state, children }: { state: JobState<Result>; children(result: Result): ReactNode }) {
  const { result, problem, progress = { step: 'Starting', done: 0, total: 1 } } = state;
  if (result !== undefined) return children(result);
  if (problem) {
    return (
      <Placeholder className="flex-1">
        <p role="alert" className="max-w-lg text-bad wrap-anywhere">
          {problem}
        </p>
      </Placeholder>
    );
  }
  return <JobProgress {...progress} />;
}

type JobProgressProps = NonNullable<JobState<never>['progress']> & { children?: ReactNode };

/** A total of 0 is not known. A large one, which may be of bytes, goes by percent. */
export function JobProgress({ step, done, total, children }: JobProgressProps) {
  const amount = amountOf(done, total);
  const text = amount ? `${step}: ${amount}` : `${step}…`;
  return (
    <Placeholder className="flex-1">
      <div className="w-64">
        <Meter label="Progress" value={done} max={total} text={text} fill="bg-accent" />
      </div>
      <p role="status" className="tabular-nums">
        {text}
      </p>
      {children}
    </Placeholder>
  );
}

function amountOf(done: number, total: number): string | undefined {
  if (total > MOST_COUNTED) return `${Math.floor((100 * done) / total)}%`;
  if (total > 1) return `${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
  return total === 0 && done > 0 ? done.toLocaleString('en') : undefined;
}
