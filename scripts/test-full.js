// What `npm test` leaves out for lack of time. It does not include `npm test`, so CI runs both.
import { run } from './lib/run.js';
import { buildIfNeeded, installIfNeeded } from './lib/setup.js';

installIfNeeded();
buildIfNeeded();
run('npx vitest run faults/crashes faults/fuzz faults/random dump-fuzz conservation --testTimeout 1800000', {
  FAULTS_SCALE: '30',
});
run('npx vitest run --project long');
run('npx playwright test --project light-theme --project long --project static-repeats');
