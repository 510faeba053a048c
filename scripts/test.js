import { ensureChromium } from './lib/chromium.js';
import { run } from './lib/run.js';
import { buildIfNeeded, installIfNeeded } from './lib/setup.js';

installIfNeeded();
buildIfNeeded();
// Now, so that installing a browser does not count against the time limit of the first test to need one.
await ensureChromium();
run('npx vitest run --project unit --project component --project integration');
run('npx playwright test --project server --project static');
