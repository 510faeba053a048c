import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The default leaves a core idle, which on two doubles the time.
  test: { maxWorkers: '100%', include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 60_000 },
});
