import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import type { Json } from '../../../../src/core/data/json.ts';
import { editText } from '../../../../src/core/messages/english/edits.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import { toInventoryID } from '../../../../src/core/state/records.ts';
import { inventoryRows, titleFor } from '../inspection.ts';
import type { DefinitionKind } from '../kind.ts';

export const rulesKind: DefinitionKind<FieldsOf<'rules'>> = {
  list: ({ model }, filter) => inventoryRows(model, filter),

  read({ model }, id) {
    const inventory = model.inventory(toInventoryID(id));
    if (!inventory) return undefined;
    return {
      name: titleFor(inventory),
      ownerID: inventory.isBag ? undefined : inventory.ownerID,
      fields: { rules: inventory.record.rules as Json },
      coded: inventory.rules.codedRules && { codedRules: 'code' },
    };
  },

  needs: (_parts, id) => [toInventoryID(id)],

  save({ parts: { model }, id }, { rules }) {
    const { record } = model.inventory(toInventoryID(id)) ?? refuse('notFound');
    if (record.external) deny(editText.storedByPlugin());
    model.put('inventory', { ...record, rules });
  },
};
