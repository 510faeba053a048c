import { run } from './lib/run.js';
import { buildIfNeeded, installIfNeeded } from './lib/setup.js';

installIfNeeded();
buildIfNeeded();
run('npx vitest run');
run('npx playwright test --project server --project static');
