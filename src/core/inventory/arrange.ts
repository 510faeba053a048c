import type { Item } from '../items/item.ts';
import { refuse } from '../messages/refusal.ts';
import type { Player } from '../people/player.ts';
import { deliver } from './adding.ts';
import type { Flow } from './flows.ts';
import { begin, lift, type Move, splitOff } from './lifting.ts';

interface Leg extends Flow {
  move: Move;
  staysInOneTree: boolean;
}

/**
 * Carries out many moves as one, under the same rules as a drag. Everything is lifted before anything
 * lands, so items can trade places.
 */
export function arrange(client: Player, flows: Flow[]): void {
  const model = client.world;
  const legs = flows.map((flow): Leg => {
    const item = model.item(flow.source.id) ?? refuse('itemGone');
    const from = item.inventory ?? refuse('itemGone');
    const to = model.inventory(flow.target.invID) ?? refuse('noAccess');
    const move = { client, item, from, to, quantity: flow.amount };
    begin(move);
    return { ...flow, move, staysInOneTree: from.root === to.root };
  });

  const inHand = legs.map((leg) => ({ ...leg, piece: liftFor(leg) }));
  // Bags land first, so that what goes into them is weighed against their carrier; pours need their stack down.
  const turnOf = ({ piece, target }: (typeof inHand)[number]) => (piece.isBag ? 0 : piece.id === target.id ? 1 : 2);
  for (const { piece, source, target, move, staysInOneTree } of inHand.sort((a, b) => turnOf(a) - turnOf(b))) {
    // The bag that it came from may have just landed here too, and that must not pass for rearranging.
    const from = staysInOneTree || !move.to.root.encloses(move.from) ? move.from : undefined;
    const origin = { client, from, isSplit: source.id !== target.id };
    const where = piece.id === target.id ? target.at : { into: model.item(target.id) };
    deliver(move.to, piece, { ...where, origin });
  }
}

function liftFor({ source, target, amount, move }: Leg): Item {
  if (source.id === target.id) return lift(move, amount);
  // The first piece for a stack that no longer exists brings it back, under its old id.
  return splitOff(move.item, amount, move.item.world.item(target.id) ? undefined : target.id);
}
