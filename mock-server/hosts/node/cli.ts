#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { isCodePage } from '../../../src/porting/files/decode.ts';
import { PortingError } from '../../../src/porting/limits.ts';
import { FRAMEWORK_TITLES, TARGETS } from '../../../src/porting/schema.ts';
import { StoreError } from '../../store/store.ts';
import { CONNECTORS, type ConnectorName, writeConnector } from './connector-command.ts';
import { StartError } from './start-error.ts';

// This file runs from dist/node/mock-server/hosts/node/.
const packageRoot = new URL('../../../../../', import.meta.url);
const { version } = JSON.parse(readFileSync(new URL('package.json', packageRoot), 'utf8'));

interface ServeFlags {
  port: number;
  host: string;
  data?: string;
  demo?: boolean;
  plugin?: string[];
  publicUrl?: URL;
  embedOrigin?: string[];
  trustProxy?: boolean;
  inviteSuperadmin?: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Expected a number up to 65535.');
  return Number(text);
}

function parseURL(text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) throw new InvalidArgumentError('Expected an http(s) URL.');
  return new URL('/', text);
}

/** Not by `URL`, to which `nui://game` has no origin. It goes into a Content-Security-Policy, whose grammar this is. */
function addOrigin(text: string, origins: string[] = []): string[] {
  const [, origin, port = '0'] = /^([a-z][a-z\d+.-]*:\/\/[a-z\d-]+(?:\.[a-z\d-]+)*(?::(\d+))?)\/?$/i.exec(text) ?? [];
  if (origin && Number(port) <= 65_535) return [...origins, origin.toLowerCase()];
  throw new InvalidArgumentError(
    'Expected one origin, such as https://cfx-nui-quartermaster, with no path. Its host may have only letters, digits, hyphens and dots.',
  );
}

const PLUGIN_HELP = 'load a plugin’s folder or file; may be repeated';

function addPath(path: string, paths: string[] = []): string[] {
  return [...paths, path];
}

async function serve({ port, host, demo = false, plugin, publicUrl, ...flags }: ServeFlags): Promise<void> {
  // A plugin's forgotten promise must not take the game down.
  process.on('unhandledRejection', (error) => console.error('A promise failed with nobody listening', error));

  const data = resolve(flags.data ?? (demo ? 'data/demo' : 'data/world'));
  const { startServer } = await import('./server.ts');
  const server = await startServer({
    port,
    host,
    data,
    demo,
    plugins: plugin,
    publicURL: publicUrl,
    embedOrigins: flags.embedOrigin,
    trustProxy: flags.trustProxy,
    inviteSuperadmin: flags.inviteSuperadmin,
    apiToken: process.env.QUARTERMASTER_API_TOKEN,
    pages: fileURLToPath(new URL('dist/client', packageRoot)),
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => server.close().then(() => process.exit(0)));
  }
  const setup = server.setupURL ? `\nCreate the superadmin with this one-time link: ${server.setupURL}` : '';
  console.log(`Quartermaster is running at ${server.url}\nIts data is in ${data}${setup}`);
}

interface FolderFlags {
  data?: string;
  force?: boolean;
}

const EXISTING_FOLDER_HELP = 'where the world is stored (default: data/world, or else data/demo)';

function existingFolder(given: string | undefined): string {
  return resolve(given ?? ['data/world', 'data/demo'].find((folder) => existsSync(folder)) ?? 'data/world');
}

// Each command loads its own code, so that a server starts without the Lua reader, and porting works without SQLite's addon.
const program = new Command('quartermaster').description('Inventories for roleplay game servers').version(version);

program
  .command('serve')
  .description('serve a world and its app')
  .option('--port <number>', 'port to listen on, or 0 for any free one', parsePort, 4180)
  .option('--host <host>', 'address to listen on', '127.0.0.1')
  .option('--data <folder>', 'where the world is stored (default: data/world, or data/demo with --demo)')
  .option('--demo', 'fill an empty world with the demo, and let its personas sign in')
  .option('--plugin <path>', PLUGIN_HELP, addPath)
  .option('--public-url <url>', 'where browsers reach the server, if by a domain name or a proxy', parseURL)
  .option('--embed-origin <origin>', 'let that origin show the player screen in a frame; may be repeated', addOrigin)
  .option('--trust-proxy', 'limit sign-ins by the address that a proxy gives in X-Forwarded-For')
  .option('--invite-superadmin', 'print a link that makes another superadmin, for one who is locked out')
  .action(serve);

program
  .command('verify')
  .description('check that the stored world agrees with its ledger')
  .option('--data <folder>', EXISTING_FOLDER_HELP)
  .action(async ({ data }: FolderFlags) => {
    const { verifyFolder } = await import('./verify-command.ts');
    process.exitCode = (await verifyFolder(existingFolder(data))) ? 0 : 1;
  });

program
  .command('backup')
  .description('write the stored world to one file, also while it is being served')
  .argument('<file>')
  .option('--data <folder>', EXISTING_FOLDER_HELP)
  .option('--force', 'replace the file if it exists')
  .action(async (file: string, { data, force = false }: FolderFlags) =>
    (await import('./backup-commands.ts')).backUpFolder(existingFolder(data), resolve(file), force),
  );

program
  .command('restore')
  .description('make a data folder from a backup')
  .argument('<file>')
  .option('--data <folder>', EXISTING_FOLDER_HELP)
  .option('--force', 'replace the world in that folder, keeping its database under another name')
  .action(async (file: string, { data, force = false }: FolderFlags) =>
    (await import('./backup-commands.ts')).restoreFile(resolve(file), existingFolder(data), force),
  );

program
  .command('connector')
  .description('write the folder to install in a game server')
  .addArgument(new Argument('<game>').choices(Object.keys(CONNECTORS)))
  .requiredOption('--out <folder>', 'where to write it')
  .option('--force', 'write into a folder that is not empty')
  .action((name: ConnectorName, { out, force = false }: { out: string; force?: boolean }) =>
    writeConnector(packageRoot, name, resolve(out), force),
  );

function parseCodePage(name: string): string {
  if (!isCodePage(name)) throw new InvalidArgumentError('Expected a name such as windows-1250 or euc-kr.');
  return name;
}

function withTextOptions(command: Command): Command {
  return command
    .option('--language <name>', 'of the texts that phrase keys stand for (default: english)')
    .option(
      '--encoding <name>',
      'of files that are not Unicode (default: windows-1252 or windows-1251)',
      parseCodePage,
    );
}

function readingCommand(name: string, description: string): Command {
  const from = new Option('--from <framework>', 'in place of the one that is detected');
  return withTextOptions(
    program
      .command(name)
      .description(description)
      .argument('<path>', 'a folder, a zip or one Lua file')
      .addOption(from.choices(Object.keys(FRAMEWORK_TITLES))),
  );
}

readingCommand('import', 'read a Lua schema, and say what it holds')
  .option('--json', 'print all of it as JSON')
  .action(async (path: string, flags) => (await import('./porting-commands.ts')).importPath(resolve(path), flags));

readingCommand('port', 'write a Lua schema for another framework, with a report')
  .addOption(new Option('--to <framework>').choices(TARGETS).makeOptionMandatory())
  .requiredOption('--out <folder>', 'where to write it')
  .option('--force', 'write into a folder that is not empty')
  .action(async (path: string, flags) =>
    (await import('./porting-commands.ts')).portPath(resolve(path), { ...flags, out: resolve(flags.out) }),
  );

withTextOptions(
  program
    .command('import-world')
    .description('bring a game server’s definitions, art, characters and items into a world')
    .argument('<path>', 'garrysmod, the folder that holds FiveM’s resources, a zip of either, or a snapshot')
    .option('--database <file|url>', 'a SQLite file, a SQL dump or a mysql:// URL (default: the sv.db in the folder)')
    .option('--data <folder>', 'where the world is stored, or is to be made (default: data/world)')
    .option('--dry-run', 'say what would happen, and store nothing')
    .option('--json', 'print the report as JSON')
    .option('--overwrite', 'take the game’s version of what has been changed here')
    .option('--schema <name>', 'which to import, where the database holds several')
    .option('--plugin <path>', PLUGIN_HELP, addPath),
).action(async (path: string, flags) => {
  const { importWorldAt } = await import('./world-import/command.ts');
  await importWorldAt(resolve(path), { ...flags, data: resolve(flags.data ?? 'data/world') });
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof StartError || error instanceof StoreError || error instanceof PortingError)) throw error;
  console.error(error.message);
  if (error instanceof StartError && error.cause) console.error(error.cause);
  process.exit(1);
}
