import { isJson } from '../../../src/core/data/json.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { Player } from '../../../src/core/people/player.ts';
import type { Definition } from '../../../src/core/protocol/admin.ts';
import type { InventoryID } from '../../../src/core/state/records.ts';
import type { ItemCount } from '../../store/store.ts';
import type { Listed } from './listing.ts';
import type { AdminParts } from './parts.ts';

export interface Edit<Fields> {
  parts: AdminParts;
  /** Undefined on the command line. */
  admin: Player | undefined;
  /** Empty for a new one that the server numbers. */
  id: string;
  /** Undefined for a new one. */
  old: Fields | undefined;
  /** Tells the admin of a consequence, which they then have to confirm. */
  warn(text: Message): void;
  survey: Survey;
}

/** What had to be looked up in the store before an edit, which cannot wait for it. */
export interface Survey {
  /** Those that it concerns. They are loaded. */
  inventories: InventoryID[];
  /** For an item type: how much of it is stored. */
  itemCount?: ItemCount;
}

/** One kind of thing that the console edits. `save` and `remove` run inside an action. */
export interface DefinitionKind<Fields> {
  /** All of them. Searching and paging are done for it. */
  list(parts: AdminParts, filter: string | undefined): Listed[] | Promise<Listed[]>;
  read(parts: AdminParts, id: string): Omit<Definition, 'id'> | undefined;
  /** Inventories to load before reading or changing it. */
  needs?(parts: AdminParts, id: string): InventoryID[];
  /** `fields` is undefined for a deletion. */
  survey?(parts: AdminParts, id: string, fields: Fields | undefined): Promise<Survey>;
  /** Returns the id, if it has made one up. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most kinds are given their id
  save(edit: Edit<Fields>, fields: Fields): string | void;
  /** `heir` is the one that takes over its members. */
  remove?(edit: Edit<Fields>, heir: string | undefined): void;
}

/** Splits a definition into its data and the names of its code. */
export function dataAndCode(definition: object): Pick<Definition, 'fields' | 'coded'> {
  const entries = Object.entries(definition).filter(([, value]) => value !== undefined);
  return {
    fields: Object.fromEntries(entries.filter(([, value]) => isJson(value))),
    coded: Object.fromEntries(entries.filter(([, value]) => !isJson(value)).map(([key]) => [key, 'code'])),
  };
}
