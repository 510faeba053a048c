import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { expect, it } from 'vitest';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import { ENGLISH } from '../../../src/core/messages/catalogue.ts';
import { describeRefusal } from '../../../src/core/messages/refusal.ts';
import { reworded } from '../../../src/core/messages/says.ts';
import { tempFolder } from '../../support/folders.ts';
import { serveTown } from '../../support/served-town.ts';

const DUTCH = {
  text: ENGLISH.text,
  noMatch: (p) => `Geen ${p.what} heet "${p.text}".`,
  'ledger.bought': (p) => `${p.item} gekocht voor ${p.total}`,
  'note.savedDraft': (p) => `Ontwerp “${p.layout}” opgeslagen`,
};

function folderOfFormat1() {
  const data = tempFolder();
  copyFileSync('tests/fixtures/formats/1/world.db', join(data, 'world.db'));
  return data;
}

it('shows the entries of format 1 as it always has', async () => {
  const admin = await (await serveTown({ data: folderOfFormat1() })).as('admin');
  const { rows } = await admin.read('/admin/ledger?after=6&before=16');
  expect(rows.map(({ summary }) => summary).reverse()).toEqual([
    'Changed character Ada Ström: money 0 → 200',
    'Bought Storm lantern ×1 for 66 at General store',
    'Created loadout Night',
    'An invitation',
    'Created token Game server',
    'Saved the layout draft “Default”',
    'Published the layout “Default” to everyone',
    'inventory:createInventory "locker"',
    'Imported 8 definitions from Frostline',
  ]);
});

it('words an old entry by its data, leaves an old note as it is, and stores a new note’s code', async () => {
  const town = await serveTown({ data: folderOfFormat1() });
  await (await town.as('admin')).post('/api/designer/drafts', { layout: DEFAULT_LAYOUT });
  await town.restart();

  const admin = await town.as('admin');
  const [old, recent] = (await admin.read('/ledger?type=saveLayout')).entries;
  expect([old.note, old.says]).toEqual(['Saved the layout draft “Default”', undefined]);
  expect([recent.note, recent.says]).toEqual([
    old.note,
    { note: { code: 'note.savedDraft', params: { layout: 'Default' } } },
  ]);

  const inDutch = async (seq) => reworded(await admin.read(`/admin/ledger/${seq}`), DUTCH).summary;
  expect([await inDutch(8), await inDutch(old.seq), await inDutch(recent.seq)]).toEqual([
    'Storm lantern gekocht voor 66',
    'Saved the layout draft “Default”',
    'Ontwerp “Default” opgeslagen',
  ]);
});

it('answers a repeat with the refusal that format 1 stored, whose parameters are English', async () => {
  const data = folderOfFormat1();
  const refusal = { code: 'noMatch', params: { what: 'item', text: 'kraken' } };
  // The sample has no refused action, so this adds the row that the release would have written for one.
  const db = new Database(join(data, 'world.db'));
  db.prepare('INSERT INTO receipts VALUES (1, ?, ?, NULL)').run('"old"', JSON.stringify({ ok: false, refusal }));
  db.close();

  const maren = await (await serveTown({ data })).as('player');
  const { error } = (await maren.post('/api/actions', { id: 'old', type: 'travel', place: 'quay' })).body;
  expect(error).toEqual({ ...refusal, message: 'No item matches "kraken".' });
  expect(describeRefusal(error, DUTCH)).toBe('Geen item heet "kraken".');
});
