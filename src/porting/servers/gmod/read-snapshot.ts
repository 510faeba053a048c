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
import { accessRuleOf } from './vendor-access.ts';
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
  const stored: Stored = {
    characters: await readCharacters(reading, playerFlags),
    rows: await readInventoryRows(reading),
    items: await readItems(reading),
    entities: await readSavedEntities(reading),
    config: await readPocketConfig(reading, server.lua),
  };
  snapshot.accounts = accounts;
  snapshot.characters = stored.characters.characters;
  snapshot.inventories = describeInventories(reading, stored);
  snapshot.items = stored.items;
  const { vendors } = stored.entities;
  snapshot.shops = shopsOf(reading, vendors, await accessRuleOf(reading, vendors, server.lua));
  leaveOutOtherSchemas(snapshot, stored, server.choice);
  snapshot.settings = settingsOf(snapshot, stored.config);
  return snapshot;
}

/** A game whose pockets are a grid weighs nothing. */
function settingsOf({ inventories }: Snapshot, { width, height, maxWeight }: PocketConfig): SnapshotSettings {
  const pockets = inventories.filter(({ kind }) => kind === 'pockets');
  const goesByWeight = pockets.filter(({ isList }) => isList).length > pockets.length / 2;
  return goesByWeight
    ? { pocketMaxWeight: maxWeight }
    : { pocketWidth: width, pocketHeight: height, pocketMaxWeight: 0 };
}
