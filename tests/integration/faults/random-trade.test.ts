import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { IS_LONG_RUN } from '../../support/faults.ts';
import { tempFolder } from '../../support/folders.ts';
import { brokenInvariants, goodsIn, loadEverything, recordsOf, replayLedger } from '../../support/invariants.ts';
import { disturb, stepArbitrary } from '../../support/random-actions.ts';
import { openTown } from '../../support/town.ts';

const GAMES = IS_LONG_RUN ? 12 : 4;
const PRICES = { water: 11, nails: 2, satchel: 150, revolver: 220, steel: 33 };
const STOCK = { satchel: 2, revolver: 3 };
const RECIPES = { lockpicks: { nails: 3 }, coffee: { water: 1, nails: 1 }, axe: { steel: 2 } };

const MARKET = {
  name: 'Market',
  log: 'market',
  buyBack: 0.5,
  sells: Object.entries(PRICES).map(([uniqueID, price]) => ({
    uniqueID,
    price,
    stock: STOCK[uniqueID],
    weapon: uniqueID === 'revolver',
  })),
  recipes: Object.entries(RECIPES).map(([uniqueID, needs]) => ({
    uniqueID,
    ingredients: Object.entries(needs).map(([ingredient, quantity]) => ({ uniqueID: ingredient, quantity })),
    duration: uniqueID === 'coffee' ? 300 : undefined,
  })),
};

function randomTrade({ client }, shop, crate, { kind, rolls }) {
  const pick = (list, index) => list[rolls[index] % list.length];
  const quantity = 1 + (rolls[1] % 3);
  const pockets = client.player.getChar().getInv();
  const items = [...pockets.everything, ...(client.model.inventory(crate)?.contents ?? [])];
  const item = (
    pick(
      items.filter(({ uniqueID }) => uniqueID in PRICES),
      0,
    ) ?? items[0]
  ).id;
  const buy = { type: 'buy', shop, uniqueID: pick(Object.keys(PRICES), 0), quantity };
  const craft = { type: 'craft', shop, uniqueID: pick(Object.keys(RECIPES), 0), quantity };
  const sell = { type: 'sell', shop, item, quantity: pick([1, undefined], 2) };
  const move = { type: 'move', item, to: pick([crate, pockets.id], 2) };
  const choices = [buy, buy, buy, sell, sell, craft, craft, move, move, { type: 'cancelCraft', shop }];
  return choices[kind % choices.length];
}

const moneyIn = ({ tables }) => tables.character.all().reduce((sum, { money }) => sum + money, 0);

/** Worked out from the log's trades and this file's own prices and recipes, not from the entries' changes. */
function balance(opening, trades) {
  const goods = { ...opening.goods };
  let { money } = opening;
  const add = (uniqueID, quantity) => Object.assign(goods, { [uniqueID]: (goods[uniqueID] ?? 0) + quantity });
  for (const { kind, uniqueID, quantity, total } of trades) {
    const price = { buy: PRICES[uniqueID], sell: Math.floor(PRICES[uniqueID] / 2), craft: 0 }[kind];
    expect(total).toBe(price * quantity);
    money += kind === 'sell' ? total : -total;
    add(uniqueID, kind === 'sell' ? -quantity : quantity);
    if (kind === 'craft') for (const [used, each] of Object.entries(RECIPES[uniqueID])) add(used, -each * quantity);
  }
  return { money, goods };
}

it('money and goods balance against the ledger when players trade at once over breaking connections', async () => {
  const seen = new Set();
  async function play(steps) {
    const town = await openTown({ store: openSqliteStore(tempFolder()) });
    const { id: shop } = await town.world.place.spawnShop('quay', MARKET);
    const players = await Promise.all(['player', 'player2', 'designer'].map(town.join));
    for (const player of players) for (const name of ['Market', 'Salvage crate']) await player.open(name);
    await loadEverything(town.game);
    const opening = { money: moneyIn(town.model), goods: goodsIn(town.model) };

    const answers = [];
    for (const step of steps) {
      const { browser } = players[step.who % players.length];
      const answered = browser.client.act(randomTrade(browser, shop, town.idOf('Salvage crate'), step));
      answers.push(answered.then((outcome) => seen.add(outcome.refusal?.code)));
      await disturb(town, browser, step.network);
      if (step.network === 'settle') await town.clock.advance(100);
    }
    for (const { browser } of players) browser.resume();
    await Promise.all(answers);
    await town.settled();

    const trades = (await town.store.searchLedger({ keys: [['log', 'market']], limit: 9999 })).map(
      ({ trade }) => trade,
    );
    for (const { kind, uniqueID } of trades) seen.add(kind === 'craft' ? uniqueID : kind);
    const expected = balance(opening, trades);
    expect({ money: moneyIn(town.model), goods: goodsIn(town.model, Object.keys(expected.goods)) }).toEqual(expected);
    expect(expected.goods.satchel - opening.goods.satchel).toBeLessThanOrEqual(STOCK.satchel);
    expect([brokenInvariants(town.model), town.logged]).toEqual([[], []]);
    expect(await replayLedger(town.store)).toEqual(recordsOf(town.model));
    for (const { browser, character } of players) expect(browser.state.character.money).toBe(character.money);
    await town.close();
  }

  const steps = fc.array(stepArbitrary, { minLength: 200, maxLength: 200 });
  await fc.assert(fc.asyncProperty(steps, play), { seed: 20261220, numRuns: GAMES, endOnFailure: true });
  const mustOccur = 'buy sell lockpicks coffee axe outOfStock cannotAfford tooHeavy missingIngredient'.split(' ');
  expect(mustOccur.filter((kind) => !seen.has(kind))).toEqual([]);
});
