import { DEFAULT_LAYOUT } from '../../src/core/layout/presets.ts';
import { browserFor } from './browser.ts';
import { CONFIRMED, openConsole } from './console.ts';

const ADMIN_COMMANDS = [
  'help',
  'pm Maren ψ',
  'respawn Maren',
  'bring Maren',
  'lia_wipewebimages',
  'chargiveitem Maren rope 2',
  'chargiveitem Maren rope 0',
  'chargiveitem Maren e',
  'chargiveitem Maren ψ',
  'chargetinventory Maren',
  'checkinventory Maren',
  'checkinventory ^',
  'clearinv Ines',
  'returnitems Maren',
  'returnallitems',
  'bringlostitems',
  'cleanitems',
  'charsetmoney Maren ψ',
  'charaddmoney Maren 1.5',
  'charaddmoney Maren 5',
  'checkallmoney',
  'plywhitelist Maren wardens',
  'plyunwhitelist Maren wardens',
  'plytransfer Tobias wardens',
  'setclass Tobias sergeant',
  'bring Tobias',
  'flaggive Maren ψ',
  'checkflags Maren',
  'trunk',
  'storagepasswordremove',
  'storagepasswordchange ψ Salvage crate',
  'storagepasswordremove Salvage crate',
];

const PLAYER_COMMANDS = [
  'beclass fisher',
  'givemoney 5',
  'givemoney 5 #2',
  'givemoney',
  'givemoney 5 ψ',
  'pm #2 ψ',
  'clearinv ^',
  ...Array(4).fill('dropmoney 1'),
  'ψ',
];

const BAD_EDITS = [
  ['items', 'rope', { width: 0 }],
  ['items', 'rope', { name: 7 }],
  ['items', 'rope', { base: 'ψ' }],
  ['items', 'rope', { hooks: 1 }],
  ['factions', 'wardens', { NameTemplate: '{ψ}' }],
  ['factions', 'wardens', { index: 1 }],
  ['classes', 'diver', { faction: 'ψ' }],
  ['places', 'quay', { ψ: 1 }],
];

const EDITS_THAT_ASK = [
  ['items', 'bread', { width: 3, height: 3, weight: 9, maxQuantity: 1 }],
  ['classes', 'diver', { faction: 'wardens' }],
  ['roles', 'world', { readLedger: 'user' }],
  ['settings', 'world', { trunkInvW: 3 }],
];

const LISTS = 'factions classes items storage containers rules shops places settings accounts roles'.split(' ');

/** Plays in the demo town and runs its console. Resolves to all that the server has said, by topic. */
export async function tourServer() {
  const opened = await openConsole();
  const { town, admin } = opened;
  const [maren, tobias] = [await town.as('player'), await town.as('player2')];
  const browsers = [admin, maren, tobias, await town.as('designer')].map((who) => browserFor(town.game, who.player()));
  for (const browser of browsers) await browser.connect();

  const tour = { ...opened, maren, tobias };
  const said = {
    screens: await readScreens(tour),
    commands: [...(await run(maren, PLAYER_COMMANDS)), ...(await run(admin, ADMIN_COMMANDS))],
    explanations: await askExplainer(tour),
    faults: await sendBadRequests(tour),
    warnings: await tryEdits(tour),
    lists: await readLists(tour),
    ledger: await fillAndReadLedger(tour),
    events: await sendDoubtfulEvents(tour),
    notices: browsers.flatMap(({ notices }) => notices),
  };
  for (const browser of browsers) browser.cut();
  return { town, said };
}

async function inTurn(cases, ask) {
  const answers = [];
  for (const each of cases) answers.push(await ask(each));
  return answers;
}

const bodiesOf = async (cases, send) => (await inTurn(cases, send)).map(({ body }) => body);
const run = (who, lines) => bodiesOf(lines, (line) => who.post('/api/commands', { text: `/${line}` }));

function readScreens({ maren }) {
  return inTurn(['/sheet', '/characters', '/scoreboard', '/nearby', '/commands'], maren.read);
}

function askExplainer({ admin, model }) {
  const questions = model.tables.container
    .all()
    .flatMap(({ id }) => ['put', 'use'].map((action) => ({ inventory: String(id), action })));
  return bodiesOf(questions, (question) =>
    admin.post('/api/admin/explanations', { ...question, character: 1, uniqueID: 'anchor', isOpen: true }),
  );
}

async function sendBadRequests({ town, admin, maren }) {
  const phone = { ...DEFAULT_LAYOUT.screens.phone, areas: [] };
  const requests = [
    [maren, '/actions', { id: 'ψ', type: 'ψ' }],
    [maren, '/actions', { id: 'ψ', type: 'move' }],
    [maren, '/characters', { faction: 'townsfolk', name: '#1' }],
    [maren, '/characters', { faction: 'ψ' }],
    [maren, '/commands', { text: 'ψ' }],
    [maren, '/tokens', {}],
    [town.server, '/events/inventory:createInventory', { args: 'ψ' }],
    [admin, '/designer/versions', { faction: null, layout: { ...DEFAULT_LAYOUT, cellGap: 99 } }],
    [
      admin,
      '/designer/versions',
      { faction: null, layout: { ...DEFAULT_LAYOUT, screens: { ...DEFAULT_LAYOUT.screens, phone } } },
    ],
  ];
  return [
    ...(await bodiesOf(requests, ([who, path, body]) => who.post(`/api${path}`, body))),
    ...(await bodiesOf(BAD_EDITS, (edit) => admin.edit(...edit))),
    (await admin.make('storage', 'ψ', { name: 'ψ', invType: 'GridInv', invData: { width: 1 } })).body,
    (await admin.edit('accounts', admin.me.player.id, { role: 'user' })).body,
  ];
}

async function sendDoubtfulEvents({ town }) {
  const events = [
    ['setInventory', [1, 2, 50_000, 0, [{ name: 'ψψ', weight: 9, count: 3, stack: true, ψ: 1 }], 'ψ']],
    ['openBuyInventory', [1, { items: [{ name: 'ψψψ', price: 1, weight: 9, amount: 2, currency: 'ψψψψ' }] }]],
  ];
  return bodiesOf(events, ([name, args]) => town.server.post(`/api/events/inventory:${name}`, { args }));
}

async function tryEdits({ admin, idOf, model }) {
  const crate = idOf('Salvage crate');
  const storageID = model.tables.container.get(crate).model;
  const edits = [...EDITS_THAT_ASK, ['storage', storageID, { invData: { w: 2, h: 2, maxWeight: 1 } }]];
  const removals = [
    ['factions', 'wardens'],
    ['factions', 'wardens', { heir: 'townsfolk' }],
    ['classes', 'sergeant'],
    ['items', 'pistol_rounds'],
    ['places', 'quay'],
    ['places', 'quay', { heir: model.tables.place.all()[1].id }],
    ['containers', crate],
    ['storage', storageID],
  ];
  return [
    ...(await bodiesOf(edits, (edit) => admin.edit(...edit))),
    ...(await bodiesOf(removals, (removal) => admin.remove(...removal))),
  ];
}

async function readLists({ admin }) {
  const paths = [...LISTS.map((kind) => `lists/${kind}`), 'characters', 'instances?uniqueID=pistol'];
  const { privileges } = await admin.read('/admin/options');
  return [privileges, ...(await inTurn(paths, (path) => admin.read(`/admin/${path}`)))];
}

async function fillAndReadLedger({ admin, maren, tobias, idOf, lastSeq }) {
  const stackOf = async (name) => (await maren.items()).find(({ uniqueID }) => uniqueID === name).id;
  const pockets = maren.me.character.inventory;
  await maren.act({ type: 'move', item: await stackOf('sardines'), to: pockets, quantity: 1, x: 8, y: 6 });
  await maren.act({ type: 'give', item: await stackOf('locket'), to: tobias.me.player.id });
  await tobias.act({ type: 'accept', offer: (await tobias.read('/place')).offers[0].id });
  await maren.act({ type: 'open', inventory: idOf('General store') });
  await maren.act({ type: 'buy', shop: idOf('General store'), uniqueID: 'bread', quantity: 1 });
  await admin.post('/api/designer/drafts', { layout: DEFAULT_LAYOUT });
  await admin.post('/api/designer/versions', { layout: DEFAULT_LAYOUT, faction: null });
  await admin.post('/api/designer/versions', { layout: null, faction: 'wardens' });
  await admin.edit('factions', 'wardens', { pay: 1 }, CONFIRMED);
  await admin.edit('items', 'rope', { price: 1 }, CONFIRMED);
  const overtaken = await lastSeq();
  await admin.edit('items', 'rope', { price: 2 }, CONFIRMED);

  const reverts = await bodiesOf([overtaken, overtaken + 1, 1], (seq) => admin.post(`/api/admin/ledger/${seq}/revert`));
  const seqs = Array.from({ length: await lastSeq() }, (_, index) => index + 1);
  const entries = await inTurn(seqs, (seq) => admin.read(`/admin/ledger/${seq}`));
  return [...reverts, await admin.read('/admin/ledger'), ...entries];
}
