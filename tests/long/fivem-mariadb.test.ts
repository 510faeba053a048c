import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openDatabaseAt } from '../../mock-server/hosts/node/game-databases.ts';
import { readServer } from '../support/game-servers/fivem/reading.ts';
import { FIVEM_SERVERS } from '../support/game-servers/fivem/servers.ts';
import { startMariaDB, whyNoMariaDB } from '../support/mariadb.ts';

const snapshotOf = async (server) => JSON.parse(JSON.stringify(await readServer(server)));

describe.skipIf(whyNoMariaDB)('a FiveM server in a real MariaDB', () => {
  let mariadb;
  beforeAll(async () => {
    mariadb = await startMariaDB();
  });
  afterAll(() => mariadb?.stop());

  it.each(Object.keys(FIVEM_SERVERS))('%s reads the same live, and from the dump that it writes', async (name) => {
    const { files, dump } = FIVEM_SERVERS[name]();
    const expected = await snapshotOf({ files, dump });
    const database = await openDatabaseAt(mariadb.createDatabase(name, dump));
    onTestFinished(() => database.close());
    expect(await snapshotOf({ files, database })).toEqual(expected);
    expect(await snapshotOf({ files, dump: mariadb.dump(name) })).toEqual(expected);
  });
});
