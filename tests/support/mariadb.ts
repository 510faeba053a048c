import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';

const FOLDERS = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
const SERVER = FOLDERS.map((folder) => join(folder, 'mariadbd')).find((path) => existsSync(path));
const SMALL = ['--innodb-log-file-size=8M', '--innodb-buffer-pool-size=32M', '--innodb-flush-log-at-trx-commit=0'];

/** Why tests that need MariaDB are skipped, if they are. `test:full` runs them, and `.ci/run` requires them. */
export const whyNoMariaDB =
  SERVER || process.env.REQUIRE_MARIADB ? undefined : 'MariaDB comes from Debian’s mariadb-server.';

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A new server in a temporary folder, on loopback and a socket. */
export async function startMariaDB() {
  if (!SERVER) throw new Error('There is no mariadbd. Install Debian’s mariadb-server.');
  const folder = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  const socket = join(folder, 'socket');
  const settings = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${userInfo().username}`, ...SMALL];
  execFileSync('mariadb-install-db', [...settings, '--auth-root-authentication-method=normal', '--skip-test-db'], {
    stdio: 'pipe',
  });

  const port = await freePort();
  const addresses = [`--socket=${socket}`, `--port=${port}`, '--bind-address=127.0.0.1', '--skip-name-resolve'];
  const server = spawn(SERVER, [...settings, ...addresses, '--character-set-server=utf8mb4'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const kill = () => server.kill('SIGKILL');
  process.once('exit', kill);
  const exited = once(server, 'exit');
  await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => {
      log += text;
      if (log.includes('ready for connections')) resolve(undefined);
    });
    exited.then(() => reject(new Error(`MariaDB did not start:\n${log}`)), reject);
  });

  const asRoot = (program, flags, input?) =>
    execFileSync(
      program,
      ['--no-defaults', `--socket=${socket}`, '--user=root', '--default-character-set=utf8mb4', ...flags],
      {
        input,
        maxBuffer: 2 ** 30,
        stdio: 'pipe',
      },
    );
  /** Runs statements as root, and returns what they print. */
  const run = (sql, database?) =>
    asRoot('mariadb', ['--skip-column-names', ...(database ? [database] : [])], sql).toString();

  return {
    port,
    socket,
    run,
    /** The bytes that `mariadb-dump` writes with these arguments. */
    dump: (...flags) => asRoot('mariadb-dump', flags),
    /** Makes a database from SQL, and returns its URL for a user who may only select. */
    createDatabase(name, sql) {
      run(
        `CREATE DATABASE ${name}; CREATE USER IF NOT EXISTS reader IDENTIFIED BY 'only-select'; GRANT SELECT ON ${name}.* TO reader`,
      );
      run(sql, name);
      return `mysql://reader:only-select@127.0.0.1:${port}/${name}`;
    },
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
