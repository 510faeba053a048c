import { addTo } from '../../../core/data/grouping.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import { numberIn, objectIn, textIn } from './cells.ts';
import { contentsIn } from './contents.ts';
import { CASH } from './money.ts';
import { fullName, type Membership, type People } from './people.ts';
import { hasColumns } from './setup.ts';
import type { Source } from './source.ts';

const COLUMNS = ['citizenid', 'license', 'steam', 'name', 'charinfo', 'job', 'gang', 'money', 'inventory'];

/** QBCore's and Qbox's characters. */
export async function readQbPlayers(source: Source, people: People): Promise<void> {
  const licences = await readLicences(source);
  const groups = await readGroups(source);
  let unseen = 0;

  await source.eachRow('players', COLUMNS, (row) => {
    const id = source.keyOf(row, 'players', 'citizenid');
    const stored = withType(textIn(row.license)) ?? textIn(row.steam) ?? `citizenid:${id}`;
    if (source.setup.isQbox && stored.startsWith('license:') && !licences.has(stored)) unseen++;
    const { firstname, lastname } = source.objectIn(row, 'charinfo', id);
    const { cash, ...balances } = source.objectIn(row, 'money', id);
    const gang = membershipIn(source.objectIn(row, 'gang', id));
    const person = {
      id,
      identity: licences.get(stored) ?? stored,
      accountName: textIn(row.name),
      name: fullName(textIn(firstname), textIn(lastname)) ?? textIn(row.name) ?? 'Unnamed',
      job: membershipIn(source.objectIn(row, 'job', id)),
      others: [...(gang ? [{ ...gang, isGang: true }] : []), ...(groups.get(id) ?? [])],
      balances: cash === undefined ? balances : { ...balances, [CASH]: cash },
      pockets: contentsIn(row.inventory),
    };
    people.add(person, 'players');
  });
  if (unseen > 0) source.report('oddValue', fivemText.noSecondLicence({ count: unseen }));
}

/** A script for several characters may have left out the type. */
function withType(licence: string | undefined): string | undefined {
  return licence === undefined || licence.includes(':') ? licence : `license:${licence}`;
}

/** The grade was a bare number before it was `{ name, level }`. */
function membershipIn({ name: stored, grade }: JsonObject): Membership | undefined {
  const name = textIn(stored);
  return name ? { name, grade: numberIn(objectIn(grade)?.level ?? grade) ?? 0 } : undefined;
}

/** On Qbox the connector prefers license2, while a character made under QBCore is still filed under license. */
async function readLicences(source: Source): Promise<Map<string, string>> {
  const preferred = new Map<string, string>();
  if (!source.setup.isQbox || !hasColumns(source.database, 'users', 'license', 'license2')) return preferred;
  await source.eachRow('users', ['license', 'license2'], (row) => {
    const [first, second] = [textIn(row.license), textIn(row.license2)];
    if (first && (second || !preferred.has(first))) preferred.set(first, second ?? first);
  });
  return preferred;
}

async function readGroups(source: Source): Promise<Map<string, Membership[]>> {
  const groups = new Map<string, Membership[]>();
  await source.eachRow('player_groups', ['citizenid', 'group', 'type', 'grade'], (row) => {
    const name = textIn(row.group);
    if (name)
      addTo(groups, String(row.citizenid), { name, grade: numberIn(row.grade) ?? 0, isGang: row.type === 'gang' });
  });
  return groups;
}
