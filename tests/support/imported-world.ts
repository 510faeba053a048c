import { portingWorld } from '../../mock-server/game/admin/importing.ts';
import { Game } from '../../mock-server/game/game.ts';
import { SERVER } from '../../mock-server/game/kernel/actor.ts';
import { verify } from '../../mock-server/game/ledger/verifying.ts';
import { importWorld } from '../../mock-server/game/world-import/import-world.ts';
import { World } from '../../mock-server/library/world.ts';
import { MemoryStore } from '../../mock-server/store/memory.ts';
import { reviewDefinitions } from '../../src/porting/servers/server-import.ts';
import { readSnapshotFile } from '../../src/porting/servers/snapshot-file.ts';

export const DEFINITIONS = {
  factions: [
    { uniqueID: 'citizen', name: 'Citizens', isDefault: true },
    { uniqueID: 'watch', name: 'Watch' },
  ],
  classes: [{ uniqueID: 'sergeant', name: 'Sergeant', faction: 'watch' }],
  items: [
    { uniqueID: 'bread', name: 'Bread' },
    { uniqueID: 'nails', name: 'Nails', isStackable: true, maxQuantity: 50 },
    { uniqueID: 'rope', name: 'Rope', width: 2 },
    { uniqueID: 'satchel', name: 'Satchel', isBag: true, invWidth: 2, invHeight: 2 },
  ],
  storage: [{ uniqueID: 'locker.mdl', name: 'Locker', invType: 'GridInv', invData: { w: 3, h: 2 } }],
};

export const ADA = { id: 1, identity: '76561197960265731', name: 'Ada', money: 100 };
export const ADAS_POCKETS = { id: 'p1', kind: 'pockets', character: 1 };

/** As its file would have it. */
export function snapshotWith(parts) {
  const settings = { pocketWidth: 3, pocketHeight: 2, pocketMaxWeight: 0 };
  return { format: 'quartermaster-snapshot', version: 1, source: 'test', settings, definitions: DEFINITIONS, ...parts };
}

export function readDocument(document) {
  const bytes = new TextEncoder().encode(JSON.stringify(document));
  return readSnapshotFile({ path: 'snapshot.json', size: bytes.length, read: () => bytes });
}

/** An empty world to import into. What it says of itself is read from its store, and not from any report. */
export async function openEmptyWorld(store = new MemoryStore()) {
  const logged = [];
  const game = await Game.open({ store, log: (...line) => logged.push(line) });

  async function stored(wanted) {
    const records = [];
    for await (const page of store.scanRecords(1000)) {
      for (const { entity, after } of page) if (entity === wanted) records.push(after);
    }
    return records;
  }

  async function bringIn(server, options = {}) {
    const definitions = reviewDefinitions(server, await portingWorld(game), options.overwrite === true);
    return importWorld(game, SERVER, server.snapshot, { definitions, ...options });
  }

  return {
    game,
    logged,
    library: new World(game),
    stored,
    bringIn,
    import: async (parts, options) => bringIn(await readDocument(snapshotWith(parts)), options),
    entries: async () => (await store.searchLedger({ newestFirst: true, limit: 1 }))[0]?.seq ?? 0,
    faults: async () => (await verify(store)).faults,
    character: (externalID) => game.model.tables.character.all().find((record) => record.externalID === externalID),
    stash: (name) => game.model.tables.stash.get(name)?.invID,
    /** Such as "rope 1,2" or "nails×20 3,1", in order of id. */
    async contents(invID) {
      const describe = ({ uniqueID, quantity, at }) =>
        `${uniqueID}${quantity > 1 ? `×${quantity}` : ''}${at.x ? ` ${at.x},${at.y}` : ''}${at.rotated ? ' turned' : ''}`;
      return (await store.readItemsIn(invID)).map(describe);
    },
    /** As an admin or a player might have, with everything in memory. */
    async change(work) {
      const needs = (await stored('inventory')).map(({ id }) => id);
      return game.kernel.write(SERVER, 'test', needs, () => work(game.model));
    },
    async money() {
      const amounts = [...(await stored('character')), ...(await stored('inventory')).map(({ data }) => data)];
      return amounts.reduce((sum, { money = 0 }) => sum + money, 0);
    },
  };
}

export function textsOf({ findings }, kind) {
  return findings.filter((found) => found.kind === kind).map(({ text }) => text);
}
