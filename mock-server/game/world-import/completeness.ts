import { findingText } from '../../../src/core/messages/english/findings.ts';
import { deny } from '../../../src/core/messages/refusal.ts';
import type { Snapshot } from '../../../src/core/snapshot/snapshot.ts';
import type { Origins } from './reconciling/origins.ts';
import type { Report } from './report.ts';

// An owner's slip, such as the wrong database or a dump of one table, must not pass for what the game has lost.

const FEW_CHARACTERS = 20;
/** Among the names of tables, which are in lower case. */
const FOLDER = 'Folder';

/** Whether it lacks much that the last import had. Without the folder it is refused, since things would move too. */
export function seemsIncomplete(snapshot: Snapshot, origins: Origins, report: Report): boolean {
  const { tables = {}, hasFolder } = snapshot.readFrom ?? {};
  const had = snapshot.readFrom ? Object.keys(origins.get('source', '')?.checksums ?? {}) : [];
  if (had.includes(FOLDER) && !hasFolder) deny(findingText.folderAbsent());
  const lacking = had.filter((name) => name !== FOLDER && !Object.hasOwn(tables, name));
  if (lacking.length > 0) report.find('goneFromGame', findingText.tablesAbsent({ tables: lacking }));
  if (snapshot.isPartial) return lacking.length > 0;

  const known = origins.all('character').length;
  const absent = known - snapshot.characters.filter(({ id }) => origins.get('character', id)).length;
  const lacksMost = absent > Math.max(FEW_CHARACTERS, known / 2);
  if (lacksMost) report.find('goneFromGame', findingText.mostAreAbsent({ absent, known }));
  return lacksMost || lacking.length > 0;
}

/** Inside an action: notes the tables that had rows, and the folder, for the next import to miss. */
export function noteWhatWasRead({ readFrom }: Snapshot, origins: Origins): void {
  if (!readFrom) return;
  const filled = Object.entries(readFrom.tables).flatMap(([name, rows]) => (rows > 0 ? name : []));
  const names = readFrom.hasFolder ? [FOLDER, ...filled] : filled;
  origins.keep('source', '', '', Object.fromEntries(names.map((name) => [name, 1])));
}
