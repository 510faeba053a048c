import { DEFINITION_SCHEMAS } from '../../../../src/core/admin/schemas.ts';
import { groupBy } from '../../../../src/core/data/grouping.ts';
import { copyJsonObject, jsonEqual } from '../../../../src/core/data/json.ts';
import { check } from '../../../../src/core/data/validation.ts';
import { MAX_GRID } from '../../../../src/core/inventory/grid-inv.ts';
import { LOST_AND_FOUND } from '../../../../src/core/inventory/reflow.ts';
import type { PocketSize } from '../../../../src/core/people/pocket-size.ts';
import type { ReviewedDefinitions } from '../../../../src/core/protocol/world-import.ts';
import type { Snapshot, SnapshotSettings } from '../../../../src/core/snapshot/snapshot.ts';
import type { PlaceRecord } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { SETTINGS_ID } from '../../../../src/core/world/settings.ts';
import { FIRST_PLACE, provideLostAndFound, providePlace } from '../../places/first-start.ts';
import { createPlace } from '../../places/places.ts';
import { noteWhatWasRead } from '../completeness.ts';
import { wholeSide } from '../layout/values.ts';
import { reconcileShops, shopNeeds } from '../reconciling/shops.ts';
import type { Run } from '../run.ts';
import { keepSource, prepareDefinitions, saveDefinitions } from './definitions.ts';
import type { Facts } from './facts.ts';
import { provideGroups } from './groups.ts';
import { usableID } from './ids.ts';

/** One write, with all that the game's characters and items rest on: places, definitions, settings and shops. */
export async function layGroundwork(run: Run, definitions: ReviewedDefinitions | undefined): Promise<Facts> {
  const { snapshot, parts, report } = run;
  const { model, storage } = parts;
  const maps = mapsOf(snapshot);
  const homeID = maps[0] === undefined ? (model.tables.place.all()[0]?.id ?? FIRST_PLACE) : usableID(maps[0]);
  const edits = definitions ? await prepareDefinitions(run, definitions, homeID) : [];
  const needs = [LOST_AND_FOUND, ...edits.flatMap((edit) => edit.needs), ...shopNeeds(run)];

  return run.write(needs, () => {
    provideLostAndFound(model);
    const places = new Map(maps.map((map) => [map, placeOfMap(model, map)]));
    providePlace(model);
    saveDefinitions(model, report, edits);
    if (definitions) keepSource(model, definitions.source);
    if (!run.isPartial) noteWhatWasRead(snapshot, run.origins);
    adoptSettings(model, snapshot.settings);
    const facts: Facts = {
      ...provideGroups(model, snapshot, report),
      types: new Map(model.catalogue.all().map((type) => [type.uniqueID, type])),
      storage: new Map(storage.entries()),
      places,
      home: model.tables.place.get(homeID) as PlaceRecord,
      hasSlotIDs: snapshot.hasSlotIDs === true,
      gamePockets: pocketSizeIn(snapshot.settings),
    };
    reconcileShops(run, facts);
    return facts;
  });
}

/** The fullest first. */
function mapsOf({ inventories, shops }: Snapshot): string[] {
  const named = [...inventories, ...shops].flatMap(({ map }) => map || []);
  const groups = [...groupBy(named, (map) => map)];
  return groups.sort(([, a], [, b]) => b.length - a.length).map(([map]) => map);
}

function placeOfMap(model: Model, map: string): PlaceRecord {
  const id = usableID(map);
  if (!model.tables.place.get(id)) {
    createPlace(model, { id, name: map.trim().slice(0, 100) || id, desc: 'One of the game’s maps.', icon: 'village' });
  }
  return model.tables.place.get(id) as PlaceRecord;
}

/** Only a world without characters takes them, since in any other they would resize pockets that the game knows nothing of. */
function adoptSettings(model: Model, settings: SnapshotSettings = {}): void {
  const checked = check(DEFINITION_SCHEMAS.settings, settings);
  if ('problem' in checked || model.tables.character.all().length > 0) return;
  const stored = model.tables.settings.get(SETTINGS_ID)?.fields ?? {};
  const fields = { ...copyJsonObject(checked.value, 'settings'), ...stored };
  if (!jsonEqual(fields, stored)) model.put('settings', { id: SETTINGS_ID, fields });
}

function pocketSizeIn({ pocketWidth, pocketHeight, pocketMaxWeight }: SnapshotSettings = {}): Partial<PocketSize> {
  const size = {
    w: wholeSide(pocketWidth, MAX_GRID.w),
    h: wholeSide(pocketHeight, MAX_GRID.h),
    maxWeight: pocketMaxWeight,
  };
  return Object.fromEntries(Object.entries(size).filter(([, value]) => value !== undefined));
}
