import { giveCharacter } from '../../dist/node/mock-server/demo/install.js';
import { createPlayer } from '../../dist/node/mock-server/game/characters/characters.js';
import { insertInventory, stageInventory } from '../../dist/node/mock-server/game/inventories/creating.js';
import { SERVER } from '../../dist/node/mock-server/game/kernel/actor.js';
import { placeContainer } from '../../dist/node/mock-server/game/places/places.js';
import { startServer } from '../../dist/node/mock-server/hosts/node/server.js';
import { createItem } from '../../dist/node/src/core/items/creating.js';

const SIDES = 6;
const BATCH = 500;

/** Adds item types in 36 shapes, characters who are away, and two long grids at the quay. Resolves to the grids' ids. */
export async function enlarge(data, { types, characters, stacks }) {
  const { game, close } = await startServer({ port: 0, host: '127.0.0.1', data, demo: true });
  const { model } = game;
  const write = (work) => game.kernel.write(SERVER, 'populate', [], work);

  async function inBatches(count, work) {
    for (let first = 0; first < count; first += BATCH) {
      await write(() => {
        for (let number = first; number < Math.min(count, first + BATCH); number++) work(number);
      });
    }
  }

  await inBatches(types, (number) => {
    const size = { width: (number % SIDES) + 1, height: (Math.floor(number / SIDES) % SIDES) + 1 };
    const fields = { name: `Ware ${number}`, desc: 'One of very many things that a large server has.', weight: 0.1 };
    model.put('itemType', { id: `ware_${number}`, fields: { ...fields, ...size, maxQuantity: number % 2 ? 1 : 5 } });
  });
  await inBatches(characters, (number) => {
    // Scrambled, since a list that is already in order is quicker to sort.
    const name = `Settler ${((number * 7919) % characters).toString(36)}`;
    const fields = { name, desc: '', icon: 'person', placeID: 'bell', money: 0 };
    giveCharacter(createPlayer(model, { name, role: 'user' }), fields, 'townsfolk');
  });

  async function fillGrid(name, count) {
    const size = { w: 64, h: 2048, maxWeight: 1_000_000 };
    const grid = await write(() => {
      const made = insertInventory(stageInventory(model, model.inventoryTypes.get('GridInv'), size));
      placeContainer(made, { placeID: 'quay', kind: 'container', name, desc: '', icon: 'cube', exclusive: false });
      return made;
    });
    await inBatches(count, (number) =>
      grid.add(createItem(model, model.catalogue.typeOf(`ware_${number % types}`), 1)),
    );
    return grid.id;
  }

  const grids = { hold: await fillGrid('Hold', stacks), cart: await fillGrid('Cart', stacks / 10) };
  await close();
  return grids;
}
