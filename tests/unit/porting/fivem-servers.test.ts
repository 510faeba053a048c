import { describe, expect, it } from 'vitest';
import { contentsIn } from '../../../src/porting/servers/fivem/contents.ts';
import { identityOf } from '../../../src/porting/servers/fivem/esx.ts';
import { dumpOf, ESX_TABLES, QB_TABLES } from '../../support/game-servers/fivem/dump.ts';
import { readServer } from '../../support/game-servers/fivem/reading.ts';
import {
  ADA,
  ADA_2,
  BEN,
  CLEO,
  esxUser,
  FIVEM_SERVERS,
  ox,
  PERSONAL,
  qbPlayer,
} from '../../support/game-servers/fivem/servers.ts';

const read = (name) => readServer(FIVEM_SERVERS[name]());
const readEsx = (tables, files) => readServer({ files, dump: dumpOf(ESX_TABLES, { ox_inventory: [], ...tables }) });
const readUser = (fields, files) => readEsx({ users: [esxUser(ADA, 'Ada Quill', fields)] }, files);

it.each(Object.keys(FIVEM_SERVERS))('%s gives unique ids, and nothing personal or secret', async (name) => {
  const world = await read(name);
  for (const list of [world.characters, world.inventories, world.items]) {
    expect(new Set(list.map(({ id }) => id)).size).toBe(list.length);
  }
  for (const text of [...Object.values(PERSONAL), 'superadmin']) expect(JSON.stringify(world)).not.toContain(text);
});

describe('ox_inventory on ESX', () => {
  const ada = `pockets:char1:${ADA}`;

  it('has an account for each licence, and pockets of the size that server.cfg gives', async () => {
    const world = await read('esx');
    expect(world.settings).toEqual({ pocketWidth: 5, pocketHeight: 8, pocketMaxWeight: 35 });
    expect(world.accounts.map(({ identity, whitelists }) => [identity, whitelists])).toEqual([
      [`license:${ADA}`, ['police']],
      [`license:${BEN}`, []],
      [`license:${CLEO}`, ['smuggler']],
    ]);
    expect(world.character(`char1:${ADA}`)).toEqual({
      id: `char1:${ADA}`,
      identity: `license:${ADA}`,
      name: 'Ada Quill',
      faction: 'police',
      class: 'police_1',
      classWhitelists: ['police_1'],
      money: 250,
      data: { balances: { bank: 4000 } },
    });
    expect(world.character(`license:${CLEO}`).data).toEqual({ job: { name: 'smuggler', grade: 0 } });
  });

  it('keeps cells, counts and data, and takes the cash out of the pockets', async () => {
    const world = await read('esx');
    expect(world.stacksIn(ada)).toEqual([
      'WEAPON_PISTOL 1',
      'black_money 30',
      'water 3',
      'cup 1',
      'pie 1',
      'satchel 1',
    ]);
    expect(world.item(`${ada}/7`)).toMatchObject({ x: 2, y: 2 });
    expect(world.item(`${ada}/1`).data).toEqual({ serial: '100200POL300', ammo: 6, durability: 72.5, condition: 72.5 });
    expect(world.item(`${ada}/8`).data).toEqual({ label: 'Tea', name: 'Tea', weight: 0.35 });
    expect(world.item(`${ada}/9`).data.condition).toBe(25);
  });

  it('passes on what overlaps, is unknown or lies outside, in the letters of the catalogue', async () => {
    const world = await read('esx');
    const stacks = ['water 4', 'cup 1', 'relic 1', 'water 2.5', 'WEAPON_PISTOL 1', 'satchel 1', 'pie 1'];
    expect(world.stacksIn(`pockets:${BEN}`)).toEqual(stacks);
    expect(world.item(`pockets:${BEN}/2#2`)).toMatchObject({ uniqueID: 'cup', x: 2, y: 1 });
    expect(world.item(`pockets:${BEN}/99`)).toMatchObject({ x: 4, y: 20 });
    expect(JSON.parse(world.inventory(`pockets:${BEN}`).data.unreadText)).toEqual({ name: 'water', count: 0, slot: 4 });
    expect(world.codes).toEqual(['itemDecides', 'noCount', 'unreadContents', 'repeatedStash']);
  });

  it('joins bags to their insides, also nested ones and those of the former key', async () => {
    const world = await read('esx');
    const outer = world.item(`${ada}/11`).inner;
    expect(world.inventory(outer)).toEqual({ id: outer, kind: 'bag', width: 5, height: 2, maxWeight: 5 });
    expect(world.stacksIn(outer)).toEqual(['money 60', 'satchel 1']);
    expect(world.stacksIn(world.item(`${outer}/2`).inner)).toEqual(['water 1']);
    expect(world.stacksIn(world.item(`pockets:${BEN}/7`).inner)).toEqual(['cup 2']);
    expect(world.inventory('stash:GON1700000003').kind).toBe('bag');
  });

  it('names and sizes stashes as ox_inventory does', async () => {
    const { inventories, stacksIn, inventory } = await read('esx');
    const stashes = inventories.filter(({ kind }) => kind === 'stash');
    expect(stashes.map(({ stash, name, height, maxWeight }) => [stash, name, height, maxWeight])).toEqual([
      ['trunkHRN 204', 'Trunk HRN 204', 6, 90],
      ['gloveHRN 204', 'Glovebox HRN 204', 2, 8],
      ['evidence-12', 'evidence-12', 20, 100],
      ['society_police', 'society_police', 13, 0],
      ['empty_crate', 'empty_crate', 1, 0],
      [`policelocker:char1:${ADA}`, 'Locker (Ada Quill)', 4, 70],
      [`${BEN}:${BEN}`, "Confiscated (Ben O'Hare)", 1, 0],
    ]);
    expect(stacksIn('stash:evidence-12')).toEqual(['money 5000']);
    expect(stacksIn('stash:society_police')).toEqual(['ammo-9 200']);
    expect(inventory('stash:society_police').data.otherRows).toEqual([JSON.stringify([ox(1, 'ammo-9', 10)])]);
  });

  it('reads a row from before ox_inventory, with its loadout', async () => {
    const world = await read('esx');
    const pockets = `pockets:char2:${ADA}`;
    expect(world.stacksIn(pockets)).toEqual(['water 2', 'WEAPON_PISTOL 1']);
    expect(world.item(`${pockets}/WEAPON_PISTOL`).data).toEqual({ ammo: 12, components: ['suppressor'] });
    expect(world.character(`char2:${ADA}`)).toMatchObject({ money: 40, data: { balances: { black_money: 5 } } });
  });

  it('does not double a weapon that was converted from the loadout', async () => {
    const world = await readUser({ inventory: [ox(1, 'WEAPON_PISTOL')], loadout: { WEAPON_PISTOL: { ammo: 1 } } });
    expect([world.stacksIn(`pockets:${ADA}`), world.codes]).toEqual([['WEAPON_PISTOL 1'], ['convertedWeapons']]);
  });

  it.each([
    ['in two stacks', [ox(1, 'money', 60), ox(2, 'money', 40)], 100, undefined],
    ['less', [ox(1, 'money', 60)], 60, { money: 100 }],
    ['absent from saved pockets', [ox(1, 'water')], 100, undefined],
    ['absent from pockets that were never saved', null, 100, undefined],
    ['perhaps cut off', '[{"slot":1,"name":"water","count":1},{"slot":2,"na', 100, undefined],
  ])('counts cash once when the item is %s', async (_, inventory, money, overruled) => {
    const world = await readUser({ accounts: { money: 100 }, inventory });
    expect([world.characters[0].money, world.characters[0].data.overruledBalances]).toEqual([money, overruled]);
    expect(world.codes.includes('itemDecides')).toBe(overruled !== undefined);
    expect(world.items.filter(({ uniqueID }) => uniqueID === 'money')).toEqual([]);
  });

  it('leaves the money item alone if no balance mirrors it', async () => {
    const files = { 'server.cfg': 'set inventory:accounts []' };
    const world = await readUser({ accounts: { money: 100 }, inventory: [ox(1, 'money', 3)] }, files);
    expect([world.characters[0].money, world.stacksIn(`pockets:${ADA}`)]).toEqual([100, ['money 3']]);
  });

  it('says when pockets are larger than the usual ones, and no config gives their size', async () => {
    expect((await readUser({ inventory: [ox(70, 'water')] })).codes).toEqual(['usualPockets']);
  });

  it('keeps a repeated character once, and one without an id', async () => {
    const rows = [1, 2].map((count) => esxUser(ADA, 'Ada Quill', { inventory: [ox(1, 'water', count)] }));
    const world = await readEsx({ users: [...rows, esxUser(null, 'No One')] });
    expect(world.characters.map(({ id }) => id)).toEqual([ADA, 'unnamed users 1']);
    expect(world.stacksIn(`pockets:${ADA}`)).toEqual(['water 1']);
    expect(world.inventory(`pockets:${ADA}`).data.otherRows).toEqual([expect.stringContaining('"count":2')]);
    expect(world.codes).toEqual(['repeatedCharacter', 'namelessRows']);
  });

  it.each([
    [ADA, undefined, `license:${ADA}`],
    [`char12:${ADA}`, undefined, `license:${ADA}`],
    [`Char1:license:${ADA}`, undefined, `license:${ADA}`],
    [`license:${ADA}`, undefined, `license:${ADA}`],
    ['steam:110000112345678', `license:${ADA}`, `license:${ADA}`],
    ['char1:110000112345678', undefined, 'steam:110000112345678'],
    ['char1:rook', undefined, 'license:rook'],
  ])('knows the player of %s', (identifier, licence, identity) => {
    expect(identityOf(identifier, licence)).toBe(identity);
  });
});

describe('ESX by itself', () => {
  it("has pockets, loadouts and societies' storage", async () => {
    const world = await read('plainEsx');
    expect(world.settings.pocketMaxWeight).toBe(24);
    expect(world.characters).toMatchObject([{ money: 15, data: { balances: { bank: 20, black_money: 5 } } }]);
    expect(world.stacksIn(`pockets:${ADA}`)).toEqual(['water 3', 'WEAPON_PISTOL 1']);
    expect([world.stacksIn('stash:society_police'), world.codes]).toEqual([['water 12'], []]);
  });

  it('reads the oldest tables, which have a row for each item and balance', async () => {
    const identifier = 'steam:110000112345678';
    const tables = {
      users: [{ identifier, name: 'Rook', money: 5, bank: 6 }],
      user_accounts: [{ identifier, name: 'black_money', money: 7 }],
      user_inventory: ['2', '0'].map((count) => ({ identifier, item: `bread${count}`, count })),
    };
    const world = await readServer({ dump: dumpOf({}, tables) });
    expect(world.characters).toMatchObject([
      { name: 'Rook', money: 5, data: { balances: { bank: 6, black_money: 7 } } },
    ]);
    expect([world.stacksIn(`pockets:${identifier}`), world.codes]).toEqual([['bread2 2'], ['noLicence']]);
  });
});

it('accounts for the items of former tables, and of other scripts', async () => {
  const world = await readEsx({
    users: [esxUser(ADA, 'Ada Quill', { inventory: [] })],
    user_inventory: [ADA, BEN].map((identifier) => ({ identifier, item: 'bread', count: 1 })),
    trunk_inventory: [{ data: { coffre: [{ name: 'bread', count: 2 }] } }, { data: {} }],
    playeritems: [{ name: 'bread', amount: 3 }],
    datastore_data: [{ data: { height: 180 } }],
  });
  expect([world.stacksIn(`pockets:${ADA}`), world.stacksIn(`pockets:${BEN}`)]).toEqual([[], ['bread 1']]);
  expect(world.findings.map(({ says }) => [says.text.params.table, says.text.params.count])).toEqual([
    ['user_inventory', 1],
    ['trunk_inventory', 1],
    ['playeritems', 1],
  ]);
});

describe('ox_inventory on Qbox', () => {
  it('files a player under license2, with their gang and second job', async () => {
    const world = await read('qbox');
    expect(world.accounts).toEqual([
      { identity: `license2:${ADA_2}`, name: 'AdaPlays', whitelists: ['police', 'herons', 'taxi'] },
      { identity: `license:${BEN}`, name: 'BenPlays', whitelists: [] },
    ]);
    expect(world.character('ADA10001')).toMatchObject({
      class: 'police_1',
      money: 250,
      data: { balances: { bank: 4000, crypto: 2 }, gangs: { herons: 0 }, otherJobs: { taxi: 0 } },
    });
  });

  it("goes by the balance, reads pockets that were never converted, and names QBCore's leftovers", async () => {
    const world = await read('qbox');
    expect(world.character('ADA10002')).toMatchObject({ money: 40, data: { overruledBalances: { money: 9 } } });
    expect(world.item('pockets:BEN10003/1')).toMatchObject({ uniqueID: 'WEAPON_PISTOL', data: { serial: '11Ab' } });
    expect(world.inventories.flatMap(({ stash }) => stash ?? [])).toEqual(['trunk12ABC345', 'policelocker:ADA10001']);
    expect(world.codes).toEqual(['balanceDecides', 'noSecondLicence', 'unreadTable']);
  });
});

it('reads ox_core, whose deleted characters stay out while their items come in', async () => {
  const world = await read('oxCore');
  expect(world.accounts).toEqual([{ identity: `license2:${ADA}`, name: 'AdaPlays', whitelists: ['police', 'taxi'] }]);
  expect(world.characters).toMatchObject([
    { id: '1', class: 'police_1', money: 250, data: { balances: { bank: 4000 }, otherJobs: { taxi: 1 } } },
    { id: '2', faction: undefined, money: 0 },
  ]);
  expect(world.stacksIn('pockets:1')).toEqual(['WEAPON_PISTOL 1', 'water 3']);
  expect(world.stacksIn('stash:deleted:3')).toEqual(['money 9']);
  expect([world.inventory('pockets:2'), world.stacksIn('pockets:77')]).toEqual([undefined, ['cup 1']]);
  expect(world.inventory('stash:trunkVAN00001')).toMatchObject({ height: 12, maxWeight: 400 });
  expect(world.codes).toEqual(['deletedWithItems', 'deletedCharacters']);
});

describe('qb-inventory', () => {
  it('reads pockets, with names in lower case', async () => {
    const world = await read('qbcore');
    expect(world.settings).toEqual({ pocketWidth: 5, pocketHeight: 6, pocketMaxWeight: 90 });
    expect(world.characters).toMatchObject([{ identity: `license:${ADA}`, money: 250 }, { name: 'Ben' }]);
    expect(world.stacksIn('pockets:ADA10001')).toEqual(['weapon_pistol 1', 'water 3']);
    expect(world.item('pockets:ADA10001/1').data).toMatchObject({ serial: '11Ab', condition: 80, ammo: 6 });
    expect(world.item('pockets:ADA10001/7').data).toBeUndefined();
  });

  it('takes a stash from the present table, and from the former ones only if it was never copied', async () => {
    const world = await read('qbcore');
    expect(world.item('stash:motel_4/3')).toMatchObject({ quantity: 2, x: 3, y: 1, data: undefined });
    expect(world.stacksIn('stash:trunk-12ABC345')).toEqual(['pistol_ammo 30']);
    expect(world.item('stash:trunk-12ABC345/12')).toMatchObject({ x: 2, y: 3 });
    expect(world.stacksIn('stash:glovebox-12ABC345')).toEqual(['water 1']);
    expect(world.inventory('stash:motel_4')).toMatchObject({ height: 5, maxWeight: 500 });
    expect(world.inventory('stash:trunk-12ABC345')).toMatchObject({ height: 3, maxWeight: 40 });
    expect(world.codes).toEqual(['unreadColumn', 'copiedRows', 'copiedRows', 'unmigratedRows']);
  });

  it('takes the former tables if the server runs the former version, and of repeated rows the first', async () => {
    const world = await read('oldQbcore');
    expect(world.settings).toEqual({ pocketWidth: 5, pocketHeight: 9, pocketMaxWeight: 120 });
    expect(world.stacksIn('stash:motel_4')).toEqual(['water 7']);
    expect(world.inventory('stash:motel_4').data.otherRows).toEqual([expect.stringContaining('"amount":8')]);
    expect(world.stacksIn('stash:trunk-12ABC345')).toEqual(['pistol_ammo 20']);
    expect(world.codes).toEqual(['unreadColumn', 'repeatedStash', 'copiedRows']);
  });
});

describe('stored text', () => {
  const water = '{"name":"water","amount":2,"slot":1,"info":{"note":"a \\" ], b"}}';
  const readPockets = async (inventory) => {
    const players = [qbPlayer('A', `license:${ADA}`, 'Ada Quill', { inventory })];
    const world = await readServer({ dump: dumpOf(QB_TABLES, { players, inventories: [] }) });
    return [world.stacksIn('pockets:A'), world.inventory('pockets:A').data?.unreadText, world.codes];
  };

  it.each(['', 'null', 'nil', '{}', '[null,false,[]]'])('%j is empty', async (text) => {
    expect(await readPockets(text)).toEqual([[], undefined, []]);
  });

  it.each([water, JSON.stringify(`[${water}]`), '{"water":{"amount":2}}'])('%s is a stack', async (text) => {
    expect(await readPockets(text)).toEqual([['water 2'], undefined, []]);
  });

  it.each([
    [`[${water},{"name":"cu`, '{"name":"cu'],
    [`[${water}`, ''],
    [`[{"name":"cup","amount":NaN},${water}]`, '{"name":"cup","amount":NaN}'],
    [`[${water}]]junk`, ']junk'],
    [`[7,{"slot":3},${water}]`, '7\n{"slot":3}'],
    ['{"water":2,"cup":1', '"cup":1'],
  ])('%s gives its whole stacks, and keeps the rest', async (text, rest) => {
    expect(await readPockets(text)).toEqual([['water 2'], rest, ['unreadContents']]);
  });

  it('loses nothing, wherever it is cut', () => {
    const text = `[${water},${water},${water}]`;
    for (let length = 1; length < text.length; length++) {
      const { stacks, unread } = contentsIn(text.slice(0, length));
      const whole = Math.floor(length / (water.length + 1));
      expect([stacks.length, unread]).toEqual([whole, [text.slice(whole * (water.length + 1) + 1, length)]]);
    }
  });
});
