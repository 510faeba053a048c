// Holds the quick tier to its rule. A browser is a child process too.
import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';

for (const name of ['spawn', 'spawnSync', 'exec', 'execSync', 'execFile', 'execFileSync', 'fork']) {
  childProcess[name] = () => {
    throw new Error(`A quick test may not start a process, and this one called ${name}. Move it to tests/integration.`);
  };
}
syncBuiltinESMExports();
