import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { listedIn } from '../../support/fivem/game.ts';
import { PUBLIC_URL, startGame } from '../../support/fivem/stepped-game.ts';
import { tempFolder } from '../../support/folders.ts';
import { TOKEN } from '../../support/served-town.ts';

describe('the connector command', () => {
  const connector = (...args) =>
    spawnSync(process.execPath, [manifest.bin.quartermaster, 'connector', ...args], { encoding: 'utf8' });

  it('writes exactly the files that the manifest lists, and says what to do next', () => {
    const out = join(tempFolder(), '[inventory]', 'quartermaster');
    expect(connector('fivem', '--out', out).stdout).toContain('set quartermaster_token');
    const written = readdirSync(out, { recursive: true }).filter((path) => path.includes('.'));
    const listed = ['server_scripts', 'client_scripts', 'files'].flatMap((heading) => listedIn(out, heading));
    expect(written.sort()).toEqual(['fxmanifest.lua', ...listed].map((path) => join(path)).sort());
  });

  it('writes over nothing unless it is forced to, and knows which games there are', () => {
    const out = tempFolder();
    writeFileSync(join(out, 'fxmanifest.lua'), '');
    expect(connector('fivem', '--out', out)).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
    expect(connector('fivem', '--out', out, '--force').stdout).toContain('Rename it to "quartermaster"');
    expect(listedIn(out, 'files')).toContain('nui/index.html');
    expect(connector('helix', '--out', out).stderr).toContain('Allowed choices are fivem');
  });
});

describe('at its start, the connector', () => {
  it('says only that it is connected, when all is well', async () => {
    const game = await startGame();
    await game.advance(20_000);
    expect(game.printed).toEqual([`Connected to ${game.town.url}, with no framework.`]);
  });

  it.each([
    ['no address', { convars: { quartermaster_url: '' } }, /set quartermaster_url/],
    ['an address with a path', { convars: { quartermaster_url: 'http://127.0.0.1/play' } }, /with no path/],
    ['no token', { convars: { quartermaster_token: '' } }, /set quartermaster_token/],
    ['a bad token', { convars: { quartermaster_token: 'wrong' } }, /Check quartermaster_token/],
    ['no server', { before: (game) => Object.assign(game, { network: () => 'refuse' }) }, /cannot be reached at/],
    [
      'another program at that address',
      { before: (game) => Object.assign(game, { network: () => ({ status: 404, text: '<h1>nginx</h1>' }) }) },
      /HTTP 404 from something that is not Quartermaster/,
    ],
  ])('reports %s once, and its exports fail cleanly', async (_fault, options, advice) => {
    const game = await startGame(options);
    await game.join(1);
    await game.advance(30_000);
    expect(game.printed.filter((line) => advice.test(line))).toHaveLength(1);
    expect(await game.call("AddItem(1, 'water', 1)")).toMatchObject([false, 'unreachable', {}]);
  });

  it.each([
    [{ serve: { embedOrigins: [] } }, 'with --embed-origin https://cfx-nui-quartermaster --embed-origin nui://game'],
    [{ serve: { embedOrigins: ['https://cfx-nui-quartermaster'] } }, 'with --embed-origin nui://game'],
    [{ convars: { quartermaster_public_url: 'http://203.0.113.5:4180' } }, 'the game shows no http page'],
    [{ convars: { quartermaster_public_url: '' } }, 'only for a player on this machine'],
    [{ gameDecidesAccess: false }, 'Turn on gameDecidesAccess'],
  ])('warns of %j', async (options, advice) => {
    const { printed } = await startGame(options);
    expect(printed).toEqual([expect.stringContaining(advice), expect.stringContaining('Connected')]);
  });
});

it('sends a player a link at the public address, and never the token', async () => {
  const game = await startGame();
  const player = await game.join(1);
  await player.press('F2');
  expect(player.links).toEqual([expect.stringMatching(`^${PUBLIC_URL}/enter#\\w+$`)]);
  expect(JSON.stringify([game.netEvents, game.printed])).not.toContain(TOKEN);
});
