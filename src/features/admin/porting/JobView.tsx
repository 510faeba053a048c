import type { ReactNode } from 'react';
import { Meter } from '../../../ui/Meter.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import type { JobState } from './use-job.ts';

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
  const { step, done, total } = progress;
  const text = total > 1 ? `${step}: ${done.toLocaleString('en')} of ${total.toLocaleString('en')}` : `${step}…`;
  return (
    <Placeholder className="flex-1">
      <div className="w-64">
        <Meter label="Progress" value={done} max={total} text={text} fill="bg-accent" />
      </div>
      <p role="status">{text}</p>
    </Placeholder>
  );
}
