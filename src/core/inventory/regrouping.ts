import type { Item } from '../items/item.ts';
import type { Position } from '../state/records.ts';
import type { Flow } from './flows.ts';
import { footprintSize, Occupancy, overlaps, type Rect, rectAt } from './grid-geometry.ts';
import type { GridInv } from './grid-inv.ts';
import type { Inventory } from './inventory.ts';

export interface Spot {
  item: Item;
  grid: GridInv;
  at: Position;
}

/**
 * The flows that take items to the spots wanted for them, all at once, so that they can trade places. Whatever else
 * is in the way steps aside. If that is pinned or finds no room, those who wanted its cells go without.
 */
export function flowsToSpots(wanted: Spot[]): Flow[] {
  const grids = [...new Set(wanted.map(({ grid }) => grid))];
  let claims = grids.flatMap((grid) => possibleIn(grid, wanted));
  for (;;) {
    const ways = grids.map((grid) => makeWay(grid, claims));
    const stuck = ways.flatMap((way) => way.stuck);
    const isBlocked = (claim: Spot) =>
      stuck.some((item) => item.inventory === claim.grid && overlaps(rectOf(item), rectAt(claim.item, claim.at)));
    if (!claims.some(isBlocked)) return [...claims, ...ways.flatMap((way) => way.aside)].flatMap(flowsTo);
    claims = claims.filter((claim) => !isBlocked(claim));
  }
}

export function isAt({ inventory, position }: Item, home: Inventory, { x, y, rotated }: Position): boolean {
  return inventory === home && position.x === x && position.y === y && Boolean(position.rotated) === Boolean(rotated);
}

/** The grid may have shrunk or an item grown since the spots were noted. */
function possibleIn(grid: GridInv, wanted: Spot[]): Spot[] {
  const cells = new Occupancy(grid.getSize(), grid.contents.filter((item) => item.isPinned).map(rectOf));
  const possible: Spot[] = [];
  for (const spot of wanted) {
    const rect = rectAt(spot.item, spot.at);
    if (spot.grid !== grid || spot.item.isPinned || !cells.isFree(rect)) continue;
    cells.take(rect);
    possible.push(spot);
  }
  return possible;
}

/** Finds a free spot for each item that lies under a claim and has none of its own. */
function makeWay(grid: GridInv, claims: Spot[]): { aside: Spot[]; stuck: Item[] } {
  const claimants = new Set(claims.map(({ item }) => item));
  const claimed = claims.flatMap((claim) => (claim.grid === grid ? [rectAt(claim.item, claim.at)] : []));
  const cells = new Occupancy(grid.getSize(), claimed);
  const inTheWay: Item[] = [];
  for (const item of grid.contents.filter((each) => !claimants.has(each))) {
    if (cells.isFree(rectOf(item))) cells.take(rectOf(item));
    else inTheWay.push(item);
  }

  const aside: Spot[] = [];
  const stuck: Item[] = [];
  for (const item of inTheWay) {
    const upright = cells.firstFree(item);
    const cell = upright ?? cells.firstFree(footprintSize(item, true));
    if (cell) {
      const at = { ...cell, rotated: !upright };
      cells.take(rectAt(item, at));
      aside.push({ item, grid, at });
    } else {
      stuck.push(item);
    }
  }
  return { aside, stuck };
}

function rectOf(item: Item): Rect {
  return rectAt(item, item.position);
}

function flowsTo({ item, grid, at }: Spot): Flow[] {
  if (isAt(item, grid, at)) return [];
  return [{ source: item.record, target: { ...item.record, invID: grid.id, at }, amount: item.quantity }];
}
