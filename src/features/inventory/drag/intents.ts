import { expectationOf } from '../../../core/actions/move.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import type { Held, Target } from './hand.ts';

/** The action that letting go would send, whichever device is holding. */
export function intentOf({ item, itemIDs, quantity }: Held, { invID: to, at, onto, hotbarKey }: Target): Intent {
  if (hotbarKey !== undefined) return { type: 'hotbar', key: hotbarKey, uniqueID: item.uniqueID };
  const isClosedGround = !item.world.inventory(to) && item.world.tables.container.get(to)?.kind === 'ground';
  if (isClosedGround && itemIDs.size === 1 && quantity === undefined)
    return { type: 'item', item: item.id, action: 'drop' };
  if (itemIDs.size === 1)
    return { type: 'move', item: item.id, to, ...at, quantity, onto, expect: expectationOf(item) };

  const items = [...itemIDs];
  const bagInside = onto === undefined ? undefined : item.world.item(onto)?.record.inner;
  if (bagInside !== undefined) return { type: 'moveMany', items, to: bagInside };

  const { x, y } = item.position;
  if (x === undefined || y === undefined || at.x === undefined || at.y === undefined)
    return { type: 'moveMany', items, to };
  return { type: 'moveMany', items, to, shift: { x: at.x - x, y: at.y - y } };
}
