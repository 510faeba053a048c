import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { emptySnapshot } from '../../src/core/snapshot/snapshot.ts';
import { openApp } from './app.ts';
import { byLabel, byRole, textOf, textsOf } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

const SNAPSHOT = {
  ...emptySnapshot('game'),
  characters: [{ id: 'K7', identity: 'steam:1', name: 'Rook', faction: 'townsfolk', money: 40, data: { bank: 900 } }],
  inventories: [
    { id: 'p', kind: 'pockets', character: 'K7', isList: true, maxWeight: 30 },
    { id: 'safe', kind: 'stash', money: 75, data: { owner: { job: 'police' } } },
  ],
  items: [
    { id: '1', uniqueID: 'relic', inventory: 'p' },
    { id: '2', uniqueID: 'rope' },
  ],
  findings: [{ kind: 'unreadableData', text: 'The safe’s row was cut off.', inventory: 'safe' }],
};

/** As a page that has since been closed would have left it. */
async function openAfterRun(isDryRun) {
  const admin = await openApp('admin', '/admin/lookup');
  const path = '/admin/world-import/a';
  await admin.request(path, { method: 'PUT', body: { title: 'A snapshot of game', parts: 1 } });
  await admin.request(`${path}/parts`, { body: { index: 0, json: JSON.stringify(SNAPSHOT) } });
  await admin.request(`${path}/runs`, { body: { isDryRun, overwrite: false, images: [] } });
  await admin.click(byRole('link', 'Import a server'));
  await byRole('region', 'Findings');
  return admin;
}

it('a preview from another browser is shown, cannot be confirmed here, and can be discarded', async () => {
  const admin = await openAfterRun(true);
  expect(textsOf('tbody tr', await byRole('region', 'Totals'))).toEqual(['Stacks22', 'Items22', 'Money115115']);
  expect(await textOf(byRole('alert'))).toMatch(/in the browser that read it/);
  expect(await admin.button('Import')).toBeDisabled();
  await admin.click(admin.button('Start over'));
  await byRole('region', 'Drop a server');
  await expect.poll(() => admin.read('/admin/world-import')).toEqual({});
});

it('each finding leads to its inventory, beside which is what the game keeps about it', async () => {
  const admin = await openAfterRun(false);
  await admin.fill(byLabel('Search the findings'), 'cut off');
  await expect.poll(() => textsOf('[data-row]')).toHaveLength(1);
  await admin.click(byRole('link', /The safe’s row/));
  expect(textsOf('dl > div', await byRole('region', 'From the game'))).toEqual(['Cash inside75', 'owner › jobpolice']);

  await admin.fill(byLabel('Search'), 'unplaced items');
  await expect.poll(() => textsOf('[data-row]')).toEqual([expect.stringContaining('game:unplaced-1')]);

  await admin.click(byRole('link', 'Import a server'));
  await admin.click(admin.button(/^Unknown item types/));
  await expect.poll(() => screen.queryByText(/The safe’s row/)).toBeNull();
  await admin.click(byRole('link', /relic/));
  expect(textsOf('dl > div', await byRole('region', 'About Rook'))).toEqual(
    expect.arrayContaining(['Money40', 'Id in the gameK7', 'bank900']),
  );
});
