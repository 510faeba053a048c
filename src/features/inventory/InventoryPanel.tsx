import { Eye, Lock, type LucideIcon, ScrollText, Server, User } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useClient, useInventory } from '../../client/context.ts';
import type { InventoryView } from '../../client/snapshot.ts';
import { summariseRule } from '../../core/inventory/declared-rules.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import { findRefusal } from '../../core/inventory/permission.ts';
import { say } from '../../core/messages/message.ts';
import type { Player } from '../../core/people/player.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { formatWeight } from '../../core/text/formats.ts';
import { ShopInv } from '../../core/trade/shop-inv.ts';
import { Meter } from '../../ui/Meter.tsx';
import { Loading } from '../../ui/Placeholder.tsx';
import { GameIcon } from './GameIcon.tsx';
import { InventorySurface } from './InventorySurface.tsx';
import { titleOf } from './panel-title.ts';
import { PluginViewsContext } from './plugin-views.ts';

const NEARLY_FULL = 0.9;

interface InventoryPanelProps {
  invID: InventoryID;
  /** Buttons for the header. */
  tools?: ReactNode;
  /** In place of the weight. */
  gauge?: ReactNode;
  className?: string;
  /** In place of the items. */
  children?(view: InventoryView): ReactNode;
}

export function InventoryPanel({ invID, tools, gauge, className = '', children }: InventoryPanelProps) {
  const { model, player } = useClient();
  const { Slot, Contents } = use(PluginViewsContext);
  const view = useInventory(invID);
  const container = model.tables.container.get(invID);
  const name = view ? titleOf(view.inventory, player) : (container?.name ?? 'Inventory');

  return (
    <Slot invID={invID}>
      <section aria-label={name} className={`card @container grid shrink-0 grid-cols-1 gap-2 p-2.5 ${className}`}>
        <header className="flex min-h-7 items-center gap-2">
          <GameIcon icon={container?.icon ?? iconOf(view?.inventory)} className="size-5 text-accent" />
          <h2 className="min-w-0 flex-1 truncate font-semibold">{name}</h2>
          {view && (gauge ?? <Load inventory={view.inventory} />)}
          {tools && <div className="flex">{tools}</div>}
        </header>
        {view && player && <Badges badges={badgesOf(view.inventory, player)} />}
        {view ? (
          <Contents view={view}>{children?.(view) ?? <InventorySurface view={view} />}</Contents>
        ) : (
          <Loading text="Opening…" />
        )}
      </section>
    </Slot>
  );
}

function iconOf(inventory: Inventory | undefined): string {
  if (inventory instanceof ShopInv) return 'shop';
  const bagID = inventory?.record.bag;
  if (bagID !== undefined) return inventory?.world.item(bagID)?.icon ?? 'backpack';
  return inventory?.ownerID === undefined ? 'cardboard-box' : 'swap-bag';
}

function Load({ inventory }: { inventory: Inventory }) {
  const weight = inventory.getWeight();
  const max = inventory.getMaxWeight();
  const kilograms = Number(weight.toFixed(1));
  const text = max === undefined ? `${kilograms} kg` : `${kilograms} / ${formatWeight(max)}`;
  return (
    <div className="grid w-22 shrink-0 gap-1">
      <span className="text-right text-xs leading-none whitespace-nowrap text-muted tabular-nums">{text}</span>
      {max !== undefined && (
        <Meter
          label="Weight"
          value={weight}
          max={max}
          text={text}
          fill={weight >= max * NEARLY_FULL ? 'bg-bad' : 'bg-accent'}
        />
      )}
    </div>
  );
}

type Badge = [icon: LucideIcon, text: string];

function badgesOf(inventory: Inventory, client: Player): Badge[] {
  const { container, record, world } = inventory;
  const badges = inventory.declaredRules.map((rule): Badge => [ScrollText, say(summariseRule(rule, world))]);
  const isReadOnly =
    client.getChar() &&
    findRefusal(inventory, 'transfer', { client, from: inventory, to: inventory })?.code === 'noAccess';
  if (isReadOnly) badges.push([Eye, 'Look only']);
  const taxPercent = Number((world.settings.config.taxRate * 100).toFixed(2));
  if (world.tables.shop.get(record.id)?.tax) badges.push([ScrollText, `Prices include ${taxPercent}% tax`]);
  if (world.sharedCode?.needsServer(inventory) ?? record.serverRules) badges.push([Server, 'Has server rules']);
  if (container?.exclusive) badges.push([User, 'One viewer at a time']);
  if (container?.locked) badges.push([Lock, 'Locks when closed']);
  return badges;
}

function Badges({ badges }: { badges: Badge[] }) {
  if (badges.length === 0) return null;
  return (
    <ul aria-label="Rules" className="-mt-1 flex flex-wrap gap-1">
      {[...new Map(badges.map(([Icon, text]) => [text, Icon]))].map(([text, Icon]) => (
        <li
          key={text}
          className="flex max-w-full items-center gap-1 rounded-sm bg-raised px-1.5 py-0.5 text-xs text-muted"
        >
          <Icon size={12} className="shrink-0" aria-hidden />
          <span className="truncate">{text}</span>
        </li>
      ))}
    </ul>
  );
}
