import { addTo } from '../../../core/data/grouping.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Cell, Row } from '../../databases/database.ts';
import { numberIn, textIn } from './cells.ts';
import { contentsIn, isEmpty } from './contents.ts';
import type { Inventories } from './inventories.ts';
import { fullName, type Membership, type People, type Person } from './people.ts';
import { hasColumns } from './setup.ts';
import type { Source } from './source.ts';

const COLUMNS = ['charid', 'userid', 'firstname', 'lastname', 'deleted', 'inventory'];

export async function readOxCore(source: Source, people: People, inventories: Inventories): Promise<void> {
  const users = new Map<string, Row>();
  await source.eachRow('users', ['userid', 'username', 'license2', 'license'], (row) =>
    users.set(String(row.userid), row),
  );
  const pockets = new Map<string, Cell | undefined>();
  await source.eachRow('character_inventory', ['charid', 'inventory'], (row) => {
    let id = source.keyOf(row, 'character_inventory', 'charid');
    // A second row is passed on as nobody's pockets.
    while (pockets.has(id)) id += '+';
    pockets.set(id, row.inventory);
  });
  const groups = await readGroups(source);
  const savings = await readSavings(source);
  let deleted = 0;

  await source.eachRow('characters', COLUMNS, (row) => {
    const id = source.keyOf(row, 'characters', 'charid');
    const user = users.get(String(row.userid)) ?? {};
    const own = groups.get(id) ?? [];
    const bank = savings.get(id);
    // An older ox_core has the pockets in this table.
    const stored = pockets.has(id) ? pockets.get(id) : row.inventory;
    pockets.delete(id);
    const person: Person = {
      id,
      identity: identityOf(user) ?? `ox_core:${row.userid}`,
      accountName: textIn(user.username),
      name: fullName(textIn(row.firstname), textIn(row.lastname)) ?? 'Unnamed',
      job: own.find(({ isActive }) => isActive),
      others: own,
      balances: bank === undefined ? {} : { bank },
      pockets: stored === undefined ? undefined : contentsIn(stored),
    };
    if (textIn(row.deleted) === undefined) people.add(person, 'characters');
    else if (!keepBelongings(source, inventories, person)) deleted++;
  });

  for (const [id, stored] of pockets) inventories.addPockets(id, contentsIn(stored));
  if (deleted > 0) source.report('notImported', fivemText.deletedCharacters({ count: deleted }));
}

/** They are stored without their type. */
function identityOf(user: Row): string | undefined {
  const type = ['license2', 'license'].find((column) => textIn(user[column]));
  return type && `${type}:${textIn(user[type])?.replace(/^license2?:/, '')}`;
}

/** Gives false if they had none. */
function keepBelongings(source: Source, inventories: Inventories, { id, name, balances, pockets }: Person): boolean {
  const contents = pockets ?? { stacks: [], unread: [] };
  if (isEmpty(contents) && !balances.bank) return false;
  const stash = `deleted:${id}`;
  const inventory = inventories.addStash(stash, contents, { label: `${name} (deleted)` });
  if (balances.bank) inventory.data = { ...inventory.data, balances };
  source.report('orphan', fivemText.deletedWithItems({ name, stash }), { inventory: inventory.id });
  return true;
}

async function readGroups(source: Source): Promise<Map<string, (Membership & { isActive: boolean })[]>> {
  const groups = new Map<string, (Membership & { isActive: boolean })[]>();
  await source.eachRow('character_groups', ['charid', 'name', 'grade', 'isactive'], (row) => {
    const name = textIn(row.name);
    const isActive = numberIn(row.isactive) === 1;
    if (name) addTo(groups, String(row.charid), { name, grade: numberIn(row.grade) ?? 1, isActive });
  });
  return groups;
}

/** The sum of the bank accounts that each character owns. */
async function readSavings(source: Source): Promise<Map<string, number>> {
  const savings = new Map<string, number>();
  if (!hasColumns(source.database, 'accounts', 'owner', 'balance')) return savings;
  await source.eachRow('accounts', ['owner', 'balance'], (row) => {
    const owner = textIn(row.owner);
    if (owner) savings.set(owner, (savings.get(owner) ?? 0) + (numberIn(row.balance) ?? 0));
  });
  return savings;
}
