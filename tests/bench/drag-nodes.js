// npm run bench:drag-nodes [-- --drags N]. See docs/performance.md.
import { parseArgs } from 'node:util';
import { ensureChromium, QUIET_FLAGS } from '../../scripts/lib/chromium.js';
import { buildIfNeeded, installIfNeeded } from '../../scripts/lib/setup.js';
import { liveNodesOf } from '../support/page-weight.js';
import { openOurs } from './ours.js';

const ITEMS = 50;
const WARM_UP_DRAGS = 4;
const SETTLE_MS = 500;

const { values: flags } = parseArgs({ options: { drags: { type: 'string', default: '500' } } });

installIfNeeded();
buildIfNeeded();
const { chromium } = await import('@playwright/test');
const browser = await chromium.launch({ executablePath: await ensureChromium(), args: QUIET_FLAGS });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
const ours = await openOurs(page, ITEMS);
let dragsDone = 0;

try {
  const before = await nodesAfter(WARM_UP_DRAGS);
  const after = await nodesAfter(Number(flags.drags));
  console.log(`The page held ${before} nodes before ${flags.drags} drags, and ${after} after them.`);
} finally {
  await browser.close();
  await ours.close();
}

async function nodesAfter(drags) {
  for (let done = 0; done < drags; done++) await dragOnce();
  // Off the tile, so that no tooltip is counted.
  await page.mouse.move(1, 1);
  await page.waitForTimeout(SETTLE_MS);
  return liveNodesOf(page);
}

async function dragOnce() {
  const isReturn = dragsDone++ % 2 !== 0;
  const [from, to] = isReturn ? ours.ends.toReversed() : ours.ends;
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 2 });
  await page.mouse.up();
  if ((await ours.isMoved()) === isReturn) throw new Error('A drag did not move its item, so the count means nothing');
}
