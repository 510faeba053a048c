import { useEffect, useState } from 'react';
import type { JOBS } from '../../../porting/jobs.ts';
import PortingWorker from './porting-worker.ts?worker';

type Jobs = typeof JOBS;

export interface JobState<Result> {
  progress?: { step: string; done: number; total: number };
  result?: Result;
  problem?: string;
}

/** Runs a job in a worker of its own, and stops it when the job changes. `job` has to keep its identity between renders. */
export function useJob<Name extends keyof Jobs>(name: Name, job: Parameters<Jobs[Name]>[0] | undefined) {
  const [latest, setLatest] = useState<{ job: unknown; state: JobState<Awaited<ReturnType<Jobs[Name]>>> }>();

  useEffect(() => {
    if (!job) return;
    const worker = new PortingWorker();
    worker.onmessage = ({ data }) => setLatest({ job, state: data });
    worker.onerror = () =>
      setLatest({ job, state: { problem: 'The Lua reader could not be started. Reload the page.' } });
    worker.postMessage({ name, job });
    return () => worker.terminate();
  }, [name, job]);

  return latest && latest.job === job ? latest.state : {};
}
