import type { JsonObject } from '../../../src/core/data/json.ts';
import { type Membership, membershipOf, ownerOf } from '../../../src/core/factions/settings.ts';
import { acceptedBy } from '../../../src/core/inventory/equipment-inv.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { openPanel } from '../../../src/core/inventory/panels.ts';
import type { ItemType } from '../../../src/core/items/definition.ts';
import { previewText } from '../../../src/core/messages/english/preview.ts';
import type { Message, Text } from '../../../src/core/messages/message.ts';
import { messageOf } from '../../../src/core/messages/refusal.ts';
import { pocketData, pocketSizeFor } from '../../../src/core/people/pockets.ts';
import { giveKit } from '../../../src/core/people/starting-kit.ts';
import type { Model } from '../../../src/core/world/model.ts';
import { startingMembership } from '../../game/characters/creation.ts';
import type { Game } from '../../game/game.ts';
import { insertInventory, stageInventory } from '../../game/inventories/creating.ts';
import { stageStorage } from '../../game/storage/spawning.ts';
import { tryAdding } from './contents.ts';

const MOST_NAMED = 6;

/** What is wrong with the things themselves, whatever the layout. It is all tried out, and nothing is kept. */
export function findMisfits(game: Game): Message[] {
  return game.kernel.rehearse(() => [...shutWarnings(game.model), ...kitWarnings(game.model), ...itemWarnings(game)]);
}

function blank(model: Model, type: string, data: JsonObject): Inventory {
  return insertInventory(stageInventory(model, model.inventoryTypes.get(type), data));
}

function blankPockets(model: Model, membership: Membership): Inventory {
  return blank(model, 'GridInv', pocketData(pocketSizeFor(model.settings.config, membership)));
}

function firstOf(items: Text[]) {
  return { items: items.slice(0, MOST_NAMED), more: Math.max(0, items.length - MOST_NAMED) };
}

/** The preview opens all that it stages, so whatever is not open was refused. */
function shutWarnings(model: Model): Message[] {
  const viewer = model.player(model.tables.player.all()[0]?.id ?? 0);
  return model.tables.container.all().flatMap(({ id, kind, name }) => {
    const denial = viewer && kind !== 'ground' && model.draft.attempt(() => openPanel(viewer, id));
    return denial ? previewText.staysShut({ container: name, reason: messageOf(denial) }) : [];
  });
}

function kitWarnings(model: Model): Message[] {
  const { faction: factions, class: classes } = model.groups;
  const ofFactions = factions.all().map((faction) => startingMembership(model, faction));
  // A default class has been tried with its faction, and any other matters only if it has a kit.
  const ofClasses = classes
    .all()
    .filter(({ items, isDefault }) => items && !isDefault)
    .map((group) => ({ faction: factions.get(group.faction), class: group }));
  return [...ofFactions, ...ofClasses].flatMap((membership) => {
    const { name = '', items = [] } = ownerOf(membership, 'items') ?? {};
    const overflow = blank(model, 'Inventory', {});
    giveKit(items, blankPockets(model, membership), overflow);
    const left = overflow.contents.map((item) => item.name);
    return left.length > 0 ? previewText.kitTooLarge({ group: name, ...firstOf(left) }) : [];
  });
}

function itemWarnings(game: Game): Message[] {
  const { model } = game;
  const viewer = model.player(model.tables.player.all()[0]?.id ?? 0)?.getChar();
  const pockets = blankPockets(model, viewer ? membershipOf(viewer) : { faction: undefined });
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

  function warning(message: typeof previewText.fitNoStorage, misfits: ItemType[]): Message[] {
    const named = misfits.map(({ name, width, height }) => previewText.itemWithSize({ item: name, width, height }));
    return named.length > 0 ? [message(firstOf(named))] : [];
  }

  const types = model.catalogue.all();
  const unstorable = types.filter((type) => !containers.some((container) => fits(type, container)));
  const isWearable = ({ slot }: ItemType) =>
    model.settings.config.equipmentSlots.some((each) => acceptedBy(each) === slot);
  const unpocketable = types.filter((type) => !isWearable(type) && !fits(type, pockets));
  return [...warning(previewText.fitNoStorage, unstorable), ...warning(previewText.fitNoPockets, unpocketable)];
}
