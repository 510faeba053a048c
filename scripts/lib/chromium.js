import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { tryRun } from './run.js';

// The headless shell first: it runs the browser tests in four fifths of the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

/** Keeps Chromium from calling home, which is slow and noisy on a closed network. */
export const QUIET_FLAGS = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

/** The path of a Chromium, installing one if there is none. */
export async function ensureChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) return existsSync(chosen) ? chosen : giveUp(`CHROMIUM_PATH is ${chosen}, and there is no such file.`);

  const found = await findChromium();
  if (found) return found;

  console.log('The browser tests need Chromium. Installing it.');
  const isDebianRoot = process.getuid?.() === 0 && onPath('apt-get');
  const installed =
    isDebianRoot &&
    tryRun('apt-get update -qq && (apt-get install -y -qq chromium-headless-shell || apt-get install -y -qq chromium)');
  if (!installed || !(await findChromium())) tryRun('npx playwright install chromium');
  return (await findChromium()) ?? giveUp('Chromium could not be installed.');
}

async function findChromium() {
  // Imported late, since on a fresh clone it has only just been installed.
  const { chromium } = await import('@playwright/test');
  return [...NAMES.map(onPath), chromium.executablePath()].find((path) => path && existsSync(path));
}

/** @param {string} name */
function onPath(name) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/**
 * @param {string} reason
 * @returns {never}
 */
function giveUp(reason) {
  console.error(`${reason} Do one of these, then run the command again:
  - run "npx playwright install --with-deps chromium"
  - install your system's package, such as "sudo apt-get install chromium"
  - set CHROMIUM_PATH to the executable of a Chromium or Chrome that you have`);
  process.exit(1);
}
