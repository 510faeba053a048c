import { counted } from '../../../src/core/text/counted.ts';
import { verify } from '../../game/ledger/verifying.ts';
import { openSqliteSnapshot } from '../../store/sqlite/sqlite-store.ts';
import { StoreError } from '../../store/store.ts';

/** Checks a data folder, which a server may be using meanwhile. Resolves to whether it is sound. */
export async function verifyFolder(folder: string): Promise<boolean> {
  const store = openSqliteSnapshot(folder);
  try {
    const damage = store.findDamage();
    const { entries, records, faults, faultCount } = await verify(store);
    for (const fault of [...damage, ...faults]) console.error(fault);
    const count = damage.length + faultCount;
    const result = count === 0 ? 'They agree.' : `${counted(count, 'fault')} found.`;
    console.log(
      `Checked ${counted(records, 'record')} in ${folder} against ${counted(entries, 'ledger entry', 'ledger entries')}. ${result}`,
    );
    return count === 0;
  } catch (error) {
    if (error instanceof StoreError) throw error;
    throw new StoreError(`The database in ${folder} is damaged: ${(error as Error).message}`, { cause: error });
  } finally {
    await store.close();
  }
}
