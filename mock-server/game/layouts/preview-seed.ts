import type { GroupFields, GroupKind } from '../../../src/core/factions/definition.ts';
import { describeDefinitions } from '../../../src/core/protocol/definitions.ts';
import type { PreviewSeed } from '../../../src/core/protocol/designer.ts';
import { dataAndCode } from '../admin/kind.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { StorageRegistry } from '../storage/registry.ts';

/** The data of the live definitions. No plugin's server code, and nothing of any player's, is in it. */
export async function previewSeedOf(kernel: Kernel, registry: StorageRegistry): Promise<PreviewSeed> {
  const { model, store } = kernel;
  const standing = model.tables.container.all().filter(({ kind }) => kind === 'shop');
  const inventories = await Promise.all(standing.map(({ id }) => store.readInventory(id)));

  const groupsOf = (kind: GroupKind) =>
    model.groups[kind]
      .all()
      .map(({ uniqueID, ...group }) => ({ id: uniqueID, fields: dataAndCode(group).fields as GroupFields }));

  return kernel.read([], () => {
    const definitions = describeDefinitions(model);
    const itemTypes = definitions.itemTypes.map((type) => ({ ...type, serverFunctions: [], serverCallbacks: [] }));
    return {
      worldID: kernel.worldID,
      definitions: { ...definitions, itemTypes, serverHooks: [] },
      plugins: model.plugins.inBrowsers,
      config: { ...model.settings.config },
      groups: { faction: groupsOf('faction'), class: groupsOf('class') },
      storage: registry.entries().map(([id, storage]) => {
        const { name, invType } = storage;
        const baseType = model.inventoryTypes.find(invType)?.baseType ?? 'Inventory';
        return { id, baseType, fields: { ...dataAndCode(storage).fields, name, invType } };
      }),
      shops: standing.flatMap((container, index) => {
        const terms = model.tables.shop.get(container.id);
        return terms ? { container, terms, rules: inventories[index]?.rules ?? [] } : [];
      }),
    };
  });
}
