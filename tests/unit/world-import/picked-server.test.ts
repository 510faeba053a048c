import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { appendPart, splitSnapshot } from '../../../src/core/snapshot/parts.ts';
import { checkSnapshot } from '../../../src/core/snapshot/schema.ts';
import { emptySnapshot } from '../../../src/core/snapshot/snapshot.ts';
import { readPickedServer } from '../../../src/porting/servers/picked-server.ts';
import { FIVEM_SERVERS, PERSONAL } from '../../support/game-servers/fivem/servers.ts';
import { snapshotWith } from '../../support/imported-world.ts';

const { files, dump } = FIVEM_SERVERS.esx();
const picked = (contents) => Object.entries(contents).map(([path, one]) => ({ path, file: new Blob([one]) }));
const under = (folder, contents) =>
  Object.fromEntries(Object.entries(contents).map(([path, one]) => [`${folder}/${path}`, one]));
const zipped = (contents) =>
  zipSync(Object.fromEntries(Object.entries(contents).map(([path, one]) => [path, one.charAt ? strToU8(one) : one])));
const read = (contents, more) => readPickedServer({ files: picked(contents), options: {}, ...more }, () => {});

it.each([
  ['a folder with its dump at the top', under('srv', { ...files, 'dump.sql': dump }), 'srv/dump.sql'],
  ['a folder and a dump beside it', { ...under('srv', { ...files, 'install.sql': '' }), 'a.sql': dump }, 'a.sql'],
  ['a zip of the folder', { 'srv.zip': zipped({ ...files, 'dump.sql': dump }) }, 'dump.sql'],
])('reads %s, and uploads nothing personal', async (_name, contents, database) => {
  const reading = await read(contents);
  expect(reading).toMatchObject({ title: 'ox_inventory on ESX', database });
  expect(Math.min(reading.candidates.length, reading.images.length)).toBeGreaterThan(0);
  const sent = await new Blob(reading.parts).text();
  expect(sent).toContain('"characters"');
  expect(Object.values(PERSONAL).filter((secret) => sent.includes(secret))).toEqual([]);
});

it('asks for the database of a folder that has none, and takes a database or a snapshot alone', async () => {
  const folder = under('srv', files);
  expect(await read(folder)).toBe('needsDatabase');
  expect((await read(folder, { database: picked({ backup: dump })[0] })).database).toBe('backup');
  expect((await read({ 'backup.txt': dump })).database).toBe('backup.txt');
  expect((await read({ 'world.json': JSON.stringify(snapshotWith({})) })).title).toBe('A snapshot of test');
});

it('splits a snapshot into parts that are each a snapshot, and together the whole', () => {
  const items = Array.from({ length: 25 }, (_, id) => ({ id: `${id}`, uniqueID: 'rope', data: { note: '"}]' } }));
  const whole = { ...emptySnapshot('game'), isPartial: true, accounts: [{ identity: 'a' }], items };
  const [first, ...others] = Array.from(splitSnapshot(whole, 400), (json) => checkSnapshot(JSON.parse(json)).value);
  for (const part of others) appendPart(first, part);
  expect([first, others.length]).toEqual([whole, 5]);
});

it('offers the choice between frameworks whose characters share a database', async () => {
  const both = { 'a.sql': dump + FIVEM_SERVERS.qbcore().dump };
  const idsOf = ({ choices }) => choices.schemas.map(({ id }) => id);
  expect(idsOf(await read(both))).toEqual(['qb', 'esx']);
  expect(idsOf(await read(both, { options: { schema: 'esx' } }))).toEqual(['esx', 'qb']);
});
