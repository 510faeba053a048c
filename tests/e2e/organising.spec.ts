import { expect, test } from './fixtures.ts';

const selected = ({ page }) => page.locator('[data-selected]');
const sentTypes = ({ sent }) => sent.map(({ type }) => type).filter((type) => type !== 'open');

test('a box and Shift-clicks select several, which drag as one action and keep their places', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.drag(await maren.cell('Pockets', 6, 2), await maren.cell('Pockets', 4, 1));
  await expect(selected(maren)).toHaveText([/Radio/, /Permit/, /Locket/]);
  await maren.tile('Pockets', 'Permit').click({ modifiers: ['Shift'] });
  await expect(maren.panel('Selection')).toContainText('2 selected');

  await maren.pickUp(maren.tile('Pockets', 'Radio'));
  await maren.carryTo(await maren.cell('Salvage crate', 7, 5));
  await expect(maren.verdict).toHaveText('Move 2 items to Salvage crate');
  await expect(maren.footprint).toHaveCount(2);
  await maren.page.mouse.up();
  await maren.expectStored('Salvage crate', 'locket', [{ x: 8, y: 6 }]);
  expect(sentTypes(maren)).toEqual(['moveMany']);
});

test('take all says what stayed behind, and store-matching tops a container up', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.panel('Fish cooler').getByRole('button', { name: 'Store all that match' }).click();
  await maren.expectStored('Fish cooler', 'sardines', [{ quantity: 3 }, { quantity: 12 }]);
  await maren.expectStored('Pockets', 'bread', [{ quantity: 2 }]);

  await maren.panel('Salvage crate').getByRole('button', { name: 'Take all' }).click();
  await expect(maren.messages).toContainText('1 item stayed behind. Too heavy');
  await expect(maren.grid('Salvage crate').locator('[data-item-id]')).toHaveText([/Anchor/]);
});

test('sorting leaves a pinned item, and is undone and redone as one move @core', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.choose(maren.tile('Salvage crate', 'Spyglass'), 'Pin');
  await maren.panel('Salvage crate').getByRole('button', { name: 'Sort and pack' }).click();
  await maren.expectStored('Salvage crate', 'anchor', [{ x: 1, y: 1 }]);
  await maren.expectStored('Salvage crate', 'spyglass', [{ x: 1, y: 7, pinned: true }]);

  await maren.press('Control+z');
  await maren.expectStored('Salvage crate', 'anchor', [{ x: 3, y: 3 }]);
  await maren.page.getByRole('button', { name: 'Redo' }).click();
  await maren.expectStored('Salvage crate', 'anchor', [{ x: 1, y: 1 }]);
});

test('undo is refused with the reason once someone else has acted, and older moves still undo', async ({ playAs }) => {
  const [maren, tobias] = [await playAs('player'), await playAs('player2')];
  for (const name of ['Crowbar', 'Radio']) await maren.tile('Pockets', name).click({ modifiers: ['Control'] });
  await tobias.tile('Salvage crate', 'Radio').click({ modifiers: ['Control'] });
  await expect(maren.tile('Salvage crate', 'Radio')).toHaveCount(0);

  await maren.press('Control+z');
  await expect(maren.messages).toContainText(
    'Cannot undo “Hand radio to Salvage crate”. Hand radio has been moved or changed since.',
  );
  await maren.press('h');
  await maren.dialog.getByRole('listitem').filter({ hasText: 'Crowbar to Salvage crate' }).getByRole('button').click();
  await maren.expectStored('Pockets', 'crowbar', [{ x: 1, y: 1 }]);
});

test('search dims the rest, looks in closed bags, suggests, and selects its matches', async ({ playAs }) => {
  const maren = await playAs('player');
  const lit = maren.page.locator('[data-item-id]:not([data-dimmed])');
  const box = maren.page.getByRole('combobox', { name: 'Search items' });
  await maren.panel('Canvas rucksack').getByRole('button', { name: 'Close' }).click();
  await maren.press('f');
  await maren.page.keyboard.type('LÁNTERN or weight>20');
  await expect(lit).toHaveText([/Rucksack/, /Anchor/]);

  await box.fill('weight>much');
  await expect(maren.page.getByRole('alert')).toHaveText('Give a number, as in weight>2.');
  await box.fill('-in:pockets cat:am');
  await maren.press('ArrowDown', 'Enter');
  await expect(box).toHaveValue('-in:pockets cat:ammo ');

  await box.fill('in:cooler -cat:food or axe');
  await maren.press('Enter');
  await maren.panel('Selection').getByRole('button', { name: 'Take' }).click();
  await maren.expectStored('Pockets', 'axe', [{}]);
  await maren.expectStored('Fish cooler', 'water', []);
});

test('the hotbar is filled by a drag, works by number, and survives a reload', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.drag(maren.tile('Pockets', 'Bandage'), maren.page.getByRole('button', { name: 'Key 2: empty' }));
  await expect.poll(() => sentTypes(maren)).toEqual(['hotbar']);
  await maren.synced();
  await maren.page.reload();
  await expect(maren.page.getByRole('button', { name: 'Key 2: Bandage, 4 carried' })).toBeVisible();
  await maren.press('2');
  await expect(maren.meter('Health')).toHaveAttribute('aria-valuenow', '78');
  await expect(maren.page.getByRole('button', { name: 'Key 2: Bandage, 3 carried' })).toBeVisible();
});

test('a loadout is saved, lists what is missing, and is restored from a container', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.press('l');
  await maren.dialog.getByRole('textbox', { name: 'Name' }).fill('<b>Dive</b>');
  await maren.press('Enter', 'Escape');
  await maren
    .slot('body')
    .locator('[data-item-id]')
    .click({ modifiers: ['Control'] });
  await maren.tile('Pockets', 'First aid').dblclick();

  await maren.press('l');
  const loadout = maren.panel('<b>Dive</b>');
  await expect(loadout.getByRole('list', { name: 'Missing' })).toHaveText(
    'Missing First-aid kit. None in what is open.',
  );
  await loadout.getByRole('button', { name: 'Restore' }).click();
  await expect(maren.slot('body')).toContainText('Oilskin');
  await expect(maren.messages).toContainText('Still missing: First-aid kit.');
});

test('the details pane shows an item and acts on it', async ({ playAs }) => {
  const maren = await playAs('player');
  const details = maren.page.getByRole('complementary', { name: 'Details' });
  await maren.tile('Pockets', 'Revolver').click();
  await expect(details).toContainText('Fire a round: Equip it first.');
  await details.getByRole('button', { name: 'Reload' }).click();
  await expect(details).toContainText('Loaded6/6');
});
