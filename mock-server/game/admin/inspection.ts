import { isPlainObject } from '../../../src/core/data/json.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { LOST_AND_FOUND } from '../../../src/core/inventory/reflow.ts';
import { typesGivenBy } from '../../../src/core/items/declared-actions.ts';
import { iconOf, nameOf } from '../../../src/core/items/own-data.ts';
import { listText } from '../../../src/core/messages/english/lists.ts';
import { refuse } from '../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../src/core/messages/says.ts';
import type { Character } from '../../../src/core/people/character.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { FoundItem, Holder, Page, Row, Scene } from '../../../src/core/protocol/admin.ts';
import { describeDefinitions } from '../../../src/core/protocol/definitions.ts';
import { patchOf } from '../../../src/core/state/changes.ts';
import type { CharacterRecord, InventoryID, StashRecord } from '../../../src/core/state/records.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { ItemQuery } from '../../store/store.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { contentPatches } from '../presence/visibility.ts';
import { setAsideKind } from '../world-import/set-aside.ts';
import { containerRow } from './kinds/containers.ts';
import { allByName, allSortedBy, type Listed } from './listing.ts';
import { Names } from './names.ts';

const MOST_FOUND = 100;

/** Every inventory that has a name to be found by. Bags and equipment are shown with their holder. */
export async function inventoryRows(model: Model, filter: string | undefined): Promise<Listed[]> {
  const { tables } = model;
  const sources: Record<string, () => Promise<Listed[]>> = {
    characters: async () => (await allByName(tables.character)).map((character) => () => pocketsRow(model, character)),
    containers: async () =>
      (await allByName(tables.container))
        .filter(({ kind }) => kind !== 'shop')
        .map((container) => () => containerRow(model, container)),
    named: async () => [
      lostAndFoundRow,
      ...(await allSortedBy(tables.stash, ({ id }) => id)).map((stash) => () => stashRow(stash)),
    ],
  };
  const wanted = Object.entries(sources).filter(([name]) => !filter || filter === name);
  return (await Promise.all(wanted.map(([, rows]) => rows()))).flat();
}

function pocketsRow({ tables }: Model, { inventory, name, icon, playerID, externalID }: CharacterRecord): Row {
  const note = listText.playedBy({ player: tables.player.get(playerID)?.name ?? '', externalID });
  return withEnglish({ id: String(inventory), name, icon, note });
}

function lostAndFoundRow(): Row {
  const [name, note] = [listText.lostAndFound(), listText.lostAndFoundNote()];
  return withEnglish({ id: LOST_AND_FOUND, name, icon: 'cardboard-box', note });
}

function stashRow({ id, invID, isTemporary }: StashRecord): Row {
  const setAside = setAsideKind(id);
  const note = setAside ? listText[setAside]() : listText.stash({ isTemporary });
  return withEnglish({ id: String(invID), name: id, icon: setAside ? 'cardboard-box' : 'locked-chest', note });
}

/** Who or what an inventory belongs to, with all that a game keeps about it. */
export function holderOf(kernel: Kernel, id: InventoryID): Promise<Holder> {
  const { model } = kernel;
  return kernel.read([id], () => {
    const inventory = model.inventory(id) ?? refuse('notFound');
    const { money, game } = inventory.record.data;
    const owner = inventory.isBag ? undefined : model.character(inventory.ownerID ?? 0);
    return {
      character: owner && describeOwner(owner),
      money: typeof money === 'number' ? money : undefined,
      data: isPlainObject(game) ? game : undefined,
    };
  });
}

function describeOwner(character: Character): Holder['character'] {
  const { name, playerID, externalID, money, flags, data } = character.record;
  const player = character.world.tables.player.get(playerID)?.name ?? '';
  const groups = { faction: character.getFaction()?.name, class: character.getClass()?.name };
  return { name, playerID, player, externalID, ...groups, money, flags, data };
}

/** The whole tree that each inventory is part of, and a character's overflow. */
export async function sceneOf(kernel: Kernel, admin: Player, ids: InventoryID[], alsoTypes: string[]): Promise<Scene> {
  const { model } = kernel;
  const roots = await kernel.read(ids, () => ids.flatMap((id) => model.inventory(id)?.root ?? []));
  const overflows = roots.flatMap(({ ownerID = 0 }) => model.tables.character.get(ownerID)?.overflow ?? []);
  return kernel.read(overflows, () => {
    const treeOf = (root: Inventory) => {
      const overflow = model.inventory(model.tables.character.get(root.ownerID ?? 0)?.overflow);
      return [root, ...root.descendants, ...(overflow?.contents.length ? [overflow, ...overflow.descendants] : [])];
    };
    const shown = [...new Set(roots.filter(({ isLoaded }) => isLoaded).flatMap(treeOf))];
    const containers = shown.flatMap(({ id, container }) => (container ? patchOf('container', id, container) : []));
    const types = [...alsoTypes, ...shown.flatMap(({ contents }) => contents.map(({ uniqueID }) => uniqueID))];
    const gifts = types.flatMap((id) => (model.catalogue.has(id) ? typesGivenBy(model.catalogue.typeOf(id)) : []));
    const privileges = model.tables.privilege.all().map((record) => patchOf('privilege', record.id, record));
    return {
      definitions: describeDefinitions(model, [...types, ...gifts]),
      patches: [
        patchOf('player', admin.id, admin.record),
        ...privileges,
        ...containers,
        ...shown.flatMap(contentPatches),
      ],
      panels: shown.map((inventory) => ({ invID: inventory.id, title: titleFor(inventory) })),
    };
  });
}

export function titleFor({ name, ownerID = 0, world, isBag, root }: Inventory): string {
  const holder = world.tables.character.get(ownerID)?.name ?? (isBag && root.name);
  return holder ? `${holder}: ${name}` : name;
}

/** Every stored stack of a type, or with a serial number. */
export async function findItems(kernel: Kernel, query: Omit<ItemQuery, 'limit'>): Promise<Page<FoundItem>> {
  const names = new Names(kernel);
  const records = await kernel.store.findItems({ ...query, limit: MOST_FOUND });
  const rows: FoundItem[] = [];
  for (const { id, uniqueID, invID, quantity, data } of records) {
    const type = kernel.model.catalogue.typeOf(uniqueID);
    const name = nameOf(type, data);
    const serial = data.serial ? String(data.serial) : undefined;
    const note = listText.stack({ inventory: await names.inventory(invID), serial });
    const goods = quantity > 1 ? `${name} ×${quantity}` : name;
    rows.push(
      withEnglish({ id: String(id), name: goods, icon: iconOf(type, data), category: type.category, note, invID }),
    );
  }
  const total = query.uniqueID === undefined ? undefined : (await kernel.store.countItems(query.uniqueID)).stacks;
  return { rows, total, next: records.length === MOST_FOUND ? records.at(-1)?.id : undefined };
}
