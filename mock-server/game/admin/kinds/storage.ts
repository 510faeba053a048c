import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import type { JsonObject } from '../../../../src/core/data/json.ts';
import { copyJsonObject, jsonEqual } from '../../../../src/core/data/json.ts';
import { DEFAULT_GRID } from '../../../../src/core/inventory/grid-inv.ts';
import type { Inventory } from '../../../../src/core/inventory/inventory.ts';
import { common } from '../../../../src/core/messages/english/common.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { listText } from '../../../../src/core/messages/english/lists.ts';
import { noun } from '../../../../src/core/messages/english/nouns.ts';
import { reasonOf } from '../../../../src/core/messages/invalid-value.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import type { ContainerRecord } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import type { RegisteredStorage } from '../../storage/registry.ts';
import { containerFor, stageStorage } from '../../storage/spawning.ts';
import { displace } from '../displacing.ts';
import type { DefinitionKind, Edit } from '../kind.ts';
import { dataAndCode } from '../kind.ts';
import { byName } from '../listing.ts';
import type { AdminParts } from '../parts.ts';
import { withGround } from './containers.ts';

type Fields = FieldsOf<'storage'>;

function spawnedFrom({ model }: AdminParts, key: string): ContainerRecord[] {
  return model.tables.container.all().filter((container) => container.model === key.toLowerCase());
}

function sizeOf({ invType, invData: { w = DEFAULT_GRID.w, h = DEFAULT_GRID.h } }: RegisteredStorage): string {
  return invType === 'GridInv' ? `${w}×${h}` : invType;
}

export const storageKind: DefinitionKind<Fields> = {
  list: (parts, filter) =>
    byName(
      parts.storage
        .entries()
        .filter(([, { isTrunk = false }]) => !filter || isTrunk === (filter === 'trunks'))
        .map(([id, storage]) =>
          withEnglish({
            id,
            name: storage.name,
            icon: containerFor('', id, storage).icon,
            note: listText.storage({ isTrunk: Boolean(storage.isTrunk), size: sizeOf(storage), id }),
            definedInCode: parts.storage.isCoded(id),
          }),
        ),
    ),

  read({ storage }, id) {
    const given = storage.given(id);
    return given && { ...dataAndCode(given), definedInCode: storage.isCoded(id) };
  },

  needs: (parts, id) => spawnedFrom(parts, id).flatMap((container) => withGround(parts.model, container)),

  save(edit, fields) {
    const { parts, id } = edit;
    if (!isStorageType(parts.model, fields.invType))
      refuse('noMatch', { what: noun.inventoryType(), text: fields.invType });
    const before = parts.storage.get(id);
    parts.model.put('storage', { id: id.toLowerCase(), fields: fields as JsonObject });
    const after = parts.storage.get(id) as RegisteredStorage;
    try {
      stageStorage(parts.model, after, after.name);
    } catch (error) {
      refuse('badRequest', { detail: reasonOf(error) });
    }
    if (before) updateSpawned(edit, before, after);
    return id.toLowerCase();
  },

  remove({ parts, id, warn }) {
    parts.model.delete('storage', id.toLowerCase());
    const { length } = spawnedFrom(parts, id);
    if (length > 0) warn(editText.spawnedStay({ containers: length }));
  },
};

export function isStorageType({ inventoryTypes }: Model, typeID: string): boolean {
  const type = inventoryTypes.find(typeID);
  return type !== undefined && type.baseType !== 'ShopInv';
}

/** Each container follows the edit, but keeps a name or rules that it was given by itself. */
export function updateSpawned(
  { parts, id, warn }: Pick<Edit<Fields>, 'parts' | 'id' | 'warn'>,
  before: RegisteredStorage,
  after: RegisteredStorage,
): void {
  const { model } = parts;
  const changedData = Object.keys({ ...before.invData, ...after.invData })
    .filter((key) => !jsonEqual(before.invData[key], after.invData[key]))
    .map((key) => [key, after.invData[key]]);
  const follow = <Value>(own: Value, old: Value, next: Value) => (jsonEqual(own, old) ? next : own);

  for (const container of spawnedFrom(parts, id)) {
    const inventory = model.inventory(container.id) ?? refuse('unavailable');
    const where = { container: container.name, place: model.tables.place.get(container.placeID)?.name ?? '' };
    const [old, next] = [containerFor('', id, before), containerFor('', id, after)];
    const looks = (['name', 'desc', 'icon', 'exclusive', 'lockable'] as const).map((key) => [
      key,
      follow(container[key], old[key], next[key]),
    ]);
    model.put('container', { ...container, ...Object.fromEntries(looks) });

    const rules = follow(inventory.record.rules, before.rules ?? [], after.rules ?? []);
    const hasNewRules = !jsonEqual(before.rules ?? [], after.rules ?? []);
    if (hasNewRules && !jsonEqual(rules, after.rules ?? [])) warn(editText.keepsRules(where));
    const isSameType = inventory.getType() === after.invType;
    if (!isSameType && before.invType !== after.invType) warn(editText.keepsType(where));
    const data = copyJsonObject({ ...inventory.data, ...(isSameType && Object.fromEntries(changedData)) }, 'data');
    model.put('inventory', { ...inventory.record, data, rules });
    if (isSameType && changedData.length > 0) {
      warn(common.sentences({ sentences: [editText.changesToo(where), ...describeResize(inventory)] }));
    }
  }
}

function describeResize(inventory: Inventory): Message[] {
  const lines = displace([inventory]);
  const isOverweight = inventory.getWeight() > (inventory.weightCap ?? Number.POSITIVE_INFINITY);
  if (isOverweight) lines.push(editText.overweight());
  return lines.length > 0 ? lines : [editText.stillFits()];
}
