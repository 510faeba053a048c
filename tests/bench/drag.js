// npm run bench:drag [-- --peer-url URL] [--drags N]. See docs/performance.md.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { ensureChromium, QUIET_FLAGS } from '../../scripts/lib/chromium.js';
import { buildIfNeeded, installIfNeeded } from '../../scripts/lib/setup.js';
import { openOurs } from './ours.js';
import { openPeer } from './peer.js';

const SIZES = [50, 500, 5000];
const MOVES = 40;
const WARM_UP_DRAGS = 4;
const SETTLE_MS = 250;

const { values: flags } = parseArgs({
  options: { 'peer-url': { type: 'string' }, drags: { type: 'string', default: '20' } },
});

installIfNeeded();
buildIfNeeded();
const { chromium } = await import('@playwright/test');
// The peer's page names outside hosts for its font and backdrop, which are no part of the measurement.
const loopbackOnly = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
const browser = await chromium.launch({ executablePath: await ensureChromium(), args: [...QUIET_FLAGS, loopbackOnly] });

const subjects = [];
try {
  for (const size of SIZES) {
    subjects.push(await instrument('ours', size, openOurs));
    if (flags['peer-url'])
      subjects.push(await instrument('peer', size, (page) => openPeer(page, size, flags['peer-url'])));
  }
  // In turns, so that a slow spell of the machine falls on all alike.
  for (let round = -WARM_UP_DRAGS; round < Number(flags.drags); round++) {
    for (const subject of subjects) {
      const milliseconds = await measureDrag(subject, round % 2 !== 0);
      if (round >= 0) subject.samples.push(milliseconds);
    }
  }
  report();
} finally {
  await browser.close();
  for (const subject of subjects) await subject.close?.();
}

async function instrument(name, size, open) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const opened = await open(page, size);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return { name, size, page, devtools, samples: [], ...opened };
}

async function measureDrag({ page, devtools, ends, isMoved }, isReturn) {
  const cpu = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const [from, to] = isReturn ? ends.toReversed() : ends;
  await page.mouse.move(from.x, from.y);

  const before = await cpu();
  await page.mouse.down();
  for (let move = 1; move <= MOVES; move++) {
    const share = move / MOVES;
    // An arc, so that the pointer crosses items and rows rather than one line of empty cells.
    const sag = 120 * Math.sin(Math.PI * share);
    await page.mouse.move(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share + sag);
  }
  await page.mouse.up();
  await page.waitForTimeout(SETTLE_MS);
  const seconds = (await cpu()) - before;

  if ((await isMoved()) === isReturn) throw new Error('A drag did not move its item, so its time means nothing');
  // Off the tile, so that no tooltip opens during another page's turn.
  await page.mouse.move(1, 1);
  return seconds * 1000;
}

function report() {
  const medianOf = (name, size) => {
    const samples = subjects
      .find((subject) => subject.name === name && subject.size === size)
      ?.samples.toSorted((a, b) => a - b);
    return samples && (samples[(samples.length - 1) >> 1] + samples[samples.length >> 1]) / 2;
  };
  const rounded = (value, digits) => Number(value.toFixed(digits));
  const rows = SIZES.map((size) => {
    const [ours, peer] = [medianOf('ours', size), medianOf('peer', size)];
    const compared = peer && { 'peer ms': rounded(peer, 1), 'ours / peer': rounded(ours / peer, 2) };
    return {
      items: size,
      'ours ms': rounded(ours, 1),
      'ours / ours at 50': rounded(ours / medianOf('ours', 50), 2),
      ...compared,
    };
  });
  console.log(
    `Main-thread CPU per drag, median of ${flags.drags}. Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`,
  );
  console.table(rows);
  console.log(`The player page loaded ${(subjects[0].scriptBytes / 1000).toFixed(1)} KB of gzipped JavaScript.`);
}
