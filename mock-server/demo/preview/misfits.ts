import type { JsonObject } from '../../../src/core/data/json.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { openPanel } from '../../../src/core/inventory/panels.ts';
import type { ItemType } from '../../../src/core/items/definition.ts';
import { describeRefusal } from '../../../src/core/messages/refusal.ts';
import { POCKETS } from '../../../src/core/people/character.ts';
import { giveKit } from '../../../src/core/people/starting-kit.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Game } from '../../game/game.ts';
import { insertInventory, stageInventory } from '../../game/inventories/creating.ts';
import { stageStorage } from '../../game/storage/spawning.ts';
import { tryAdding } from './contents.ts';

const MOST_NAMED = 6;

/** What is wrong with the things themselves, whatever the layout. It is all tried out, and nothing is kept. */
export function findMisfits(game: Game): string[] {
  return game.kernel.rehearse(() => [...shutWarnings(game.model), ...kitWarnings(game.model), ...itemWarnings(game)]);
}

function blank(model: Model, type: string, data: JsonObject): Inventory {
  return insertInventory(stageInventory(model, model.inventoryTypes.get(type), data));
}

function listed(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The preview opens all that it stages, so whatever is not open was refused. */
function shutWarnings(model: Model): string[] {
  const viewer = model.player(model.tables.player.all()[0]?.id ?? 0);
  return model.tables.container.all().flatMap(({ id, kind, name }) => {
    const denial = viewer && kind !== 'ground' && model.draft.attempt(() => openPanel(viewer, id));
    return denial ? `${name} stays shut in this preview. ${describeRefusal(denial)}` : [];
  });
}

function kitWarnings(model: Model): string[] {
  return [...model.groups.faction.all(), ...model.groups.class.all()].flatMap(({ name, items = [] }) => {
    const overflow = blank(model, 'Inventory', {});
    giveKit(items, blank(model, 'GridInv', POCKETS), overflow);
    const left = overflow.contents.map((item) => item.name);
    return left.length > 0
      ? `The starting kit of ${name} does not fit in the pockets. Left over: ${listed(left)}.`
      : [];
  });
}

function itemWarnings(game: Game): string[] {
  const { model } = game;
  const pockets = blank(model, 'GridInv', POCKETS);
  const containers = game.storage
    .entries()
    .map(([, storage]) => insertInventory(stageStorage(model, storage, storage.name)));

  function fits(type: ItemType, inventory: Inventory): boolean {
    let isTaken = false;
    model.draft.tryOut(() => {
      isTaken = tryAdding(inventory, type, 1);
    });
    return isTaken;
  }

  const warning = (lead: string, types: ItemType[]) =>
    types.length > 0
      ? [`${lead}: ${listed(types.map(({ name, width, height }) => `${name} (${width} × ${height})`))}.`]
      : [];
  const types = model.catalogue.all();
  return [
    ...warning(
      'No storage or trunk takes',
      types.filter((type) => !containers.some((container) => fits(type, container))),
    ),
    ...warning(
      'Empty pockets do not take',
      types.filter((type) => type.slot === undefined && !fits(type, pockets)),
    ),
  ];
}
