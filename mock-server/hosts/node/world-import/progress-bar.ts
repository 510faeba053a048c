import type { Progress } from '../../../../src/porting/jobs.ts';

const BAR_LENGTH = 30;
const REDRAW_MS = 100;
/** Where the output is a log, a line is written this often. */
const LOG_MS = 5000;

/** Draws on standard error, so that what is printed can be piped. */
export function progressBar(): { show: Progress; clear(): void } {
  const { stderr } = process;
  let shownAt = stderr.isTTY ? -Infinity : performance.now();
  const clear = () => {
    if (stderr.isTTY) stderr.write('\r\x1b[K');
  };
  const show: Progress = (step, done, total) => {
    if (performance.now() - shownAt < (stderr.isTTY ? REDRAW_MS : LOG_MS)) return;
    shownAt = performance.now();
    clear();
    const line = `${step} ${total > 0 ? barOf(Math.min(1, done / total)) : done.toLocaleString('en')}`;
    stderr.write(stderr.isTTY ? line : `${line}\n`);
  };
  return { show, clear };
}

function barOf(share: number): string {
  return `[${'#'.repeat(Math.round(share * BAR_LENGTH)).padEnd(BAR_LENGTH, '-')}] ${Math.floor(share * 100)}%`;
}
