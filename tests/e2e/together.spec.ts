import { expect, test } from './fixtures.ts';

/** Lets a test hold back what the server sends, as a slow network would. */
function laggingNetwork() {
  let held;
  return {
    prepare: (page) =>
      page.routeWebSocket(/api\/socket/, (socket) => {
        socket
          .connectToServer()
          .onMessage((message) => (held ? held.push(() => socket.send(message)) : socket.send(message)));
      }),
    hold() {
      held = [];
    },
    release() {
      for (const send of held.splice(0)) send();
      held = undefined;
    },
  };
}

test('a second browser sees a move, and cannot keep dragging an item that was taken @core', async ({ playAs }) => {
  const [maren, tobias] = [await playAs('player'), await playAs('player2')];
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Salvage crate', 8, 1));
  await expect(tobias.tile('Salvage crate', 'Radio')).toBeVisible();

  await tobias.pickUp(tobias.tile('Salvage crate', 'Radio'));
  await maren.drag(maren.tile('Salvage crate', 'Radio'), await maren.cell('Pockets', 8, 1));
  await expect(tobias.messages).toContainText('no longer within your reach');
  await expect(tobias.footprint).toHaveCount(0);
});

test('two browsers race for one item: both show it at once, and exactly one keeps it', async ({ playAs }) => {
  const networks = [laggingNetwork(), laggingNetwork()];
  const racers = [
    await playAs('player', { prepare: networks[0].prepare }),
    await playAs('player2', { prepare: networks[1].prepare }),
  ];
  for (const racer of racers) {
    await racer.pickUp(racer.tile('Salvage crate', 'Watch'));
    await racer.carryTo(await racer.cell('Pockets', 8, 5));
  }
  for (const network of networks) network.hold();
  await Promise.all(racers.map(({ page }) => page.mouse.up()));
  for (const racer of racers) await expect(racer.tile('Pockets', 'Watch')).toBeVisible();

  for (const network of networks) network.release();
  const watches = () => Promise.all(racers.map((racer) => racer.tile('Pockets', 'Watch').count()));
  await expect.poll(async () => (await watches()).sort()).toEqual([0, 1]);
  const [loser, winner] = (await watches())[0] ? racers.toReversed() : racers;
  await expect(loser.messages).toContainText('no longer within your reach');
  await winner.expectStored('Pockets', 'pocket_watch', [{ x: 8, y: 5 }]);
  await loser.expectStored('Pockets', 'pocket_watch', []);
  await loser.expectStored('Salvage crate', 'pocket_watch', []);
});

test('a reload keeps the move, and what was open @core', async ({ playAs }) => {
  const maren = await playAs('player');
  await maren.open('Cargo sling');
  await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Cargo sling', 6, 1));
  await maren.expectStored('Cargo sling', 'radio', [{ x: 6, y: 1 }]);
  await maren.page.reload();
  await expect(maren.tile('Cargo sling', 'Radio')).toBeVisible();
});

test.describe('with the server in its own process', () => {
  test.use({ ownProcess: true });

  test('after a crash and a restart, saved moves are there and a waiting one is sent once @long', async ({
    playAs,
    server,
  }) => {
    const maren = await playAs('player');
    await maren.drag(maren.tile('Pockets', 'Radio'), await maren.cell('Salvage crate', 8, 1));
    await maren.expectStored('Salvage crate', 'radio', [{ x: 8 }]);

    await server.stop('SIGKILL');
    await expect(maren.connection).toContainText('Connection lost');
    await maren.page.keyboard.down('Shift');
    await maren.drag(maren.tile('Pockets', '.38'), await maren.cell('Salvage crate', 8, 8));
    await expect(maren.connection).toContainText('1 action waiting');

    await server.start();
    await expect(maren.connection).toHaveText('Connected');
    await maren.synced();
    await maren.expectStored('Salvage crate', 'pistol_rounds', [{ quantity: 12, x: 8, y: 8 }]);
    await maren.expectStored('Pockets', 'pistol_rounds', [{ quantity: 12 }]);
    await expect(maren.tile('Salvage crate', 'Radio')).toBeVisible();
    expect(maren.sent.filter(({ quantity }) => quantity === 12)).toHaveLength(1);
  });
});

test('signing out in one tab returns the other to the sign-in page', async ({ playAs, server }) => {
  const { page } = await playAs('player');
  const otherTab = await page.context().newPage();
  await otherTab.goto(`${server.url}/play`);
  await otherTab.getByRole('button', { name: 'Menu' }).click();
  await otherTab.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('button', { name: /Tobias Quill/ })).toBeVisible();
});
