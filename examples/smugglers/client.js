// This part runs in each player's browser.
import { BARREL_TYPE, isWorthHiding, LEAST_WORTH, worthOf } from './barrel.js';
import './barrel.css';

/** @type {import('quartermaster').ClientPlugin} */
export default function smugglers(world) {
  world.hook.add('GetItemDetails', 'smugglers.worth', (item) =>
    isWorthHiding(item) ? 'Worth hiding in the herring barrel.' : undefined,
  );

  world.hook.add('CreateInventoryPanel', 'smugglers.barrel', (inventory) =>
    inventory.getType() === BARREL_TYPE ? barrelPanel(world, inventory) : undefined,
  );
}

/**
 * @param {import('quartermaster').ClientWorld} world
 * @param {import('quartermaster').Inventory} barrel
 */
function barrelPanel(world, barrel) {
  const herring = Array.from({ length: 9 }, () => icon(world, 'double-fish'));
  const goods = create('div', 'barrel-goods');
  const summary = create('p', 'barrel-summary');
  const knock = create('button', 'barrel-knock', 'Knock');
  knock.addEventListener('click', () => world.command.send('knock'));

  function redraw() {
    const { contents } = barrel;
    const hint = create('p', 'barrel-hint', `Hide anything worth ${LEAST_WORTH} or more.`);
    goods.replaceChildren(...contents.map((item) => tileOf(world, item)), hint);
    const knocks = Number(barrel.getData('knocks', 0));
    summary.textContent = `Worth ${worthOf(contents)} · ${knocks} ${knocks === 1 ? 'knock' : 'knocks'}`;
  }

  const parts = [create('div', 'barrel-herring', ...herring), goods, create('div', 'barrel-hoop', summary, knock)];
  return Object.assign(create('div', 'barrel', ...parts), { redraw });
}

/**
 * @param {import('quartermaster').ClientWorld} world
 * @param {import('quartermaster').Item} item
 */
function tileOf(world, item) {
  const tile = create('div', 'barrel-item', icon(world, item.type.icon), create('span', 'barrel-name', item.name));
  if (item.quantity > 1) tile.append(create('span', 'barrel-count', `×${item.quantity}`));
  // This is all that it takes to be dragged, inspected and given a menu.
  tile.dataset.itemId = String(item.id);
  return tile;
}

/**
 * @param {import('quartermaster').ClientWorld} world
 * @param {string} name
 */
function icon(world, name) {
  const element = create('span', 'barrel-icon');
  world.webimage.setImage(element, name, 'uncertainty');
  return element;
}

/**
 * @param {keyof HTMLElementTagNameMap} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function create(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}
