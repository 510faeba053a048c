import { jsonEqual } from '../data/json.ts';
import type { Item } from '../items/item.ts';
import { nameOf } from '../items/own-data.ts';
import { noticeText } from '../messages/english/notices.ts';
import { textOf } from '../messages/says.ts';
import type { OfferRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import type { Player } from './player.ts';
import { areNear } from './reach.ts';

/** Why an offer no longer stands. */
export type Lapse = 'expired' | 'changed' | 'apart';

export function areTogether(a: Player, b: Player): boolean {
  return areNear(a, b) && a.world.authority.isConnected(a) && a.world.authority.isConnected(b);
}

export function goodsOf({ uniqueID, data, record, world }: Item, quantity: number): OfferRecord['goods'] {
  const inside = world.inventory(record.inner)?.contents ?? [];
  return [{ uniqueID, quantity, data }, ...inside.flatMap((packed) => goodsOf(packed, packed.quantity))];
}

/** On the server. Undefined while the offer stands. */
export function lapseOf(model: Model, offer: OfferRecord, monotonic: number): Lapse | undefined {
  const [giver, receiver] = [model.player(offer.giverID), model.player(offer.receiverID)];
  if (!giver || !receiver || !areTogether(giver, receiver)) return 'apart';

  const item = model.item(offer.itemID);
  const [{ quantity }] = offer.goods;
  if (!item || item.quantity < quantity || !giver.getChar()?.carries(item)) return 'changed';
  if (!jsonEqual(goodsOf(item, quantity), offer.goods)) return 'changed';
  return monotonic >= offer.expiresAt ? 'expired' : undefined;
}

/** Inside an action: ends an offer that nobody has answered, and tells both players why. */
export function endOffer(model: Model, offer: OfferRecord, why: Lapse): void {
  const item = offeredName(model, offer);
  model.delete('offer', offer.id);
  model.player(offer.giverID)?.notify(noticeText.ownOfferLapsed({ name: textOf(offer, 'receiverName'), item, why }));
  model.player(offer.receiverID)?.notify(noticeText.offerLapsed({ name: textOf(offer, 'giverName'), item, why }));
}

/** Inside an action, on the server. */
export function endOfferIfLapsed(model: Model, offer: OfferRecord): void {
  const why = lapseOf(model, offer, model.draft.environment.monotonic);
  if (why) endOffer(model, offer, why);
}

/** From the offer, since the item itself may be gone. */
export function offeredName({ catalogue }: Model, { goods: [offered] }: OfferRecord): string {
  return nameOf(catalogue.typeOf(offered.uniqueID), offered.data);
}
