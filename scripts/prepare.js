// npm runs this before it packs the project, also when it installs it from a git URL.
import { buildIfNeeded, hasBuildTools, install } from './lib/setup.js';

if (!hasBuildTools()) install();
buildIfNeeded();
