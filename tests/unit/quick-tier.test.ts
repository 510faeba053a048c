import { execFileSync, spawn } from 'node:child_process';
import { expect, it } from 'vitest';

it('a quick test cannot start a process', () => {
  for (const start of [spawn, execFileSync]) {
    expect(() => start(process.execPath, ['--version'])).toThrow('A quick test may not start a process');
  }
});
