import { useEffect, useState } from 'react';
import type { JOBS } from '../../../porting/jobs.ts';
import PortingWorker from './porting-worker.ts?worker';

type Jobs = typeof JOBS;

export interface JobState<Result> {
  progress?: { step: string; done: number; total: number };
  result?: Result;
  problem?: string;
}

type Job<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type StateOf<Name extends keyof Jobs> = JobState<Awaited<ReturnType<Jobs[Name]>>>;

/** Runs a job in a worker of its own. Returns the function that ends the worker. */
export function startJob<Name extends keyof Jobs>(name: Name, job: Job<Name>, onState: (state: StateOf<Name>) => void) {
  const worker = new PortingWorker();
  worker.onmessage = ({ data }) => onState(data);
  worker.onerror = () => onState({ problem: 'The reader could not be started. Reload the page.' });
  worker.postMessage({ name, job });
  return () => worker.terminate();
}

/** Stops the job when it changes, so `job` has to keep its identity between renders. */
export function useJob<Name extends keyof Jobs>(name: Name, job: Job<Name> | undefined) {
  const [latest, setLatest] = useState<{ job: unknown; state: StateOf<Name> }>();
  useEffect(() => job && startJob(name, job, (state) => setLatest({ job, state })), [name, job]);
  return latest && latest.job === job ? latest.state : {};
}
