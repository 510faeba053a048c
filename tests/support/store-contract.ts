import { expect, it } from 'vitest';

const inventory = (id, data = {}) => ({ id, type: 'GridInv', data, rules: [] });
const item = (id, invID, more = {}) => ({
  id,
  uniqueID: 'nail',
  invID,
  quantity: 1,
  at: { x: 1, y: 1 },
  data: {},
  ...more,
});
const put = (entity, after, before = null) => ({ entity, id: after.id, before, after });
const drop = (entity, before) => ({ entity, id: before.id, before, after: null });
const entry = (...changes) => ({ at: 1767225600000, playerID: 7, actionID: 'a', type: 'move', changes });
const batch = (entries, more = {}) => ({ entries, receipts: [], counters: {}, ...more });

/** What every store has to do. `open` gives an empty one, and `reopen` the same data after a restart. */
export function storeContract(open, reopen) {
  async function committed(...batches) {
    const store = await open();
    for (const each of batches) await store.commit(each);
    return reopen(store);
  }

  it('starts empty, with an id of its own that lasts', async () => {
    const store = await open();
    const world = await store.readWorld();
    expect(world).toEqual({ worldID: expect.stringMatching(/^[\da-f-]{32,}$/), counters: {}, records: [] });
    expect((await (await reopen(store)).readWorld()).worldID).toBe(world.worldID);
    expect((await (await open()).readWorld()).worldID).not.toBe(world.worldID);
  });

  it('gives nothing for what it does not have', async () => {
    const store = await open();
    const reads = [
      store.readInventory(1),
      store.readItem(1),
      store.readReceipt(1, 'a'),
      store.readSession('x'),
      store.readItemsIn(1),
    ];
    expect(await Promise.all(reads)).toEqual([undefined, undefined, undefined, undefined, []]);
  });

  it('follows an item through creation, a move and deletion', async () => {
    const store = await committed(
      batch([
        entry(put('item', item(2, 1)), put('item', item(1, 1)), put('item', item(3, 1)), put('item', item(4, 1))),
      ]),
      batch([entry(put('item', item(3, 2), item(3, 1))), entry(drop('item', item(4, 1)))]),
    );
    expect(await store.readItemsIn(1)).toEqual([item(1, 1), item(2, 1)]);
    expect([await store.readItemsIn(2), await store.readItem(4)]).toEqual([[item(3, 2)], undefined]);
  });

  it('takes names as inventory ids, and finds inventories by owner', async () => {
    const owned = [inventory(1, { char: 5 }), inventory('vault', { char: 5 })];
    const store = await committed(
      batch([
        entry(
          ...owned.map((record) => put('inventory', record)),
          put('inventory', inventory(2, { char: 5 })),
          put('item', item(1, 'vault')),
        ),
      ]),
      batch([entry(put('inventory', inventory(2), inventory(2, { char: 5 })))]),
    );
    expect(new Set(await store.readInventoryIDsOf(5))).toEqual(new Set([1, 'vault']));
    expect([await store.readInventory('vault'), await store.readItemsIn('vault')]).toEqual([
      owned[1],
      [item(1, 'vault')],
    ]);
  });

  it('lists other records in the order they were made, with the counters', async () => {
    const [quay, bell, gone] = ['quay', 'bell', '10'].map((id) => ({ id, name: id }));
    const store = await committed(
      batch([entry(put('place', quay), put('place', gone), put('place', bell), put('item', item(1, 1)))]),
      batch([entry(put('place', { ...quay, name: 'Quay' }, quay), drop('place', gone))], { counters: { item: 9 } }),
    );
    const { records, counters } = await store.readWorld();
    expect(records).toEqual([
      { entity: 'place', id: 'quay', after: { id: 'quay', name: 'Quay' } },
      { entity: 'place', id: 'bell', after: bell },
    ]);
    expect(counters).toEqual({ item: 9 });
  });

  it('keeps awkward text exactly', async () => {
    const ids = ["'); DROP TABLE items;--", 'a\u0000b', 'a\u0000c', '\ud800', '\ud801', '🦀'];
    const odd = item(1, 1, { data: { ids } });
    const receipts = ids.map((actionID, index) => ({ playerID: 1, actionID, outcome: { ok: true, created: [index] } }));
    const store = await committed(batch([entry(put('item', odd))], { receipts }));
    expect(await store.readItem(1)).toEqual(odd);
    for (const { actionID, outcome } of receipts) expect(await store.readReceipt(1, actionID)).toEqual(outcome);
    expect(await store.readReceipt(2, '🦀')).toBeUndefined();
  });

  it('pages through the ledger in order', async () => {
    const entries = [1, 2, 3].map((id) => entry(put('item', item(id, 1))));
    entries[2] = { ...entries[2], playerID: null, actionID: null };
    const store = await committed(batch(entries.slice(0, 2)), batch(entries.slice(2)));
    expect(await store.searchLedger({ limit: 1 })).toEqual([{ ...entries[0], seq: 1 }]);
    expect(await store.searchLedger({ after: 1, limit: 9 })).toEqual([
      { ...entries[1], seq: 2 },
      { ...entries[2], seq: 3 },
    ]);
  });

  it.each([
    [{ keys: [['item', 2]] }, [2, 3]],
    [{ keys: [['inventory', 1]], newestFirst: true }, [3, 2, 1]],
    [{ keys: [['inventory', 'Vault 9']] }, [3]],
    [
      {
        keys: [
          ['itemType', 'nail'],
          ['actor', 8],
        ],
      },
      [2],
    ],
    [{ keys: [['log', 'a" OR "b']] }, [4]],
    [{ keys: [['log', 'A" OR "b']] }, []],
    [{ keys: [['type', 'move']], after: 1, before: 4, newestFirst: true, limit: 1 }, [3]],
    [{ from: 20, to: 30 }, [2, 3]],
    [{ keys: [['item', 2]], from: 21 }, [3]],
  ])('searches the ledger by %j', async (query, seqs) => {
    const trade = { kind: 'buy', shop: 'Stall', uniqueID: 'nail', quantity: 1, total: 2 };
    const entries = [
      { ...entry(put('item', item(1, 1))), at: 10 },
      { ...entry(put('item', item(2, 1))), at: 20, playerID: 8 },
      { ...entry(put('item', item(2, 'Vault 9'), item(2, 1))), at: 30 },
      { ...entry(), at: 40, log: 'a" OR "b', trade },
    ];
    const store = await committed(batch(entries));
    expect(await store.searchLedger({ limit: 9, ...query })).toEqual(seqs.map((seq) => ({ ...entries[seq - 1], seq })));
  });

  it('keeps every field of a memo, also one that it has never heard of', async () => {
    const entries = [{ ...entry(), note: 'hello', reverts: 0, weather: { code: 'rain', params: { mm: [1, null] } } }];
    const store = await committed(batch(entries));
    expect(await store.searchLedger({ limit: 9 })).toEqual([{ ...entries[0], seq: 1 }]);
  });

  it('filters by time although the clock was set back, several times', async () => {
    // The steps are within a commit, between two, and twice running. One time is far in the future.
    const commits = [[50, 60, 60, 70, 10, 20], [30, 65, 900], [40], [35, 35, 55, 60, 80], [0]];
    const made = commits.map((times) => times.map((at) => ({ ...entry(), at, playerID: at % 20 ? 7 : 8 })));
    const rows = made.flat().map((each, index) => ({ ...each, seq: index + 1 }));
    const store = await committed(...made.map((entries) => batch(entries)));

    const bounds = [undefined, 0, 35, 45, 60, 901];
    const variants = [
      {},
      { newestFirst: true, limit: 3 },
      { after: 3, before: 14, limit: 4 },
      { keys: [['actor', 8]], newestFirst: true },
    ];
    for (const query of bounds.flatMap((from) => bounds.flatMap((to) => variants.map((v) => ({ from, to, ...v }))))) {
      const { from = 0, to = Infinity, after = 0, before = Infinity, keys, limit = 99 } = query;
      const expected = rows
        .filter(({ at, seq }) => at >= from && at <= to && seq > after && seq < before)
        .filter(({ playerID }) => !keys || playerID === 8);
      if (query.newestFirst) expected.reverse();
      expect(await store.searchLedger({ ...query, limit }), JSON.stringify(query)).toEqual(expected.slice(0, limit));
    }
  });

  it('finds and counts items by type and by serial number', async () => {
    const gun = item(4, 2, { uniqueID: 'gun', data: { serial: 'Ab-1' } });
    const items = [item(1, 1), item(2, 1), item(3, 'vault'), gun];
    const store = await committed(batch([entry(...items.map((record) => put('item', record)))]));
    expect(await store.findItems({ uniqueID: 'nail', after: 1, limit: 1 })).toEqual([items[1]]);
    expect(await store.findItems({ serial: 'aB-1', limit: 9 })).toEqual([gun]);
    expect(await store.countItems('nail')).toEqual({ stacks: 3, inventories: 2 });
  });

  it('scans every record once, however small the pages', async () => {
    const changes = [
      ...[1, 2, 3].map((id) => put('item', item(id, 1))),
      ...[1, 2, 'vault'].map((id) => put('inventory', inventory(id))),
      put('place', { id: 'quay' }),
    ];
    const store = await committed(batch([entry(...changes)]));
    const scanned = [];
    for await (const page of store.scanRecords(2)) scanned.push(...page);
    expect(scanned).toHaveLength(changes.length);
    expect(scanned).toEqual(expect.arrayContaining(changes.map(({ before, ...patch }) => patch)));
    expect(await store.readRecord('place', 'quay')).toEqual({ id: 'quay' });
  });

  it('sums what entered and left the world by the hour', async () => {
    const hour = 3_600_000;
    const at = (time, ...changes) => batch([{ ...entry(...changes), at: time }]);
    const store = await committed(
      at(1, put('item', item(9, 1))),
      at(hour, put('item', item(1, 1, { quantity: 5 })), put('character', { id: 1, money: 30 })),
      at(hour + 1, put('item', item(1, 2, { quantity: 3 }), item(1, 1, { quantity: 5 }))),
    );
    expect(await store.readHourlyTotals(hour)).toEqual([
      { at: hour, type: 'move', moneyIn: 30, moneyOut: 0, itemsIn: 5, itemsOut: 2 },
    ]);
  });

  it('lists the hours in order although the clock was set back', async () => {
    const hours = [2, 0, 1].map((hour) => hour * 3_600_000);
    const store = await committed(...hours.map((at, id) => batch([{ ...entry(put('item', item(id, 1))), at }])));
    expect((await store.readHourlyTotals(0)).map(({ at }) => at)).toEqual([0, 3_600_000, 7_200_000]);
  });

  it('keeps the receipt of a request, alone or with its entries, and replaces one with the same id', async () => {
    const answer = { status: 200, body: { text: 'a\u0000b \ud800 🦀', list: [1, null] } };
    const [first, second] = ['a1', 'b2'].map((id) => ({ id, fingerprint: `of-${id}`, at: 1767225600000, answer }));
    const newer = { id: 'b2', fingerprint: 'other', at: 1767225600001, answer: {} };
    const store = await committed(
      batch([entry(put('item', item(1, 1)))], { requests: [first, second] }),
      batch([], { requests: [newer] }),
    );
    const found = await Promise.all(['a1', 'b2', 'c3'].map((id) => store.readRequestReceipt(id)));
    expect(found).toEqual([first, newer, undefined]);
  });

  it('keeps the files of images byte for byte, until they are deleted', async () => {
    const every = Uint8Array.from({ length: 300 }, (_, index) => index % 256);
    const first = await open();
    await first.writeImageFiles([
      { id: 'a.png', bytes: every.subarray(2, 4) },
      { id: 'b.gif', bytes: every.subarray(9) },
      { id: 'c.gif', bytes: every },
    ]);
    await first.writeImageFiles([{ id: 'b.gif', bytes: every }]);
    await first.deleteImageFiles(['c.gif', 'unknown']);
    const store = await reopen(first);
    expect(await store.readImageFileIDs()).toEqual(['a.png', 'b.gif']);
    expect([...(await store.readImageFile('a.png'))]).toEqual([2, 3]);
    expect([...(await store.readImageFile('b.gif'))]).toEqual([...every]);
    expect(await store.readImageFile('c.gif')).toBeUndefined();
  });

  it('counts the stacks that have an uploaded image as an icon of their own', async () => {
    const [tea, cocoa] = ['7ea0', 'c0c0'].map((word) => `/api/images/${word.repeat(16)}.png`);
    const own = [{ icon: tea }, { icon: tea }, { icon: cocoa }, { icon: 'rope' }, { inner: { icon: tea } }, {}];
    const items = own.map((data, index) => item(index + 1, 1, { data }));
    const store = await committed(
      batch([entry(...items.map((each) => put('item', each)))]),
      batch([entry(put('item', { ...items[2], data: {} }, items[2]))]),
    );
    expect([...(await store.countOwnImages())]).toEqual([[tea, 2]]);
  });

  it('numbers the feed’s events in order, and keeps none of a batch that fails', async () => {
    const store = await open();
    const event = (player) => ({
      at: 1,
      cause: 'test',
      type: 'characterChosen',
      player,
      character: null,
      odd: '\0\ud800',
    });
    expect([await store.readLastEventSeq(), await store.readEvents(0, 9)]).toEqual([0, []]);
    const receipts = [{ playerID: 1, actionID: 'a', outcome: { ok: true, created: [] } }];
    const players = Array.from({ length: 12 }, (_, index) => index + 1);
    await store.commit(batch([], { receipts, events: players.map(event) }));
    await expect(store.commit(batch([], { receipts, events: [event(99)] }))).rejects.toThrow();
    await store.commit(batch([], { events: [event(13)] }));
    expect(await store.readLastEventSeq()).toBe(13);
    expect(await store.readEvents(8, 4)).toEqual([9, 10, 11, 12].map((seq) => ({ seq, ...event(seq) })));
  });

  it('finds the changes of one player’s action', async () => {
    const entries = [7, 8].map((playerID) => ({ ...entry(put('item', item(playerID, 1))), playerID }));
    const receipts = [7, 8, 9].map((playerID) => ({ playerID, actionID: 'a', outcome: { ok: true, created: [] } }));
    const store = await committed(batch(entries, { receipts }));
    expect([await store.readChangesOf(7, 'a'), await store.readChangesOf(9, 'a')]).toEqual([
      entries[0].changes,
      undefined,
    ]);
  });

  it('writes nothing of a batch that fails, and goes on working', async () => {
    const receipts = [{ playerID: 1, actionID: 'a', outcome: { ok: true, created: [] } }];
    const store = await committed(batch([], { receipts }));
    const requests = [{ id: 'a1', fingerprint: 'b2', at: 1, answer: {} }];
    const failing = batch([entry(put('item', item(1, 1)))], { receipts, requests, counters: { item: 1 } });
    await expect(store.commit(failing)).rejects.toThrow();
    expect(await store.readRequestReceipt('a1')).toBeUndefined();
    expect([
      await store.readItem(1),
      await store.searchLedger({ limit: 9 }),
      (await store.readWorld()).counters,
    ]).toEqual([undefined, [], {}]);
    await store.commit({ ...failing, receipts: [] });
    expect(await store.readItem(1)).toEqual(item(1, 1));
  });

  it('ends one player’s sessions, but for one that is spared', async () => {
    const store = await open();
    const owners = { a: 1, b: 1, c: 2 };
    const left = async () => (await Promise.all([...'abc'].map((hash) => store.readSession(hash)))).map(Boolean);
    for (const [tokenHash, playerID] of Object.entries(owners))
      await store.writeSession({ tokenHash, playerID, expiresAt: 9 });
    await store.deleteSessionsOf(1, 'b');
    expect(await left()).toEqual([false, true, true]);
    await store.deleteSessionsOf(1);
    expect(await left()).toEqual([false, false, true]);
  });

  it('keeps sessions until they are deleted or expire', async () => {
    const first = await open();
    const sessions = [100, 200, 300].map((expiresAt) => ({ tokenHash: `hash${expiresAt}`, playerID: 1, expiresAt }));
    for (const session of sessions) await first.writeSession(session);
    await first.deleteExpiredSessions(100);
    await first.deleteSession('hash300');
    const store = await reopen(first);
    expect(await Promise.all(sessions.map(({ tokenHash }) => store.readSession(tokenHash)))).toEqual([
      undefined,
      sessions[1],
      undefined,
    ]);
  });
}
