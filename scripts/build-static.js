import { buildStatic, installIfNeeded } from './lib/setup.js';

installIfNeeded();
buildStatic();
console.log('The static site is in dist/static. Put that folder anywhere on a static host.');
