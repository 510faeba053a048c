import { configure, screen } from '@testing-library/react';
import { describe, expect, it, onTestFinished } from 'vitest';
import { backend } from '../../src/client/backend.ts';
import { byRole, bySelector, textsOf } from './page.ts';
import { playWithPlugin, silenceFailures } from './with-plugins.ts';

const PANEL_HOOKS = ['CreateInventoryPanel', 'InventoryOpened', 'InventoryClosed'];

/** `page.hooksOf(name)` lists the hooks that were raised for the inventories of that name. */
async function playAndListen(prepare) {
  const raised = [];
  const client = (world) => {
    for (const hook of PANEL_HOOKS) {
      world.hook.add(hook, 'listen', (...args) => {
        raised.push({ hook, args, name: args[hook === 'CreateInventoryPanel' ? 0 : 1].name });
      });
    }
  };
  const page = await playWithPlugin({ client }, prepare);
  const hooksOf = (name) => raised.filter((each) => each.name === name).map(({ hook }) => hook);
  return Object.assign(page, { raised, hooksOf });
}

const OPENING = ['CreateInventoryPanel', 'InventoryOpened'];
const crateOf = ({ world, town }) => world.inventory.instances[town.idOf('Salvage crate')];
const pocketsOf = ({ world }) => world.localPlayer().getChar().getInv();
const isShown = (name) => screen.queryByRole('region', { name }) !== null;

function newFrame() {
  const frame = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => frame.remove());
  return frame;
}

describe('show', () => {
  it('returns the panel at once, in place of the one that was there, as in the spec', async () => {
    const maren = await playAndListen();
    const { world } = maren;
    const inv = world.localPlayer().getChar().getInv();
    const old = world.gui[`inv${inv.id}`];
    maren.raised.length = 0;

    const panel = world.inventory.show(inv);

    expect(panel).toMatchObject({ title: 'Pockets', parent: undefined, element: undefined });
    expect(panel.inventory).toBe(inv);
    expect(world.gui[`inv${inv.id}`]).toBe(panel);
    expect(maren.hooksOf('Pockets')).toEqual(['InventoryClosed', ...OPENING]);
    expect(maren.raised[0].args[0]).toBe(old);
    expect(maren.raised[2].args[0]).toBe(panel);
    old.remove();
    expect(world.gui[`inv${inv.id}`]).toBe(panel);
    expect(await maren.tile('Pockets', 'Radio')).toBeVisible();
  });

  it('puts a working panel in a frame, as in the spec, and gives it back to the layout when the frame goes', async () => {
    const maren = await playAndListen();
    const inventory = pocketsOf(maren);
    const frame = newFrame();
    maren.raised.length = 0;

    expect(inventory.show(frame).parent).toBe(frame);
    expect(maren.raised[1].args[1]).toBe(frame);
    await byRole('region', 'Pockets', frame);
    expect(screen.getAllByRole('region', { name: 'Pockets' })).toHaveLength(1);
    await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
    await maren.expectStored('Salvage crate', 'radio', [{}]);

    frame.remove();
    await byRole('region', 'Pockets', byRole('main'));
    expect(maren.hooksOf('Pockets')).toEqual(['InventoryClosed', ...OPENING, 'InventoryClosed', ...OPENING]);
  });

  it('works while client.js is starting, and the panel then opens only once', async () => {
    const frame = newFrame();
    const opened = [];
    await playWithPlugin({
      client(world) {
        world.hook.add('InventoryOpened', 'count', (panel) => opened.push(panel.title));
        world.localPlayer().getChar().getInv().show(frame);
      },
    });
    await byRole('region', 'Pockets', frame);
    expect(opened.filter((title) => title === 'Pockets')).toHaveLength(1);
  });

  it('remove closes a container on the server too, and show opens a closed bag', async () => {
    const maren = await playAndListen();
    const viewed = () => Object.values(maren.town.model.player(1).gui).map(({ title }) => title);
    const bag = Object.values(maren.world.gui).find(({ inventory }) => inventory.isBag);
    const { title, inventory } = bag;

    maren.world.gui[`inv${crateOf(maren).id}`].remove();
    bag.remove();
    await expect.poll(viewed).toEqual(['Fish cooler']);
    expect([isShown('Salvage crate'), isShown(title)]).toEqual([false, false]);
    expect(maren.hooksOf(title)).toEqual([...OPENING, 'InventoryClosed']);

    inventory.show();
    await expect.poll(viewed).toEqual(['Fish cooler', title]);
    await maren.tile(title, 'Lantern');
    expect(maren.hooksOf(title)).toEqual([...OPENING, 'InventoryClosed', ...OPENING]);
  });

  it('the player can bring back pockets that a plugin has removed', async () => {
    const maren = await playAndListen();
    const key = `inv${pocketsOf(maren).id}`;
    maren.world.gui[key].remove();
    const button = await maren.button('Show what is in here');
    expect(maren.world.gui[key]).toBeUndefined();
    expect((await maren.panel('Pockets')).querySelector('[data-item-id]')).toBeNull();

    await maren.click(button);
    await maren.tile('Pockets', 'Radio');
    expect(maren.hooksOf('Pockets')).toEqual([...OPENING, 'InventoryClosed', ...OPENING]);
  });

  it('floats an inventory that the layout has no place for', async () => {
    const maren = await playAndListen();
    const { overflow } = maren.town.model.player(1).getChar().record;
    const { title } = maren.world.inventory.instances[overflow].show();
    await maren.click(maren.button('Close', maren.panel(title)));
    expect(isShown(title)).toBe(false);
    expect(maren.hooksOf(title)).toEqual([...OPENING, 'InventoryClosed']);
  });

  it('says what is wrong with its arguments', async () => {
    const maren = await playAndListen();
    const { world } = maren;
    expect(() => world.inventory.show(5)).toThrow('takes an inventory');
    expect(() => pocketsOf(maren).show(world.localPlayer())).toThrow('parent is an element');
    expect(() => world.GridInv.new().show()).toThrow('This browser does not have');
    expect(maren.hooksOf('Pockets')).toEqual(OPENING);
  });
});

describe('the hooks', () => {
  it('are raised once, whether the player or the server opens and closes', async () => {
    const maren = await playAndListen();
    await maren.click(maren.button('Close', maren.panel('Fish cooler')));
    await maren.open('Cargo sling');
    await maren.grid('Cargo sling');
    const gift = await maren.town.world.inventory.instance('GridInv', { w: 2, h: 2, name: 'Gift' });
    const shown = await gift.show(maren.town.model.player(1));
    await maren.grid('Gift');
    await shown.remove();
    await expect.poll(() => isShown('Gift')).toBe(false);

    const closed = maren.raised.filter(({ hook }) => hook === 'InventoryClosed');
    expect(closed.map(({ name }) => name)).toEqual(['Fish cooler', 'Gift']);
    expect(maren.hooksOf('Cargo sling')).toEqual(OPENING);
    expect(maren.hooksOf('Gift')).toEqual([...OPENING, 'InventoryClosed']);
  });

  it('are not repeated by strict mode, another layout or a reconnect', async () => {
    configure({ reactStrictMode: true });
    onTestFinished(() => configure({ reactStrictMode: false }));
    const line = { cut() {} };
    const maren = await playAndListen(() => {
      const { openSocket } = backend;
      backend.openSocket = (events) => {
        const socket = openSocket(events);
        line.cut = () => {
          socket.close();
          events.onClose();
        };
        return socket;
      };
    });
    const before = maren.raised.length;
    const areas = () => [...document.querySelectorAll('[data-parts]')].map(({ dataset }) => dataset.parts);
    const onDesktop = areas();

    onTestFinished(() => window.happyDOM.setViewport({ width: 1440, height: 900 }));
    window.happyDOM.setViewport({ width: 390, height: 844 });
    await expect.poll(areas).not.toEqual(onDesktop);
    line.cut();
    await screen.findByText(/Connection lost/);
    await screen.findByText('Connected');
    await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
    await maren.expectStored('Salvage crate', 'radio', [{}]);

    expect(maren.hooksOf('Salvage crate')).toEqual(OPENING);
    expect(maren.raised).toHaveLength(before);
  });

  it('close every panel when the player leaves the screen, and open them on their return', async () => {
    const maren = await playAndListen();
    await maren.chooseFromMenu('Your characters');
    const back = await byRole('link', 'Back to the game');
    expect(maren.world.gui).toEqual({});
    await maren.click(back);
    await maren.grid('Pockets');
    expect(maren.hooksOf('Pockets')).toEqual([...OPENING, 'InventoryClosed', ...OPENING]);
  });

  it('let a listener move a panel into a frame as it opens', async () => {
    const frame = newFrame();
    await playWithPlugin({
      client: (world) =>
        world.hook.add('InventoryOpened', 'move', (panel, inventory) => {
          if (panel.title === 'Fish cooler' && !panel.parent) inventory.show(frame);
        }),
    });
    expect(frame).toContainElement(screen.getByRole('region', { name: 'Fish cooler' }));
  });

  it('leave a shared listener that gives the server a title alone', async () => {
    const shared = (world) =>
      world.hook.add('CreateInventoryPanel', 'title', (inventory, player) =>
        inventory.name === 'Cargo sling' ? { title: `Sling of ${player.getChar().name}` } : undefined,
      );
    const maren = await playWithPlugin({ shared });
    await maren.open('Cargo sling');
    await maren.grid('Sling of Maren Voss');
    expect(screen.queryByLabelText('Plugin failures')).toBeNull();
  });
});

describe('a plugin’s own panel', () => {
  const drawing = (name, draw) => (world) =>
    world.hook.add('CreateInventoryPanel', 'draw', (inventory) =>
      inventory.name === name ? draw(inventory) : undefined,
    );

  function tileOf(item) {
    const tile = document.createElement('li');
    tile.dataset.itemId = item.id;
    tile.appendChild(document.createElement('b')).textContent = item.name;
    return tile;
  }

  function listOf(inventory) {
    const list = Object.assign(document.createElement('ol'), { className: 'own' });
    list.redraw = () => {
      list.title = inventory.getData('label', '');
      list.replaceChildren(...inventory.contents.map(tileOf));
    };
    return list;
  }

  /** Picks up the radio with the keyboard, and carries it to the crate. */
  async function carryRadioToCrate(maren) {
    await maren.click(maren.tile('Pockets', 'Radio'));
    await maren.press(' ');
    const crate = await maren.grid('Salvage crate');
    while (document.activeElement !== crate) await maren.press(']');
  }

  it('is redrawn for its contents and its data, and its items are inspected and have their menu', async () => {
    const maren = await playWithPlugin({ client: drawing('Salvage crate', listOf) });
    const list = await bySelector('.own');
    expect(maren.world.gui[`inv${crateOf(maren).id}`].element).toBe(list);

    await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
    await maren.expectStored('Salvage crate', 'radio', [{}]);
    await maren.town.model.inventory(crateOf(maren).id).setData('label', 'Mine');
    await expect.poll(() => list.title).toBe('Mine');

    await maren.click(maren.tile('Salvage crate', 'Hand radio'));
    await byRole('heading', 'Hand radio', byRole('complementary', 'Details'));
    await maren.choose(maren.tile('Salvage crate', 'Hand radio'), 'Take');
    await maren.expectStored('Pockets', 'radio', [{}]);
    expect(list).not.toHaveTextContent('Hand radio');
  });

  it('takes a drop by keyboard, and the arrows walk its items', async () => {
    const maren = await playWithPlugin({ client: drawing('Salvage crate', listOf) });
    await carryRadioToCrate(maren);
    expect(await bySelector('[data-drop]', maren.panel('Salvage crate'))).toHaveAttribute('data-drop', 'allowed');
    await maren.press(' ');
    await maren.expectStored('Salvage crate', 'radio', [{}]);

    const names = textsOf('.own li');
    await maren.press('{Home}{ArrowDown}');
    expect(await maren.announcement()).toMatch(new RegExp(`^${names[1]}.*, 2 of ${names.length}`));
  });

  it('drops on the cell that it has marked', async () => {
    const oneCell = () => {
      const element = document.createElement('div');
      Object.assign(element.appendChild(document.createElement('div')).dataset, { x: 8, y: 7 });
      return element;
    };
    const maren = await playWithPlugin({ client: drawing('Salvage crate', oneCell) });
    await carryRadioToCrate(maren);
    await maren.press(' ');
    await maren.expectStored('Salvage crate', 'radio', [{ x: 8, y: 7 }]);
  });

  const broken = () => {
    throw new Error('Out of ink');
  };
  const withRedraw = (redraw) => () => Object.assign(document.createElement('div'), { redraw });

  it.each([
    ['throws', broken, 'Out of ink'],
    ['returns text', () => '<b>Crate</b>', 'must return an element or nothing'],
    ['returns the page', () => document.body, ''],
    ['shows itself', (inventory) => inventory.show(), 'while its panel is being created'],
    ['throws as it redraws', withRedraw(broken), 'Out of ink'],
    ['rejects as it redraws', withRedraw(async () => broken()), 'Out of ink'],
  ])('falls back to the standard one if it %s', async (_how, draw, problem) => {
    silenceFailures();
    const maren = await playWithPlugin({ client: drawing('Salvage crate', draw) });
    expect(await byRole('complementary', 'Plugin failures')).toHaveTextContent(
      new RegExp(`The plugin tester failed.*${problem}`),
    );
    await bySelector('.grid-cells', maren.panel('Salvage crate'));
    await maren.ctrlClick(maren.tile('Pockets', 'Radio'));
    await maren.expectStored('Salvage crate', 'radio', [{}]);
  });
});
