import { asTable, LuaTable, type Origin, openTable, type Value } from '../../evaluation/values.ts';
import type { Drop } from '../../files/drop.ts';
import { LuaError } from '../../lua/lexer.ts';
import type { LuaFile } from '../../lua/parse.ts';
import { type Definition, isLive, keyOf, type Problem } from '../../schema.ts';
import { markRepeats } from '../repeats.ts';
import { Admissions } from './admission.ts';
import { containersIn, makeBag } from './containers.ts';
import { type DataFile, gathererOf, isMainFile } from './file-kinds.ts';
import type { Group } from './grades.ts';
import { ItemNames } from './item-names.ts';
import { oxItems, oxWeapons } from './ox-items.ts';
import { jobsAndGangs, qbGroups } from './qb-groups.ts';
import { consumablesIn, qbItems } from './qb-items.ts';
import { type Entry, Reading } from './reading.ts';
import { notesOfUnread, selectFiles } from './selection.ts';
import { oxBench, oxShop, qbShops, type ShopEntry, shopOf } from './shops.ts';
import { oxStash } from './stashes.ts';
import type { Purpose } from './uses.ts';

/** What the files hold. Bags, stashes and shops wait until the items and jobs that they name are known. */
interface Found {
  oxItems: Definition[][];
  qbItems: Definition[][];
  jobs: Group[][];
  gangs: Group[][];
  consumables: Map<string, Purpose>;
  containers: Entry[][];
  /** By the file whose budget pays for reading them. */
  stashes: Map<string, Entry[]>;
  shops: Map<string, ShopEntry[]>;
}

/** ox_inventory's, QBCore's and Qbox's files, over whatever the drop's database defines. */
export function readFiveM(drop: Drop, language?: string): { definitions: Definition[]; problems: Problem[] } {
  const reading = new Reading(drop, language);
  const { found, unread } = readFiles(reading, drop);

  const [ox, qb] = [found.oxItems.flat(), found.qbItems.flat()];
  const groups = jobsAndGangs(reading, found.jobs.flat(), found.gangs.flat());
  const stored = structuredClone(drop.database?.definitions ?? []);
  const named = [[...ox, ...groups], qb, stored].reduce((winners, others) => over(reading, winners, others), []);
  const [items, admissions] = [new ItemNames(named), new Admissions(reading, named)];
  for (const container of found.containers.flat()) makeBag(reading, items, container);
  for (const item of named) linkAmmunition(reading, items, item);

  const each = <One>(files: Map<string, One[]>, read: (one: One) => Definition) =>
    [...files].flatMap(
      ([path, entries]) =>
        reading.loader.metered(path, () => entries.map((entry) => reading.noted(() => read(entry)))) ?? [],
    );
  const places = [
    ...each(found.shops, (entry) => shopOf(reading, items, admissions, entry)),
    ...each(found.stashes, (entry) => oxStash(reading, admissions, entry)),
  ];
  markRepeats(places);
  const definitions = [...named, ...places];
  for (const { fields, phraseKeys } of definitions) {
    for (const field of ['name', 'desc']) {
      const key = reading.loader.phraseKeys.get(String(fields[field]));
      if (key !== undefined) phraseKeys[field] = key;
    }
  }
  return { definitions, problems: [...reading.notes, ...(drop.database?.problems ?? []), ...unread] };
}

function readFiles(reading: Reading, { texts }: Drop): { found: Found; unread: Problem[] } {
  const { loader } = reading;
  const { files, passedOver } = selectFiles(texts);
  const lists = { oxItems: [], qbItems: [], jobs: [], gangs: [], containers: [] };
  const found: Found = { ...lists, consumables: new Map(), stashes: new Map(), shops: new Map() };
  const complete = new Set<string | undefined>();

  // A config says what QBCore's items are for, and the game reads its weapons before its other items.
  const turnOf = ({ kind }: DataFile) => ['weapons', 'config'].indexOf(kind);
  for (const file of files.toSorted((a, b) => turnOf(b) - turnOf(a))) {
    const { path } = file;
    if (loader.modules.has(path) && !isMainFile(file)) continue;
    if (complete.has(gathererOf(path))) {
      passedOver.set(path, `${gathererOf(path)} does not load it.`);
      continue;
    }
    if (loader.within(path, (lua) => readFile(reading, found, file, lua))) complete.add(path);
  }
  for (const path of loader.modules.keys()) passedOver.delete(path);
  return { found, unread: notesOfUnread(passedOver) };
}

/** True if all that the file gives is known. */
function readFile(reading: Reading, found: Found, { kind, path }: DataFile, file: LuaFile): boolean {
  const last = file.body.at(-1);
  const at: Origin = { file, node: last?.type === 'return' ? last : { start: 0, end: 0 } };
  if (kind === 'containers') found.containers.push(containersIn(reading, file, at));
  if (kind === 'shared') readShared(reading, found, file, at);
  if (kind === 'config') readConfig(reading, found, file, at);
  if (kind === 'containers' || kind === 'shared' || kind === 'config') return true;

  const list = unwrapped(asTable(reading.loader.run(file)));
  if (!list) throw new LuaError('It does not return a table that can be read', at.node.start);
  if (kind === 'items') found.oxItems.push(oxItems(reading, list, at));
  if (kind === 'weapons') found.oxItems.push(oxWeapons(reading, list, at));
  if (kind === 'qbItems') found.qbItems.push(qbItems(reading, list, at, found.consumables));
  if (kind === 'jobs' || kind === 'gangs') found[kind].push(qbGroups(reading, list, at));
  if (kind === 'stashes') found.stashes.set(path, reading.entriesOf(list, at));
  if (kind === 'shops') found.shops.set(path, reading.entriesOf(list, at).map(oxShop));
  if (kind === 'crafting') found.shops.set(path, reading.entriesOf(list, at).map(oxBench));
  if (kind === 'items' && list.entries.size === 0 && !list.isOpen) reading.warn(at, 'It gives no items.');
  return !list.isOpen && list.entries.size > 0;
}

/** A snippet may bring a table of its own, as `{ … }` or `Items = { … }`, which is then all that it has. */
function unwrapped(list: LuaTable | undefined): LuaTable | undefined {
  const [[key, value] = [], ...others] = list?.entries ?? [];
  const inner = asTable(value);
  const isWrapper = others.length === 0 && /^(1|items|shops|jobs|gangs|stashes|crafting)$/i.test(String(key));
  const holdsEntries = [...(inner?.entries.values() ?? [])].every((entry) => entry instanceof LuaTable);
  // A bench without a name may have nothing but tables too.
  return inner && isWrapper && holdsEntries && !inner.entries.has('items') && !inner.entries.has('inventory')
    ? inner
    : list;
}

/** A file that sets `QBShared.Items`, or `QBCore.Shared.Items` as it is called now. */
function readShared(reading: Reading, found: Found, file: LuaFile, at: Origin): void {
  const { machine } = reading.loader;
  const empty = machine.table({ Items: machine.table(), Jobs: machine.table(), Gangs: machine.table() });
  machine.globals.set('QBShared', empty);
  machine.globals.set('QBCore', openTable({ Shared: empty }));
  reading.loader.run(file);

  const holders = [machine.globals.get('QBShared'), asTable(machine.globals.get('QBCore'))?.get('Shared'), empty];
  const tables = new Set(holders.filter((holder) => holder instanceof LuaTable));
  const listsOf = (name: string): Value[] => [...tables].map((table) => table.entries.get(name));
  const items = listsOf('Items').flatMap((list) => qbItems(reading, list, at, found.consumables));
  const [jobs = [], gangs = []] = ['Jobs', 'Gangs'].map((name) =>
    listsOf(name).flatMap((list) => qbGroups(reading, list, at)),
  );
  if (items.length + jobs.length + gangs.length === 0) reading.warn(at, 'It gives no items, jobs or gangs.');
  found.qbItems.push(items);
  found.jobs.push(jobs);
  found.gangs.push(gangs);
}

function readConfig(reading: Reading, found: Found, file: LuaFile, at: Origin): void {
  const { machine } = reading.loader;
  machine.globals.set('Config', machine.table());
  reading.loader.run(file);
  const config = asTable(machine.globals.get('Config'));
  if (!config) throw new LuaError('Its Config cannot be known without running the game', 0);

  const [consumables, shops] = [consumablesIn(config), qbShops(reading, config, at)];
  if (consumables.length + shops.length === 0)
    reading.warn(at, 'It gives no shops, benches or food in a form that is known.');
  for (const [name, purpose] of consumables) found.consumables.set(name, purpose);
  found.shops.set(file.path, shops);
}

/** Adds what `winners` lack. A job brings all its own grades, and an item's case does not count. */
function over(reading: Reading, winners: Definition[], others: Definition[]): Definition[] {
  const claimOf = (definition: Definition) =>
    definition.kind === 'class'
      ? `faction:${String(definition.fields.faction)}`.toLowerCase()
      : keyOf(definition).toLowerCase();
  const claims = new Map(winners.map((winner) => [claimOf(winner), winner]));
  const added = others.filter((other) => {
    const winner = claims.get(claimOf(other));
    if (winner?.source && other.source && other.kind !== 'class')
      reading.warnOfMany(other.source, `${winner.source.file} defines these too, and is taken instead`, other.uniqueID);
    return !winner;
  });
  markRepeats(added);
  return [...winners, ...added];
}

function linkAmmunition(reading: Reading, items: ItemNames, weapon: Definition): void {
  const { fields, source, uniqueID } = weapon;
  if (typeof fields.ammoType !== 'string' || !source || !isLive(weapon)) return;
  const ammunition = items.find(fields.ammoType);
  if (ammunition) fields.ammoType = ammunition.uniqueID;
  else reading.warnOfMany(source, 'The ammunition of these is not defined, so they cannot be loaded', uniqueID);
}
