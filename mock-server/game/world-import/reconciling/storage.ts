import { jsonEqual } from '../../../../src/core/data/json.ts';
import type { Inventory } from '../../../../src/core/inventory/inventory.ts';
import { closeForAll } from '../../../../src/core/inventory/panels.ts';
import { deleteInventory } from '../../../../src/core/inventory/removing.ts';
import { importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import type {
  ContainerRecord,
  InventoryID,
  InventoryRecord,
  OriginRecord,
} from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { insertInventory, stageInventory } from '../../inventories/creating.ts';
import { hashPassword, verifyPassword } from '../../kernel/secrets.ts';
import type { CharacterHolding, Holding } from '../layout/holdings.ts';
import type { Run } from '../run.ts';
import { type About, checksumsOf, differsFrom, goesWithGame, mergeAspects, staysDeleted } from './aspects.ts';
import type { Batch } from './batch.ts';
import { Contents } from './items/contents.ts';
import { countMoney, shapeOf, withShape } from './shapes.ts';

// Containers, stashes and the ground.

export type StorageHolding = Exclude<Holding, CharacterHolding>;

/** The one that an earlier import made, or else the stash or the ground that the world has under that name. */
export function findStorage({ parts, origins }: Run, { kind, id }: StorageHolding): InventoryID | undefined {
  const { tables } = parts.model;
  if (kind === 'ground') return tables.place.get(id)?.ground;
  return (kind === 'stash' ? tables.stash.get(id)?.invID : undefined) ?? origins.get(kind, id)?.target;
}

/** The hash that is stored, if it is of that password, since a new one would differ by its salt. Empty for no password. */
export async function hashFor(
  { parts, isDryRun }: Run,
  holding: StorageHolding,
  known: InventoryID | undefined,
): Promise<string> {
  if (holding.kind !== 'container' || holding.password === undefined) return '';
  const stored = parts.model.tables.lock.get(known ?? '')?.hash;
  if (stored && (await verifyPassword(holding.password, stored))) return stored;
  return isDryRun ? 'not worked out' : hashPassword(holding.password);
}

/** Inside an action. Undefined if it has been deleted here, and stays so. */
export function reconcileStorage(
  batch: Batch,
  holding: StorageHolding,
  known: InventoryID | undefined,
  hash: string,
): InventoryID | undefined {
  const { run } = batch;
  const { model } = run.parts;
  const { kind, id, inventory } = holding;
  const about: About = { kind: 'storage', thing: describe(kind, String(inventory.data.name ?? id)) };
  const origin = run.origins.meet(kind, id);
  const here = model.tables.inventory.get(known ?? '');
  if (origin && !here && staysDeleted(run, about)) {
    countMoney(run, 'kept', inventory.data);
    return undefined;
  }

  const { type, data, rules } = inventory;
  const record = here ?? insertInventory(stageInventory(model, model.inventoryTypes.get(type), data, rules)).record;
  const game = {
    shape: shapeOf(inventory),
    look: lookOf(holding.kind === 'container' ? holding.container : undefined),
    password: hash,
  };
  const merged =
    origin && here && mergeAspects(run, about, { base: origin.checksums, here: aspectsOf(model, here), game });
  if (!merged) run.report.count('storage', 'added');
  const { shape, look, password } = merged?.values ?? game;
  if (!jsonEqual(shape, shapeOf(record))) model.put('inventory', withShape(record, shape));
  if (holding.kind === 'stash') model.put('stash', { id, invID: record.id, isTemporary: false });
  if (holding.kind === 'container') {
    const old = model.tables.container.get(record.id) ?? { ...holding.container, id: record.id };
    putContainer(model, { ...old, ...look, locked: password !== '' }, password);
  }

  run.origins.keep(kind, id, record.id, merged?.checksums ?? checksumsOf(game));
  if (merged?.kept.includes('shape')) countMoney(run, 'kept', inventory.data);
  else countMoney(run, 'placed', model.tables.inventory.get(record.id)?.data);
  const contents = new Contents(batch, { originID: run.origins.idOf(kind, id), name: about.thing });
  contents.reconcile(record.id, inventory);
  if (!inventory.isPartial) contents.settleAbsent();
  return record.id;
}

/** Inside an action: for one that the game no longer has. The ground is only cleared. */
export function removeStorage(batch: Batch, origin: OriginRecord, inventory: Inventory): boolean {
  const { model } = batch.run.parts;
  const about: About = { kind: 'storage', thing: describe(origin.kind, inventory.name) };
  const contents = new Contents(batch, { originID: origin.id, name: about.thing });
  contents.clear(inventory.id);
  contents.settleAbsent();
  if (origin.kind === 'ground') {
    const { money: _money, gameMoney: _gameMoney, ...size } = shapeOf(inventory.record);
    model.put('inventory', withShape(inventory.record, size));
    return true;
  }

  const isChanged = inventory.contents.length > 0 || differsFrom(origin.checksums, aspectsOf(model, inventory.record));
  if (!goesWithGame(batch.run, about, isChanged)) return false;
  deleteInventory(inventory);
  return true;
}

/** Its place is not checked, since in a dry run a new one does not exist. */
function putContainer(model: Model, container: ContainerRecord, hash: string): void {
  const { id, placeID, locked } = container;
  if (model.tables.container.get(id)?.placeID !== placeID) closeForAll(model, id);
  model.put('container', container);
  if (locked) model.put('lock', { id, hash });
  else model.delete('lock', id);
}

function describe(kind: OriginRecord['kind'], name: string): Message {
  return importedThing[kind === 'container' || kind === 'ground' ? kind : 'stash']({ name });
}

function aspectsOf({ tables }: Model, record: InventoryRecord) {
  const container = tables.container.get(record.id);
  const look = lookOf(container?.kind === 'ground' ? undefined : container);
  return { shape: shapeOf(record), look, password: tables.lock.get(record.id)?.hash ?? '' };
}

function lookOf(container: Pick<ContainerRecord, 'name' | 'placeID' | 'model'> | undefined): Record<string, string> {
  return container ? { name: container.name, placeID: container.placeID, model: container.model ?? '' } : {};
}
