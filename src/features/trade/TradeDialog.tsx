import type { SyntheticEvent } from 'react';
import { useState } from 'react';
import { useClient } from '../../client/context.ts';
import { ShopListing } from '../../client/shop-listings.ts';
import type { Intent } from '../../core/actions/registry.ts';
import { MAX_QUANTITY } from '../../core/items/definition.ts';
import type { Item } from '../../core/items/item.ts';
import { describeRefusal } from '../../core/messages/refusal.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { MAX_ROUNDS } from '../../core/trade/crafting.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { AmountField, parseAmount } from '../inventory/AmountField.tsx';
import { describeTrade } from '../inventory/trade-text.ts';
import { Ingredients } from './Ingredients.tsx';
import { distinctionOf } from './line-text.ts';
import { maxQuantityOf } from './max-quantity.ts';
import { Means } from './Price.tsx';
import { usePlan } from './use-plan.ts';

interface TradeDialogProps {
  /** A listing to buy or make, or a carried item to sell. */
  item: Item;
  shopID: InventoryID;
  onTrade(intent: Intent): void;
  onClose(): void;
}

export function TradeDialog({ item, shopID, onTrade, onClose }: TradeDialogProps) {
  const client = useClient();
  const listing = item instanceof ShopListing ? item : undefined;
  const [text, setText] = useState(String(listing?.isRecipe ? 1 : item.quantity));
  const most = listing ? maxQuantityOf(client, listing) : item.quantity;

  // Not held to `most`, so that the planner gets to say why more is too many.
  const quantity = parseAmount(text, listing?.isRecipe ? MAX_ROUNDS : MAX_QUANTITY);
  const sale: Intent = { type: 'sell', shop: shopID, item: item.id, quantity };
  const intent = quantity === undefined ? undefined : (listing?.intent(quantity) ?? sale);
  const plan = usePlan(intent);
  const verb = listing ? (listing.isRecipe ? 'Make' : 'Buy') : 'Sell';
  const distinction = listing && distinctionOf(listing);

  function trade(event: SyntheticEvent) {
    event.preventDefault();
    if (!intent || !plan?.ok) return;
    onTrade(intent);
    onClose();
  }

  return (
    <Dialog title={`${verb} ${item.name}`} onClose={onClose}>
      <form onSubmit={trade} className="grid gap-3">
        {listing && 'ingredients' in listing.line && <Ingredients recipe={listing.line} rounds={quantity ?? 1} />}
        {distinction && <p className="text-muted wrap-anywhere">{distinction}</p>}
        {listing && 'price' in listing.line && <Means wares={[listing.line]} />}
        <AmountField
          max={Math.max(1, most)}
          text={text}
          onChange={setText}
          problem={plan && !plan.ok ? describeRefusal(plan.refusal) : undefined}
        />
        {most > 1 && <Button onClick={() => setText(String(most))}>As many as possible ({most})</Button>}
        <Button type="submit" look="primary" disabled={!plan?.ok}>
          {(intent && plan?.ok && describeTrade(intent, plan.effect)) || verb}
        </Button>
      </form>
    </Dialog>
  );
}
