import { JOBS, type Progress } from '../../../porting/jobs.ts';
import { PortingError } from '../../../porting/limits.ts';

const PROGRESS_EVERY_MS = 50;

let lastReportAt = 0;

const progress: Progress = (step, done, total) => {
  if (done < total && performance.now() - lastReportAt < PROGRESS_EVERY_MS) return;
  lastReportAt = performance.now();
  self.postMessage({ progress: { step, done, total } });
};

self.addEventListener(
  'message',
  async ({ data: { name, job } }: MessageEvent<{ name: keyof typeof JOBS; job: never }>) => {
    try {
      self.postMessage({ result: await JOBS[name](job, progress) });
    } catch (error) {
      const { message } = error as Error;
      self.postMessage({ problem: error instanceof PortingError ? message : `That could not be done: ${message}` });
    }
  },
);
