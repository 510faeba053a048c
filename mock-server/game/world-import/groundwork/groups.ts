import { groupBy } from '../../../../src/core/data/grouping.ts';
import type { Group } from '../../../../src/core/factions/definition.ts';
import { modelChoices } from '../../../../src/core/factions/models.ts';
import { settingOf } from '../../../../src/core/factions/settings.ts';
import { findingText } from '../../../../src/core/messages/english/findings.ts';
import { pocketSizeFor } from '../../../../src/core/people/pockets.ts';
import type { Snapshot, SnapshotCharacter } from '../../../../src/core/snapshot/snapshot.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { bodyFor } from '../../characters/spawning.ts';
import { storeGroup } from '../../factions/editing.ts';
import { defaultClassOf } from '../../factions/membership.ts';
import { provideFaction } from '../../places/first-start.ts';
import type { Report } from '../report.ts';
import { type Facts, type Standing, standingKey } from './facts.ts';
import { usableID } from './ids.ts';

const MADE_UP = 'The game’s characters name this faction, and none of its definitions did.';

/** Inside an action: makes the factions that characters name and nothing defines, and works out what each member gets. */
export function provideGroups(
  model: Model,
  snapshot: Snapshot,
  report: Report,
): Pick<Facts, 'factions' | 'classes' | 'standings'> {
  const factions = new Map<string, string>();
  for (const [name, members] of groupBy(snapshot.characters, ({ faction }) => faction)) {
    if (!name) continue;
    const id = usableID(name);
    const fields = { name: name.trim().slice(0, 100) || id, desc: MADE_UP, isDefault: false };
    const faction = model.groups.faction.get(id) ?? storeGroup(model, 'faction', id, fields);
    if (faction.desc === MADE_UP) {
      report.find('unknownGroup', findingText.unknownFaction({ faction: name, count: members.length }));
    }
    factions.set(name, id);
  }
  provideFaction(model);
  for (const { uniqueID } of model.groups.faction.all()) factions.set(uniqueID, uniqueID);
  const classes = new Set(model.groups.class.all().map(({ uniqueID }) => uniqueID));

  const standings = new Map<string, Standing>();
  for (const [key, members] of groupBy(snapshot.characters, standingKey)) {
    const [given] = members as [SnapshotCharacter];
    const standing = standingFor(model, factions.get(given.faction ?? ''), given.class);
    standings.set(key, standing);
    if (given.class === undefined || standing.class) continue;
    const unknown = { group: given.class, faction: standing.faction.name, count: members.length };
    report.find('unknownGroup', findingText.unknownClass(unknown));
  }

  const undefinedOnes = [
    ...snapshot.accounts.flatMap(({ whitelists = [] }) => whitelists.filter((id) => !factions.has(id))),
    ...snapshot.characters.flatMap(({ classWhitelists = [] }) => classWhitelists.filter((id) => !classes.has(id))),
  ];
  for (const [group, { length }] of groupBy(undefinedOnes, (id) => id)) {
    report.find('unknownGroup', findingText.unknownWhitelist({ group, count: length }));
  }
  return { factions, classes, standings };
}

function standingFor(model: Model, factionID: string | undefined, classID: string | undefined): Standing {
  const all = model.groups.faction.all();
  const faction = (model.groups.faction.get(factionID) ?? all.find(({ isDefault }) => isDefault) ?? all[0]) as Group;
  const named = classID === undefined ? defaultClassOf(model, faction) : model.groups.class.get(classID);
  const membership = { faction, class: named?.faction === faction.uniqueID ? named : undefined };
  return {
    ...membership,
    body: bodyFor(model, membership),
    pockets: pocketSizeFor(model.settings.config, membership),
    model: modelChoices(settingOf(membership, 'models'))[0]?.path ?? '',
  };
}
