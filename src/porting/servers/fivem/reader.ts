import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Snapshot } from '../../../core/snapshot/snapshot.ts';
import { definitionsInDatabase } from '../../reading/fivem/database-definitions.ts';
import type { ServerReader } from '../server-reader.ts';
import { definitionFilesOf } from './definition-files.ts';
import { readEsx } from './esx.ts';
import { Inventories } from './inventories.ts';
import { readAddonInventories, reportOtherTables } from './other-tables.ts';
import { readOxCore } from './ox-core.ts';
import { readOxStashes } from './ox-stashes.ts';
import { People } from './people.ts';
import { readQbPlayers } from './qb-players.ts';
import { readQbStashes } from './qb-stashes.ts';
import { imagesOf } from './resources.ts';
import { findSetup, HOST_TITLES, type Setup, titleOf } from './setup.ts';
import { esxSizes, oxSizes, qbSizes, ROW_WIDTH, type Sizes } from './sizes.ts';
import { Source } from './source.ts';

const CHARACTER_READERS = { esx: readEsx, qb: readQbPlayers, ox_core: readOxCore };

/** ox_inventory on ESX, Qbox or ox_core, and qb-inventory. */
export const fivemReader: ServerReader = {
  async find(server, { schema: choice }) {
    const setup = await findSetup(server, choice);
    if (!setup) return undefined;
    return {
      title: titleOf(setup),
      schemas: [setup.host, ...setup.otherHosts].map((id) => ({ id, title: HOST_TITLES[id] })),
      definitionFiles: await definitionFilesOf(setup),
      imageFiles: imagesOf(setup.inventoryResource),
      policeJobs: setup.config.police,
      readStoredDefinitions: () => definitionsInDatabase(server.database),
      readSnapshot: async (schema, onRows) =>
        readSnapshot(new Source(server.database, setup, await sizesOf(setup), schema, onRows)),
    };
  },
};

function sizesOf({ inventory, inventoryResource, core, config }: Setup): Promise<Sizes> {
  if (inventory === 'esx') return esxSizes(core);
  return inventory === 'qb' ? qbSizes(inventoryResource, core) : oxSizes(inventoryResource, config);
}

async function readSnapshot(source: Source): Promise<Snapshot> {
  const { setup, sizes, snapshot } = source;
  const inventories = new Inventories(source);
  const people = new People(source, inventories);
  await CHARACTER_READERS[setup.host](source, people, inventories);
  if (setup.inventory === 'ox') await readOxStashes(source, inventories);
  if (setup.inventory === 'qb') await readQbStashes(source, inventories);
  if (setup.host === 'esx') await readAddonInventories(source, inventories);
  people.finish();
  inventories.finish();
  source.reportUnnamed();
  await reportOtherTables(source);
  for (const file of sizes.unread) source.report('unreadableData', fivemText.unreadSizes({ file }));

  snapshot.hasSlotIDs = true;
  snapshot.settings = {
    pocketWidth: ROW_WIDTH,
    pocketHeight: Math.ceil(sizes.pockets.slots / ROW_WIDTH),
    pocketMaxWeight: sizes.pockets.kilograms,
  };
  return snapshot;
}
