import { type Rect, rectAt } from '../../../core/inventory/grid-geometry.ts';
import type { HeldItem } from './drag-controller.ts';
import type { DropPreview } from './drop-preview.ts';

/** The rectangles to light up on the grid that is aimed at. */
export function footprintsOf(held: HeldItem, { target, intent, plan }: DropPreview): Rect[] {
  const model = held.item.world;
  const { kind, other } = (plan.ok && plan.effect) || {};
  const intoBag = intent.type !== 'move' && 'to' in intent && intent.to !== target.invID ? target.onto : undefined;
  // An item that goes into another lights up that one, rather than cells it will not take.
  const receiverID = kind === 'swap' ? undefined : (other ?? intoBag);
  const receiver = receiverID === undefined ? undefined : model.item(receiverID);
  if (receiver) return [rectAt(receiver, receiver.position)];

  // Where items are placed automatically, the plan says where they really land.
  const isAutomatic = !('x' in intent);
  const landings = (isAutomatic && plan.ok ? plan.changes : []).flatMap(({ entity, after }) =>
    entity === 'item' && after?.invID === target.invID
      ? [rectAt(model.catalogue.typeOf(after.uniqueID), after.at)]
      : [],
  );
  return landings.length > 0 || target.at.x === undefined ? landings : [rectAt(held.item, target.at)];
}
