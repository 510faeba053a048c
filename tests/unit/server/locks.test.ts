import { beforeEach, expect, it } from 'vitest';
import { openTown } from '../../support/town.ts';

let town;
let maren;
let inventory;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  inventory = town.idOf('Landlady’s strongbox');
  await maren.act({ type: 'travel', place: 'bell' });
});

const open = (password) => maren.act({ type: 'open', inventory, password });
const close = () => maren.act({ type: 'close', inventory });
const lock = (password, newPassword) => maren.act({ type: 'lock', inventory, password, newPassword });

it('opens once for the right password, and stays locked', async () => {
  expect([await open(), maren.sees({ id: inventory })]).toEqual(['locked', false]);
  expect([await open('1887'), maren.sees({ id: inventory })]).toEqual(['ok', true]);
  await close();
  expect(await open()).toBe('locked');
});

it('allows one guess a second, also across a reconnect, and slows down further', async () => {
  expect([await open('0000'), await open('1887')]).toEqual(['wrongPassword', 'passwordTooQuick']);
  maren.browser.cut();
  await maren.browser.connect();
  expect(await open('1887')).toBe('passwordTooQuick');

  const guesses = [];
  for (let guess = 0; guess < 6; guess++) {
    await town.clock.advance(1000);
    guesses.push(await open(`${guess}`));
  }
  expect(guesses).toEqual([...Array(5).fill('wrongPassword'), 'passwordTooQuick']);
});

it('takes the old password to change or remove a lock', async () => {
  expect(await lock('1887', 'mine')).toBe('noAccess');
  await open('1887');
  expect([await lock(undefined, 'mine'), await lock('guess', 'mine')]).toEqual(['locked', 'wrongPassword']);
  await town.clock.advance(1000);
  expect(await lock('1887', 'Café')).toBe('ok');
  await close();
  expect(await open('café')).toBe('wrongPassword');
  await town.clock.advance(1000);
  expect([await open('Cafe\u0301'), await lock('Café', undefined), await close(), await open()]).toEqual([
    'ok',
    'ok',
    'ok',
    'ok',
  ]);
});

it('stores no password, and sends no hash', async () => {
  await open('1887');
  await lock('1887', 'correct horse');
  expect(JSON.stringify(await town.store.searchLedger({ limit: 100 }))).not.toContain('correct horse');
  expect(town.model.tables.lock.get(inventory).hash).toMatch(/^pbkdf2/);
  expect(JSON.stringify(maren.browser.received)).not.toContain('pbkdf2');
});

it.each(['Fishmonger’s van', 'Ground'])('puts no lock on the %s', async (name) => {
  ({ id: inventory } = await maren.open(name));
  expect(await lock(undefined, 'mine')).toBe('notLockable');
});
