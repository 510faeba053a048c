import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Game } from '../../../mock-server/game/game.ts';
import { openSqliteStore } from '../../../mock-server/store/sqlite/sqlite-store.ts';
import { IS_LONG_RUN } from '../../support/faults.ts';
import { tempFolder } from '../../support/folders.ts';
import { brokenInvariants, goodsIn, loadEverything, recordsOf, replayLedger } from '../../support/invariants.ts';
import { disturb, randomIntent, stepArbitrary } from '../../support/random-actions.ts';
import { openTown } from '../../support/town.ts';

const SEED = 20261220;
const PERSONAS = ['player', 'player2', 'admin'];

/** Plays a script on a fresh town, then checks everything that has to hold whatever was played. */
async function play(script) {
  const folder = tempFolder();
  const town = await openTown({ store: openSqliteStore(folder) });
  const players = [];
  for (const persona of PERSONAS) {
    const joined = await town.join(persona);
    for (const name of ['Salvage crate', 'Fishmonger’s van', 'Ground']) await joined.open(name);
    players.push(joined);
  }
  const goods = goodsIn(town.model);

  const usedUp = await script(town, players);
  await town.settled();
  await loadEverything(town.game);

  expect(brokenInvariants(town.model)).toEqual([]);
  for (const uniqueID of usedUp) goods[uniqueID]--;
  expect(goodsIn(town.model, Object.keys(goods))).toEqual(goods);
  for (const player of players) expectTrueCopy(town, player);
  expect(town.logged).toEqual([]);

  const inMemory = recordsOf(town.model);
  await town.close();
  const reopened = await Game.open({ store: openSqliteStore(folder) });
  await loadEverything(reopened);
  expect(recordsOf(reopened.model)).toEqual(inMemory);
  expect(await replayLedger(reopened.store)).toEqual(inMemory);
  await reopened.close();
}

function expectTrueCopy({ model }, { browser, player }) {
  const inventories = model.tables.inventory.all().map(({ id }) => model.inventory(id));
  const visible = inventories.filter((inventory) => inventory.getRecipients().includes(player));
  const items = Object.fromEntries(visible.flatMap(({ contents }) => contents.map(({ id, record }) => [id, record])));
  expect(new Set(browser.state.inventories.keys())).toEqual(new Set(visible.map(({ id }) => id)));
  expect(recordsOf(browser.client.model).item).toEqual(items);
}

/** What an action uses up if it succeeds, known from the action alone rather than from its changes. */
function costOf(client, intent) {
  const item = intent.item === undefined ? undefined : client.item(intent.item);
  if (intent.action === 'use') return [item.uniqueID];
  if (intent.action === 'fire') return [item.type.ammoType];
  return item?.type.repairs && client.preview(intent).effect?.kind === 'combine' ? [item.uniqueID] : [];
}

/** Changes with the ids of new items left out, since a browser cannot know those. */
function comparable(changes) {
  return changes
    .filter(({ entity }) => entity === 'item' || entity === 'character')
    .map(({ before, after }) => ({ before, after: before ? after : { ...after, id: 'new' } }));
}

it('the browser predicts exactly what the server does, and nothing is made or lost', async () => {
  const seen = new Set();
  const script = (steps) => async (town, players) => {
    const usedUp = [];
    for (const step of steps) {
      const { browser, act } = players[step.who % players.length];
      const intent = randomIntent(browser, step);
      const predicted = browser.client.preview(intent);
      const cost = costOf(browser.client, intent);
      const [last] = await town.store.searchLedger({ newestFirst: true, limit: 1 });

      const result = predicted.ok ? await actThroughBrowser(town, browser, intent) : await act(intent);
      if (result === 'ok') usedUp.push(...cost);
      seen.add(
        result === 'ok' ? (predicted.effect?.kind ?? (intent.type === 'item' ? intent.action : intent.type)) : result,
      );
      expect(brokenInvariants(town.model)).toEqual([]);
      if (predicted.undecided) continue;

      expect(result).toBe(predicted.ok ? 'ok' : predicted.refusal.code);
      const committed = (await town.store.searchLedger({ after: last.seq, limit: 10 })).flatMap(
        (entry) => entry.changes,
      );
      expect(comparable(committed)).toEqual(comparable(predicted.changes ?? []));
    }
    return usedUp;
  };
  const steps = fc.array(stepArbitrary, { minLength: 150, maxLength: 150 });
  await fc.assert(
    fc.asyncProperty(steps, (generated) => play(script(generated))),
    { seed: SEED, numRuns: 20, endOnFailure: true },
  );

  const mustOccur =
    'move split merge swap stow combine equip unequip use drop take give accept travel pack undo moveMany restoreLoadout movedOn tooHeavy bagInBag noRoomToSwap';
  expect(mustOccur.split(' ').filter((kind) => !seen.has(kind))).toEqual([]);
});

it('players who act at once over lagging, breaking connections all end up with the truth', async () => {
  const results = new Set();
  const script = (steps) => async (town, players) => {
    const usedUp = [];
    const answers = [];
    for (const step of steps) {
      const { browser } = players[step.who % players.length];
      const intent = randomIntent(browser, step);
      const cost = costOf(browser.client, intent);
      const answered = browser.client.act(intent).then((outcome) => {
        results.add(outcome.ok ? 'ok' : outcome.refusal.code);
        if (outcome.ok) usedUp.push(...cost);
      });
      answers.push(answered);
      await disturb(town, browser, step.network);
    }
    for (const { browser } of players) browser.resume();
    await Promise.all(answers);
    return usedUp;
  };
  const steps = fc.array(stepArbitrary, { minLength: 200, maxLength: 200 });
  await fc.assert(
    fc.asyncProperty(steps, (generated) => play(script(generated))),
    { seed: SEED, numRuns: IS_LONG_RUN ? 20 : 6, endOnFailure: true },
  );
  expect([...results]).toEqual(expect.arrayContaining(['ok', 'stale', 'itemGone']));
});

/** So that the browser remembers the action, and can predict its undo. */
async function actThroughBrowser(town, { client }, intent) {
  const outcome = await client.act(intent);
  await town.settled();
  return outcome.ok ? 'ok' : outcome.refusal.code;
}
