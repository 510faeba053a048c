import { describe, expect, it } from 'vitest';
import { csvCell } from '../../../mock-server/game/ledger/csv.ts';
import { CONFIRMED, openConsole } from '../../support/console.ts';
import { find } from '../../support/town.ts';

/** Maren at the quay, with the crate and the store open. `did` resolves to the entry that an action made. */
async function atTheQuay() {
  const scene = await openConsole();
  const maren = await scene.town.as('player');
  const [crate, shop] = [scene.idOf('Salvage crate'), scene.idOf('General store')];
  for (const inventory of [crate, shop]) await maren.act({ type: 'open', inventory });
  async function did(intent) {
    expect(await maren.act(intent)).toBe('ok');
    return scene.lastSeq();
  }
  const pockets = maren.character().getInv();
  return { ...scene, maren, pockets, crate, shop, did, locket: find(pockets, 'locket') };
}

describe('reverting', () => {
  it('puts one move back, once, and leaves later ones alone', async () => {
    const { admin, did, pockets, locket, crate, lastSeq } = await atTheQuay();
    const { position } = locket;
    const seq = await did({ type: 'move', item: locket.id, to: crate });
    await did({ type: 'move', item: find(pockets, 'radio').id, to: crate });

    const answers = await Promise.all([admin.revert(seq), admin.revert(seq)]);
    expect(answers.sort()).toEqual([`Entry ${await lastSeq()} has already reverted that.`, 'ok']);
    expect([locket.invID, locket.position, pockets.hasItem('radio')]).toEqual([pockets.id, position, false]);
  });

  it('names the later entry that is in the way, and works once that is reverted', async () => {
    const { admin, did, pockets, locket, crate } = await atTheQuay();
    const first = await did({ type: 'move', item: locket.id, to: crate });
    const second = await did({ type: 'move', item: locket.id, to: pockets.id, x: 8, y: 5 });
    expect(await admin.revert(first)).toBe(`Entry ${second} has changed ${locket.name} since.`);
    expect([await admin.revert(second), await admin.revert(first)]).toEqual(['ok', 'ok']);
  });

  it('leads back through later entries, never naming one that a revert has cancelled', async () => {
    const { admin, did, locket, crate, pockets, lastSeq } = await atTheQuay();
    const first = await did({ type: 'move', item: locket.id, to: crate });
    const second = await did({ type: 'move', item: locket.id, to: pockets.id, x: 8, y: 5 });
    const third = await did({ type: 'move', item: locket.id, to: pockets.id, x: 8, y: 4 });
    const blames = (seq) => `Entry ${seq} has changed ${locket.name} since.`;
    const revert = async (seq) => {
      expect(await admin.revert(seq)).toBe('ok');
      return lastSeq();
    };

    const cancelling = await revert(third);
    expect(await admin.revert(first)).toBe(blames(second));
    const redoing = await revert(cancelling);
    expect(await admin.revert(first)).toBe(blames(redoing));
    await revert(redoing);
    expect(await admin.revert(first)).toBe(blames(second));
    await revert(second);
    await revert(first);
  });

  it('names the entry that changed the same field, and not a newer one that changed another', async () => {
    const { admin, lastSeq } = await atTheQuay();
    const seqs = [];
    for (const fields of [{ pay: 61 }, { pay: 62 }, { name: 'Watch' }]) {
      await admin.edit('factions', 'wardens', fields);
      seqs.push(await lastSeq());
    }
    expect(await admin.revert(seqs[0])).toMatch(`Entry ${seqs[1]} has changed faction`);
  });

  it('is refused when the cell has been taken', async () => {
    const { admin, did, pockets, locket, crate } = await atTheQuay();
    const { x, y } = locket.position;
    const seq = await did({ type: 'move', item: locket.id, to: crate });
    await did({ type: 'move', item: find(pockets, 'sardines').id, to: pockets.id, x, y });
    expect(await admin.revert(seq)).toMatch(/in its way/);
    expect(locket.invID).toBe(crate);
  });

  it('refunds a purchase and restocks it, whatever was spent since', async () => {
    const { admin, maren, did, pockets, shop } = await atTheQuay();
    const seq = await did({ type: 'buy', shop, uniqueID: 'satchel', quantity: 1 });
    await did({ type: 'buy', shop, uniqueID: 'wire', quantity: 1 });
    expect(await admin.revert(seq)).toBe('ok');
    expect([maren.character().money, pockets.hasItem('satchel')]).toEqual([1250 - 33, false]);
    expect(await admin.read(`/admin/stock/${shop}`)).toEqual({});
  });

  it('never takes away a bag that has been filled, or a type that is in use', async () => {
    const { admin, did, pockets, shop, locket, crate, lastSeq } = await atTheQuay();
    const bought = await did({ type: 'buy', shop, uniqueID: 'satchel', quantity: 1 });
    await did({ type: 'move', item: locket.id, to: find(pockets, 'satchel').getInv().id });
    await admin.make('items', 'egg', { name: 'Egg' });
    const defined = await lastSeq();
    await admin.act({ type: 'adminGive', uniqueID: 'egg', quantity: 1, to: crate });
    expect([await admin.revert(bought), await admin.revert(defined)]).toEqual([
      expect.stringMatching(/^Entry \d+ has changed/),
      expect.stringMatching(/item type Egg/),
    ]);
    expect(pockets.hasItem('locket')).toBe(true);
  });

  it('brings back a destroyed bag with its contents, and a deleted container with its own', async () => {
    const { admin, pockets, crate, lastSeq, inventory } = await atTheQuay();
    const bag = find(pockets, 'rucksack');
    await admin.act({ type: 'adminDelete', item: bag.id, from: bag.invID });
    expect([find(pockets, 'apple'), await admin.revert(await lastSeq())]).toEqual([undefined, 'ok']);
    expect(find(pockets, 'apple').quantity).toBe(3);

    await admin.remove('containers', crate, CONFIRMED);
    expect(await admin.revert(await lastSeq())).toBe('ok');
    expect([(await inventory(crate)).contents.length, (await inventory('lost-and-found')).contents]).toEqual([12, []]);
  });
});

it('entries are found by player, item, inventory, trade log, record and time', async () => {
  const { town, admin, maren, did, locket, crate, shop, lastSeq } = await atTheQuay();
  const moved = await did({ type: 'move', item: locket.id, to: crate });
  await town.clock.advance(1000);
  const later = town.clock.now();
  const bought = await did({ type: 'buy', shop, uniqueID: 'wire', quantity: 2 });
  await admin.edit('factions', 'wardens', { pay: 61 });
  const edited = await lastSeq();

  const found = async (query) => (await admin.read(`/admin/ledger?${query}`)).rows.map(({ seq }) => seq);
  expect(await found(`player=${maren.me.player.id}`)).toEqual([bought, moved]);
  expect(await found(`item=${locket.id}`)).toEqual([moved, 1]);
  expect(await found(`inventory=${crate}`)).toEqual([moved, 1]);
  expect(await found('log=general-store')).toEqual([bought]);
  expect(await found('record=faction:wardens')).toEqual([edited, 1]);
  expect(await found(`from=${later}&before=${edited}`)).toEqual([bought]);
  expect((await admin.read('/admin/ledger')).rows.slice(0, 3).map(({ who, summary }) => `${who}: ${summary}`)).toEqual([
    'admin: Changed faction Harbour Wardens: salary 60 → 61',
    'player: Bought Copper wire ×2 for 66 at General store',
    `player: ${locket.name} from Maren Voss’s pockets to Salvage crate (Saltmarrow Quay)`,
  ]);
  expect((await admin.read('/admin/overview')).turnover.find(({ type }) => type === 'buy')).toMatchObject({
    moneyIn: 0,
    moneyOut: 66,
    itemsIn: 2,
    itemsOut: 0,
  });
});

it('tells of pins, turns, splits and merges in words', async () => {
  const { admin, did, pockets, locket, crate } = await atTheQuay();
  const summaryOf = async (intent) => (await admin.read(`/admin/ledger/${await did(intent)}`)).summary;
  const [home, away] = ['Maren Voss’s pockets', 'Salvage crate (Saltmarrow Quay)'];
  const { x, y } = locket.position;

  expect(await summaryOf({ type: 'pin', item: locket.id, pinned: true })).toBe(`${locket.name} in ${home}: pinned`);
  expect(await summaryOf({ type: 'pin', item: locket.id, pinned: false })).toBe(`${locket.name} in ${home}: unpinned`);
  expect(await summaryOf({ type: 'move', item: locket.id, to: pockets.id, x: 8, y: 5 })).toBe(
    `${locket.name} moved within ${home}: (${x}, ${y}) → (8, 5)`,
  );
  const crowbar = find(pockets, 'crowbar');
  const spot = { type: 'move', item: crowbar.id, to: pockets.id, ...pockets.findFreePosition({ width: 3 }) };
  expect(await summaryOf({ ...spot, rotated: true })).toMatch(`→ (${spot.x}, ${spot.y}) turned`);

  const bandages = find(pockets, 'bandage');
  const split = { type: 'move', item: bandages.id, quantity: 2, to: pockets.id, x: 8, y: 4 };
  expect(await summaryOf(split)).toBe(`Bandage ×2 split off in ${home}`);
  const merge = { id: 'merge', type: 'move', item: pockets.getItemAt(8, 4).id, to: pockets.id, ...bandages.position };
  expect(await summaryOf(merge)).toBe(`Bandage ×2 joined a stack in ${home}`);
  expect(await summaryOf({ type: 'undo', action: 'merge' })).toBe(`Bandage ×2 split off in ${home}`);
  const some = { type: 'move', item: bandages.id, quantity: 1, to: crate };
  expect(await summaryOf({ ...some, x: 8, y: 8 })).toBe(`Bandage ×1 split off in ${home}, to ${away}`);
  expect(await summaryOf(some)).toBe(`Bandage ×1 from ${home} joined a stack in ${away}`);
});

describe('the CSV export', () => {
  it.each([
    ['=1+1', `"'=1+1"`],
    [' @SUM(A1)', `"' @SUM(A1)"`],
    ['\t-2', `"' -2"`],
    ['a;+cmd', `"a;'+cmd"`],
    ['say "hi",\r\nthen', '"say ""hi"",  then"'],
    [-66, '-66'],
  ])('writes %j as %s', (value, cell) => expect(csvCell(value)).toBe(cell));

  it('has the filtered entries, with names as text', async () => {
    const { admin, did, shop } = await atTheQuay();
    await admin.edit('shops', shop, { log: '=HYPERLINK("x")' });
    const seq = await did({ type: 'buy', shop, uniqueID: 'wire', quantity: 2 });
    const [headings, line, end] = (await admin.get('/api/ledger.csv?type=buy')).body.split('\r\n');
    expect(headings).toMatch(/^\uFEFF"seq",/);
    expect(line.replace(/"[\d: -]{19}"/, 'TIME')).toBe(
      `${seq},TIME,1,"player","buy","'=HYPERLINK(""x"")",-66,2,0,"Bought Copper wire ×2 for 66 at General store"`,
    );
    expect(end).toBe('');
  });
});
