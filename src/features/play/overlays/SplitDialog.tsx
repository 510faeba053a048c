import { type SyntheticEvent, useState } from 'react';
import { expectationOf } from '../../../core/actions/move.ts';
import type { Item } from '../../../core/items/item.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { AmountField, parseAmount } from '../../inventory/AmountField.tsx';
import { useSession } from '../play-session.ts';

export function SplitDialog({ item, onClose }: { item: Item; onClose(): void }) {
  const session = useSession();
  const [text, setText] = useState(String(Math.floor(item.quantity / 2)));
  const max = item.quantity - 1;
  const quantity = parseAmount(text, max);

  function split(event: SyntheticEvent) {
    event.preventDefault();
    session.act({ type: 'move', item: item.id, to: item.invID, quantity, expect: expectationOf(item) });
    onClose();
  }

  return (
    <Dialog title={`Split ${item.name}`} onClose={onClose}>
      <form onSubmit={split} className="grid gap-3">
        <AmountField max={max} text={text} onChange={setText} />
        <Button type="submit" look="primary" disabled={quantity === undefined}>
          {quantity === undefined ? 'Split' : `Split into ${item.quantity - quantity} and ${quantity}`}
        </Button>
      </form>
    </Dialog>
  );
}
