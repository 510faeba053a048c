import { refuse } from '../../../src/core/messages/refusal.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { CharacterRecord } from '../../../src/core/state/records.ts';
import { nameKey } from '../../../src/core/state/tables.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { INVARIANTS, type Outline, type Outlined, type WorldView } from './invariants.ts';

/** Inside an action: refuses if it has broken an invariant. One that was broken already is left to be mended. */
export function requireInvariantsKept(model: Model): void {
  const { changes } = model.draft;
  const now = viewOf(model);
  const before = viewBefore(now, changes);
  for (const { of, reads, fault } of INVARIANTS) {
    const mayAffectAny = changes.some((change) => reads.includes(change.entity as Outlined) && canBreakOthers(change));
    const changed = changes.flatMap(({ entity, after }) =>
      entity === of && after ? [after as Outline<Outlined>] : [],
    );
    for (const record of mayAffectAny ? model.tables[of].all() : changed) {
      const why = fault(now, record);
      const former = why && before.get(of, record.id);
      if (why && !(former && fault(before, former))) refuse('impossibleWorld', { why });
    }
  }
}

function canBreakOthers({ entity, after }: Change): boolean {
  return !after || entity === 'class' || entity === 'lock';
}

function viewOf({ tables, groups }: Model): WorldView {
  const classOf = (id: string) => groups.class.get(id) && { id, fields: groups.class.get(id) };
  return {
    get: (entity, id) => (entity === 'class' ? classOf(String(id)) : tables[entity].get(id)) as never,
    lacksGroup: (kind, uniqueID) => !groups[kind].get(uniqueID),
    countNamed: (name) =>
      tables.character.group(nameKey(name)).filter(({ externalID }) => externalID === undefined).length,
  };
}

function viewBefore(now: WorldView, changes: Change[]): WorldView {
  const changeOf = (entity: Outlined, id: Change['id']) =>
    changes.find((each) => each.entity === entity && each.id === id);
  return {
    get(entity, id) {
      const change = changeOf(entity, id);
      return change ? ((change.before ?? undefined) as never) : now.get(entity, id);
    },
    lacksGroup(kind, uniqueID) {
      const change = changeOf(kind, uniqueID);
      return change ? !change.before : now.lacksGroup(kind, uniqueID);
    },
    countNamed(name) {
      const bears = (record: CharacterRecord | null) =>
        Number(record !== null && record.externalID === undefined && nameKey(record.name) === nameKey(name));
      const gone = changes.map((change) =>
        change.entity === 'character' ? bears(change.before) - bears(change.after) : 0,
      );
      return gone.reduce((sum, each) => sum + each, now.countNamed(name));
    },
  };
}
