import { describe, expect, it } from 'vitest';
import { serveTown } from '../../support/served-town.ts';
import { find, openTown, snapshotOf } from '../../support/town.ts';

async function scene() {
  const town = await serveTown();
  const [maren, tobias, admin] = [await town.as('player'), await town.as('player2'), await town.as('admin')];
  return { town, maren, tobias, admin, command: town.world.command };
}

const refusalOf = async (http, text) => (await http.post('/api/commands', { text })).body.error;

describe('a plugin’s command', () => {
  it('runs under its aliases with looked-up arguments, and is followed by the hook', async () => {
    const { town, maren, command } = await scene();
    const seen = [];
    town.world.hook.add('CommandRan', 'test', (client, name, args) => void seen.push([client.id, name, args]));
    command.add('Wave', {
      alias: ['hi'],
      arguments: [
        { name: 'at', type: 'player' },
        { name: 'twice', type: 'bool' },
        { name: 'words', rest: true },
      ],
      onRun: (_client, _args, { at, twice, words }) => `@${at.id} ${twice} ${words}`,
    });
    expect(await maren.run('/HI “Tobias Quill” yes don\'t  "go"')).toBe('2 true don\'t  "go"');
    expect(seen).toEqual([[1, 'Wave', ['Tobias Quill', 'yes', 'don\'t  "go"']]]);
  });

  it('changes nothing if it throws or refuses', async () => {
    const { town, maren, command } = await scene();
    const payThen = (ending) => ({ onRun: (client) => void client.getChar().giveMoney(5) || ending() });
    command.add(
      'broken',
      payThen(() => JSON.parse('{')),
    );
    command.add(
      'unwilling',
      payThen(() => 'Not today.'),
    );
    expect(await maren.run('/broken')).toBe('codeFailed');
    expect((await refusalOf(maren, '/unwilling')).message).toBe('Not today.');
    expect([maren.character().money, town.logged.length]).toEqual([1250, 1]);
  });

  it('is allowed by its own check, then the hook, then a grant, then the privilege', async () => {
    const { town, maren, admin, command } = await scene();
    const answers = {};
    command.add('secret', { adminOnly: true, privilege: 'Secrets', onCheckAccess: () => answers.own, onRun() {} });
    town.world.hook.add('CanPlayerUseCommand', 'test', () => answers.hook);
    const access = () => [maren, admin].map((http) => command.hasAccess(http.player(), 'secret')[0]);

    expect([access(), command.hasAccess(maren.player(), 'secret')[1]]).toEqual([[false, true], 'Secrets']);
    town.world.class.register('fisher', { commands: ['Secret'] });
    await maren.run('/beclass fisher');
    expect(access()).toEqual([true, true]);
    answers.hook = false;
    expect(access()).toEqual([false, false]);
    answers.own = true;
    expect(access()).toEqual([true, true]);
  });
});

describe('finding a player', () => {
  it('takes a part of a name, an id or "^", and lists the candidates for an ambiguous one', async () => {
    const { admin, command } = await scene();
    expect(['quill', '#2', '2', '^', 'nobody'].map((text) => command.findPlayer(admin.player(), text)?.id)).toEqual([
      2,
      2,
      2,
      3,
      undefined,
    ]);
    expect((await refusalOf(admin, '/checkmoney ar')).message).toBe(
      '"ar" could be Maren Voss (#1), Odile Harrow (#3), or Warden 204 (#5).',
    );
  });
});

describe('parse, send and openArgumentPrompt', () => {
  it('put the reply, the refusal or a form on the player’s screen', async () => {
    const town = await openTown();
    const { player, browser } = await town.join('player');
    const { command } = town.world;
    expect(await command.parse(player, 'just chat')).toBe(false);
    await command.send(player, 'pm', 'Maren Voss', 'a b');
    await command.parse(player, '/nonsense');
    await command.parse(player, '/pm Maren [string message]');
    await town.settled();
    expect(browser.notices.map(({ text, screen }) => screen ?? text)).toEqual([
      'Maren Voss tells you: a b',
      'To Maren Voss: a b',
      'There is no command "nonsense". /help lists them.',
      { kind: 'prompt', command: 'pm', missing: ['message'], values: ['Maren', null] },
    ]);
  });
});

describe('the log', () => {
  it('has each command and each refusal, without secrets', async () => {
    const { town, maren, admin } = await scene();
    await admin.run('/chargivemoney "Maren Voss" 5');
    await admin.run('/storagelock hunter2 Fish cooler');
    await maren.run('/charsetmoney ^ 9');
    const rows = [...(await town.ledger('command')), ...(await town.ledger('commandRefused'))];
    expect(rows.map(({ playerID, note }) => [playerID, note])).toEqual([
      [3, '/charaddmoney "Maren Voss" 5'],
      [3, '/storagepasswordchange ***'],
      [1, '/charsetmoney ^ 9 (noPermission)'],
    ]);
  });
});

describe('the built-in commands', () => {
  const countOf = (http, uniqueID) => http.character().getInv().getItemCount(uniqueID);

  it('give, list and clear items', async () => {
    const { maren, admin } = await scene();
    await admin.run('/chargiveitem Maren bandage 3');
    await admin.run('/chargiveitem Maren "Tide tables"');
    expect([countOf(maren, 'bandage'), countOf(maren, 'tide_tables')]).toEqual([7, 2]);
    expect(await admin.run('/chargetinventory Maren')).toContain('Bandage ×7');
    await admin.run('/clearinv Maren');
    expect(await admin.run('/chargetinventory Maren')).toBe('Maren Voss has: nothing.');
  });

  it('take names as the screen shows them, without quotes', async () => {
    const { maren, admin } = await scene();
    expect(await admin.run('/chargiveitem Maren Voss tinned sardines 2')).toBe(
      'Gave Tinned sardines ×2 to Maren Voss.',
    );
    expect(await admin.run('/chargiveitem Maren “first aid”')).toBe('Gave First-aid kit ×1 to Maren Voss.');
    expect(await maren.run('/pm Stranger #3 hi')).toMatch(/^To Stranger #3: hi\n/);
  });

  it('say when a transfer goes past a limit', async () => {
    const { admin } = await scene();
    expect(await admin.run('/plytransfer Maren keepers')).toBe('Maren Voss is now in Keepers of the Light.');
    expect(await admin.run('/plytransfer ^ keepers')).toContain('over its limit');
  });

  it.each([
    ['/chargiveitem Maren bandage 0', 'badArgument'],
    ['/chargiveitem Maren bandage 1e3', 'badArgument'],
    ['/chargiveitem Maren crowbar 999999', 'badQuantity'],
    ['/chargiveitem Maren anchor 30', 'tooHeavy'],
    ['/chargiveitem Maren bandage 2 please', 'surplusArguments'],
    ['/chargiveitem Maren unobtainium', 'noMatch'],
    ['/charaddmoney Maren -2000', 'cannotAfford'],
    ['/charsetmoney Maren 999999999999999', 'tooRich'],
    ['/givemoney -5 Maren', 'badArgument'],
    ['/givemoney 1.5 Maren', 'badArgument'],
    ['/givemoney 5 Corin', 'nobodyThere'],
    ['/dropmoney 5001', 'cannotAfford'],
    ['/flaggive Maren <b>', 'badArgument'],
  ])('refuse %s and change nothing', async (text, code) => {
    const { town, admin } = await scene();
    await admin.act({ type: 'open', inventory: town.game.model.tables.place.get('quay').ground });
    const before = snapshotOf(town.game.model);
    expect(await admin.run(text)).toBe(code);
    expect(snapshotOf(town.game.model)).toEqual(before);
  });

  it('move money without making or losing any', async () => {
    const { town, maren, tobias, admin } = await scene();
    await admin.run('/charsetmoney Maren 100');
    await maren.run('/givemoney 30 Tobias');
    await maren.run('/dropmoney 20');
    const { ground } = town.game.model.tables.place.get('quay');
    await tobias.act({ type: 'open', inventory: ground });
    const collect = { type: 'item', item: find(town.game.model.inventory(ground), 'money_pile').id, action: 'collect' };
    expect([await tobias.act(collect), await tobias.act(collect)]).toEqual(['ok', 'itemGone']);
    expect(await admin.run('/checkallmoney')).toContain('Maren Voss has 50.\nTobias Quill has 910.');
  });

  it('let an admin into a player’s pockets', async () => {
    const { maren, admin } = await scene();
    const take = {
      type: 'move',
      item: find(maren.character().getInv(), 'locket').id,
      to: admin.me.character.inventory,
    };
    expect(await admin.act(take)).toBe('itemGone');
    await admin.run('/checkinventory Maren');
    expect(await admin.act(take)).toBe('ok');
  });

  it.each(['/returnitems Maren', '/returnallitems'])(
    'respawn the dead, and %s gives back what they lost, once',
    async (text) => {
      const { town, maren, admin } = await scene();
      town.world.item.register('relic', { name: 'Relic', DropOnDeath: true });
      await admin.run('/chargiveitem Maren relic');
      expect(await maren.run('/respawn')).toBe('notDead');
      await maren.character().setHealth(0);
      expect([countOf(maren, 'relic'), await maren.act({ type: 'travel', place: 'bell' })]).toEqual([0, 'dead']);
      expect(await maren.run('/respawn Tobias')).toBe('noPermission');
      await maren.run('/respawn');
      await admin.run(text);
      await admin.run(text);
      expect([maren.character().health, countOf(maren, 'relic')]).toEqual([100, 1]);
    },
  );

  it('bring players and lost items, and clean the ground', async () => {
    const { town, maren, admin } = await scene();
    const { ground } = town.game.model.tables.place.get('quay');
    const isHere = async () => (await admin.items(ground)).some(({ uniqueID }) => uniqueID === 'money_pile');
    await maren.act({ type: 'travel', place: 'bell' });
    await maren.run('/dropmoney 1');
    await admin.run('/bring Maren');
    expect([maren.character().placeID, await isHere()]).toEqual(['quay', false]);
    await admin.run('/bringlostitems');
    expect(await isHere()).toBe(true);
    await admin.run('/cleanitems');
    expect(await admin.items(ground)).toEqual([]);
  });

  it('whitelist and transfer', async () => {
    const { maren, admin } = await scene();
    await admin.run('/plywhitelist Maren Keepers of the Light');
    await admin.run('/plywhitelist Maren drowned');
    await admin.run('/plyunwhitelist Maren drowned');
    expect([await maren.become('drowned'), await maren.become('keepers')]).toEqual(['notWhitelisted', 'ok']);
    await admin.run('/plytransfer #1 Harbour Wardens');
    expect(maren.character().record).toMatchObject({
      faction: 'wardens',
      class: 'constable',
      placeID: 'customs',
      health: 120,
    });
    await admin.run('/classwhitelist #1 sergeant');
    await admin.run('/classunwhitelist #1 sergeant');
    expect(await maren.run('/beclass sergeant')).toBe('notWhitelisted');
  });

  it('give and take flags', async () => {
    const { admin } = await scene();
    const flagsAfter = async (text) => (await admin.run(text)).match(/flags: (\w+)/)[1];
    expect([
      await flagsAfter('/flaggive ^ baa'),
      await flagsAfter('/flagtake ^ a'),
      await flagsAfter('/checkflags ^'),
    ]).toEqual(['ab', 'b', 'b']);
    expect([await flagsAfter('/flaggiveall ^'), await flagsAfter('/flagtakeall ^')]).toEqual([
      'CEFLPXZbenprtz',
      'none',
    ]);
  });

  it('open a trunk, and lock and unlock a container', async () => {
    const { maren, admin } = await scene();
    await maren.run('/trunk');
    const { containers } = await maren.read('/place');
    expect(containers.filter(({ open }) => open).map(({ name }) => name)).toEqual(['Fishmonger’s van']);

    const [cooler, sling] = ['Fish cooler', 'Cargo sling'].map(
      (name) => containers.find((each) => each.name === name).id,
    );
    await admin.run('/storagepasswordchange cod Fish cooler');
    await admin.run('/storagepasswordchange cod Cargo sling');
    await admin.run('/storagepasswordremove Cargo sling');
    const open = (inventory, password) => maren.act({ type: 'open', inventory, password });
    expect([await open(cooler), await open(cooler, 'cod'), await open(sling)]).toEqual(['locked', 'ok', 'ok']);
  });

  it('list and explain only what the asker may run', async () => {
    const { maren, admin } = await scene();
    expect(await maren.run('/help')).toMatch(/\/pm \[player target\]/);
    expect(await maren.run('/help')).not.toContain('/bring');
    expect([await maren.run('/help bring'), await admin.run('/help /bring')]).toEqual([
      'unknownCommand',
      '/bring [player target]: Bring a player to your place.',
    ]);
  });
});

describe('/givemoney', () => {
  it('offers only the others who are here', async () => {
    const { maren, admin } = await scene();
    await admin.act({ type: 'travel', place: 'bell' });
    const { commands } = await maren.read('/commands');
    const offered = (name) =>
      commands.find((each) => each.name === name).arguments.find(({ choices }) => choices).choices;
    expect(offered('givemoney').map(({ label }) => label)).toEqual(['Tobias Quill', 'Stranger #7']);
    expect(offered('pm').map(({ value }) => value)).not.toContain('#1');
  });

  it('says what is wrong with the receiver in the sender’s own terms', async () => {
    const { town, maren } = await scene();
    const complaint = async (text) => (await refusalOf(maren, text)).message;
    expect(await complaint('/givemoney 5')).toBe('Say who: Tobias Quill, Stranger #3, or Stranger #7.');
    expect(await complaint('/givemoney 5 Maren')).toBe('Choose someone other than yourself.');
    await town.world.place.create('moor', { name: 'Moor' });
    await maren.act({ type: 'travel', place: 'moor' });
    expect(await complaint('/givemoney 5')).toBe('Nobody else is here.');
  });
});

it('removing a whitelist says who stays playable, and how to transfer them', async () => {
  const { maren, admin } = await scene();
  await admin.run('/plywhitelist Maren wardens');
  expect(await admin.run('/plyunwhitelist Maren wardens')).toBe(
    'Maren Voss is no longer whitelisted for Harbour Wardens.',
  );

  await admin.run('/plywhitelist Maren wardens');
  await maren.post('/api/characters', { faction: 'wardens', name: 'Bram Oake' });
  expect(await admin.run('/plyunwhitelist Maren wardens')).toContain('can still play 1 other character in Harbour');

  await admin.run('/plytransfer Tobias wardens');
  expect(await admin.run('/plyunwhitelist Tobias wardens')).toContain(
    'Tobias Quill stays in Harbour Wardens, and can still be played. To move them, use /plytransfer #2.',
  );
  await admin.run('/setclass Tobias sergeant');
  expect(await admin.run('/classunwhitelist Tobias sergeant')).toContain('To move them, use /setclass #2.');
});

it('a command on a player without a character says that it is they who have none', async () => {
  const { maren, admin } = await scene();
  await maren.request('DELETE', '/api/characters/1');
  expect((await refusalOf(admin, '/checkmoney #1')).message).toBe('player has no active character.');
});
