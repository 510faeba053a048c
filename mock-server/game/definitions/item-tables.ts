import type { Catalogue } from '../../../src/core/items/catalogue.ts';
import type { ItemDefinition } from '../../../src/core/items/definition.ts';
import { validateDefinition } from '../../../src/core/items/validate-definition.ts';
import { setOrDelete, writeTraps } from './live-definition.ts';

type TableName = 'functions' | 'hooks' | 'postHooks';

interface Assigned extends Record<TableName, Map<string, unknown>> {
  /** The definition that they were assigned to. Registering another starts afresh. */
  over: ItemDefinition | undefined;
}

/** An item type is frozen, but for its tables of code. This checks what is assigned in those, and makes it last. */
export function allowAssignedItemCode(catalogue: Catalogue): void {
  const byType = new Map<string, Assigned>();

  function assignedTo(uniqueID: string): Assigned | undefined {
    const assigned = byType.get(uniqueID);
    return assigned?.over === catalogue.codedAs(uniqueID) ? assigned : undefined;
  }

  function assign(uniqueID: string, name: TableName, key: string, value: unknown): void {
    if (value !== undefined) validateDefinition(catalogue, uniqueID, { [name]: { [key]: value } });
    const over = catalogue.codedAs(uniqueID);
    const assigned = assignedTo(uniqueID) ?? { over, functions: new Map(), hooks: new Map(), postHooks: new Map() };
    assigned[name].set(key, value);
    byType.set(uniqueID, assigned);
    catalogue.typeChanged(uniqueID);
  }

  function assignable<Table extends object>(uniqueID: string, name: TableName, table: Table): Table {
    for (const [key, value] of assignedTo(uniqueID)?.[name] ?? []) setOrDelete(table, key, value);
    const traps = writeTraps((key, value) => {
      assign(uniqueID, name, key, value);
      setOrDelete(table, key, value);
    });
    return new Proxy<Table>(table, traps);
  }

  catalogue.wrap = (type) => ({
    ...type,
    functions: assignable(type.uniqueID, 'functions', type.functions),
    hooks: assignable(type.uniqueID, 'hooks', type.hooks),
    postHooks: assignable(type.uniqueID, 'postHooks', type.postHooks),
  });
}
