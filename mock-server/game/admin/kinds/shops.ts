import { requirePlace } from '../../../../src/core/actions/travel.ts';
import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { jsonEqual } from '../../../../src/core/data/json.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { toInventoryID } from '../../../../src/core/state/records.ts';
import type { ShopRecord } from '../../../../src/core/trade/shop.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { placeShop, rulesAdmitting } from '../../trade/shops.ts';
import { carryStockOver } from '../../trade/stock.ts';
import type { DefinitionKind } from '../kind.ts';
import { dataAndCode } from '../kind.ts';
import { containerRow, dismantle, updateContainer } from './containers.ts';

const standing = ({ tables }: Model, id: string) =>
  tables.shop.get(toInventoryID(id)) && tables.container.get(toInventoryID(id));

export const shopKind: DefinitionKind<FieldsOf<'shops'>> = {
  list: ({ model }) =>
    model.tables.container
      .all()
      .flatMap((container) => (container.kind === 'shop' ? containerRow(model, container) : [])),

  read({ model }, id) {
    const container = standing(model, id);
    if (!container) return undefined;
    const { name, desc, icon, placeID } = container;
    const { id: _id, version: _version, ...terms } = model.tables.shop.get(container.id) as ShopRecord;
    const factions = model.inventory(container.id)?.declaredRules.find((rule) => rule.kind === 'faction')?.factions;
    return dataAndCode({ name, desc, icon, placeID, factions, ...terms });
  },

  needs: (_parts, id) => (id ? [toInventoryID(id)] : []),

  save({ parts: { model }, id }, { placeID, ...definition }) {
    const container = standing(model, id);
    if (!container) return String(placeShop(model, requirePlace(model, placeID).id, definition).id);

    const { name, desc = '', icon = 'shop', factions, sells = [], buys = [], recipes = [], ...terms } = definition;
    const { record } = model.inventory(container.id) ?? refuse('unavailable');
    const rules = [...rulesAdmitting(factions), ...record.rules.filter(({ kind }) => kind !== 'faction')];
    const old = model.tables.shop.get(container.id) as ShopRecord;
    const shop = { ...terms, sells, buys, recipes, id: old.id, version: old.version };
    model.put('inventory', { ...record, rules, data: { ...record.data, name } });
    if (!jsonEqual(shop, old)) {
      model.put('shop', { ...shop, version: old.version + 1 });
      carryStockOver(model, old, shop);
    }
    return updateContainer(model, container, { name, desc, icon, placeID });
  },

  remove: (edit) => dismantle(edit, toInventoryID(edit.id)),
};
