import type { FieldsOf } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { Loading } from '../../../ui/Placeholder.tsx';
import { InventoryPanel } from '../../inventory/InventoryPanel.tsx';
import { useOptions } from '../data.ts';
import { useForm, useValidFields } from '../form/form-state.ts';
import { useDefinitions } from '../item-types.ts';
import { addPreviewInventory, buildPreview, Preview } from './Preview.tsx';

/** The storage being edited, empty, as a player would find it. */
export function StoragePreview() {
  const fields = useValidFields<Partial<FieldsOf<'storage'>>>();
  const { inheritance } = useForm();
  const baseType = useOptions().inventoryTypes.find(({ id }) => id === fields.invType)?.baseType ?? 'Inventory';
  const definitions = useDefinitions(
    fields.rules?.flatMap((rule) => ('uniqueIDs' in rule ? rule.uniqueIDs : [])) ?? [],
  );
  if (!definitions) return <Loading text="Loading…" />;

  const { name = 'New storage', exclusive = false, rules } = fields;
  const { icon, invData } = inheritance.defaults as { icon: string; invData: JsonObject };
  const data = { ...invData, ...fields.invData } as JsonObject;
  const world = buildPreview(definitions, (model) => {
    addPreviewInventory(model, 'storage', baseType, data, rules);
    model.put('container', {
      id: 'storage',
      placeID: '',
      kind: 'container',
      name,
      desc: '',
      icon: fields.icon ?? icon,
      exclusive,
      locked: false,
    });
  });
  const caption =
    baseType === 'GridInv'
      ? `${data.w} × ${data.h}, which is ${Number(data.w) * Number(data.h)} cells.`
      : 'It has no grid.';
  return (
    <Preview world={world} caption={caption}>
      <InventoryPanel invID="storage" />
    </Preview>
  );
}
