import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (path) => readFileSync(`dist/client/${path}`, 'utf8');

it.each([
  ['notices', 'has brought you here', true],
  ['commands', 'piles lying here already', false],
  ['staff refusals', 'Someone else has changed it', false],
  ['edits', 'will leave this class', false],
  ['explainer', 'No rule decides', false],
  ['layouts', 'A finger needs', false],
  ['ledger', 'joined a stack in', false],
  ['lists', 'Confiscated and displaced', false],
])('the sentences of %s are downloaded only by the pages that show them', (_subject, sentence, isOnPlayerPage) => {
  const first = read('index.html').match(/assets\/[\w.-]+\.js/g);
  const holders = readdirSync('dist/client/assets')
    .map((file) => `assets/${file}`)
    .filter((path) => path.endsWith('.js') && read(path).includes(sentence));
  expect(holders).not.toEqual([]);
  expect(holders.some((path) => first.includes(path))).toBe(isOnPlayerPage);
});
