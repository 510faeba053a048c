import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { serveTown, TOKEN } from '../support/served-town.ts';

it('the walk-through in the docs runs, and gives what it says', async () => {
  const { url } = await serveTown();
  const blocks = [...readFileSync('docs/game-servers.md', 'utf8').matchAll(/```sh\n([\s\S]*?)```/g)];
  const script = blocks.map(([, code]) => code).join('\n');
  const expected = [...script.matchAll(/^# → (.+)$/gm)].map(([, text]) => expect.stringContaining(text));
  const { stdout } = await promisify(execFile)('bash', ['-ec', script.replace(/^# → .+$/gm, 'echo @@')], {
    cwd: tempFolder(),
    env: { PATH: process.env.PATH, URL: url, TOKEN },
  });
  expect(expected.length).toBeGreaterThan(5);
  expect(stdout.split('@@').slice(0, -1)).toEqual(expected);
});
