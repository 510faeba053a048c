import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The default leaves one core idle, which on a small machine is half of them.
  test: { maxWorkers: '100%', include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 60_000 },
});
