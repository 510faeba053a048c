const NAMES = [
  'bandage',
  'water',
  'burger',
  'lockpick',
  'radio',
  'phone',
  'money',
  'medikit',
  'scrapmetal',
  'mustard',
  'armour',
];
const CARRIED = 12;
const FREE_SLOTS = 5;

/** A production build of ox_inventory's web UI, filled through its window messages to match our page. */
export async function openPeer(page, size, url) {
  const stack = (slot, name) => ({ slot, name, count: 1, weight: 100 });
  const stacks = (count, firstSlot) =>
    Array.from({ length: count }, (_, index) => stack(firstSlot + index, NAMES[index % NAMES.length]));
  const items = Object.fromEntries(
    [...NAMES, 'locket'].map((name) => [name, { name, label: name, stack: true, count: 0 }]),
  );
  const carried = [...stacks(CARRIED, 1), stack(CARRIED + 1, 'locket')];
  const leftInventory = { id: 1, type: 'player', label: 'Pockets', slots: 40, maxWeight: 30_000, items: carried };
  const rightInventory = {
    id: 'stash',
    type: 'stash',
    label: 'Warehouse',
    slots: size + 2 * FREE_SLOTS,
    items: stacks(size, FREE_SLOTS + 1),
  };

  await page.goto(url);
  await page.locator('.app-wrapper').waitFor({ state: 'attached' });
  const post = (action, data) => page.evaluate((message) => window.postMessage(message), { action, data });
  // Its listeners are attached just after the first render.
  await page.waitForTimeout(300);
  await post('init', { locale: {}, items, leftInventory, imagepath: 'images' });
  await post('setupInventory', { leftInventory, rightInventory });

  const slot = (side, index) =>
    page.locator('.inventory-grid-container').nth(side).locator('.inventory-slot').nth(index);
  const [source, destination] = [slot(0, CARRIED), slot(1, 1)];
  return {
    ends: [await middleOf(source), await middleOf(destination)],
    isMoved: async () => (await destination.textContent()).includes('locket'),
  };
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
