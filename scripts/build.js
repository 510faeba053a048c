import { build, installIfNeeded } from './lib/setup.js';

installIfNeeded();
build();
