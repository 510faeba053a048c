import type { Admission } from '../../core/factions/admission.ts';
import type { PortedKind } from '../../core/protocol/porting.ts';
import type { Snapshot } from '../../core/snapshot/snapshot.ts';
import type { Candidate } from '../world/to-world.ts';

/** Changes a snapshot to name definitions as the world will, where an id of the game's cannot be one here. */
export function renameToWorldIDs(snapshot: Snapshot, candidates: Candidate[]): void {
  const renamed = candidates.filter(({ kind, id, definition }) => kind !== 'shops' && id !== definition.uniqueID);
  if (renamed.length === 0) return;
  const idsOf = (wanted: PortedKind) => {
    const ids = new Map(
      renamed.flatMap(({ kind, id, definition }) => (kind === wanted ? [[definition.uniqueID, id]] : [])),
    );
    return (uniqueID: string) => ids.get(uniqueID) ?? uniqueID;
  };
  const [item, faction, group] = [idsOf('items'), idsOf('factions'), idsOf('classes')];
  const admit = (admission: Admission) => {
    admission.factions &&= admission.factions.map(faction);
    admission.classes &&= admission.classes.map(group);
  };

  for (const stack of snapshot.items) stack.uniqueID = item(stack.uniqueID);
  for (const account of snapshot.accounts) account.whitelists &&= account.whitelists.map(faction);
  for (const character of snapshot.characters) {
    character.faction &&= faction(character.faction);
    character.class &&= group(character.class);
    character.classWhitelists &&= character.classWhitelists.map(group);
  }
  for (const shop of snapshot.shops) {
    admit(shop);
    for (const line of [...(shop.sells ?? []), ...(shop.buys ?? [])]) {
      line.uniqueID = item(line.uniqueID);
      admit(line);
    }
  }
}
