import { buildIfNeeded, installIfNeeded } from './lib/setup.js';

installIfNeeded();
buildIfNeeded();

// In this process, so that a signal sent to `npm start` reaches the server.
process.argv.splice(2, 0, 'serve', '--demo');
await import(new URL('../dist/node/mock-server/hosts/node/cli.js', import.meta.url).href);
