import { fireEvent } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import { fragmentFor } from '../../src/core/layout/file.ts';
import { DEFAULT_LAYOUT } from '../../src/core/layout/presets.ts';
import { useEditor } from '../../src/features/designer/editor.ts';
import { openApp } from './app.ts';
import { loseConnectionAtSave } from './lost-answers.ts';
import { byLabel } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/designer/DesignerPage.tsx';

// There are no workers here, so the preview never starts.
beforeEach(() => {
  useEditor.setState(useEditor.getInitialState(), true);
  vi.stubGlobal(
    'Worker',
    class {
      postMessage() {}
      terminate() {}
    },
  );
  return () => vi.unstubAllGlobals();
});

async function openDesigner() {
  const page = await openApp('designer', '/designer');
  const name = () => byLabel('Layout name');
  const drafts = async () => (await page.read('/designer/layouts')).drafts.sort((a, b) => a.id - b.id);

  async function rename(to) {
    await page.fill(name(), to);
    (await name()).blur();
  }

  async function expectDrafts(...names) {
    await expect.poll(async () => (await drafts()).map(({ layout }) => layout.name)).toEqual(names);
    await expect.poll(() => document.body).not.toHaveTextContent('Unsaved changes');
  }

  await name();
  return Object.assign(page, { name, drafts, rename, expectDrafts });
}

it('after an undo, saving goes to the draft that was last saved', async () => {
  const ines = await openDesigner();
  await ines.rename('Zero');
  await ines.rename('First');
  await ines.click(ines.button('Save draft'));
  await ines.expectDrafts('First');
  await ines.rename('Second');
  await ines.click(ines.button('Save as new'));
  await ines.expectDrafts('First', 'Second');

  await ines.click(ines.button('Undo'));
  fireEvent.keyDown(window, { key: 'я', code: 'KeyZ', ctrlKey: true });
  fireEvent.keyDown(window, { key: 'ы', code: 'KeyS', ctrlKey: true });
  await ines.expectDrafts('First', 'Zero');
});

it('two saves in a row make one draft', async () => {
  const ines = await openDesigner();
  await ines.rename('Night');
  fireEvent.keyDown(window, { key: 's', ctrlKey: true });
  fireEvent.keyDown(window, { key: 's', ctrlKey: true });
  await expect.poll(ines.drafts).toMatchObject([{ version: 2 }]);
});

it('a link says that it has replaced unsaved work, which an undo brings back even after a reload', async () => {
  const ines = await openDesigner();
  await ines.rename('Mine');
  await ines.load(`/designer${fragmentFor({ ...DEFAULT_LAYOUT, name: 'Theirs' })}`);
  await expect.poll(ines.messages).toHaveTextContent('Opened “Theirs”. Undo brings back your unsaved changes.');

  await useEditor.persist.rehydrate();
  await ines.click(ines.button('Undo'));
  expect(await ines.name()).toHaveValue('Mine');
  expect(document.body).toHaveTextContent('Unsaved changes');
});

it('a number that is out of range leaves the old one, and nothing to undo', async () => {
  const ines = await openDesigner();
  await ines.click(ines.button('Details'));
  const width = await byLabel('Width %');
  await ines.user.clear(width);
  await ines.press('120{Tab}');
  expect(width).toHaveValue(18);
  expect(await ines.messages()).toHaveTextContent('Width % has to be a whole number from 1 to 100.');
  expect(await ines.button('Undo')).toBeDisabled();
});

it('a save whose answer was lost is built on by the next, and makes no second draft', async () => {
  const ines = await openDesigner();
  await ines.rename('First');
  const reconnect = loseConnectionAtSave({ arrives: true });
  await ines.click(ines.button('Save draft'));
  await expect.poll(() => document.body).toHaveTextContent('may or may not have been done');
  reconnect();
  await ines.rename('Second');
  await ines.click(ines.button('Save draft'));
  await ines.expectDrafts('Second');
});

it('an undo after a save goes back to what was saved', async () => {
  const ines = await openDesigner();
  await ines.fill(ines.name(), 'Saved');
  await ines.press('{Control>}s{/Control}');
  await ines.expectDrafts('Saved');
  await ines.press('x');
  await ines.click(ines.button('Undo'));
  expect(await ines.name()).toHaveValue('Saved');
});
