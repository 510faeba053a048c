import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, runCommand as run } from '../support/cli.js';
import { tempFolder } from '../support/folders.ts';
import { fixturePath } from '../support/schemas.ts';

it('import prints a schema, or says why it cannot', () => {
  expect(JSON.parse(run('import', fixturePath('helix'), '--json').stdout)).toMatchObject({
    framework: 'helix',
    classes: [{ uniqueID: 'foreman', source: { file: 'schema/classes/sh_foreman.lua' } }],
  });
  expect(run('import', tempFolder())).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^This is not a Helix/),
  });
});

it('port writes a folder with its other files, overwrites nothing unless told, and follows no link out', () => {
  const [source, out, secret] = [tempFolder(), join(tempFolder(), 'my port'), join(tempFolder(), 'secret.txt')];
  cpSync(fixturePath('helix'), source, { recursive: true });
  writeFileSync(join(source, 'logo.png'), 'picture');
  writeFileSync(secret, 'private');
  symlinkSync(secret, join(source, 'link.png'));
  const port = (...flags) => run('port', source, '--to', 'lilia', '--out', out, ...flags);

  expect(port()).toMatchObject({ status: 0, stderr: expect.stringContaining('link.png was not copied') });
  expect(readFileSync(join(out, 'logo.png'), 'utf8')).toBe('picture');
  const written = ['PORTING.md', 'modules/stoves/module.lua', 'link.png'].map((path) => existsSync(join(out, path)));
  expect(written).toEqual([true, true, false]);
  expect(port()).toMatchObject({ status: 1, stderr: expect.stringContaining('is not empty. Add --force') });
  expect(port('--force').status).toBe(0);
});

it('import and port work where SQLite’s addon cannot be loaded', () => {
  const statusOf = (...args) => spawnSync(process.execPath, ['--no-addons', CLI, ...args]).status;
  const schema = fixturePath('helix');
  expect([statusOf('import', schema), statusOf('port', schema, '--to', 'lilia', '--out', tempFolder())]).toEqual([
    0, 0,
  ]);
  expect(statusOf('backup', join(tempFolder(), 'none'), '--data', 'tests/fixtures/formats/1')).toBe(1);
});
