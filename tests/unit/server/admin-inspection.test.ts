import { describe, expect, it } from 'vitest';
import { openConsole } from '../../support/console.ts';
import { find, snapshotOf } from '../../support/town.ts';

it('an offline character’s things are shown, given to and confiscated', async () => {
  const { admin, model, inventory } = await openConsole();
  const id = model.character(2).record.inventory;
  const { panels } = (await admin.post('/api/admin/scenes', { inventories: [String(id)], types: [] })).body;
  expect(panels.map(({ title }) => title)).toEqual([
    'Tobias Quill: Pockets',
    expect.stringMatching(/^Tobias Quill: .*bag/),
    'Tobias Quill: Equipment',
  ]);

  const pockets = await inventory(id);
  expect(await admin.act({ type: 'adminGive', uniqueID: 'apple', quantity: 3, to: id })).toBe('ok');
  expect(await admin.act({ type: 'adminMove', item: find(pockets, 'permit').id, from: id, to: 'lost-and-found' })).toBe(
    'ok',
  );
  expect([
    pockets.getItemCount('apple'),
    pockets.hasItem('permit'),
    (await inventory('lost-and-found')).hasItem('permit'),
  ]).toEqual([3, false, true]);
});

it('an admin’s hand passes the rules, but not the invariants', async () => {
  const { admin, idOf } = await openConsole();
  const give = (more) =>
    admin.act({ type: 'adminGive', uniqueID: 'radio', quantity: 1, to: idOf('Fish cooler'), ...more });
  expect(await give()).toBe('ok');
  expect(await give({ x: 1, y: 1 })).toBe('blocked');
  expect(await give({ x: 8, y: 3 })).toBe('outOfBounds');
  expect(await give({ quantity: 2 })).toBe('badQuantity');
  expect(await give({ to: idOf('General store') })).toBe('notStorage');
});

it('every instance of a type or a serial number is found, loaded or not', async () => {
  const { town, admin, idOf } = await openConsole();
  const maren = await town.as('player');
  await maren.act({ type: 'travel', place: 'customs' });
  await maren.act({ type: 'open', inventory: idOf('Gunsmith') });
  await maren.act({ type: 'buy', shop: idOf('Gunsmith'), uniqueID: 'revolver', quantity: 1 });
  const { serial } = (await maren.items()).find(({ data }) => data.serial).data;

  const notes = async (query) => (await admin.read(`/admin/instances?${query}`)).rows.map(({ note }) => note);
  const bought = `Maren Voss’s pockets · serial ${serial}`;
  expect(await notes(`serial=${serial.toLowerCase()}`)).toEqual([bought]);
  expect(await notes('uniqueID=revolver')).toEqual([
    'Maren Voss’s pockets',
    'Landlady’s strongbox (The Drowned Bell)',
    bought,
  ]);
});

describe('the explainer', () => {
  it('shows each rule’s answer in order, and which one decided', async () => {
    const { admin, idOf, inventory, lastSeq } = await openConsole();
    const chest = await inventory(idOf('Medicine chest'));
    chest.addAccessRule(function nightShift() {}, 1);
    const before = await lastSeq();
    const question = { character: 1, inventory: String(chest.id), action: 'put', uniqueID: 'anchor', isOpen: true };
    const { allowed, reason, steps } = (await admin.post('/api/admin/explanations', question)).body;

    expect([allowed, reason, await lastSeq()]).toEqual([false, 'Only medical items go in here.', before]);
    expect(steps.slice(-3).map(({ rule, answer, decided }) => [rule, answer, decided])).toEqual([
      ['Coded rule nightShift', 'abstains', undefined],
      ['Only medical', 'denies', true],
      ['Up to 4 kg', 'not asked', undefined],
    ]);
  });

  it('counts the taker’s weight limit, and tells no hook of the move that it tried', async () => {
    const { town, admin, idOf } = await openConsole();
    town.world.item.register('anvil', { name: 'Anvil', weight: 50 });
    const told = [];
    town.world.hook.add('ItemTransfered', 'test', ({ item }) => told.push(item.uniqueID));
    const question = { character: 1, inventory: String(idOf('Salvage crate')), action: 'take', isOpen: true };
    const take = async (uniqueID) => (await admin.post('/api/admin/explanations', { ...question, uniqueID })).body;

    const { allowed, reason, steps } = await take('anvil');
    expect([allowed, reason]).toEqual([false, expect.stringMatching(/heavy|limit/i)]);
    expect(steps.filter(({ decided }) => decided)).toMatchObject([
      { question: expect.stringMatching(/^Pockets/), rule: 'Up to 30 kg', answer: 'denies' },
    ]);
    expect([(await take('matches')).allowed, told]).toEqual([true, []]);
  });

  it('agrees with the game on using each thing in the pockets, and runs none', async () => {
    const { town, admin } = await openConsole();
    const maren = await town.as('player');
    const pockets = maren.character().getInv();
    const verdicts = new Set();
    for (const { id, uniqueID } of new Map(
      pockets.contents.toReversed().map((item) => [item.uniqueID, item]),
    ).values()) {
      const before = snapshotOf(town.game.model);
      const question = { character: 1, inventory: String(pockets.id), action: 'use', uniqueID, isOpen: true };
      const { reason } = (await admin.post('/api/admin/explanations', question)).body;
      expect(snapshotOf(town.game.model)).toEqual(before);
      const { body } = await maren.post('/api/actions', { id: `use-${id}`, type: 'item', item: id, action: 'use' });
      expect.soft(reason, uniqueID).toBe(body.error?.message);
      verdicts.add(body.error?.code ?? 'ok');
    }
    expect([...verdicts]).toEqual(expect.arrayContaining(['ok', 'notApplicable']));
  });

  it('answers every question about every inventory, and marks one step that agrees with the verdict', async () => {
    const { admin, model } = await openConsole();
    for (const { id } of model.tables.inventory.all()) {
      for (const action of ['see', 'put', 'take', 'use']) {
        const question = { character: 1, inventory: String(id), action, uniqueID: 'bandage', isOpen: true };
        const { allowed, steps } = (await admin.post('/api/admin/explanations', question)).body;
        const decided = steps.filter(({ decided }) => decided).map(({ answer }) => answer);
        expect.soft(decided, `${action} in ${id}`).toEqual([allowed ? 'allows' : 'denies']);
      }
    }
  });

  it('agrees with the game on putting things into every container', async () => {
    const { town, admin, model } = await openConsole();
    const maren = await town.as('player');
    const pockets = maren.character().getInv();
    const verdicts = new Set();
    for (const { id, placeID, name } of model.tables.container
      .all()
      .filter(({ kind, locked }) => kind !== 'shop' && !locked)) {
      await maren.act({ type: 'travel', place: placeID });
      const opened = await maren.act({ type: 'open', inventory: id });
      for (const uniqueID of ['bandage', 'permit', 'matches']) {
        const question = { character: 1, inventory: String(id), action: 'put', uniqueID, isOpen: true };
        const { allowed } = (await admin.post('/api/admin/explanations', question)).body;
        if (!pockets.hasItem(uniqueID)) await pockets.add(uniqueID);
        const moved =
          opened === 'ok' && (await maren.act({ type: 'move', item: find(pockets, uniqueID).id, quantity: 1, to: id }));
        expect.soft(allowed, `${uniqueID} into ${name}: ${moved}`).toBe(moved === 'ok');
        verdicts.add(allowed);
      }
    }
    expect(verdicts).toEqual(new Set([true, false]));
  });
});
