import { beforeEach, expect, it } from 'vitest';
import { History } from '../../../src/features/play/history.ts';
import { openTown } from '../../support/town.ts';

let town;
let maren;
let crate;
let history;
let radio;

beforeEach(async () => {
  town = await openTown();
  maren = await town.join('player');
  const { client } = maren.browser;
  history = new History(client);
  crate = await maren.open('Salvage crate');
  radio = maren.has('radio');
  for (const item of [maren.has('crowbar'), radio]) {
    await history.record(item.uniqueID, client.submit({ type: 'move', item: item.id, to: crate.id }));
  }
});

const codesOf = async (answers) => (await Promise.all(answers)).map(({ refusal }) => refusal?.code ?? 'ok');

/** The server then knows of a change that the browser does not. */
async function changeRadioUnseen() {
  maren.browser.pause('down');
  await radio.setData('frequency', 3);
}

it('two quick undos both go through', async () => {
  const answers = [history.reverse(history.nextUndo), history.reverse(history.nextUndo)];
  expect(await codesOf(answers)).toEqual(['ok', 'ok']);
  expect([history.nextUndo, history.nextRedo.label]).toEqual([undefined, 'crowbar']);
});

it('an undo that was sent behind a refused one leaves the older move alone', async () => {
  await changeRadioUnseen();
  const answers = [history.reverse(history.nextUndo), history.reverse(history.nextUndo)];
  maren.browser.resume();
  expect(await codesOf(answers)).toEqual(['movedOn', 'earlierRefused']);
  expect([maren.has('crowbar'), history.nextUndo.label, history.nextRedo]).toEqual([undefined, 'radio', undefined]);
});

it('a redo of an undo that turns out refused leaves the move as done', async () => {
  await changeRadioUnseen();
  const answers = [history.reverse(history.nextUndo), history.reverse(history.nextRedo)];
  maren.browser.resume();
  await Promise.all(answers);
  expect([history.nextUndo.label, history.nextRedo]).toEqual(['radio', undefined]);
});
