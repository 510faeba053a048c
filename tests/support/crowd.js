import { giveCharacter } from '../../dist/node/mock-server/demo/install.js';
import { Sessions } from '../../dist/node/mock-server/game/accounts/sessions.js';
import { createPlayer } from '../../dist/node/mock-server/game/characters/characters.js';
import { insertInventory, stageInventory } from '../../dist/node/mock-server/game/inventories/creating.js';
import { SERVER } from '../../dist/node/mock-server/game/kernel/actor.js';
import { placeContainer } from '../../dist/node/mock-server/game/places/places.js';
import { startServer } from '../../dist/node/mock-server/hosts/node/server.js';
import { createItem } from '../../dist/node/src/core/items/creating.js';

const KIT = 'crowbar revolver medkit water radio bread bandage pistol_rounds sardines apple cheese'.split(' ');
const CRATE = { w: 8, h: 8 };
const ITEMS_PER_COMMIT = 10_000;

const STACKS = 12;
const STARTING_MONEY = 100_000;

/** Where in the pockets a compass starts, and a cell that is kept free for it. There is room for eight. */
export function cellsOf(index) {
  const [x, row] = [8 - (index % 4), Math.floor(index / 4)];
  return { home: { x, y: 5 - row }, spare: { x, y: 1 + row } };
}

/**
 * Makes the demo town in `data`, with that many more players at the quay. Each carries twelve stacks, of which
 * `compassesEach` are there to be moved. Every `sharingEvery`th has a column in a crate that eight share.
 * Resolves to how each signs in, and their ids.
 */
export async function populate(data, { players, sharingEvery = 4, compassesEach = 1, storedItems = 0 }) {
  const { game, close } = await startServer({ port: 0, host: '127.0.0.1', data, demo: true });
  const sessions = new Sessions(game.kernel, false);
  const shop = game.model.tables.container.all().find(({ name }) => name === 'General store').id;
  const members = [];
  let crate;
  for (let number = 0; number < players; number++) {
    const column = number % sharingEvery === 0 ? ((number / sharingEvery) % CRATE.w) + 1 : undefined;
    if (column === 1) crate = await game.kernel.write(SERVER, 'populate', [], () => placeCrate(game.model));
    const member = await game.kernel.write(SERVER, 'populate', [], () => addMember(game, number, compassesEach));
    const token = await sessions.start(game.model.player(member.id));
    const cookie = `quartermaster_${game.kernel.worldID.slice(0, 8)}=${token}`;
    members.push({ ...member, cookie, shop, ...(column && { crate, column }) });
  }
  await storeItems(game, storedItems);
  await close();
  return members;
}

function addMember(game, number, compassCount) {
  const { model } = game;
  const name = `Player ${number}`;
  const player = createPlayer(model, { name, role: 'user' });
  const fields = { name, desc: '', icon: 'person', placeID: 'quay', money: STARTING_MONEY };
  const pockets = giveCharacter(player, fields, 'townsfolk').getInv();
  const compasses = Array.from({ length: compassCount }, (_, index) => {
    const compass = createItem(model, model.catalogue.typeOf('compass'), 1);
    pockets.add(compass, cellsOf(index).home);
    return compass.id;
  });
  for (const uniqueID of KIT.slice(0, STACKS - compassCount)) pockets.add(uniqueID);
  return { id: player.id, pockets: pockets.id, compasses };
}

function placeCrate(model) {
  const crate = insertInventory(stageInventory(model, model.inventoryTypes.get('GridInv'), CRATE));
  placeContainer(crate, {
    placeID: 'quay',
    kind: 'container',
    name: 'Crate',
    desc: '',
    icon: 'cube',
    exclusive: false,
  });
  return crate.id;
}

/** In full grids that nobody has open. They go straight to the store, since planning each would take minutes. */
async function storeItems({ store }, count) {
  const { counters } = await store.readWorld();
  const cells = CRATE.w * CRATE.h;
  const made = (entity, after) => ({ entity, id: after.id, before: null, after });
  let entries = [];
  for (let number = 0; number < count; number++) {
    const cell = number % cells;
    if (cell === 0) {
      const grid = made('inventory', { id: ++counters.inventory, type: 'GridInv', data: CRATE, rules: [] });
      entries.push({ at: Date.now(), playerID: null, actionID: null, type: 'populate', changes: [grid] });
    }
    const at = { x: (cell % CRATE.w) + 1, y: Math.floor(cell / CRATE.w) + 1, rotated: false };
    const item = { id: ++counters.item, uniqueID: 'compass', invID: counters.inventory, quantity: 1, at, data: {} };
    entries.at(-1).changes.push(made('item', item));
    const isFull = cell === cells - 1 && entries.length * cells >= ITEMS_PER_COMMIT;
    if (!isFull && number < count - 1) continue;
    await store.commit({ entries, receipts: [], counters });
    entries = [];
  }
}
