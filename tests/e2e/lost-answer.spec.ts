import { expect, test } from './fixtures.ts';

const CRATE = 'models/saltmarrow/salvage_crate.mdl';

test('a Spawn whose answer is lost makes one container, retried by the page or by the admin', async ({
  openConsole,
}) => {
  const admin = await openConsole(`storage?id=${CRATE}&tab=spawned`);
  let answersToLose = 0;
  await admin.page.route('**/api/admin/definitions/containers', async (route) => {
    // The server carries it out either way.
    const response = await route.fetch();
    await (answersToLose-- > 0 ? route.abort('connectionreset') : route.fulfill({ response }));
  });

  async function spawn(name) {
    await admin.button('Spawn one').click();
    await admin.field('Name, if it has its own').fill(name);
    await admin.confirm('Spawn');
  }

  async function expectContainers(name, count) {
    await expect(admin.dialog).toBeHidden();
    await expect(admin.link(new RegExp(name))).toHaveCount(count);
    expect((await admin.read(`/admin/lists/containers?q=${name}`)).rows).toHaveLength(count);
  }

  answersToLose = 1;
  await spawn('Jetsam');
  await expectContainers('Jetsam', 1);

  answersToLose = Infinity;
  await spawn('Flotsam');
  await expect(admin.dialog.getByRole('alert')).toHaveText(
    'The server did not answer, so this may or may not have been done. It is safe to try again.',
  );
  answersToLose = 0;
  await admin.confirm('Spawn');
  await expectContainers('Flotsam', 1);

  // Once it has been answered, the same again is meant.
  await spawn('Flotsam');
  await expectContainers('Flotsam', 2);
});
