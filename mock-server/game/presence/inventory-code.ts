import { applyDeclaredRules } from '../../../src/core/inventory/declared-rules.ts';
import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { MOVING_METHODS } from '../../../src/core/plugins/addresses.ts';
import type { InventoryRecord } from '../../../src/core/state/records.ts';

/** What a browser is told of the code behind an inventory. */
export function describeCode(inventory: Inventory): Pick<InventoryRecord, 'baseType' | 'serverRules' | 'code'> {
  const { inventoryTypes, plugins } = inventory.world;
  const type = inventoryTypes.get(inventory.getType());
  const overrides = MOVING_METHODS.flatMap((name) => type.overrideOf(name) ?? []);
  const ownCheck = type.overrideOf('canAccess');
  const placeOfRules = inventory.rules.codedRules ?? (overrides.length > 0 ? 'last' : undefined);
  const outline = { baseType: type.baseType, serverRules: ownCheck ? 'first' : placeOfRules } as const;
  if (plugins.inBrowsers.length === 0) return outline;

  const addressOf = (code: object) => plugins.addressOf(code) ?? null;
  const rules = inventory.rules.all.map((rule) => (rule === applyDeclaredRules ? 'declared' : addressOf(rule)));
  const code = {
    // A `canAccess` of the server's own need not ask the rules at all.
    rules: ownCheck && !addressOf(ownCheck) ? [null] : rules,
    overrides: overrides.map(addressOf),
    withheld: Object.entries(inventory.config.data).flatMap(([key, { noReplication }]) => (noReplication ? key : [])),
  };
  return { ...outline, code };
}
