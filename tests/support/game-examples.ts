/** The game API's part of `sendExamples`. It reads the feed last, which then has the earlier examples' events too. */
export async function gameApi({ connect, server, player }) {
  const rook = await server.post('/game/characters', { identity: 'license:1', name: 'Rook', externalID: 'R1' });
  const path = `/game/characters/${rook.id}`;
  await server.put(path, { faction: 'wardens', data: { bank: 500 } });
  await server.delete(`${path}/play`);
  await server.post(`${path}/play`);
  for (const each of [path, '/game/characters', '/game/places']) await server.get(each);

  const { url } = await server.post('/sign-in-links', { identity: 'license:1' });
  const browser = connect();
  await browser.post('/login', { link: new URL(url).hash.slice(1) });
  await server.put('/game/settings', { gameDecidesAccess: true });
  await browser.get('/characters');
  await server.put('/game/settings', { gameDecidesAccess: false });

  const action = { key: 'use', label: 'Open', consume: 1, wear: 1, seconds: 1, health: 1, armor: 1, confirm: true };
  const limits = { uses: 1, usesKey: 'left', factions: [], classes: [], exceptFactions: [], closed: false };
  const actions = [{ ...action, ...limits, gives: [{ uniqueID: 'rope', quantity: 1 }] }];
  await server.post('/game/catalogue', { items: [{ uniqueID: 'parcel', hasCondition: true, actions }] });
  await server.post('/game/catalogue', { items: [{ uniqueID: 'rope', weight: 9 }] });
  for (const each of ['/game/catalogue', '/game/catalogue/parcel']) await server.get(each);

  await server.post('/events/inventory:createInventory', { args: ['archive'] });
  const pages = Object.fromEntries(Array.from({ length: 8000 }, (_, page) => [`p${page}`, 1]));
  const ops = [
    { op: 'clear', character: rook.id },
    { op: 'money', character: rook.id, amount: 5 },
    { op: 'add', stash: 'archive', uniqueID: 'parcel', quantity: 2, data: pages },
  ];
  for (const dryRun of [true, false]) await server.post('/game/transactions', { ops, dryRun, reason: 'An example' });
  for (const holder of ['character=1', 'stash=archive']) await server.get(`/game/items?${holder}`);

  for (const [uniqueID, key] of Object.entries({ bandage: 'use', revolver: 'equip' })) {
    const [{ id }] = (await server.get(`/game/items?character=1&uniqueID=${uniqueID}`)).items;
    await player.act({ type: 'item', item: id, action: key });
  }

  let page = { next: 0 };
  do page = await server.get(`/game/feed?after=${page.next}`);
  while (page.events.length > 0);
}
