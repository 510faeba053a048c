import { expect, it } from 'vitest';
import { find } from '../support/town.ts';
import { playAs } from './app.ts';
import { byRole, bySelector, textOf, textsOf } from './page.ts';

it('Ctrl-click moves across, both ways', async () => {
  const maren = await playAs('player');
  await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
  await maren.ctrlClick(maren.tile('Fish cooler', 'Sardines'));
  await maren.expectStored('Salvage crate', 'radio', [{ quantity: 1 }]);
  await maren.expectStored('Pockets', 'sardines', [{ quantity: 12 }, { quantity: 3 }]);
});

it('take all says what stayed behind, and store-matching tops a container up', async () => {
  const maren = await playAs('player');
  await maren.click(maren.button('Store all that match', maren.panel('Fish cooler')));
  await maren.expectStored('Fish cooler', 'sardines', [{ quantity: 3 }, { quantity: 12 }]);
  await maren.expectStored('Pockets', 'bread', [{ quantity: 2 }]);

  await maren.click(maren.button('Take all', maren.panel('Salvage crate')));
  await expect.poll(maren.messages).toHaveTextContent('1 item stayed behind. Too heavy');
  const crate = await maren.grid('Salvage crate');
  await expect.poll(() => textsOf('[data-item-id]', crate)).toEqual([expect.stringContaining('Anchor')]);
});

it('take all passes over the player’s own pins and says so, but takes what another has pinned', async () => {
  const maren = await playAs('player');
  const tobias = await maren.town.join('player2');
  const crate = await tobias.open('Salvage crate');
  await tobias.act({ type: 'pin', item: find(crate, 'axe').id, pinned: true });
  await maren.choose(maren.tile('Salvage crate', 'Anchor'), 'Pin');
  await maren.click(maren.button('Take all', maren.panel('Salvage crate')));
  await expect.poll(maren.messages).toHaveTextContent('1 pinned item stayed behind.');
  await expect.poll(() => crate.contents.map(({ uniqueID }) => uniqueID)).toEqual(['anchor']);
});

it('selecting a match in a closed bag opens the bag and goes there', async () => {
  const maren = await playAs('player');
  await maren.click(maren.button('Close', maren.panel('Canvas rucksack')));
  await maren.press('flantern{Enter}');
  expect(await maren.grid('Canvas rucksack')).toHaveFocus();
});

it('the focus stays in Loadouts after Save, Keep and Delete', async () => {
  const maren = await playAs('player');
  await maren.press('l');
  const name = await byRole('textbox', 'Name', maren.dialog());
  await maren.fill(name, 'Dive');
  await maren.click(maren.button('Save'));
  await expect.poll(() => name).toHaveFocus();
  await maren.click(maren.button('Delete Dive'));
  await maren.press('{Enter}');
  expect(await maren.button('Delete Dive')).toHaveFocus();
  await maren.press('{Enter}{Shift>}{Tab}{/Shift}{Enter}');
  await expect.poll(maren.dialog).not.toHaveTextContent('Dive');
  await expect.poll(() => name).toHaveFocus();
});

it('undo is refused with the reason once someone else has acted, and is passed over only when skipped', async () => {
  const maren = await playAs('player');
  const tobias = await maren.town.join('player2');
  const crate = await tobias.open('Salvage crate');
  for (const name of ['Crowbar', 'Radio']) await maren.ctrlClick(maren.tile('Pockets', name));
  await maren.expectStored('Salvage crate', 'radio', [{}]);
  await tobias.move(find(crate, 'radio'), tobias.pockets);
  await expect.poll(() => maren.grid('Salvage crate')).not.toHaveTextContent('Radio');

  await maren.press('{Control>}z{/Control}');
  await expect
    .poll(maren.messages)
    .toHaveTextContent('Cannot undo “Hand radio to Salvage crate”. Hand radio has been moved or changed since.');
  await maren.press('{Control>}z{/Control}');
  await maren.town.settled();
  expect(await maren.grid('Salvage crate')).toHaveTextContent('Crowbar');

  await maren.press('h');
  await maren.click(maren.button('Skip', maren.dialog()));
  await maren.press('{Escape}{Control>}z{/Control}');
  await maren.expectStored('Pockets', 'crowbar', [{ x: 1, y: 1 }]);
});

it('search dims the rest, looks in closed bags, suggests, and selects its matches', async () => {
  const maren = await playAs('player');
  const box = await byRole('combobox', 'Search items');
  await maren.click(maren.button('Close', maren.panel('Canvas rucksack')));
  await maren.press('fLÁNTERN or weight>20');
  await expect
    .poll(() => textsOf('[data-item-id]:not([data-dimmed])'))
    .toEqual([expect.stringContaining('Rucksack'), expect.stringContaining('Anchor')]);

  await maren.fill(box, 'weight>much');
  await expect.poll(() => textOf(byRole('alert'))).toBe('Give a number, as in weight>2.');
  await maren.fill(box, '-in:pockets cat:am');
  await maren.press('{ArrowDown}{Enter}');
  await expect.poll(() => box).toHaveValue('-in:pockets cat:ammo ');

  await maren.fill(box, 'in:cooler -cat:food or axe');
  await maren.press('{Enter}');
  await maren.click(maren.button(/^Take/, maren.panel('Selection')));
  await maren.expectStored('Pockets', 'axe', [{}]);
  await maren.expectStored('Fish cooler', 'water', []);
});

it('a loadout is saved, lists what is missing, and is restored from a container', async () => {
  const maren = await playAs('player');
  await maren.press('l');
  await maren.fill(byRole('textbox', 'Name', maren.dialog()), '<b>Dive</b>');
  await maren.press('{Enter}{Escape}');
  await maren.ctrlClick(bySelector('[data-slot=body] [data-item-id]'));
  await maren.doubleClick(maren.tile('Pockets', 'First aid'));

  await maren.press('l');
  const loadout = await maren.panel('<b>Dive</b>');
  await expect
    .poll(() => textOf(byRole('list', 'Missing', loadout)))
    .toBe('Missing First-aid kit. None in what is open.');
  await maren.click(maren.button('Restore', loadout));
  await expect.poll(() => maren.slot('body')).toHaveTextContent('Oilskin');
  await expect.poll(maren.messages).toHaveTextContent('Still missing: First-aid kit.');
});

it('the details pane shows an item and acts on it', async () => {
  const maren = await playAs('player');
  const details = await byRole('complementary', 'Details');
  await maren.click(maren.tile('Pockets', 'Revolver'));
  await expect.poll(() => details).toHaveTextContent('Fire a round: Equip it first.');
  await maren.click(maren.button(/^Reload/, details));
  await expect.poll(() => details).toHaveTextContent('Loaded6/6');
});
