import { Coins } from 'lucide-react';
import { useClient } from '../../client/context.ts';
import { formatMoney, formatPrice } from '../../core/text/formats.ts';
import { amountHeld } from '../../core/trade/goods.ts';
import { currencyName } from '../../core/trade/payment.ts';
import type { Ware } from '../../core/trade/shop.ts';
import { GameIcon } from '../inventory/GameIcon.tsx';

const allOf = new Intl.ListFormat('en');

/** `amount` is text where a line shows a label in place of a price. */
export function Price({ amount, currency }: { amount: number | string; currency?: string }) {
  const { catalogue } = useClient().model;
  const type = currency === undefined ? undefined : catalogue.typeOf(currency);
  return (
    <span className="grid max-w-[45%] shrink-0 grid-cols-1 justify-items-end">
      <span className="flex max-w-full items-center gap-1 font-semibold tabular-nums">
        {type ? (
          <GameIcon icon={type.icon} pixelated={type.pixelated} className="size-3.5 text-muted" />
        ) : (
          <Coins size={13} className="shrink-0 text-muted" role="img" aria-label="Price" />
        )}
        <span className="truncate">{typeof amount === 'number' ? formatMoney(amount) : amount}</span>
      </span>
      {type && <span className="max-w-full truncate text-xs text-muted">{type.name}</span>}
    </span>
  );
}

/** What the player has of the items that these wares cost. Their money is always on the screen, but these may be in a bag. */
export function Means({ wares, className = '' }: { wares: Ware[]; className?: string }) {
  const { model, player } = useClient();
  const currencies = [...new Set(wares.flatMap(({ currency }) => currency ?? []))];
  if (!player || currencies.length === 0) return null;
  const amounts = currencies.map((currency) =>
    formatPrice(amountHeld(player, currency), currencyName(model, currency)),
  );
  return <p className={`text-xs text-muted wrap-anywhere ${className}`}>You carry {allOf.format(amounts)}.</p>;
}
