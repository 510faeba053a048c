import { InventoryState } from '../../core/inventory/inventory-state.ts';
import { leaveToServer } from '../../core/plugins/server-code.ts';
import { LiveRecord } from '../../core/state/live-record.ts';
import type { Model } from '../../core/world/model.ts';

/** The app's own code, and promises, ask for these of objects that lack them. */
const EXPECTED_ABSENT: PropertyKey[] = ['lastContents', 'then', 'toJSON'];

let watched: Model | undefined;

/** Last in a prototype chain, so it sees only the reads that nothing before it could answer. */
const lastResort = new Proxy(
  {},
  {
    get(target, key, receiver) {
      const isMissing = typeof key === 'string' && !(key in target) && !EXPECTED_ABSENT.includes(key);
      if (isMissing && watched) leaveToServer(watched, 'mayAllow');
      return Reflect.get(target, key, receiver);
    },
  },
);

/**
 * Lua's habit is to hang a field on an inventory, an item or a player, and a browser's copy never has it.
 * So a plan that reads a member which is not there leaves its verdict to the server.
 */
export function doubtMissingMembers(model: Model): void {
  watched = model;
  for (const Class of [InventoryState, LiveRecord]) Object.setPrototypeOf(Class.prototype, lastResort);
}

/** The same for a table of which a browser has only a part. Listing its keys counts too, unless `mayBeMissing` is given. */
export function partOfTable<Table extends object>(model: Model, table: Table, mayBeMissing?: string[]): Table {
  function doubt(key: string | symbol): void {
    const isMissing = typeof key === 'string' && (mayBeMissing?.includes(key) ?? !(key in table));
    if (isMissing) leaveToServer(model, 'mayAllow');
  }
  return new Proxy(table, {
    get(_table, key) {
      doubt(key);
      return Reflect.get(table, key);
    },
    has(_table, key) {
      doubt(key);
      return key in table;
    },
    getOwnPropertyDescriptor(_table, key) {
      doubt(key);
      return Reflect.getOwnPropertyDescriptor(table, key);
    },
    ownKeys() {
      if (!mayBeMissing) leaveToServer(model, 'mayAllow');
      return Reflect.ownKeys(table);
    },
  });
}
