import { expect, it } from 'vitest';
import { ACTIONS } from '../../../src/core/actions/registry.ts';
import { DEFINITION_SCHEMAS } from '../../../src/core/admin/schemas.ts';
import { entryTypeName } from '../../../src/core/messages/english/entry-types.ts';
import { fieldLabel } from '../../../src/core/messages/english/fields.ts';
import { browserFor } from '../../support/browser.ts';
import { CONFIRMED, openConsole } from '../../support/console.ts';
import { tourServer } from '../../support/server-tour.ts';

async function openLedger() {
  const scene = await openConsole();
  const lastLine = async () => (await scene.admin.read('/admin/ledger')).rows[0].summary;
  return { ...scene, lastLine };
}

it('words an edit with the form’s labels, and names in place of ids', async () => {
  const { admin, idOf, lastLine } = await openLedger();
  const store = idOf('General store');
  const { sells } = (await admin.load('shops', store)).fields;
  const repriced = sells.map((ware) => (ware.uniqueID === 'bread' ? { ...ware, price: 1200 } : ware));
  const cut = { key: 'cut', label: 'Cut', consume: 1, gives: [{ uniqueID: 'bread', quantity: 2 }] };
  const edits = [
    ['items', 'rope', { noDrop: true }, 'Changed item type Coil of rope: “cannot be dropped” turned on'],
    ['items', 'rope', { useName: 'Tie, tightly' }, ': name of using it set to “Tie, tightly”'],
    ['items', 'rope', { useName: undefined }, ': name of using it cleared (was “Tie, tightly”)'],
    [
      'items',
      'rope',
      { declaredActions: [cut] },
      ': Cut (key: cut, uses up: 1, gives: Rye loaf (quantity: 2)) added to actions',
    ],
    [
      'items',
      'rope',
      { declaredActions: [{ ...cut, seconds: 3, wear: 5 }] },
      ': actions › Cut › wears by set to 5%, actions › Cut › duration set to 3 s',
    ],
    ['factions', 'wardens', { color: { r: 255, g: 0, b: 16 } }, ' → #ff0010'],
    ['settings', 'world', { taxRate: 0.25 }, 'Changed the settings: tax set to 25%'],
    ['shops', store, { sells: repriced }, ': goods for sale › Rye loaf › price 12 → 1,200'],
    [
      'rules',
      idOf('Salvage crate'),
      { rules: [{ kind: 'faction', factions: ['wardens'] }] },
      ': Only these factions (Harbour Wardens) added to rules',
    ],
    ['roles', 'world', { readLedger: 'designer' }, '“Read the ledger” now takes the role designer'],
  ];
  for (const [kind, id, changes, line] of edits) {
    expect((await admin.edit(kind, id, changes, CONFIRMED)).status, kind).toBe(200);
    expect.soft(await lastLine()).toMatch(line);
  }
});

it('says who plays whom, and why a command was refused', async () => {
  const { town, admin, lastLine } = await openLedger();
  const maren = await town.as('player');
  await maren.post('/api/commands', { text: '/charsetmoney ^ 9' });
  expect(await lastLine()).toBe('Refused, for lack of the privilege: /charsetmoney ^ 9');

  const { body } = await maren.post('/api/characters', { faction: 'townsfolk', name: 'Ada Ström' });
  expect(await lastLine()).toBe('Created character Ada Ström');
  await maren.post(`/api/characters/${body.id}/play`);
  const [{ seq, summary }] = (await admin.read('/admin/ledger?type=switchCharacter')).rows;
  const line = `${maren.me.player.name} now plays Ada Ström`;
  expect(summary).toBe(line);
  expect((await admin.read(`/admin/ledger/${seq}`)).changes.map(({ text }) => text)).toContain(line);
});

/** Maren with three tins that have this action. */
async function withTins(action) {
  const scene = await openLedger();
  const { town, admin, lastSeq } = scene;
  await admin.make('items', 'tin', { name: 'Tin', maxQuantity: 5, declaredActions: [action] });
  const maren = await town.as('player');
  await town.game.kernel.loader.ensure(maren.character().inventoryIDs);
  const tins = await maren.character().getInv().add('tin', { quantity: 3 });
  const use = () => maren.act({ type: 'item', item: tins.id, action: action.key });
  const lastEntry = async () => admin.read(`/admin/ledger/${await lastSeq()}`);
  return { ...scene, maren, tins, use, lastEntry };
}

it('names the action that was used, as it was called then, and shows a worn unit as split off', async () => {
  const { admin, use, lastEntry } = await withTins({ key: 'bash', label: 'Bash', wear: 10, health: -3 });
  expect(await use()).toBe('ok');
  const { seq, summary, changes } = await lastEntry();
  expect(summary).toBe('Used Tin: Bash');
  expect(changes.map(({ text }) => text)).toContain('Tin ×1 split off in Maren Voss’s pockets, worn to 90%');

  await admin.edit('items', 'tin', { name: 'Can', declaredActions: [] }, CONFIRMED);
  expect((await admin.read(`/admin/ledger/${seq}`)).summary).toBe('Used Tin: Bash');
});

it('credits a confirmed use to the player, and has no entry for one that changes nothing', async () => {
  const open = { key: 'open', label: 'Open', consume: 1, confirm: true };
  const { town, admin, model, maren, use, lastEntry, lastSeq } = await withTins(open);
  await browserFor(town.game, maren.player()).connect();
  async function askAndAllow() {
    expect(await use()).toBe('ok');
    const [{ request }] = model.tables.use.all();
    expect((await town.server.post(`/api/game/uses/${request}`, { allow: true })).status).toBe(200);
  }
  await askAndAllow();
  expect(await lastEntry()).toMatchObject({
    summary: 'Used Tin: Open',
    who: 'player, allowed by token QUARTERMASTER_API_TOKEN',
  });

  await admin.edit('items', 'tin', { declaredActions: [{ ...open, consume: 0 }] }, CONFIRMED);
  const seq = await lastSeq();
  await askAndAllow();
  expect(await lastSeq()).toBe(seq);
});

it('credits an event to its token, for the player, who stays in the CSV’s column of players', async () => {
  const { town, admin } = await openLedger();
  const maren = await town.as('player');
  await browserFor(town.game, maren.player()).connect();
  await town.fire('openSecondaryInventory', 'house-12', maren.me.player.id, true);
  const [{ who }] = (await admin.read('/admin/ledger?type=event')).rows;
  expect(who).toBe('Token QUARTERMASTER_API_TOKEN, for player');
  expect((await admin.get('/api/ledger.csv?type=event')).body).toContain(',"player","event",');
});

it('gives both names of a renamed item', async () => {
  const { tins, lastLine } = await withTins({ key: 'open', label: 'Open' });
  const renames = [
    ['Mine', 'Tin in Maren Voss’s pockets: renamed to “Mine”'],
    ['Theirs', 'Mine in Maren Voss’s pockets: renamed to “Theirs”'],
    [undefined, 'Theirs in Maren Voss’s pockets: renamed to “Tin”'],
  ];
  for (const [name, line] of renames) {
    await tins.setData('name', name);
    expect.soft(await lastLine()).toBe(line);
  }
});

it('calls a slot by its name', async () => {
  const { town, admin, model, lastLine } = await openLedger();
  const slots = model.settings.config.equipmentSlots;
  const left = { id: 'ring_1', name: 'Left ring', accepts: 'ring' };
  const right = { id: 'ring_2', name: 'Right ring', accepts: 'ring' };
  await admin.edit('settings', 'world', { equipmentSlots: [...slots, left, right] }, CONFIRMED);
  expect(await lastLine()).toContain('Left ring (id: ring_1, takes items for: ring) added to equipment slots');

  await admin.make('items', 'signet', { name: 'Signet', slot: 'ring' });
  const maren = await town.as('player');
  const { record, inventoryIDs } = maren.character();
  await town.game.kernel.loader.ensure(inventoryIDs);
  const signet = await model.inventory(record.equipment).add('signet');
  expect(await maren.act({ type: 'move', item: signet.id, to: record.equipment, slot: right.id })).toBe('ok');
  expect(await lastLine()).toMatch(/: the Left ring slot → the Right ring slot$/);

  await admin.edit('settings', 'world', { equipmentSlots: [...slots, right] }, CONFIRMED);
  expect(await lastLine()).toBe('Changed the settings: Left ring removed from equipment slots');
});

it('shows no JSON and no stored name in any entry of a tour, and has a name for each type', async () => {
  const entries = (await tourServer()).said.ledger.filter(({ changes }) => changes);
  const lines = entries.flatMap(({ summary, changes }) => [summary, ...changes.map(({ text }) => text)]);
  expect(lines.length).toBeGreaterThan(200);
  expect(lines.filter((line) => /[{}[\]]|\b(null|undefined|true|false)\b|\b[a-z]+[A-Z]/.test(line))).toEqual([]);

  expect(lines).toContainEqual(
    expect.stringMatching(/class Constable → Sergeant, armour 20 → 40, weapon_pistol added to weapons/),
  );

  const types = [...entries.map(({ type }) => type), ...Object.keys(ACTIONS)];
  expect(types.filter((type) => !(type in entryTypeName))).toEqual([]);
});

it('has a label for each field that the console edits', () => {
  const fields = Object.values(DEFINITION_SCHEMAS).flatMap(({ shape = {} }) => Object.keys(shape));
  expect(fields.length).toBeGreaterThan(100);
  expect(fields.filter((name) => !(name in fieldLabel))).toEqual([]);
});
