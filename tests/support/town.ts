import { onTestFinished } from 'vitest';
import { installDemo } from '../../mock-server/demo/install.ts';
import { Game } from '../../mock-server/game/game.ts';
import { World } from '../../mock-server/library/world.ts';
import { browserFor } from './browser.ts';
import { manualClock } from './clock.ts';
import { demoStore } from './demo-copies.ts';
import { loadEverything } from './invariants.ts';

let lastActionID = 0;

/** The demo town on the real server logic, with helpers to act in it. Closed when the test ends. */
export async function openTown({ store = undefined, plugin = undefined } = {}) {
  const isCopy = !store;
  store ??= await demoStore();
  const clock = manualClock();
  const logged = [];
  const game = await Game.open({ store, clock, log: (message, error) => logged.push({ message, error }) });
  const world = new World(game);
  await installDemo(game);
  if (isCopy) await loadEverything(game);
  await plugin?.(world);
  game.startHousekeeping();

  const browsers = [];
  const close = async () => {
    for (const browser of browsers) browser.cut();
    await game.close();
  };
  onTestFinished(close);

  const { model } = game;
  const idOf = (name) => model.tables.container.all().find((container) => container.name === name).id;

  /** Resolves once everything under way, and whatever that sets off, is committed and delivered. */
  async function settled() {
    for (let round = 0; round < 4; round++) await game.kernel.read([], () => {});
  }

  async function join(persona) {
    const player = model.player(model.tables.player.group(persona)[0].id);
    const character = player.getChar();
    const browser = browserFor(game, player);
    browsers.push(browser);
    await browser.connect();

    /** Goes straight to the server, past the browser's own check. Resolves to "ok" or the refusal's code. */
    async function act(intent) {
      const action = { id: `test-${++lastActionID}`, ...intent };
      const outcome = await new Promise((resolve) => game.actions.submit(player, action, resolve));
      await settled();
      return outcome.ok ? 'ok' : outcome.refusal.code;
    }

    return {
      player,
      character,
      browser,
      act,
      get pockets() {
        return character.getInv();
      },
      get equipment() {
        return model.inventory(character.record.equipment);
      },
      get overflow() {
        return model.inventory(character.record.overflow);
      },
      has(uniqueID) {
        return find(character.getInv(), uniqueID);
      },
      sees: (inventory) => browser.state.inventories.has(inventory.id),
      move: (item, to, more = {}) => act({ type: 'move', item: item.id, to: to.id, ...more }),
      use: (item, action) => act({ type: 'item', item: item.id, action }),
      /** Travels to a container and opens it. "Ground" means the pile here. */
      async open(name, password) {
        const id = name === 'Ground' ? model.tables.place.get(character.placeID).ground : idOf(name);
        await act({ type: 'travel', place: model.tables.container.get(id).placeID });
        const result = await act({ type: 'open', inventory: id, password });
        if (result !== 'ok') throw new Error(`${name} did not open: ${result}`);
        return model.inventory(id);
      },
    };
  }

  return { game, world, model, store, clock, logged, idOf, join, settled, close };
}

export function find(inventory, uniqueID) {
  return inventory.everything.find((item) => item.uniqueID === uniqueID);
}

export async function empty(inventory) {
  for (const item of inventory.contents) await inventory.remove(item.id);
  return inventory;
}

/** Every item and inventory in memory, for showing that nothing changed. */
export function snapshotOf({ tables }) {
  const sorted = (table) => table.all().sort((a, b) => a.id - b.id);
  return structuredClone({
    items: sorted(tables.item),
    inventories: sorted(tables.inventory),
    characters: sorted(tables.character),
  });
}
