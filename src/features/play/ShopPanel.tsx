import { Coins } from 'lucide-react';
import type { ReactNode } from 'react';
import { useGame } from '../../client/context.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { formatMoney } from '../../core/text/formats.ts';
import { InventoryPanel } from '../inventory/InventoryPanel.tsx';
import { ShopSurface } from '../trade/ShopSurface.tsx';
import { useSession } from './play-session.ts';

export function ShopPanel({ invID, tools }: { invID: InventoryID; tools: ReactNode }) {
  const session = useSession();
  const money = useGame((state) => state.character?.money ?? 0);
  const wallet = (
    <span className="flex items-center gap-1 pr-1.5 text-xs text-muted">
      You have <Coins size={12} aria-hidden />{' '}
      <span className="font-semibold text-text tabular-nums">{formatMoney(money)}</span>
    </span>
  );
  return (
    <InventoryPanel invID={invID} gauge={wallet} tools={tools}>
      {(view) => (
        <ShopSurface
          view={view}
          onChoose={(item) => session.show({ kind: 'trade', itemID: item.id, shopID: invID })}
          onCancelCraft={() => session.act({ type: 'cancelCraft', shop: invID })}
        />
      )}
    </InventoryPanel>
  );
}
