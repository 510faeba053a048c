import { run } from './lib/run.js';
import { installIfNeeded } from './lib/setup.js';

installIfNeeded();
run('npx vitest run --project unit --project component');
