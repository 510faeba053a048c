import type { ShopListing } from '../../../client/shop-listings.ts';
import type { Item } from '../../../core/items/item.ts';
import { bidFor } from '../../../core/trade/prices.ts';
import { describeTrade } from '../../inventory/trade-text.ts';
import type { PlaySession } from '../play-session.ts';
import type { Command } from './command.ts';
import { commandOf } from './command.ts';

/** What can be done with a line of a shop's list. The first is what a double click does. */
export function listingCommands(session: PlaySession, listing: ShopListing): Command[] {
  const intent = listing.intent();
  const plan = session.client.preview(intent);
  const verb = listing.isRecipe ? 'Make' : 'Buy';
  const label = (plan.ok && describeTrade(intent, plan.effect)) || verb;
  const chooseAmount = () => session.show({ kind: 'trade', itemID: listing.id, shopID: listing.shop.id });
  return [
    commandOf(session, label, intent, { shortcut: 'T', canBeDefault: true }),
    { label: 'Choose an amount…', shortcut: 'S', run: chooseAmount },
  ].filter((command) => command !== undefined);
}

/** One for each open shop that buys the item. A sale cannot be undone, so each asks first. */
export function sellCommands(session: PlaySession, item: Item): Command[] {
  const { model, player } = session.client;
  if (!player?.getChar()?.carries(item)) return [];
  const buyers = model.tables.shop.all().filter((shop) => bidFor(shop, item));
  return buyers.map(({ id }, index) => ({
    label: `Sell to ${model.inventory(id)?.name}…`,
    shortcut: index === 0 ? 'V' : undefined,
    run: () => session.show({ kind: 'trade', itemID: item.id, shopID: id }),
  }));
}
