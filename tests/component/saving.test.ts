import { screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { useDrafts } from '../../src/features/admin/editing/drafts.ts';
import { openApp } from './app.ts';
import { loseConnectionAtSave } from './lost-answers.ts';
import { byLabel, byRole, textOf } from './page.ts';
// The app loads this late. Loaded now, it is not compiled while a test waits for it.
import '../../src/features/admin/AdminPage.tsx';

const CRATE = 'models/saltmarrow/salvage_crate.mdl';
const UNKNOWN = /may or may not be saved/;

const openConsole = (address) => openApp('admin', `/admin/${address}`);
const stored = async (admin, kind, id) => (await admin.read(`/admin/definitions/${kind}?id=${id}`)).fields;

async function saveUnanswered(admin, { arrives = true, verb = 'Save' } = {}) {
  const reconnect = loseConnectionAtSave({ arrives });
  await admin.click(admin.button(verb));
  expect(await screen.findByText(UNKNOWN)).toBeVisible();
  await expect.poll(() => admin.button(verb)).toHaveAttribute('aria-busy', 'false');
  return reconnect;
}

async function reload(admin) {
  const kept = sessionStorage.getItem(useDrafts.persist.getOptions().name);
  useDrafts.setState(JSON.parse(kept).state, true);
  await admin.load(location.href);
}

describe('a save whose answer is lost', () => {
  it.each(['12', 'as it was'])('is built on by the next save, which makes the price %s', async (next) => {
    const admin = await openConsole('items?id=rope');
    const price = Number(next) || (await stored(admin, 'items', 'rope')).price;
    await admin.fill(byLabel('Price'), '1100');
    const reconnect = await saveUnanswered(admin);
    await admin.fill(byLabel('Price'), String(price));
    reconnect();
    await admin.click(admin.button('Save'));
    expect(await screen.findByText('No unsaved changes')).toBeVisible();
    expect((await stored(admin, 'items', 'rope')).price).toBe(price);
  });

  it('is found to be saved after a reload', async () => {
    const admin = await openConsole('items?id=rope');
    await admin.fill(byLabel('Price'), '1100');
    (await saveUnanswered(admin))();
    await reload(admin);
    expect(await screen.findByText('No unsaved changes')).toBeVisible();
    expect(await byLabel('Price')).toHaveValue('1100');
  });

  it('is not carried out by asking, if it never arrived', async () => {
    const admin = await openConsole('items?id=rope');
    await admin.fill(byLabel('Price'), '1100');
    (await saveUnanswered(admin, { arrives: false }))();
    await reload(admin);
    expect(await screen.findByText(/^Not saved/)).toBeVisible();
    expect((await stored(admin, 'items', 'rope')).price).not.toBe(1100);
    await admin.click(admin.button('Save'));
    expect(await screen.findByText('No unsaved changes')).toBeVisible();
    expect((await stored(admin, 'items', 'rope')).price).toBe(1100);
  });

  it.each(['factions', 'shops'])('makes one of the new %s, though it is renamed meanwhile', async (kind) => {
    const admin = await openConsole(`${kind}?new`);
    await admin.fill(byLabel('Name'), 'Chandlers');
    const reconnect = await saveUnanswered(admin, { verb: 'Create' });
    await admin.fill(byLabel('Name'), 'Chandlers’ Guild');
    reconnect();
    await admin.click(admin.button('Create'));
    expect(await screen.findByText('No unsaved changes')).toBeVisible();
    expect((await admin.read(`/admin/lists/${kind}?q=chandlers`)).rows).toMatchObject([{ name: 'Chandlers’ Guild' }]);
  });
});

it('a conflict is put in the form’s words, and keeps both edits of one nested field', async () => {
  const admin = await openConsole(`storage?id=${CRATE}`);
  const base = await stored(admin, 'storage', CRATE);
  await admin.fill(byLabel('Weight cap'), '500');
  const rules = [{ kind: 'banItems', uniqueIDs: ['rope'] }];
  const fields = { ...base, invData: { ...base.invData, h: 9 }, rules };
  await admin.request('/admin/definitions/storage', {
    method: 'PUT',
    body: { id: CRATE, base, fields, confirmed: true },
  });

  await admin.click(admin.button('Save'));
  expect(await textOf(byRole('group', 'Capacity › weight cap'))).toMatch(/You changed this.*Yours500 kg/);
  await expect.poll(() => textOf(admin.dialog())).toContain('None of these items (Coil of rope)');
  await admin.click(admin.button('Save these choices'));
  await admin.click(admin.button('Save anyway'));
  expect(await screen.findByText('No unsaved changes')).toBeVisible();
  expect(await stored(admin, 'storage', CRATE)).toMatchObject({ invData: { h: 9, maxWeight: 500 }, rules });
});

it('a dialog names a faulty field by its label', async () => {
  const admin = await openConsole('tokens');
  await admin.click(admin.button('New token'));
  (await byLabel('Name')).removeAttribute('maxlength');
  await admin.fill(byLabel('Name'), 'x'.repeat(300));
  await admin.click(admin.button('Create'));
  expect(await textOf(byRole('alert'))).toMatch(/^Check “Name”\. At most \d+ characters\.$/);
});
