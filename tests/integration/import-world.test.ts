import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { runCommand, spawnServer } from '../support/cli.js';
import { folderWith, tempFolder } from '../support/folders.ts';
import { writeGmodServer } from '../support/game-servers/gmod-server.ts';
import { ADA, helixServer } from '../support/game-servers/helix.ts';
import { httpClient } from '../support/http.ts';

it('makes a world of a server’s folder, which the game API then serves', async () => {
  const [folder, data] = [writeGmodServer(helixServer()), join(tempFolder(), 'world')];
  const { status, stdout } = runCommand('import-world', folder, '--data', data);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Helix, with the schema harbour\..*Money +940 +940 +0\n/s),
  ]);

  const server = await spawnServer(['--port', '0', '--data', data], { QUARTERMASTER_API_TOKEN: 'token' });
  onTestFinished(() => server.stop());
  const { get } = httpClient(server.url, { authorization: 'Bearer token' });
  const [ada] = (await get('/api/game/characters?externalID=1')).body.characters;
  expect(ada).toMatchObject({ name: 'Ada Marlow', identity: ADA, faction: 'citizen', money: 240 });
  expect((await get(`/api/inventories/${ada.inventory}`)).body).toMatchObject({ w: 7, h: 5 });
  expect((await get(`/api/game/items?character=${ada.id}`)).body.count).toBe(6);
  expect(server.output()).toContain('Create the superadmin');

  const dryRun = JSON.parse(runCommand('import-world', folder, '--data', data, '--dry-run', '--json').stdout);
  expect(dryRun).toMatchObject({ isDryRun: true, counts: { items: { added: 0, same: 12 } } });
});

it('names the cause of a failure, and makes no world', () => {
  const data = join(tempFolder(), 'world');
  const { status, stderr } = runCommand('import-world', folderWith('server', { 'server.cfg': '' }), '--data', data);
  expect([status, stderr, existsSync(data)]).toEqual([
    1,
    expect.stringMatching(/no sv\.db or dump in .*--database/),
    false,
  ]);
});
