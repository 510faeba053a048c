import * as z from 'zod/mini';
import { integer } from '../data/schemas.ts';
import { transfer } from '../inventory/transfer.ts';
import { withContents } from '../inventory/transfer-checks.ts';
import { requireItemAccess } from '../items/functions.ts';
import { type Item, requireAmount } from '../items/item.ts';
import { noticeText } from '../messages/english/notices.ts';
import { refuse } from '../messages/refusal.ts';
import { textOf, withEnglish } from '../messages/says.ts';
import { inventoryOf } from '../people/character.ts';
import { areTogether, endOfferIfLapsed, goodsOf, lapseOf, offeredName } from '../people/offers.ts';
import { characterOf, type Player } from '../people/player.ts';
import { dropOf, gameDecides } from '../people/reach.ts';
import { knownName } from '../people/recognition.ts';
import type { OfferRecord } from '../state/records.ts';
import { defineAction, visibleItem } from './define.ts';

const OFFER_LIFETIME_MS = 60_000;

function requireGivable(client: Player, item: Item): void {
  if (!characterOf(client).carries(item)) refuse('notCarried');
  const bound = withContents(item).find((carried) => carried.type.noGive);
  if (bound) refuse('noGive', { item: bound.name });
  requireItemAccess(client, item, 'give');
}

function offerFor(client: Player, id: number): OfferRecord {
  const offer = client.world.tables.offer.group(client.id).find((candidate) => candidate.id === id);
  return offer ?? refuse('offerGone');
}

/** Holds an item out to another player, named by `to`. */
export const give = defineAction({
  fields: { item: z.int(), to: z.int(), quantity: z.optional(integer(1)) },

  perform(client, action) {
    const model = client.world;
    const item = visibleItem(client, action.item);
    const quantity = requireAmount(action.quantity ?? item.quantity, item.quantity);
    requireGivable(client, item);
    if (gameDecides(model) && dropOf(client) === undefined) refuse('gameDecides');
    if (!model.isServer) {
      model.draft.undecided = true;
      return;
    }

    const receiver = model.player(action.to);
    if (!receiver || !areTogether(client, receiver)) refuse('nobodyThere', {});
    for (const earlier of model.tables.offer.group(client.id)) endOfferIfLapsed(model, earlier);
    const offers = model.tables.offer.group(client.id);
    if (offers.some((offer) => offer.receiverID === receiver.id)) refuse('offerPending');

    const { nextID, monotonic } = model.draft.environment;
    model.put(
      'offer',
      withEnglish({
        id: nextID('offer'),
        giverID: client.id,
        giverName: knownName(receiver, client),
        receiverID: receiver.id,
        receiverName: knownName(client, receiver),
        itemID: item.id,
        goods: goodsOf(item, quantity),
        expiresAt: monotonic + OFFER_LIFETIME_MS,
      }),
    );
  },
});

export const accept = defineAction({
  fields: { offer: z.int() },

  perform(client, action) {
    const model = client.world;
    const offer = offerFor(client, action.offer);
    if (offer.receiverID !== client.id) refuse('offerGone');
    model.delete('offer', offer.id);
    if (!model.isServer) {
      model.draft.undecided = true;
      return;
    }

    const giver = model.player(offer.giverID);
    const item = model.item(offer.itemID);
    if (!giver || !item || lapseOf(model, offer, model.draft.environment.monotonic)) refuse('offerGone');
    const [{ quantity }] = offer.goods;

    giver.notify(noticeText.offerTaken({ name: textOf(offer, 'receiverName'), item: item.name }));
    transfer({ client, giver, item, quantity, to: inventoryOf(characterOf(client), 'inventory') });
  },
});

/** The receiver declines, or the giver withdraws. */
export const decline = defineAction({
  fields: { offer: z.int() },
  whileDead: true,

  perform(client, action) {
    const model = client.world;
    const offer = offerFor(client, action.offer);
    model.delete('offer', offer.id);
    if (offer.receiverID === client.id) {
      model.player(offer.giverID)?.notify(noticeText.offerDeclined({ name: textOf(offer, 'receiverName') }));
    } else {
      const news = noticeText.offerWithdrawn({ name: textOf(offer, 'giverName'), item: offeredName(model, offer) });
      model.player(offer.receiverID)?.notify(news);
    }
  },
});
