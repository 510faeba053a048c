import { defineConfig } from 'vitest/config';

// Threads, since the default pool would start a child process for each worker.
const QUICK = { pool: 'threads', setupFiles: ['tests/support/no-child-processes.ts'] };

export default defineConfig({
  test: {
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    // Each test makes its own world, so loading the source afresh for every file would only cost time.
    isolate: false,
    setupFiles: ['tests/support/each-file.ts'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // React's complaint about happy-dom, which does not know this element.
    onConsoleLog: (text) => !text.includes('The tag <search> is unrecognized'),
    projects: [
      { extends: true, test: { ...QUICK, name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          ...QUICK,
          name: 'component',
          include: ['tests/component/**/*.test.ts'],
          setupFiles: [...QUICK.setupFiles, 'tests/component/setup.ts'],
          environment: 'happy-dom',
          environmentOptions: { happyDOM: { width: 1440, height: 900 } },
          expect: { poll: { timeout: 20_000, interval: 10 } },
        },
      },
      { extends: true, test: { name: 'integration', include: ['tests/integration/**/*.test.ts'] } },
      // Only in `npm run test:full`.
      { extends: true, test: { name: 'long', include: ['tests/long/**/*.test.ts'] } },
    ],
  },
});
