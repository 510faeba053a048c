import type { Json } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotAccount } from '../../../core/snapshot/snapshot.ts';
import { textOf } from './cells.ts';
import { at, membersOf, pairs } from './formats/lua-table.ts';
import { decodeData } from './formats/stored-table.ts';
import { isOfSchema, type Reading } from './reading.ts';
import { identityOf } from './steam-id.ts';

/** Where Lilia and the plugins for the others keep the flags that all of a player's characters have. */
const FLAG_KEYS = ['flags', 'playerFlags', 'f'];

export interface Accounts {
  accounts: SnapshotAccount[];
  /** By identity. */
  playerFlags: Map<string, string>;
}

/** Nothing of a player's data is taken but whitelists and flags. */
export async function readAccounts(reading: Reading): Promise<Accounts> {
  const { layout, tables, findings } = reading;
  const { steamID, name: nameColumn } = layout.players;
  const accounts = new Map<string, SnapshotAccount>();
  const playerFlags = new Map<string, string>();
  let repeats = 0;

  await tables.each('players', [steamID, nameColumn, 'data'], (cell) => {
    const identity = identityOf(textOf(cell(steamID)) ?? '');
    if (identity === '') return;
    if (accounts.has(identity)) repeats++;
    const account = accounts.get(identity) ?? { identity };
    accounts.set(identity, account);

    const name = textOf(cell(nameColumn));
    if (name !== undefined) account.name = name;
    const { data, isWhole } = decodeData(textOf(cell('data')));
    if (!isWhole) findings.push(finding('unreadableData', gmodText.playerDamaged({ name: name ?? identity })));
    const whitelists = new Set([...(account.whitelists ?? []), ...whitelistsIn(reading, at(data, 'whitelists'))]);
    if (whitelists.size > 0) account.whitelists = [...whitelists];
    const flags = FLAG_KEYS.map((key) => at(data, key)).filter((value) => typeof value === 'string');
    if (flags.length > 0) playerFlags.set(identity, (playerFlags.get(identity) ?? '') + flags.join(''));
  });
  if (repeats > 0) findings.push(finding('repeatedRow', gmodText.playersRepeated({ count: repeats })));
  return { accounts: [...accounts.values()], playerFlags };
}

function whitelistsIn(reading: Reading, stored: Json | undefined): string[] {
  const sets =
    reading.layout.framework === 'parallax'
      ? [stored]
      : pairs(stored).flatMap(([schema, set]) => (isOfSchema(reading, schema) ? [set] : []));
  return sets.flatMap(membersOf).map((faction) => reading.names.group('faction', faction) ?? faction);
}
