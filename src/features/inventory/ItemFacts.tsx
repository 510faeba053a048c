import { use } from 'react';
import { ShopListing } from '../../client/shop-listings.ts';
import type { Json } from '../../core/data/json.ts';
import type { DeclaredAction } from '../../core/items/declared-actions.ts';
import type { Item } from '../../core/items/item.ts';
import { roundsPerUnit } from '../../core/items/rounds.ts';
import { capitalised, formatWeight } from '../../core/text/formats.ts';
import { countOf, roundsText } from './item-text.ts';
import { PluginViewsContext } from './plugin-views.ts';
import { formatDuration } from './trade-text.ts';

export function ItemFacts({ item }: { item: Item }) {
  const { Details } = use(PluginViewsContext);
  return (
    <>
      {item.desc && <p className="text-[0.8125rem] text-muted wrap-anywhere">{item.desc}</p>}
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1 text-xs">
        {factsAbout(item).map(([label, value]) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd className="text-right tabular-nums wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
      {item.type.declaredActions
        ?.filter((action) => effectsOf(item, action))
        .map((action) => (
          <p key={action.key} className="text-xs wrap-anywhere">
            <span className="block font-semibold">{action.label}</span>
            <span className="text-muted">{capitalised(effectsOf(item, action))}</span>
          </p>
        ))}
      <Details item={item} />
    </>
  );
}

/** The rows of a tooltip or of the details pane. */
function factsAbout(item: Item): [label: string, value: string][] {
  const { type, condition, quantity, world } = item;
  const each = quantity > 1 ? ` (${formatWeight(item.weight)} each)` : '';
  const inside = item.getInv()?.contents.length;
  const isUseReplaced = type.declaredActions?.some(({ key }) => key === 'use');
  const facts: [string, string | false | undefined][] = [
    ['Weight', formatWeight(item.totalWeight) + each],
    ['Size', `${type.width} × ${type.height}`],
    ['Stack', type.isStackable && `${quantity} of ${type.maxQuantity}`],
    ['Condition', condition !== undefined && `${condition}%`],
    ['Loaded', type.ammoType && roundsText(item)],
    ['Rounds', type.boxSize !== undefined && String(roundsPerUnit(type, item.data))],
    ['Fires', type.ammoType && world.catalogue.typeOf(type.ammoType).name],
    ['Health', type.health !== 0 && !isUseReplaced && signed(type.health)],
    ['Armour', type.armor > 0 && (!isUseReplaced || type.slot !== undefined) && signed(type.armor)],
    ['Repairs', type.repairs !== undefined && `${type.repairs}%`],
    ['Holds', inside !== undefined && countOf(inside)],
    ['Value', type.price > 0 && !(item instanceof ShopListing) && (type.price * quantity).toLocaleString('en')],
    ...Object.entries(item.data)
      .filter(([key]) => !isCounter(type, key))
      .flatMap(ownFact),
    ['Bound', [type.noDrop && 'No dropping', type.noGive && 'No giving'].filter(Boolean).join(', ')],
  ];
  return facts.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

function effectsOf(item: Item, action: DeclaredAction): string {
  const { health, armor, gives = [], consume, wear, seconds, uses, usesKey = 'uses' } = action;
  const gifts = gives.map(({ uniqueID, quantity }) => `${item.world.catalogue.typeOf(uniqueID).name} ×${quantity}`);
  const effects = [
    health && `${signed(health)} health`,
    armor && `${signed(armor)} armour`,
    gifts.length > 0 && `${uses ? 'leaves' : 'gives'} ${gifts.join(', ')}`,
    uses ? `${item.getData(usesKey, uses)} of ${uses} uses left` : consume && `uses up ${consume}`,
    wear && `wears it by ${wear}%`,
    seconds && `takes ${formatDuration(seconds * 1000)}`,
  ];
  return effects.filter(Boolean).join(' · ');
}

/** Data that is shown in another way, or is no business of a player's. */
const DATA_NOT_LISTED = ['name', 'desc', 'icon', 'weight', 'contents', 'condition', 'ammo', 'amount', 'droppedBy'];

function isCounter({ boxSize, declaredActions = [] }: Item['type'], key: string): boolean {
  if (key === 'rounds') return boxSize !== undefined;
  return declaredActions.some(({ uses, usesKey = 'uses' }) => uses && usesKey === key);
}

/** Such as a serial number, or the rarity that a price depends on. */
function ownFact([key, value]: [string, Json]): [string, string][] {
  if (typeof value === 'object' || DATA_NOT_LISTED.includes(key)) return [];
  return [[key.charAt(0).toUpperCase() + key.slice(1), String(value)]];
}

function signed(amount: number): string {
  return amount > 0 ? `+${amount}` : `−${-amount}`;
}
