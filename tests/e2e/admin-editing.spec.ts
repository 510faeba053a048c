import { expect, test } from './fixtures.ts';

test('a class shows what it inherits, is reset, duplicated and deleted @core', async ({ openConsole }) => {
  const admin = await openConsole('classes?id=diver');
  await expect(admin.field('Jump power')).toHaveAttribute('placeholder', '190');
  await admin.button('Reset Salary, which overrides 35').click();
  await admin.save();
  const { index, pay, ...diver } = await admin.stored('classes', 'diver');
  expect(pay).toBeUndefined();

  await admin.button('Duplicate').click();
  await expect(admin.field('Unique ID')).toHaveValue('diver_copy');
  await admin.save();
  expect(await admin.stored('classes', 'diver_copy')).toEqual({ ...diver, name: 'Diver copy', index: 9 });

  await admin.link('Diver Salvors’ Guild').click();
  await admin.button('Delete').click();
  await admin.dialog.getByLabel('Its members move to').selectOption('Diver copy');
  await admin.confirm('Delete');
  await expect(admin.dialog).toContainText('1 character will move to Diver copy.');
  await admin.confirm('Delete anyway');
  await expect(admin.link(/^Diver/)).toHaveCount(1);
});

test('two admins get a conflict with both versions, and unsaved work is guarded @core', async ({ openConsole }) => {
  const [first, second] = await Promise.all([openConsole('items?id=rope'), openConsole('items?id=rope')]);
  await second.field('Price').fill('22');
  await first.field('Price').fill('11');
  await first.field('Short name').fill('Line');
  await first.save();

  await second.visit('Places');
  await second.confirm('Go on editing');
  await second.visit('Places');
  await second.confirm('Leave, and keep them in this tab');
  await second.page.goBack();
  const asked = [];
  second.page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await second.page.reload();
  expect(asked).toEqual(['beforeunload']);
  await expect(second.field('Price')).toHaveValue('22');

  await second.button('Save').click();
  await expect(second.dialog.getByRole('group', { name: 'Price' })).toHaveText(/Yours22Theirs11/);
  expect(await first.stored('items', 'rope')).toMatchObject({ price: 11 });
  await second.confirm('Save these choices');
  await second.expectSaved();
  expect(await first.stored('items', 'rope')).toMatchObject({ price: 22, shortName: 'Line' });
});

test.describe('with a plugin’s 5,000 item types', () => {
  test.use({ plugin: 'tests/support/plugins/long-catalogue.js' });

  test('the list is paged and drawn in part, works by keyboard, and marks code', async ({ openConsole }) => {
    const admin = await openConsole('items?filter=part');
    const list = admin.page.getByRole('list', { name: 'Items' });
    await expect(admin.panel('Items')).toContainText('5,000');
    await list.evaluate((element) => element.parentElement.scrollTo(0, element.offsetHeight));
    await expect(admin.link(/^Part 101 /)).toBeAttached();
    expect(await list.getByRole('link').count()).toBeLessThan(40);

    await admin.press('/');
    await admin.page.keyboard.type('4999');
    await expect(list.getByRole('link')).toHaveText([/^Part 4999/]);
    await admin.press('ArrowDown', 'Enter');
    await expect(admin.page.getByText('Defined in code, so it cannot be changed here.')).toBeVisible();
    await expect(admin.field('Name')).toBeDisabled();
  });
});
