import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { CLI, spawnServer } from '../support/cli.js';
import { httpClient } from '../support/http.ts';
import { png, upload } from '../support/pictures.ts';
import { createBrother } from './keyed-request.ts';
import { sampleFile } from './output.ts';

// The first world is carried from format to format, so that it holds what every release has written.
const FIRST_WORLD = 'tests/fixtures/formats/1/world.db';

test('world.db and world.qmbackup', async () => {
  const data = test.info().outputPath();
  copyFileSync(FIRST_WORLD, join(data, 'world.db'));
  const server = await spawnServer(['--port', '0', '--data', data]);
  try {
    const ada = httpClient(server.url);
    const replies = [
      await ada.post('/api/login', { name: 'Ada', password: 'a long enough password' }),
      await createBrother(ada),
      await ada.post('/api/commands', { text: '/flaggive ^ p' }),
      await ada.post('/api/invites', { role: 'user' }, { 'Idempotency-Key': 'a secret answer' }),
      await upload(ada, { 'crest.png': png(90) }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
  } finally {
    await server.stop();
  }
  copyFileSync(join(data, 'world.db'), sampleFile('world.db'));
  execFileSync(process.execPath, [CLI, 'backup', sampleFile('world.qmbackup'), '--data', data, '--force']);
});
