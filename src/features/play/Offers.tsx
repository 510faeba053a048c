import { useClient, useGame } from '../../client/context.ts';
import type { OfferRecord } from '../../core/state/records.ts';
import { Button } from '../../ui/Button.tsx';
import { GameIcon } from '../inventory/GameIcon.tsx';
import { tintOf } from '../inventory/tints.ts';
import { useSession } from './play-session.ts';

/** Items being held out, to this player or by them. */
export function Offers() {
  const offers = useGame((state) => state.offers);
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-3 top-14 z-20 flex flex-col items-center gap-2"
    >
      {offers.map((offer) => (
        <Offer key={offer.id} offer={offer} />
      ))}
    </div>
  );
}

function Offer({ offer }: { offer: OfferRecord }) {
  const session = useSession();
  const { model, player } = useClient();
  const type = model.catalogue.typeOf(offer.uniqueID);
  const goods = offer.quantity > 1 ? `${type.name} ×${offer.quantity}` : type.name;
  const isMine = offer.giverID === player?.id;
  return (
    <div className="floating pointer-events-auto flex max-w-lg flex-wrap items-center gap-2.5 border-accent p-2.5">
      <GameIcon icon={type.icon} className="size-8" style={{ color: tintOf(type.category) }} />
      <p className="min-w-32 flex-1 wrap-anywhere">
        {isMine ? `Offering ${goods} to ${offer.receiverName}…` : `${offer.giverName} offers you ${goods}.`}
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
