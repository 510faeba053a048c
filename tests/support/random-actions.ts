import fc from 'fast-check';
import { expectationOf } from '../../src/core/actions/move.ts';

const dice = fc.noBias(fc.nat(9999));

/** Raw numbers, which `randomIntent` turns into an action that makes sense for what a player sees. */
export const stepArbitrary = fc.record({
  who: dice,
  kind: dice,
  rolls: fc.tuple(dice, dice, dice, dice, dice, dice),
  network: fc.noBias(
    fc.constantFrom('up', 'down', 'resume', 'resume', 'settle', 'settle', 'cut', ...Array(8).fill('steady')),
  ),
});

export function randomIntent({ state, client, sent }, { kind, rolls }) {
  const pick = (list, index) => list[rolls[index] % list.length];
  const inventories = [...state.inventories.values()].map(({ inventory }) => inventory);
  const items = inventories.flatMap((inventory) => inventory.contents);
  const item = pick(items, 0);
  const quantity = rolls[1] % 3 === 0 ? 1 + (rolls[2] % item.quantity) : undefined;
  const rotated = pick([true, false, undefined], 3);

  /** As the app does it: with what the player saw attached. */
  function move(moved, to, where) {
    const intent = { type: 'move', item: moved.id, to, ...where, expect: expectationOf(moved) };
    const plan = client.preview(intent);
    return plan.ok ? { ...intent, expect: { ...intent.expect, other: plan.effect.other ?? null } } : intent;
  }
  const onto = (target, moved = item) => move(moved, target.invID, { ...target.position, onto: target.id, rotated });
  const goesWith = (other) =>
    other.stacksWith(item) || other.type.ammoType === item.uniqueID || (item.type.repairs && other.condition);
  const carried = items.filter((candidate) => client.player.getChar().carries(candidate));

  const pastActionIDs = sent.flatMap(({ id }) => id ?? []);
  const several = [0, 1, 2].map((index) => pick(items, index).id);
  const shift = rotated ? { x: rolls[1] % 3, y: rolls[2] % 3 } : undefined;

  const choices = [
    [22, () => move(item, pick(inventories, 4).id, { x: rolls[5] % 9, y: 1 + (rolls[2] % 6), rotated, quantity })],
    [14, () => move(item, pick(inventories, 4).id, { rotated, quantity })],
    [12, () => onto(pick(items, 4))],
    [14, () => onto(pick(items.filter(goesWith), 4) ?? pick(items, 4))],
    [
      4,
      () =>
        onto(
          pick(
            items.filter(({ isBag }) => isBag),
            4,
          ) ?? item,
        ),
    ],
    [18, () => ({ type: 'item', item: item.id, action: pick(Object.keys(item.type.functions), 4) })],
    [3, () => ({ type: 'pack', inventory: pick(inventories, 4).id })],
    [2, () => ({ type: 'pin', item: item.id, pinned: !item.isPinned })],
    [8, () => ({ type: 'undo', action: pastActionIDs.at(-1 - (rolls[4] % 3)) ?? 'none' })],
    [
      5,
      () => ({ type: 'moveMany', items: several, to: pick(inventories, 4).id, shift, asManyAsFit: rolls[5] % 2 === 0 }),
    ],
    [1, () => ({ type: 'saveLoadout', name: 'kit' })],
    [
      2,
      () => ({
        type: 'restoreLoadout',
        name: 'kit',
        from: inventories.map(({ id }) => id).slice(0, 12),
        putAway: rotated,
      }),
    ],
    [4, () => ({ type: 'give', item: (pick(carried, 0) ?? item).id, to: 1 + (rolls[4] % 3) })],
    [5, () => ({ type: rolls[4] % 4 ? 'accept' : 'decline', offer: pick(state.offers, 5)?.id ?? 0 })],
    [5, () => ({ type: 'open', inventory: pick(state.containers, 4)?.id ?? 0 })],
    [1, () => ({ type: 'close', inventory: pick(inventories, 4).id })],
    [1, () => ({ type: 'travel', place: pick(['quay', 'customs', 'bell'], 4) })],
  ];
  const weighted = choices.flatMap(([weight, make]) => Array(weight).fill(make));
  return weighted[kind % weighted.length]();
}

export async function disturb(town, browser, network) {
  if (network === 'up' || network === 'down') browser.pause(network);
  if (network === 'resume') browser.resume();
  if (network === 'settle') await town.settled();
  if (network === 'cut') {
    browser.cut();
    await browser.connect();
  }
}
