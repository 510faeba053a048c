import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import { useClient } from '../../client/context.ts';
import type { ShopListing } from '../../client/shop-listings.ts';
import type { JsonObject } from '../../core/data/json.ts';
import { groupNames } from '../../core/inventory/declared-rules.ts';
import type { ItemType } from '../../core/items/definition.ts';
import type { Item } from '../../core/items/item.ts';
import { iconOf, nameOf } from '../../core/items/own-data.ts';
import { describeRefusal } from '../../core/messages/refusal.ts';
import { anyOf } from '../../core/text/formats.ts';
import { lineID } from '../../core/trade/lines.ts';
import { askingPrice, bidFor } from '../../core/trade/prices.ts';
import type { Listing, ShopRecord } from '../../core/trade/shop.ts';
import { stockOf } from '../../core/trade/stock.ts';
import type { Model } from '../../core/world/model.ts';
import { Button } from '../../ui/Button.tsx';
import { CursorOutline } from '../inventory/CursorOutline.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { tileAttributes, useHighlights } from '../inventory/highlights.ts';
import { nameWithQuantity } from '../inventory/item-text.ts';
import { tintOf } from '../inventory/tints.ts';
import { formatDuration } from '../inventory/trade-text.ts';
import { Ingredients } from './Ingredients.tsx';
import { describeData, distinctionOf } from './line-text.ts';
import { Price } from './Price.tsx';
import { usePlan } from './use-plan.ts';

interface RowProps extends ComponentProps<'div'> {
  type: ItemType;
  /** The goods' own data, which may bring a picture. */
  data: JsonObject | undefined;
  name: string;
  note?: ReactNode;
  /** Beside the tile, so that pressing it starts no drag. */
  action: ReactNode;
}

function Row({ type, data, name, note, action, children, ...tile }: RowProps) {
  return (
    <div className="flex items-center gap-1.5 [contain-intrinsic-size:auto_2.75rem] [content-visibility:auto]">
      <div
        {...tile}
        className="tile relative flex min-h-11 min-w-0 flex-1 items-center gap-2.5 px-2.5 py-1"
        style={{ '--tint': tintOf(type.category) } as CSSProperties}
      >
        <GameIcon icon={iconOf(type, data)} pixelated={type.pixelated} className="size-7 text-(--tint)" />
        <div className="min-w-0 flex-1">
          <p className="truncate font-medium">{name}</p>
          {note && <div className="text-xs text-muted wrap-anywhere">{note}</div>}
        </div>
        {children}
      </div>
      {action}
    </div>
  );
}

const ACTION = 'w-16 shrink-0 -outline-offset-2';

function restrictionOf(model: Model, { factions = [], classes = [], closed }: Listing): string | false {
  if (closed) return 'Closed';
  const names = classes.length > 0 ? groupNames('class', classes, model) : groupNames('faction', factions, model);
  return names.length > 0 && `Only ${anyOf.format(names)}`;
}

const joined = (...notes: (string | false | undefined)[]) => notes.filter(Boolean).join(' · ');

interface ListingRowProps {
  listing: ShopListing;
  hasCursor: boolean;
  onChoose(item: Item): void;
}

export function ListingRow({ listing, hasCursor, onChoose }: ListingRowProps) {
  const { world: model, shop, line } = listing;
  const highlights = useHighlights(shop.id)(listing.id);
  const verb = listing.isRecipe ? 'Make' : 'Buy';
  const distinction = distinctionOf(listing);
  const label = `${verb} ${listing.name}${distinction && ` (${distinction})`}`;
  const common = {
    ...tileAttributes(listing.id, highlights),
    type: listing.type,
    data: listing.data,
    action: (
      <Button aria-label={label} className={ACTION} onClick={() => onChoose(listing)}>
        {verb}
      </Button>
    ),
  };
  const cursor = hasCursor && <CursorOutline className="absolute inset-0" />;

  if ('ingredients' in line) {
    const note = (
      <>
        <Ingredients recipe={line} />
        {joined(distinction, restrictionOf(model, line), line.desc)}
      </>
    );
    return (
      <Row {...common} name={nameWithQuantity(listing)} note={note}>
        {Boolean(line.duration) && (
          <span className="shrink-0 text-xs text-muted">{formatDuration(line.duration ?? 0)}</span>
        )}
        {cursor}
      </Row>
    );
  }
  const left = stockOf(model, shop, line);
  const stock = left === 0 ? 'Sold out' : left !== undefined && `${left} in stock`;
  const lot = listing.quantity > 1 && `A drag takes ${listing.quantity}`;
  return (
    <Row {...common} name={listing.name} note={joined(distinction, stock, restrictionOf(model, line), lot, line.desc)}>
      <Price amount={askingPrice(model, shop, line)} currency={line.currency} />
      {cursor}
    </Row>
  );
}

/** The player's stacks that the shop would buy, each with its price, and then what else it asks for. */
export function WantedRows({ shop, onChoose }: { shop: ShopRecord; onChoose(item: Item): void }) {
  const { model, player } = useClient();
  const carried = (player?.getChar()?.getInv()?.everything ?? []).filter((item) => bidFor(shop, item));
  const met = new Set(carried.map((item) => bidFor(shop, item)));
  const others = shop.buys.filter((bid) => model.catalogue.has(bid.uniqueID) && !met.has(bid));
  return (
    <>
      {carried.map((item) => (
        <SaleRow key={item.id} shop={shop} item={item} onChoose={onChoose} />
      ))}
      {others.map((bid) => {
        const type = model.catalogue.typeOf(bid.uniqueID);
        const note = joined(describeData(bid.data), 'You have none', restrictionOf(model, bid), bid.desc);
        return (
          <Row
            key={lineID(bid)}
            type={type}
            data={bid.data}
            name={nameOf(type, bid.data)}
            note={note}
            action={<span className={ACTION} />}
          >
            <Price amount={bid.price ?? bid.priceLabel ?? 'Varies'} currency={bid.currency} />
          </Row>
        );
      })}
      {shop.buyBack !== undefined && (
        <p className="px-1 text-xs text-muted">
          Whatever is sold here is bought back at {Number((shop.buyBack * 100).toFixed(1))}% of its price before tax.
        </p>
      )}
    </>
  );
}

function SaleRow({ shop, item, onChoose }: { shop: ShopRecord; item: Item; onChoose(item: Item): void }) {
  const plan = usePlan({ type: 'sell', shop: shop.id, item: item.id, quantity: item.quantity });
  const bid = bidFor(shop, item);
  const terms = joined(describeData(bid?.data), item.quantity > 1 && `Price for all ${item.quantity}`, bid?.desc);
  const note = plan?.ok === false ? describeRefusal(plan.refusal) : terms;
  const action = (
    <Button aria-label={`Sell ${item.name}`} className={ACTION} onClick={() => onChoose(item)}>
      Sell
    </Button>
  );
  return (
    <Row type={item.type} data={item.data} name={nameWithQuantity(item)} note={note} action={action}>
      {plan?.ok && <Price amount={plan.effect?.total ?? 0} currency={bid?.currency} />}
    </Row>
  );
}
