import { describe, expect, it, vi } from 'vitest';
import { LINK_LIFETIME_MS } from '../../../mock-server/game/accounts/sign-in-links.ts';
import { Scheduler } from '../../../mock-server/game/kernel/scheduler.ts';
import { LINGER_MS } from '../../../mock-server/game/presence/presence.ts';
import { manualClock } from '../../support/clock.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';
import { openTown } from '../../support/town.ts';

const HOUR = 3_600_000;

describe('with the time of day set back an hour', () => {
  it('makes nobody wait longer to sign in', async () => {
    const town = await serveTown();
    const guess = async () => (await httpClient(town.url).post('/api/login', { name: 'Ada', password: 'wrong' })).body;
    for (let tries = 0; tries < 5; tries++) await guess();
    town.clock.shiftTimeOfDay(-HOUR);
    expect((await guess()).error).toMatchObject({ code: 'passwordTooQuick', params: { seconds: 1 } });
    await town.clock.advance(1000);
    expect((await guess()).error.code).toBe('badCredentials');
  });

  it('goes on paying salaries', async () => {
    const town = await serveTown();
    town.world.faction.register('townsfolk', { pay: 7, payTimer: 10 });
    const maren = await town.as('player');
    const { money } = maren.character();
    await town.clock.advance(5000);
    town.clock.shiftTimeOfDay(-HOUR);
    await town.clock.advance(15_000);
    expect(maren.character().money).toBe(money + 14);
  });

  it('lets an absent player and a sign-in link lapse on time', async () => {
    const town = await serveTown();
    await town.as('player');
    const { url } = (await town.server.post('/api/sign-in-links', { identity: 'steam:1' })).body;
    town.clock.shiftTimeOfDay(-HOUR);
    await town.clock.advance(LINGER_MS);
    expect(town.world.player.getAll()).toEqual([]);
    await town.clock.advance(LINK_LIFETIME_MS - LINGER_MS);
    expect(outcomeOf(await httpClient(town.url).post('/api/login', { link: new URL(url).hash.slice(1) }))).toBe(
      'badInvite',
    );
  });

  it('keeps ledger times from going back, over a restart too, so that a time filter finds every entry', async () => {
    const town = await serveTown();
    await town.clock.advance(1000);
    const from = town.clock.now();
    for (let number = 0; number < 20; number++) {
      if (number === 1) town.clock.shiftTimeOfDay(-HOUR);
      if (number === 10) await town.restart();
      await town.fire('createInventory', `stash ${number}`);
      await town.clock.advance(100);
    }
    const { entries } = (await town.server.get(`/api/ledger?type=event&from=${from}`)).body;
    expect(entries.map(({ at }) => at)).toEqual(Array(20).fill(from));

    town.clock.shiftTimeOfDay(HOUR);
    await town.fire('createInventory', 'caught up');
    expect((await town.ledger('event')).at(-1).at).toBe(town.clock.now());
  });
});

describe('with the time of day set forward an hour', () => {
  it('cuts no socket, and lets no offer lapse', async () => {
    const town = await openTown();
    const [maren, tomas] = [await town.join('player'), await town.join('player2')];
    await maren.act({ type: 'give', item: maren.has('bread').id, to: tomas.player.id });
    town.clock.shiftTimeOfDay(HOUR);
    await town.clock.advance(10_000);
    const [offer] = town.model.tables.offer.all();
    expect([maren.browser.state.status, await tomas.act({ type: 'accept', offer: offer.id })]).toEqual([
      'online',
      'ok',
    ]);
  });
});

describe('world.scheduler', () => {
  it('runs a task once or at intervals, until it is cancelled or the world closes', async () => {
    const { world, clock } = await openTown();
    const runs = [];
    world.scheduler.after(150, () => runs.push('once'));
    world.scheduler.after(150, () => runs.push('never'))();
    const cancel = world.scheduler.every(100, () => runs.push('often'));
    world.scheduler.every(300, () => runs.push('seldom'));
    clock.shiftTimeOfDay(-HOUR);
    await clock.advance(250);
    cancel();
    await clock.advance(250);
    await world.close();
    await clock.advance(1000);
    expect(runs).toEqual(['often', 'once', 'often', 'seldom']);
  });

  it('logs a task that fails, and runs it again', async () => {
    const { world, clock, logged } = await openTown();
    world.scheduler.every(100, async () => Promise.reject(new Error('broken')));
    await clock.advance(200);
    expect(logged.map(({ error }) => error.message)).toEqual(['broken', 'broken']);
  });

  it('skips the runs that a slow one has overlapped', async () => {
    const { world, clock } = await openTown();
    const start = clock.monotonic();
    const starts = [];
    world.scheduler.every(100, async () => {
      if (starts.push(clock.monotonic() - start) === 1) await clock.advance(250);
    });
    await clock.advance(500);
    expect(starts).toEqual([100, 400, 500]);
  });

  it('starts a timer that is set inside an action only if that is committed', async () => {
    const { world, clock } = await openTown();
    const runs = [];
    world.command.add('later', {
      onRun(_client, [outcome]) {
        world.scheduler.after(100, () => runs.push(outcome));
        return outcome === 'refused' ? 'No.' : undefined;
      },
    });
    await world.command.run(undefined, 'later', ['kept']);
    await expect(world.command.run(undefined, 'later', ['refused'])).rejects.toThrow('No.');
    await clock.advance(100);
    expect(runs).toEqual(['kept']);
  });

  it('waits out a delay that is too long for a platform timer', async () => {
    const clock = manualClock();
    const setTimer = vi.spyOn(clock, 'setTimer');
    const task = vi.fn();
    new Scheduler(clock, () => {}).after(2 ** 32, task);
    await clock.advance(2 ** 32 - 1);
    expect(task).not.toHaveBeenCalled();
    await clock.advance(1);
    expect(task).toHaveBeenCalledOnce();
    expect(Math.max(...setTimer.mock.calls.map(([milliseconds]) => milliseconds))).toBeLessThan(2 ** 31);
  });

  it.each([
    ['after', -1, () => {}, 'from 0 up'],
    ['every', 0, () => {}, 'from 1 up'],
    ['every', Number.NaN, () => {}, 'milliseconds'],
    ['after', '5', () => {}, 'milliseconds'],
    ['after', 5, 'task', 'must be a function'],
  ])('refuses %s(%s, %s)', async (method, milliseconds, task, problem) => {
    const { world } = await openTown();
    expect(() => world.scheduler[method](milliseconds, task)).toThrow(problem);
  });
});
