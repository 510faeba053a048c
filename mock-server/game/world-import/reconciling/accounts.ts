import { groupBy } from '../../../../src/core/data/grouping.ts';
import { importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import type { SnapshotAccount } from '../../../../src/core/snapshot/snapshot.ts';
import { identityKey } from '../../../../src/core/state/tables.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { playerNamed } from '../../accounts/accounts.ts';
import { accountFor } from '../../accounts/sign-in-links.ts';
import type { Facts } from '../groundwork/facts.ts';
import type { Run } from '../run.ts';
import { checksumsOf, mergeAspects } from './aspects.ts';

const LONGEST_NAME = 60;

/** One for each identity, also those that only a character names. */
export function accountsOf({ snapshot }: Run, { factions }: Facts): Required<SnapshotAccount>[] {
  const named: SnapshotAccount[] = [...snapshot.accounts, ...snapshot.characters.map(({ identity }) => ({ identity }))];
  return [...groupBy(named, ({ identity }) => identity)].map(([identity, rows]) => {
    const whitelists = rows.flatMap((row) => row.whitelists ?? []).flatMap((name) => factions.get(name) ?? []);
    return { identity, name: rows.find(({ name }) => name)?.name ?? '', whitelists: [...new Set(whitelists)].sort() };
  });
}

/** Inside an action. It never sets a role or a password. */
export function reconcileAccount(run: Run, { identity, name, whitelists }: Required<SnapshotAccount>): void {
  const { parts, origins, report } = run;
  const { model } = parts;
  const isNew = model.tables.player.countIn(identityKey(identity)) === 0;
  const player = isNew ? createAccount(model, identity, name) : accountFor(model, identity);
  const here = { whitelists: (player.record.whitelists ?? []).toSorted() };
  // No origin is stored for the many who have no whitelist.
  const base = origins.get('account', identity)?.checksums ?? checksumsOf({ whitelists: [] });
  const about = { kind: 'accounts', thing: importedThing.account({ name: player.name }) } as const;

  const game = { whitelists };
  const merged = isNew
    ? { values: game, checksums: checksumsOf(game) }
    : mergeAspects(run, about, { base, here, game });
  if (isNew) report.count('accounts', 'added');
  if (merged.values.whitelists.join('\n') !== here.whitelists.join('\n')) {
    model.put('player', { ...player.record, ...merged.values });
  }
  if (merged.checksums.whitelists !== base.whitelists) origins.keep('account', identity, player.id, merged.checksums);
}

/** Thousands may go by one name, and counting up to a free number for each would take the square of that. */
function createAccount(model: Model, identity: string, wantedName: string): Player {
  const name = wantedName.slice(0, LONGEST_NAME);
  return accountFor(model, identity, name && playerNamed(model, name) ? `${name} (${identity})` : name);
}
