import { wantsPath as isWantedInFivem } from './fivem/resources.ts';
import { wants as isWantedInGmod } from './gmod/wanted-paths.ts';

// Apart from the readers, since the console's page walks a folder before it starts its worker.

export const TOP_LEVEL_DUMP = /^([^/]+\/)?[^/]+\.sql(\.gz)?$/i;

/** Whether a file, or anything in a folder whose path ends in a slash, could be of use. The rest is never listed. */
export function isWantedInServer(path: string): boolean {
  return TOP_LEVEL_DUMP.test(path) || isWantedInGmod(path) || isWantedInFivem(path);
}
