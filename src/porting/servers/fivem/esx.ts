import { addTo } from '../../../core/data/grouping.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Row } from '../../databases/database.ts';
import { numberIn, objectIn, textIn } from './cells.ts';
import { type Contents, contentsIn, isEmpty, loadoutIn, type Stack } from './contents.ts';
import type { Inventories } from './inventories.ts';
import { fullName, type Membership, type People } from './people.ts';
import { hasColumns } from './setup.ts';
import type { Source } from './source.ts';
import { readJson } from './stored-json.ts';

/** Columns that scripts add for a second job or a gang. Each has its grade in NAME_grade. */
const SECOND_GROUPS = ['job2', 'job3', 'org', 'gang'];
const COLUMNS = [
  ...'identifier license name firstname lastname accounts money bank inventory loadout other_jobs'.split(' '),
  ...['job', ...SECOND_GROUPS].flatMap((column) => [column, `${column}_grade`]),
];

export async function readEsx(source: Source, people: People, inventories: Inventories): Promise<void> {
  const oldItems = await readOldItems(source);
  const oldBalances = await readOldBalances(source);
  let converted = 0;
  let copied = 0;

  await source.eachRow('users', COLUMNS, (row) => {
    const id = source.keyOf(row, 'users', 'identifier');
    const pockets = contentsIn(row.inventory);
    const old = oldItems.get(id) ?? [];
    oldItems.delete(id);
    if (textIn(row.inventory) === undefined) pockets.stacks = old;
    else copied += old.length;
    converted += addLoadout(pockets, loadoutIn(row.loadout));
    const others = SECOND_GROUPS.flatMap((column) => membershipIn(row, column) ?? []);
    const person = {
      id,
      identity: identityOf(id, textIn(row.license)),
      accountName: textIn(row.name),
      name: fullName(textIn(row.firstname), textIn(row.lastname)) ?? textIn(row.name) ?? 'Unnamed',
      job: membershipIn(row, 'job'),
      others: [...others, ...otherJobsIn(row)],
      balances: balancesOf(source, row, id, oldBalances.get(id) ?? []),
      pockets,
    };
    people.add(person, 'users');
  });
  for (const [id, stacks] of oldItems) inventories.addPockets(id, { stacks, unread: [] });
  if (copied > 0) source.report('repeatedRow', fivemText.copiedRows({ table: 'user_inventory', count: copied }));
  if (converted > 0) source.report('repeatedRow', fivemText.convertedWeapons({ count: converted }));
}

/** ESX leaves out an identifier's type, and a script for several characters puts the slot in its place or before it. */
export function identityOf(identifier: string, licence?: string): string {
  const [, type = '', digits] = /(?:^|(\w*):)([0-9a-f]{40}|1100001[0-9a-f]{8})(?::\d+)?$/i.exec(identifier) ?? [];
  if (digits?.length === 40) return `${type === 'license2' ? type : 'license'}:${digits}`;
  if (licence !== undefined) return identityOf(licence);
  if (digits !== undefined) return `steam:${digits}`;
  const bare = identifier.replace(/^[a-z]*\d+:/i, '');
  return bare.includes(':') ? bare : `license:${bare}`;
}

/** ox_inventory's conversion copies weapons without clearing the loadout. Gives how many were such copies. */
function addLoadout(pockets: Contents, loadout: Contents): number {
  if (isEmpty(loadout)) return 0;
  const carried = new Set(pockets.stacks.map(({ name }) => name.toLowerCase()));
  const others = loadout.stacks.filter(({ name }) => !carried.has(name.toLowerCase()));
  pockets.stacks = pockets.stacks.concat(others);
  pockets.unread = pockets.unread.concat(loadout.unread);
  return loadout.stacks.length - others.length;
}

function membershipIn(row: Row, column: string): Membership | undefined {
  const name = textIn(row[column]);
  return name ? { name, grade: numberIn(row[`${column}_grade`]) ?? 0, isGang: column === 'gang' } : undefined;
}

function otherJobsIn(row: Row): Membership[] {
  const { value } = readJson(row.other_jobs);
  return (Array.isArray(value) ? value : []).flatMap((entry) => {
    const name = textIn(objectIn(entry)?.name);
    return name ? { name, grade: numberIn(objectIn(entry)?.grade) ?? 0 } : [];
  });
}

/** They have been columns and rows of their own, then a list, and are now an object. */
function balancesOf(source: Source, row: Row, id: string, old: [string, number][]): JsonObject {
  const stored = source.objectIn(row, 'accounts', id);
  if (Object.keys(stored).length > 0) return stored;
  const { value } = readJson(row.accounts);
  const listed = (Array.isArray(value) ? value : []).map((entry) => [objectIn(entry)?.name, objectIn(entry)?.money]);
  const all = [['money', row.money], ['bank', row.bank], ...old, ...listed];
  const amounts = all.map(([name, amount]) => [textIn(name), numberIn(amount)]);
  return Object.fromEntries(amounts.filter((entry) => !entry.includes(undefined)));
}

/** Before version 1.2, each player had a row for each item. */
async function readOldItems(source: Source): Promise<Map<string, Stack[]>> {
  const stacks = new Map<string, Stack[]>();
  if (!hasColumns(source.database, 'user_inventory', 'identifier', 'item', 'count')) return stacks;
  await source.eachRow('user_inventory', ['identifier', 'item', 'count'], (row) => {
    const count = numberIn(row.count);
    if (count) addTo(stacks, String(row.identifier), { name: source.keyOf(row, 'user_inventory', 'item'), count });
  });
  return stacks;
}

async function readOldBalances(source: Source): Promise<Map<string, [string, number][]>> {
  const balances = new Map<string, [string, number][]>();
  if (!hasColumns(source.database, 'user_accounts', 'identifier', 'name', 'money')) return balances;
  await source.eachRow('user_accounts', ['identifier', 'name', 'money'], (row) => {
    addTo(balances, String(row.identifier), [String(row.name), numberIn(row.money) ?? 0]);
  });
  return balances;
}
