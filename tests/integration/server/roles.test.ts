import { describe, expect, it } from 'vitest';
import { ACTIONS } from '../../../src/core/actions/registry.ts';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/presets.ts';
import { emptySnapshot } from '../../../src/core/snapshot/snapshot.ts';
import { httpClient } from '../../support/http.ts';
import { outcomeOf, serveTown } from '../../support/served-town.ts';
import { find, snapshotOf } from '../../support/town.ts';

const RANKS = ['nobody', 'user', 'designer', 'admin', 'superadmin'];

/** Each route: the least rank that gets through, a body, and the outcome for those who do if it is not "ok". */
const ROUTES = {
  'GET /api/health': ['nobody'],
  'GET /api/openapi.json': ['nobody'],
  'POST /api/sign-in-links': ['nobody', { identity: 'x' }, 'badToken'],
  'POST /api/game/quotes': ['nobody', { shop: 1, quotes: [] }, 'badToken'],
  'GET /api/game/settings': ['nobody', undefined, 'badToken'],
  'PUT /api/game/settings': ['nobody', {}, 'badToken'],
  'POST /api/game/uses/:request': ['nobody', { allow: true }, 'badToken'],
  'POST /api/events/:name': ['user', { args: ['x'] }, 'serverOnly'],
  'POST /api/quotes': ['user', { shop: 1, item: 1 }, 'noAccess'],
  'GET /api/game/characters': ['nobody', undefined, 'badToken'],
  'POST /api/game/characters': ['nobody', {}, 'badToken'],
  'GET /api/game/characters/:id': ['nobody', undefined, 'badToken'],
  'PUT /api/game/characters/:id': ['nobody', {}, 'badToken'],
  'POST /api/game/characters/:id/play': ['nobody', {}, 'badToken'],
  'DELETE /api/game/characters/:id/play': ['nobody', {}, 'badToken'],
  'GET /api/game/places': ['nobody', undefined, 'badToken'],
  'GET /api/game/catalogue': ['nobody', undefined, 'badToken'],
  'GET /api/game/catalogue/:uniqueID': ['nobody', undefined, 'badToken'],
  'POST /api/game/catalogue': ['nobody', {}, 'badToken'],
  'GET /api/game/items': ['nobody', undefined, 'badToken'],
  'POST /api/game/transactions': ['nobody', {}, 'badToken'],
  'GET /api/game/feed': ['nobody', undefined, 'badToken'],
  'GET /api/ledger': ['admin'],
  'GET /api/tokens': ['superadmin'],
  'POST /api/tokens': ['superadmin', { name: 'x' }],
  'DELETE /api/tokens/:id': ['superadmin'],
  'GET /api/server': ['nobody'],
  'GET /api/personas': ['nobody'],
  'POST /api/login': ['nobody', { name: 'x', password: 'y' }, 'badCredentials'],
  'POST /api/invites/check': ['nobody', { token: 'x' }, 'badInvite'],
  'POST /api/join': ['nobody', { token: 'x', name: 'Ann', password: 'long enough to pass' }, 'badInvite'],
  'GET /api/me': ['user'],
  'GET /api/catalogues/:id': ['user', undefined, 'notFound'],
  'GET /api/place': ['user'],
  'GET /api/nearby': ['user'],
  'GET /api/sheet': ['user'],
  'GET /api/scoreboard': ['user'],
  'GET /api/commands': ['user'],
  'GET /api/characters': ['user'],
  'GET /api/factions': ['user'],
  'GET /api/classes': ['user'],
  'GET /api/socket': ['user', undefined, 'badRequest'],
  'POST /api/password': ['user', { password: 'wrong', newPassword: 'long enough to pass' }, 'wrongPassword'],
  'POST /api/characters': ['user', { faction: 'townsfolk', name: 'Another' }],
  'POST /api/introductions': ['user', { to: 1 }],
  'POST /api/commands': ['user', { text: '/help' }],
  'POST /api/actions': ['user', { id: 'a', type: 'travel', place: 'quay' }],
  // `:id` is always someone else's.
  'POST /api/characters/:id/play': ['user', undefined, 'notFound'],
  'DELETE /api/characters/:id': ['user', undefined, 'notFound'],
  'GET /api/inventories/:idOrName': ['admin'],
  'DELETE /api/players/:id/sessions': ['admin'],
  'POST /api/invites': ['admin', {}],
  'POST /api/players/:id/password-reset': ['admin', undefined, 'denied'],
  'GET /api/admin/invites': ['admin'],
  'DELETE /api/admin/invites/:id': ['admin', undefined, 'notFound'],
  'PUT /api/factions/:uniqueID': ['admin', { name: 'New' }],
  'PUT /api/classes/:uniqueID': ['admin', { faction: 'wardens' }],
  'GET /api/ledger.csv': ['admin'],
  'GET /api/admin/options': ['admin'],
  'GET /api/admin/lists/:kind': ['admin'],
  'GET /api/admin/definitions/:kind': ['admin'],
  'PUT /api/admin/definitions/:kind': ['admin', { id: 'new', base: null, fields: { name: 'New' } }],
  'DELETE /api/admin/definitions/:kind': ['admin', { id: 'new', base: { name: 'New' } }],
  'POST /api/admin/item-types': ['admin', { types: ['rope'] }],
  'GET /api/admin/stock/:id': ['admin'],
  'DELETE /api/admin/stock/:id': ['admin'],
  'GET /api/admin/characters': ['admin'],
  'POST /api/admin/transfers': ['admin', { character: 2, kind: 'faction', uniqueID: 'salvors' }],
  'POST /api/admin/whitelists': ['admin', { character: 2, kind: 'faction', uniqueID: 'wardens', isListed: true }],
  'POST /api/admin/scenes': ['admin', { inventories: ['1'], types: [] }],
  'GET /api/admin/holders/:id': ['admin'],
  'GET /api/admin/instances': ['admin'],
  'POST /api/admin/explanations': ['admin', { character: 1, inventory: '1', action: 'see', isOpen: false }],
  'GET /api/admin/ledger': ['admin'],
  'GET /api/admin/ledger/:id': ['admin'],
  'POST /api/admin/ledger/:id/revert': ['admin', undefined, 'notRevertible'],
  'GET /api/admin/overview': ['admin'],
  'POST /api/admin/verifications': ['admin'],
  'GET /api/admin/porting': ['admin'],
  'POST /api/admin/imports': [
    'admin',
    { source: { id: 'rope', name: 'x', framework: 'helix', archive: '', applied: {} }, definitions: [] },
  ],
  'GET /api/admin/sources': ['admin'],
  'DELETE /api/admin/sources': ['admin'],
  'GET /api/admin/world-import': ['admin'],
  'PUT /api/admin/world-import/:id': ['admin', { title: 'x', parts: 1 }],
  'POST /api/admin/world-import/:id/parts': ['admin', { index: 0, json: JSON.stringify(emptySnapshot('x')) }],
  'GET /api/admin/world-import/:id/report': ['admin', undefined, 'notFound'],
  'GET /api/admin/world-import/:id/findings': ['admin', undefined, 'notFound'],
  'POST /api/admin/world-import/:id/runs': ['admin', { isDryRun: true, overwrite: false, images: [] }],
  'POST /api/admin/world-import/:id/stop': ['admin'],
  'DELETE /api/admin/world-import/:id': ['admin'],
  'GET /api/images/:id': ['nobody', undefined, 'notFound'],
  'GET /api/admin/images': ['admin'],
  'GET /api/admin/pictured-items': ['admin'],
  'POST /api/admin/missing-images': ['admin', { ids: [] }],
  'POST /api/admin/image-files': ['admin', { files: [] }],
  'POST /api/admin/images': ['admin', { images: [] }],
  'DELETE /api/admin/images': ['admin', { ids: [] }],
  'GET /api/designer/layouts': ['designer'],
  'GET /api/designer/seed': ['designer'],
  'POST /api/designer/drafts': ['designer', { layout: DEFAULT_LAYOUT }],
  'DELETE /api/designer/drafts/:id': ['designer'],
  'POST /api/designer/versions': ['designer', { layout: DEFAULT_LAYOUT, faction: null }],
  'POST /api/logout': ['nobody'],
};

/** Each command: the least rank, and its arguments. */
const COMMANDS = {
  help: ['user'],
  pm: ['user', '#1 hello'],
  respawn: ['admin', '#1'],
  givemoney: ['user', '1 #1'],
  dropmoney: ['user', '1'],
  beclass: ['user', 'fisher'],
  trunk: ['user'],
  lia_saved_images: ['user'],
  lia_wipewebimages: ['user'],
  test_webimage_menu: ['user'],
  bring: ['admin', '#1'],
  checkinventory: ['admin', '#1'],
  chargetinventory: ['admin', '#1'],
  checkmoney: ['admin', '#1'],
  plywhitelist: ['admin', '#1 wardens'],
  plyunwhitelist: ['admin', '#1 wardens'],
  classwhitelist: ['admin', '#1 doctor'],
  classunwhitelist: ['admin', '#1 doctor'],
  setclass: ['admin', '#1 doctor'],
  plytransfer: ['admin', '#1 salvors'],
  flaggive: ['admin', '#1 a'],
  flagtake: ['admin', '#1 a'],
  flaggiveall: ['admin', '#1'],
  flagtakeall: ['admin', '#1'],
  checkflags: ['admin', '#1'],
  storagepasswordchange: ['admin', 'cod Fish cooler'],
  storagepasswordremove: ['admin', 'Fish cooler'],
  chargiveitem: ['superadmin', '#1 bandage'],
  clearinv: ['superadmin', '#1'],
  returnitems: ['superadmin', '#1'],
  returnallitems: ['superadmin'],
  cleanitems: ['superadmin'],
  bringlostitems: ['superadmin'],
  charsetmoney: ['superadmin', '#1 5'],
  charaddmoney: ['superadmin', '#1 5'],
  checkallmoney: ['superadmin'],
};

/** Each action, aimed at another player's things wherever it can be, with the outcome that every role gets. */
const actionsAgainst = ({ item, pockets, own, offer, crate }) => ({
  move: [{ item, to: own }, 'itemGone'],
  moveMany: [{ items: [item], to: own }, 'itemGone'],
  pack: [{ inventory: pockets }, 'noAccess'],
  pin: [{ item, pinned: true }, 'itemGone'],
  item: [{ item, action: 'drop' }, 'itemGone'],
  give: [{ item, to: 2 }, 'itemGone'],
  open: [{ inventory: pockets }, 'outOfReach'],
  lock: [{ inventory: crate, newPassword: 'mine' }, 'noAccess'],
  undo: [{ action: 'theirs' }, 'notUndoable'],
  accept: [{ offer }, 'offerGone'],
  decline: [{ offer }, 'offerGone'],
  restoreLoadout: [{ name: 'theirs', from: [pockets] }, 'noAccess'],
  deleteLoadout: [{ name: 'theirs' }, 'unknownLoadout'],
  buy: [{ shop: pockets, uniqueID: 'radio', quantity: 1 }, 'noAccess'],
  sell: [{ shop: own, item }, 'noAccess'],
  craft: [{ shop: pockets, uniqueID: 'radio', quantity: 1 }, 'noAccess'],
  cancelCraft: [{ shop: pockets }, 'ok'],
  cancelUse: [{ item }, 'ok'],
  saveLoadout: [{ name: 'mine' }, 'ok'],
  close: [{ inventory: pockets }, 'ok'],
  hotbar: [{ key: 1, uniqueID: null }, 'ok'],
  travel: [{ place: 'bell' }, 'ok'],
});

/** The actions that are meant to reach other players' things, for admins. */
const adminActionsAgainst = ({ item, pockets, own }) => ({
  adminGive: { uniqueID: 'apple', quantity: 1, to: pockets },
  adminSetData: { item, from: pockets, was: {}, now: { name: 'Seized' } },
  adminMove: { item, from: pockets, to: own },
  adminDelete: { item, from: own },
});

/** A real account of that rank with a character at the quay, beside Maren (#1), whom everything is aimed at. */
async function sceneFor(rank) {
  const town = await serveTown();
  const [maren, inviter] = [await town.as('player'), await town.as('admin')];
  if (rank === 'nobody') return { town, maren, actor: httpClient(town.url) };
  const actor = await town.joinBy((await inviter.post('/api/invites', { role: rank })).body.url, 'Actor');
  await actor.become('townsfolk');
  await actor.character().giveMoney(10);
  return { town, maren, actor };
}

function expectedFor(rank, least, outcome = 'ok') {
  if (RANKS.indexOf(rank) >= RANKS.indexOf(least)) return outcome;
  return rank === 'nobody' ? 'notSignedIn' : expect.stringMatching(/^no(Permission|Access)$/);
}

it('has an entry for every route, action and command', async () => {
  const { routes, world } = await serveTown();
  const commands = new Set(Object.values(world.command.list).map(({ realCommand }) => realCommand));
  expect(Object.keys(ROUTES).sort()).toEqual(routes.sort());
  expect(Object.keys(COMMANDS).sort()).toEqual([...commands].sort());
  expect(Object.keys({ ...actionsAgainst({}), ...adminActionsAgainst({}) }).sort()).toEqual(
    Object.keys(ACTIONS).sort(),
  );
});

describe.each(RANKS)('as %s', (rank) => {
  it('every route answers as its entry says', async () => {
    const { actor, maren } = await sceneFor(rank);
    for (const [route, [least, body, outcome]] of Object.entries(ROUTES)) {
      const [method, pattern] = route.split(' ');
      const id = pattern.includes('inventories') ? maren.me.character.inventory : 1;
      const reply = await actor.request(
        method,
        pattern
          .replace(/:id\w*/, id)
          .replace(':uniqueID', 'new')
          .replace(':kind', 'items?id=rope')
          .replace('/sources', '/sources?id=rope')
          .replace(':name', 'inventory:createInventory'),
        body,
      );
      expect.soft(outcomeOf(reply), route).toEqual(expectedFor(rank, least, outcome));
    }
  });

  it('every command and alias does', async () => {
    const { town, actor } = await sceneFor(rank);
    for (const [name, [least, args = '']] of Object.entries(COMMANDS)) {
      const reply = await actor.post('/api/commands', { text: `/${name} ${args}` });
      expect.soft(outcomeOf(reply), name).toEqual(expectedFor(rank, least));
      for (const alias of [town.world.command.list[name].alias ?? []].flat()) {
        const bare = await actor.post('/api/commands', { text: `/${alias}` });
        expect.soft(outcomeOf(bare), alias).toEqual(expectedFor(rank, least, 'missingArguments'));
      }
    }
  });

  it('only an admin’s hand reaches any inventory', async () => {
    const { maren, actor } = await sceneFor(rank);
    const pockets = maren.character().getInv();
    const targets = { item: find(pockets, 'radio').id, pockets: pockets.id, own: actor.character?.().getInv().id ?? 2 };
    for (const [type, fields] of Object.entries(adminActionsAgainst(targets))) {
      const reply = await actor.post('/api/actions', { id: type, type, ...fields });
      expect.soft(outcomeOf(reply), type).toEqual(expectedFor(rank, 'admin'));
    }
    expect(pockets.hasItem('radio')).toBe(!['admin', 'superadmin'].includes(rank));
  });

  it('no other action reaches another player’s things', async () => {
    const { town, maren, actor } = await sceneFor(rank);
    const pockets = maren.character().getInv();
    const item = find(pockets, 'radio').id;
    const crate = (await maren.read('/place')).containers.find(({ name }) => name === 'Salvage crate').id;
    await town.as('player2');
    await maren.act({ type: 'open', inventory: crate });
    await maren.act({ id: 'theirs', type: 'move', item: find(pockets, 'locket').id, to: crate });
    await maren.act({ type: 'saveLoadout', name: 'theirs' });
    await maren.act({ type: 'give', item, to: 2 });
    const [{ id: offer }] = (await maren.read('/place')).offers;
    const targets = { item, crate, offer, pockets: pockets.id, own: actor.character?.().getInv().id ?? 1 };

    const before = snapshotOf(town.game.model).items;
    for (const [type, [fields, outcome]] of Object.entries(actionsAgainst(targets))) {
      const reply = await actor.post('/api/actions', { id: type, type, ...fields });
      expect.soft(outcomeOf(reply), type).toEqual(expectedFor(rank, 'user', outcome));
    }
    expect(snapshotOf(town.game.model).items).toEqual(expect.arrayContaining(before));
  });
});
