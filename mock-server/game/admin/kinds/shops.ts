import { requirePlace } from '../../../../src/core/actions/travel.ts';
import type { FieldsOf } from '../../../../src/core/admin/schemas.ts';
import { jsonEqual } from '../../../../src/core/data/json.ts';
import { refuse } from '../../../../src/core/messages/refusal.ts';
import { toInventoryID } from '../../../../src/core/state/records.ts';
import type { ShopRecord } from '../../../../src/core/trade/shop.ts';
import type { Model } from '../../../../src/core/world/model.ts';
import { admissionIn, placeShop, rulesAdmitting } from '../../trade/shops.ts';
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
    const admission = admissionIn(model.inventory(container.id)?.declaredRules ?? []);
    return dataAndCode({ name, desc, icon, placeID, ...admission, ...terms });
  },

  needs: (_parts, id) => (id ? [toInventoryID(id)] : []),

  save({ parts: { model }, id }, { placeID, ...definition }) {
    const container = standing(model, id);
    if (!container) return String(placeShop(model, requirePlace(model, placeID).id, definition).id);

    const { name, desc = '', icon = 'shop', factions, classes, closed, ...trade } = definition;
    const { sells = [], buys = [], recipes = [], ...terms } = trade;
    const { record } = model.inventory(container.id) ?? refuse('unavailable');
    const rules = rulesAdmitting({ factions, classes, closed }, record.rules);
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
