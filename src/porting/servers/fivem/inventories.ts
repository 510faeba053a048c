import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { JsonObject } from '../../../core/data/json.ts';
import { MAX_GRID } from '../../../core/inventory/grid-inv.ts';
import { fivemText } from '../../../core/messages/english/fivem-import.ts';
import type { Message } from '../../../core/messages/message.ts';
import type { SnapshotInventory, SnapshotItem } from '../../../core/snapshot/snapshot.ts';
import { bagNameIn, dataOfInfo, dataOfMetadata, expires, setConditionAt } from '../../reading/fivem/metadata.ts';
import type { Contents, Stack } from './contents.ts';
import { ROW_WIDTH, type Size, sizeOf } from './sizes.ts';
import type { Source } from './source.ts';

/** How ox_inventory names a bag's row: three letters, and the time at which it was made. */
const BAG_NAME = /^[A-Z]{3}\d{10}$/;
const LAST_SLOT = MAX_GRID.h * ROW_WIDTH;

/** What an inventory needs in order to hold its items. */
interface Load {
  slots: number;
  kilograms: number;
}

interface Unsized {
  inventory: SnapshotInventory;
  size: Size | undefined;
  load: Load;
}

/** Turns slots into cells, and joins bags to their insides. */
export class Inventories {
  readonly #source: Source;
  /** By name. Which of them are bags is known only at the end. */
  readonly #stashes = new Map<string, Unsized>();
  readonly #bags: { item: SnapshotItem; name: string }[] = [];
  readonly #expiring: JsonObject[] = [];
  #mostPocketSlots = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  get hasStashes(): boolean {
    return this.#stashes.size > 0;
  }

  hasStash(name: string): boolean {
    return this.#stashes.has(name);
  }

  addPockets(character: string, contents: Contents, owner = character): SnapshotInventory {
    const inventory: SnapshotInventory = { id: `pockets:${character}`, kind: 'pockets', character };
    const { slots } = this.#fill(inventory, contents, fivemText.pockets({ name: owner }));
    this.#mostPocketSlots = Math.max(this.#mostPocketSlots, slots);
    return inventory;
  }

  /** A name that is taken gains a number. */
  addStash(wanted: string, contents: Contents, { label, size }: { label?: string; size?: Size }): SnapshotInventory {
    let stash = wanted;
    for (let count = 2; this.#stashes.has(stash); count++) stash = `${wanted} (${count})`;
    const inventory: SnapshotInventory = { id: `stash:${stash}`, kind: 'stash', stash: wanted, name: label ?? wanted };
    const load = this.#fill(inventory, contents, fivemText.stash({ name: wanted }));
    this.#stashes.set(stash, { inventory, size, load });
    return inventory;
  }

  finish(): void {
    const { lastSave, sizes } = this.#source;
    if (!sizes.pockets.isCertain && this.#mostPocketSlots > sizes.pockets.slots) {
      this.#source.report(
        'oddValue',
        fivemText.usualPockets({ slots: sizes.pockets.slots, most: this.#mostPocketSlots }),
      );
    }
    if (lastSave !== undefined) for (const data of this.#expiring) setConditionAt(data, lastSave);
    for (const { item, name } of this.#bags) this.#joinBag(item, name);
    for (const [name, { inventory, size, load }] of this.#stashes) {
      if (this.#source.setup.inventory === 'ox' && BAG_NAME.test(name) && load.slots > 0) inventory.kind = 'bag';
      // A bag that does not say its size has its definition's.
      if (size || inventory.kind !== 'bag') Object.assign(inventory, gridFor(size, load));
    }
  }

  #joinBag(item: SnapshotItem, name: string): void {
    const stored = item.data?.size;
    const size = Array.isArray(stored) ? sizeOf(stored[0], stored[1], true) : undefined;
    // A bag has no row until something is put in it. Other scripts use the same keys for other things.
    if (size && !this.#stashes.has(name)) this.addStash(name, { stacks: [], unread: [] }, {});
    const inside = this.#stashes.get(name);
    if (!inside) return;
    inside.size = size;
    inside.inventory.kind = 'bag';
    delete inside.inventory.stash;
    delete inside.inventory.name;
    item.inner = inside.inventory.id;
  }

  #fill(inventory: SnapshotInventory, { stacks, unread }: Contents, holder: Message): Load {
    const { snapshot, catalogue } = this.#source;
    snapshot.inventories.push(inventory);
    const leftOver = [...unread];
    const places = new Map<string | number, number>();
    const load = { slots: 0, kilograms: 0 };
    // An inventory's id can have a whole licence in it, which a million items' ids should not repeat.
    const prefix = `${bytesToHex(sha256(inventory.id)).slice(0, 14)}/`;
    let count = 0;

    for (const stack of stacks) {
      const { name, count: quantity } = stack;
      if (quantity === undefined || quantity <= 0) {
        const text = fivemText.noCount({ holder, item: name, count: String(quantity ?? '?') });
        this.#source.report('notImported', text, { inventory: inventory.id });
        leftOver.push(JSON.stringify(stack));
        continue;
      }
      const { uniqueID, kilograms } = catalogue.typeOf(name);
      const slot = slotOf(stack);
      const place = slot ?? uniqueID;
      const earlier = places.get(place) ?? 0;
      places.set(place, earlier + 1);
      const id = prefix + (earlier > 0 ? `${place}#${earlier + 1}` : place);
      const x = slot && ((slot - 1) % ROW_WIDTH) + 1;
      const y = slot && Math.ceil(slot / ROW_WIDTH);
      const item: SnapshotItem = {
        id,
        uniqueID,
        inventory: inventory.id,
        quantity,
        x,
        y,
        data: dataOf(stack, kilograms),
      };
      snapshot.items.push(item);
      this.#note(item);
      count++;
      load.slots = Math.max(load.slots, slot ?? 0, count);
      load.kilograms += quantity * (typeof item.data?.weight === 'number' ? item.data.weight : kilograms);
    }

    if (unread.length > 0) {
      const text = fivemText.unreadContents({ holder, count });
      this.#source.report('unreadableData', text, { inventory: inventory.id });
    }
    if (leftOver.length > 0) inventory.data = { unreadText: leftOver.join('\n') };
    return load;
  }

  #note(item: SnapshotItem): void {
    const { data } = item;
    if (!data || this.#source.setup.inventory !== 'ox') return;
    const name = bagNameIn(data);
    if (name !== undefined) this.#bags.push({ item, name });
    if (expires(data)) this.#expiring.push(data);
  }
}

/** One that no grid could have is as good as none. */
function slotOf({ slot }: Stack): number | undefined {
  return slot !== undefined && Number.isInteger(slot) && slot >= 1 && slot <= LAST_SLOT ? slot : undefined;
}

function dataOf({ metadata, info }: Stack, kilogramsOfType: number): JsonObject | undefined {
  if (!metadata && !info) return undefined;
  const own = dataOfMetadata(metadata, kilogramsOfType);
  const data = info ? { ...dataOfInfo(info), ...own } : own;
  return Object.keys(data).length > 0 ? data : undefined;
}

function gridFor(size: Size | undefined, load: Load): Pick<SnapshotInventory, 'width' | 'height' | 'maxWeight'> {
  const { slots = 0, kilograms = 0, isCertain = false } = size ?? {};
  const rows = Math.ceil((isCertain ? slots : Math.max(slots, load.slots, 1)) / ROW_WIDTH);
  return {
    width: isCertain ? Math.min(ROW_WIDTH, Math.ceil(slots)) : ROW_WIDTH,
    height: Math.min(rows, MAX_GRID.h),
    maxWeight: isCertain || load.kilograms <= kilograms ? kilograms : 0,
  };
}
