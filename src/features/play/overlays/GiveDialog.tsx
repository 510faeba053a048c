import { useQuery } from '@tanstack/react-query';
import { type SubmitEvent, useState } from 'react';
import { nearbyQuery } from '../../../client/player-queries.ts';
import type { Item } from '../../../core/items/item.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Fetched } from '../../../ui/Fetched.tsx';
import { Placeholder } from '../../../ui/Placeholder.tsx';
import { AmountField, parseAmount } from '../../inventory/AmountField.tsx';
import { GameIcon } from '../../inventory/GameIcon.tsx';
import { useSession } from '../play-session.ts';

export function GiveDialog({ item, onClose }: { item: Item; onClose(): void }) {
  const session = useSession();
  const nearby = useQuery(nearbyQuery);
  const [text, setText] = useState(String(item.quantity));
  const quantity = parseAmount(text, item.quantity);

  function offerTo(playerID: number) {
    session.act({ type: 'give', item: item.id, to: playerID, quantity });
    onClose();
  }

  /** With several to choose from, Enter moves on to them and guesses nobody. */
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const [first, ...others] = nearby.data ?? [];
    if (!first || quantity === undefined) return;
    if (others.length === 0) offerTo(first.id);
    else event.currentTarget.querySelector('button')?.focus();
  }

  return (
    <Dialog title={`Give ${item.name}`} onClose={onClose}>
      <form onSubmit={submit} className="grid grid-cols-1 gap-3">
        {item.quantity > 1 && <AmountField max={item.quantity} text={text} onChange={setText} />}
        <Fetched query={nearby}>
          {(players) =>
            players.length === 0 ? (
              <Placeholder>Nobody else is here.</Placeholder>
            ) : (
              players.map(({ id, name, icon }, index) => (
                <Button
                  key={id}
                  autoFocus={index === 0 && item.quantity === 1}
                  disabled={quantity === undefined}
                  onClick={() => offerTo(id)}
                >
                  <GameIcon icon={icon} className="size-5 text-accent" />
                  <span className="truncate">Offer to {name}</span>
                </Button>
              ))
            )
          }
        </Fetched>
      </form>
    </Dialog>
  );
}
