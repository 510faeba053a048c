import type { Snapshot } from '../../core/snapshot/snapshot.ts';
import type { Database } from '../databases/database.ts';
import type { OfferedFile } from '../files/drop.ts';
import type { Schema } from '../schema.ts';

/** A game server as its owner hands it in. Paths have forward slashes, and may start some folders above the game's. */
export interface ServerFiles {
  files: OfferedFile[];
  database: Database;
}

/** What a reader has recognised. */
export interface FoundServer {
  /** Such as "Helix, with the schema hl2rp". */
  title: string;
  /** Those that the database has characters of, with this one first. `id` is what the `schema` option takes. */
  schemas: { id: string; title: string }[];
  /** The Lua that defines its items and factions, which may be none. */
  definitionFiles: OfferedFile[];
  /** The pictures that may be its items', best first. */
  imageFiles: OfferedFile[];
  /** What ox_inventory's `shared.police` stands for, if the server's config says. */
  policeJobs?: string[];
  /** Those that its database holds. The Lua's win over them. */
  readStoredDefinitions?(): Promise<Pick<Schema, 'definitions' | 'problems'>>;
  /** It names items, factions and classes by the `uniqueID` of the schema's definitions, and others as the game does. */
  readSnapshot(schema: Schema, onRows: (count: number) => void): Promise<Snapshot>;
}

/** Reads one family of frameworks. `isWantedInServer` has to let its files through. */
export interface ServerReader {
  /** Undefined if the database is not of this family. `schema` is the owner's choice, where a database has several. */
  find(server: ServerFiles, options: { schema?: string }): Promise<FoundServer | undefined>;
}
