import { expect, it } from 'vitest';
import { ACTIONS } from '../../../src/core/actions/registry.ts';
import { DEFINITION_SCHEMAS } from '../../../src/core/admin/schemas.ts';
import { entryTypeName } from '../../../src/core/messages/english/entry-types.ts';
import { fieldLabel } from '../../../src/core/messages/english/fields.ts';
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
      ': actions › Cut › wears by set to 5%, actions › Cut › takes set to 3 s',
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
