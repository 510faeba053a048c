import { useClient, useGame } from '../../client/context.ts';
import { iconOf } from '../../core/items/own-data.ts';
import { reworded } from '../../core/messages/says.ts';
import type { Goods, OfferRecord } from '../../core/state/records.ts';
import type { Model } from '../../core/world/model.ts';
import { Button } from '../../ui/Button.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { tintOf } from '../inventory/tints.ts';
import { describeAmount } from './action-text.ts';
import { useSession } from './play-session.ts';

/** Items being held out, to this player or by them. */
export function Offers() {
  const offers = useGame((state) => state.offers);
  return offers.map((offer) => <Offer key={offer.id} offer={offer} />);
}

function Offer({ offer }: { offer: OfferRecord }) {
  const session = useSession();
  const { model, player } = useClient();
  const [offered, ...inside] = offer.goods;
  const type = model.catalogue.typeOf(offered.uniqueID);
  const goods = describeGoods(model, offered);
  const { giverName, receiverName } = reworded(offer);
  const isMine = offer.giverID === player?.id;
  return (
    <div className="floating pointer-events-auto flex max-w-lg flex-wrap items-center gap-2.5 border-accent p-2.5">
      <GameIcon icon={iconOf(type, offered.data)} className="size-8" style={{ color: tintOf(type.category) }} />
      <p className="min-w-32 flex-1 wrap-anywhere">
        {isMine ? `Offering ${goods} to ${receiverName}…` : `${giverName} offers you: ${goods}.`}
        {inside.length > 0 && (
          <span className="block text-xs text-muted">
            With {inside.map((packed) => describeGoods(model, packed)).join(', ')}
          </span>
        )}
      </p>
      {!isMine && (
        <Button look="primary" onClick={() => session.act({ type: 'accept', offer: offer.id })}>
          Accept
        </Button>
      )}
      <Button onClick={() => session.act({ type: 'decline', offer: offer.id })}>
        {isMine ? 'Withdraw' : 'Decline'}
      </Button>
    </div>
  );
}

function describeGoods(model: Model, { uniqueID, quantity, data }: Goods): string {
  const notes = [data.condition !== undefined && `${data.condition}%`, data.ammo && `${data.ammo} loaded`].filter(
    Boolean,
  );
  const name = describeAmount(model, { uniqueID, quantity, data });
  return notes.length > 0 ? `${name} (${notes.join(', ')})` : name;
}
