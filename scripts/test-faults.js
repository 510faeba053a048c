import { run } from './lib/run.js';
import { buildIfNeeded, installIfNeeded } from './lib/setup.js';

installIfNeeded();
buildIfNeeded();
run('npx vitest run tests/integration/faults --testTimeout 3600000', { FAULTS_SCALE: '100' });
