import { arrange } from '../inventory/arrange.ts';
import { GridInv } from '../inventory/grid-inv.ts';
import type { Inventory } from '../inventory/inventory.ts';
import { flowsToSpots, isAt } from '../inventory/regrouping.ts';
import { type TransferRequest, transfer } from '../inventory/transfer.ts';
import type { Item } from '../items/item.ts';
import type { Refusal } from '../messages/refusal.ts';
import type { LoadoutStack } from '../state/records.ts';
import { type Character, inventoryOf } from './character.ts';
import { characterOf, type Player } from './player.ts';

/** One refusal may be about that stack alone. This many from one source are taken to be about the whole type. */
const MOST_REFUSALS = 10;

/** Part of a loadout that the character does not carry. Without a `refusal`, there was none to take. */
export interface Shortage {
  uniqueID: string;
  quantity: number;
  refusal?: Refusal;
}

/** What a character wears and carries. Each bag comes before its contents. */
export function stacksCarriedBy(character: Character): LoadoutStack[] {
  const stacks: LoadoutStack[] = [];
  const list = (inventory: Inventory | undefined, place: LoadoutStack['in']) => {
    for (const item of inventory?.contents ?? []) {
      const { id: itemID, uniqueID, quantity, position: at } = item;
      stacks.push({ uniqueID, quantity, at, in: place, itemID });
      list(item.getInv(), stacks.length - 1);
    }
  };
  list(inventoryOf(character, 'equipment'), 'equipment');
  list(inventoryOf(character, 'inventory'), 'inventory');
  return stacks;
}

/** Gets a character as near to a loadout as the rules allow. Every step is an ordinary transfer. */
export class Restoration {
  readonly #client: Player;
  readonly #character: Character;
  readonly #pockets: Inventory;
  readonly #stacks: LoadoutStack[];
  readonly #sources: Inventory[];
  readonly #wanted = new Map<string, number>();
  readonly #refusals = new Map<string, Refusal>();
  /** By source and type. */
  readonly #refusalCounts = new Map<string, number>();
  /** The item that stands for each entry of the loadout, by index. */
  readonly #chosen: (Item | undefined)[] = [];

  constructor(client: Player, stacks: LoadoutStack[], sources: Inventory[]) {
    this.#client = client;
    this.#character = characterOf(client);
    this.#pockets = inventoryOf(this.#character, 'inventory');
    this.#stacks = stacks;
    this.#sources = sources.filter((source) => source.root !== this.#pockets);
    for (const { uniqueID, quantity } of stacks)
      this.#wanted.set(uniqueID, (this.#wanted.get(uniqueID) ?? 0) + quantity);
  }

  /** Stores whatever the loadout has no use for, apart from pinned items and what the rules hold back. */
  putAwayTheRest(): void {
    // Contents before their bags, and the very items of the loadout last.
    const savedIDs = new Set(this.#stacks.map(({ itemID }) => itemID));
    const carried = this.#pockets.everything
      .reverse()
      .sort((a, b) => Number(savedIDs.has(a.id)) - Number(savedIDs.has(b.id)));
    for (const item of carried) {
      const quantity = Math.min(item.quantity, -this.#shortOf(item.uniqueID));
      if (quantity <= 0 || item.isPinned || !this.#character.carries(item)) continue;
      this.#sources.some((to) => !this.#attempt({ item, to, quantity }));
    }
  }

  restore(): Shortage[] {
    const stock = new Map([...this.#wanted.keys()].map((uniqueID): [string, Item[]] => [uniqueID, []]));
    for (const item of this.#sources.flatMap((source) => source.everything)) stock.get(item.uniqueID)?.push(item);
    for (const stack of this.#stacks) this.#chosen.push(this.#fill(stack, stock.get(stack.uniqueID) ?? []));
    this.#regroup();
    // If a rule has refused that, each may still get as far as it can by itself.
    for (const [index, stack] of this.#stacks.entries()) this.#tidy(stack, this.#chosen[index]);
    this.#splitMerged();

    for (const [uniqueID, items] of stock) this.#fetchFrom(items, () => this.#shortOf(uniqueID), { to: this.#pockets });
    return [...this.#wanted.keys()]
      .map((uniqueID) => ({ uniqueID, quantity: this.#shortOf(uniqueID), refusal: this.#refusals.get(uniqueID) }))
      .filter(({ quantity }) => quantity > 0);
  }

  #fill(stack: LoadoutStack, stock: Item[]): Item | undefined {
    const carried = this.#pockets.everything.filter((item) => item.uniqueID === stack.uniqueID);
    const item = this.#pick(stack, carried) ?? this.#bring(stack, stock);
    if (!item) return undefined;

    this.#tidy(stack, item);
    const lack = () => Math.min(stack.quantity - item.quantity, this.#shortOf(stack.uniqueID));
    this.#fetchFrom(stock, lack, { to: item.inventory as Inventory, onto: item });
    return item;
  }

  #fetchFrom(stock: Item[], lack: () => number, where: Pick<TransferRequest, 'to' | 'onto'>): void {
    let wanted = lack();
    for (const item of stock) {
      if (wanted <= 0) return;
      if (!this.#isInStock(item) || (where.onto && !item.stacksWith(where.onto))) continue;
      if (this.#fetch({ ...where, item, quantity: Math.min(item.quantity, wanted) })) wanted = lack();
    }
  }

  /** The very item if it is there, or else one that no other entry has or names. */
  #pick(stack: LoadoutStack, candidates: Item[], isEligible: (item: Item) => boolean = () => true): Item | undefined {
    const isFree = (item: Item) => !this.#chosen.includes(item) && isEligible(item);
    const isSpokenFor = (item: Item) => this.#stacks.some(({ itemID }) => itemID === item.id);
    const very = candidates.find((item) => item.id === stack.itemID && isFree(item));
    return very ?? candidates.find((item) => isFree(item) && !isSpokenFor(item));
  }

  #bring(stack: LoadoutStack, stock: Item[]): Item | undefined {
    const isInStock = (item: Item) => this.#isInStock(item);
    const item = this.#pick(stack, stock, isInStock) ?? stock.find(isInStock);
    const quantity = Math.min(item?.quantity ?? 0, stack.quantity, this.#shortOf(stack.uniqueID));
    if (!item || quantity <= 0) return undefined;

    const before = new Set(this.#pockets.everything);
    const home = this.#homeOf(stack);
    const isHome = home && this.#isVacant(home, stack, item) && this.#fetch({ item, to: home, at: stack.at, quantity });
    if (!isHome) [home, this.#pockets].some((to) => to && this.#fetch({ item, to, quantity }));
    return this.#pockets.everything.find((arrived) => arrived.uniqueID === stack.uniqueID && !before.has(arrived));
  }

  #tidy(stack: LoadoutStack, item: Item | undefined): void {
    const to = this.#homeOf(stack);
    if (!to || !item || item.isPinned || !this.#character.carries(item)) return;
    if (stack.in === 'equipment') {
      if (item.position.slot !== stack.at.slot) this.#attempt({ item, to, at: stack.at });
    } else if (this.#isVacant(to, stack, item)) {
      if (!isAt(item, to, stack.at)) this.#attempt({ item, to, at: stack.at });
    } else if (item.inventory !== to) {
      this.#attempt({ item, to });
    }
  }

  /** Moves the chosen items to their cells as one, since each may be lying in another's. */
  #regroup(): void {
    const wanted = this.#stacks.flatMap((stack, index) => {
      const [item, grid] = [this.#chosen[index], this.#homeOf(stack)];
      return item && this.#character.carries(item) && grid instanceof GridInv ? [{ item, grid, at: stack.at }] : [];
    });
    const flows = flowsToSpots(wanted);
    this.#client.world.draft.attempt(() => arrange(this.#client, flows));
  }

  /** Sorting pours stacks together, which leaves an entry without one of its own. */
  #splitMerged(): void {
    const spareOf = (item: Item, index: number) => item.quantity - (this.#stacks[index]?.quantity ?? 0);
    for (const stack of this.#stacks.filter((_, index) => !this.#chosen[index])) {
      const index = this.#chosen.findIndex((item, at) => item?.uniqueID === stack.uniqueID && spareOf(item, at) > 0);
      const [item, to] = [this.#chosen[index], this.#homeOf(stack)];
      if (!item || !to || item.isPinned || to.itemsUnder(item, stack.at).length > 0) continue;
      this.#attempt({ item, to, at: stack.at, quantity: Math.min(stack.quantity, spareOf(item, index)) });
    }
  }

  #homeOf(stack: LoadoutStack): Inventory | undefined {
    return typeof stack.in === 'number' ? this.#chosen[stack.in]?.getInv() : inventoryOf(this.#character, stack.in);
  }

  #isVacant(inventory: Inventory, { at }: LoadoutStack, item: Item): boolean {
    return inventory.itemsUnder(item, at).every((other) => other === item);
  }

  #isInStock(item: Item): boolean {
    if (!item.exists || this.#character.carries(item)) return false;
    return (this.#refusalCounts.get(sourceAndTypeOf(item)) ?? 0) < MOST_REFUSALS;
  }

  /** Negative when the character carries more than the loadout has. */
  #shortOf(uniqueID: string): number {
    const carried = this.#pockets.everything.filter((item) => item.uniqueID === uniqueID);
    return (this.#wanted.get(uniqueID) ?? 0) - carried.reduce((sum, item) => sum + item.quantity, 0);
  }

  #fetch(request: Omit<TransferRequest, 'client'>): boolean {
    const denial = this.#attempt(request);
    if (!denial) return true;
    const key = sourceAndTypeOf(request.item);
    this.#refusalCounts.set(key, (this.#refusalCounts.get(key) ?? 0) + 1);
    this.#refusals.set(request.item.uniqueID, denial);
    return false;
  }

  #attempt(request: Omit<TransferRequest, 'client'>): Refusal | undefined {
    return this.#client.world.draft.attempt(() => transfer({ ...request, client: this.#client }));
  }
}

function sourceAndTypeOf({ inventory, uniqueID }: Item): string {
  return `${inventory?.root.id} ${uniqueID}`;
}
