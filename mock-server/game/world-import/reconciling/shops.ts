import { DEFINITION_SCHEMAS, type FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { copyJsonObject, type Json, type JsonObject } from '../../../../src/core/data/json.ts';
import { faultAt, faultsIn } from '../../../../src/core/data/validation.ts';
import { findingText, importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { SnapshotShop } from '../../../../src/core/snapshot/snapshot.ts';
import { type InventoryID, type OriginRecord, toInventoryID } from '../../../../src/core/state/records.ts';
import { shopKind } from '../../admin/kinds/shops.ts';
import { type Facts, placeFor } from '../groundwork/facts.ts';
import { uniqueIDs } from '../layout/snapshot-index.ts';
import { wholeMoney } from '../layout/values.ts';
import type { Run } from '../run.ts';
import { type About, checksumsOf, differsFrom, goesWithGame, staysDeleted } from './aspects.ts';
import { countMoney } from './shapes.ts';

export function shopNeeds({ origins }: Run): InventoryID[] {
  return origins.all('shop').map(({ target }) => target);
}

/** Inside an action: a game's vendors. Each is taken or kept whole. */
export function reconcileShops(run: Run, facts: Facts): void {
  const earlier = run.origins.all('shop');
  for (const shop of run.snapshot.shops.map(uniqueIDs('shops', run.report))) reconcileShop(run, facts, shop);
  for (const origin of run.isPartial ? [] : earlier) if (!run.origins.isMet(origin)) removeShop(run, origin);
}

function reconcileShop(run: Run, facts: Facts, { id, map, money: givenMoney, ...given }: SnapshotShop): void {
  const { parts, origins, report } = run;
  const name = given.name.trim().slice(0, 100) || `Vendor ${id}`;
  const money = wholeMoney(givenMoney);
  const about: About = { kind: 'shops', thing: importedThing.shop({ name }) };
  const fields = validFields(run, about, { ...given, name, placeID: placeFor(facts, map).id });
  const origin = origins.meet('shop', id);
  const before = origin && aspectsOf(run, origin.target);
  const isChanged = origin && before && differsFrom(origin.checksums, before);
  if (isChanged) {
    const text = findingText.changedHere({ thing: about.thing, aspects: ['definition'], isKept: !run.overwrite });
    report.find('changedHere', text);
    if (!run.overwrite) report.count('shops', 'kept');
  }
  if ((isChanged && !run.overwrite) || (origin && !before && staysDeleted(run, about))) {
    countMoney(run, 'kept', { money });
    return;
  }

  const madeID = shopKind.save(editOf(run, before && origin.target), fields);
  const target = before ? origin.target : toInventoryID(madeID as string);
  const record = parts.model.tables.inventory.get(target);
  if (record && money !== (record.data.money ?? 0)) {
    parts.model.put('inventory', { ...record, data: Object.freeze({ ...record.data, money }) });
  }
  const after = aspectsOf(run, target) ?? {};
  origins.keep('shop', id, target, checksumsOf(after));
  report.count('shops', !before ? 'added' : differsFrom(checksumsOf(before), after) ? 'updated' : 'same');
  countMoney(run, 'placed', parts.model.tables.inventory.get(target)?.data);
}

function removeShop(run: Run, origin: OriginRecord): void {
  const { model } = run.parts;
  const here = aspectsOf(run, origin.target);
  if (here) {
    const about: About = { kind: 'shops', thing: importedThing.shop({ name: String(here.definition.name) }) };
    if (!goesWithGame(run, about, differsFrom(origin.checksums, here))) return;
    shopKind.remove?.(editOf(run, origin.target), undefined);
  }
  model.delete('origin', origin.id);
}

function editOf({ parts, admin }: Run, target: InventoryID | undefined) {
  return { parts, admin, id: String(target ?? ''), old: undefined, survey: { inventories: [] }, warn() {} };
}

function aspectsOf({ parts }: Run, target: InventoryID) {
  const definition = shopKind.read(parts, String(target))?.fields as JsonObject | undefined;
  return definition && { definition, money: parts.model.tables.inventory.get(target)?.data.money ?? 0 };
}

/** A fault costs its line or its field. One in who may trade closes the shop, since leaving it out would open it to all. */
function validFields({ report }: Run, { thing }: About, given: object): FieldsOf<'shops'> {
  const fields: JsonObject = JSON.parse(JSON.stringify(given));
  for (let faults = faultsIn(DEFINITION_SCHEMAS.shops, fields); faults.length > 0; ) {
    const faultyLines = new Set<Json | undefined>();
    for (const { path, message } of faults) {
      const [field = '', index] = path.split('.');
      const line = LISTS.includes(field) && index !== undefined && (fields[field] as Json[])[Number(index)];
      report.find('notImported', findingText.partLeftOut({ thing, fault: faultAt(path, message) }));
      if (line !== false) faultyLines.add(line);
      else delete fields[field];
      if (ADMISSION.includes(field)) fields.closed = true;
    }
    for (const list of LISTS) {
      const lines = fields[list];
      if (Array.isArray(lines)) fields[list] = lines.filter((line) => !faultyLines.has(line));
    }
    faults = faultsIn(DEFINITION_SCHEMAS.shops, fields);
  }
  return copyJsonObject(fields, 'The shop') as FieldsOf<'shops'>;
}

const LISTS = ['sells', 'buys', 'recipes'];
const ADMISSION = ['factions', 'classes', 'closed'];
