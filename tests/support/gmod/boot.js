// Boots a gamemode under LuaJIT, on the stand-in for Garry's Mod that is beside this file.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('main.lua', import.meta.url));
const STANDARD_FOLDERS = ['lua', 'gamemodes/base', 'gamemodes/sandbox'];
const NOTHING_REGISTERED = { factions: [], classes: [], items: [], bases: [], commands: [], storage: [] };

export const REALMS = ['server', 'client'];

/** Why tests that need LuaJIT are skipped, if they are. `.ci/run` requires them. */
export const whyNoLuaJIT =
  process.env.REQUIRE_LUAJIT || !spawnSync('luajit', ['-v']).error ? undefined : 'LuaJIT comes from Debian’s luajit.';

/** Paths inside the folder. Links and hidden files are left out. */
export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`);
    return entry.isFile() ? [entry.name] : [];
  });
}

/** The folders of a Facepunch/garrysmod checkout that a boot uses, by their paths in the game. */
export function standardFolders(garrysmod) {
  if (!garrysmod) return {};
  const root = existsSync(join(garrysmod, 'lua')) ? garrysmod : join(garrysmod, 'garrysmod');
  return Object.fromEntries(STANDARD_FOLDERS.map((path) => [path, join(root, path)]));
}

function locate(folders) {
  return Object.entries(folders).flatMap(([place, folder]) =>
    filesIn(folder).map((path) => [`${place}/${path}`, resolve(folder, path)]),
  );
}

function asLua(value) {
  if (typeof value === 'string')
    return `"${value.replace(/["\\\n\r\0]/g, (sign) => `\\${String(sign.charCodeAt(0)).padStart(3, '0')}`)}"`;
  if (typeof value !== 'object') return String(value ?? 'nil');
  return `{${Object.entries(value).map(([key, member]) => `[${asLua(key)}]=${asLua(member)}`)}}`;
}

function runRealm(job, seconds) {
  // Without its compiler, since Debian's build of that crashes now and then.
  const { stdout, stderr, error, signal } = spawnSync('luajit', ['-joff', MAIN], {
    input: `return ${asLua(job)}`,
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  });
  if (error?.code === 'ENOENT') throw new Error('There is no luajit. Install Debian’s luajit.');
  const events = stdout.split('\n').slice(0, -1);
  const crash = error?.message ?? (signal ? `LuaJIT was ended by ${signal}` : stderr.trim());
  const whyStopped = error?.code === 'ETIMEDOUT' ? `Stopped after ${seconds} s` : crash;
  return summarise(
    job.gamemode,
    events.map((line) => JSON.parse(line)),
    whyStopped,
  );
}

function summarise(gamemode, events, whyStopped) {
  const all = (kind) => events.filter((event) => event.kind === kind).map((event) => event.value);
  // A fault is put down to the innermost of the gamemode's own files, since what that calls is not its to change.
  const placed = (fault) => ({
    ...(fault.stack.find(({ file }) => file.startsWith(`gamemodes/${gamemode}/`)) ?? fault.stack[0]),
    ...fault,
  });
  const errors = all('error').map(placed);
  let abort = errors.find(({ ended }) => ended && endsTheBoot(ended, gamemode, all('gamemode')));
  if (all('finished').length === 0) {
    abort = { file: unfinishedFile(events), message: whyStopped, stack: [] };
    errors.push(abort);
  }
  const failed = new Set(errors.map(({ ended, file }) => (file === abort?.file ? (ended ?? file) : ended)));
  return {
    loaded: [...new Set(all('enter'))].filter((path) => !failed.has(path)),
    errors,
    warnings: all('warning').map(placed),
    abort,
    sent: [...new Set(all('sent'))],
    registered: all('registered')[0] ?? NOTHING_REGISTERED,
    definitions: all('definitions')[0],
    snippet: all('snippet')[0],
  };
}

/** True of a hook of the boot, a gamemode's entry file, and the core of a framework, which holds its loader. */
function endsTheBoot(ended, own, gamemodes) {
  if (!ended.includes('/') || /^gamemodes\/[^/]+\/gamemode\/(cl_)?init\.lua$/i.test(ended)) return true;
  return gamemodes.some((name) => name !== own && ended.startsWith(`gamemodes/${name}/gamemode/`));
}

function unfinishedFile(events) {
  const running = [];
  for (const { kind, value } of events) {
    if (kind === 'enter') running.push(value);
    if (kind === 'leave') running.pop();
  }
  return running.at(-1);
}

/**
 * Gives `{ server, client }`. `folders` has real folders by their paths in the game, such as `gamemodes/helix` or `lua`.
 * `snippets` has Lua by realm, to run after the boot. What it returns is that realm's `snippet.value`.
 */
export function bootGamemode({ gamemode, folders, garrysmod, snippets = {}, listsDefinitions = false, seconds = 60 }) {
  const [standard, given] = [locate(standardFolders(garrysmod)), locate(folders)];
  const run = (realm, visible) => {
    const files = Object.fromEntries([...standard, ...visible]);
    const hasStandardLibrary = standard.length > 0;
    return runRealm(
      { realm, gamemode, files, hasStandardLibrary, listsDefinitions, snippet: snippets[realm] },
      seconds,
    );
  };
  const server = run('server', given);
  const sent = new Set(server.sent.map((path) => path.toLowerCase()));
  const isSent = ([path]) => sent.has(path.toLowerCase()) || /^lua\/autorun\/(client\/)?[^/]+$/i.test(path);
  return { server, client: run('client', given.filter(isSent)) };
}
