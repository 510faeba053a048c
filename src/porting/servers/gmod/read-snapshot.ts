import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import { emptySnapshot, type Snapshot, type SnapshotSettings } from '../../../core/snapshot/snapshot.ts';
import type { OfferedFile } from '../../files/drop.ts';
import type { Schema } from '../../schema.ts';
import type { ServerFiles } from '../server-reader.ts';
import { readAccounts } from './accounts.ts';
import { readCharacters } from './characters.ts';
import { fullName, type SchemaChoice } from './choose-schema.ts';
import { findDataFiles } from './data-files.ts';
import { GameNames } from './game-names.ts';
import { describeInventories, type Stored } from './inventories.ts';
import { readInventoryRows } from './inventory-rows.ts';
import { readItems } from './items.ts';
import { leaveOutOtherSchemas } from './other-schemas.ts';
import { type PocketConfig, readPocketConfig } from './pocket-config.ts';
import type { Reading } from './reading.ts';
import { readSavedEntities } from './saved-entities.ts';
import { Tables } from './tables.ts';
import { readVendorRules } from './vendor-rules.ts';
import { shopsOf } from './vendors.ts';

export interface GmodServer extends ServerFiles {
  choice: SchemaChoice;
  /** The framework's files, and then the schema's. */
  lua: OfferedFile[];
}

export async function readSnapshot(
  server: GmodServer,
  schema: Schema,
  onRows: (count: number) => void,
): Promise<Snapshot> {
  const { chosen } = server.choice;
  const { layout } = chosen;
  const snapshot = emptySnapshot(fullName(chosen));
  const reading: Reading = {
    layout,
    schema: chosen.name,
    tables: new Tables(server.database, layout, onRows),
    dataFiles: findDataFiles(server.files, layout.framework, chosen.name),
    names: new GameNames(schema, layout.framework),
    findings: snapshot.findings,
  };

  const { accounts, playerFlags } = await readAccounts(reading);
  const characters = await readCharacters(reading, playerFlags);
  const items = await readItems(reading);
  const stored: Stored = {
    characters,
    items,
    rows: await readInventoryRows(reading, items),
    entities: await readSavedEntities(reading),
    config: await readPocketConfig(reading, server.lua),
  };
  snapshot.accounts = accounts;
  snapshot.characters = stored.characters.characters;
  snapshot.inventories = describeInventories(reading, stored);
  snapshot.items = stored.items;
  const { vendors } = stored.entities;
  snapshot.shops = shopsOf(reading, vendors, await readVendorRules(reading, vendors, server.lua));
  leaveOutOtherSchemas(snapshot, stored, server.choice);
  snapshot.settings = settingsOf(reading, snapshot, stored.config);
  noteWhatIsMissing(reading, snapshot);
  return snapshot;
}

/** As in a dump of some tables, or a database without its folder. Importing that is not to undo an earlier import. */
function noteWhatIsMissing({ tables, layout, dataFiles, findings }: Reading, snapshot: Snapshot): void {
  const missing = ['players', 'inventories', 'items'].filter((table) => !tables.has(table));
  for (const table of missing)
    findings.push(finding('notImported', gmodText.tableMissing({ table: layout.prefix + table })));
  for (const inventory of missing.includes('items') ? snapshot.inventories : []) inventory.isPartial = true;

  const lacksMaps = !tables.has('persistence') && !dataFiles.some(({ map }) => map !== undefined);
  const hasLostContainers = findings.some(({ kind }) => kind === 'orphan');
  if (lacksMaps && hasLostContainers) findings.push(finding('notImported', gmodText.mapsMissing()));
  if (missing.length > 0 || (lacksMaps && hasLostContainers)) snapshot.isPartial = true;
}

/** A game whose pockets are a grid weighs nothing. */
function settingsOf(
  { layout }: Reading,
  { inventories }: Snapshot,
  { width, height, maxWeight }: PocketConfig,
): SnapshotSettings {
  const pockets = inventories.filter(({ kind }) => kind === 'pockets');
  const lists = pockets.filter(({ isList }) => isList);
  const goesByWeight = pockets.length === 0 ? layout.config.width === undefined : lists.length > pockets.length / 2;
  return goesByWeight
    ? { pocketMaxWeight: maxWeight }
    : { pocketWidth: width, pocketHeight: height, pocketMaxWeight: 0 };
}
