import { type Json, type JsonObject, jsonEqual } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotItem } from '../../../core/snapshot/snapshot.ts';
import { idOf, numberOf, textOf, withoutUndefined } from './cells.ts';
import { asObject, at, isEmpty, pairs } from './formats/lua-table.ts';
import { decodeData, decodeTable, RAW_TEXT_KEY } from './formats/stored-table.ts';
import type { Reading } from './reading.ts';
import type { CellReader } from './tables.ts';

/** Most items have one of a few texts as their data, and then share one object. */
const MOST_SHARED_TEXTS = 20_000;

/** What an item's `data` column says. */
interface ItemData {
  data?: JsonObject;
  x?: number;
  y?: number;
  isWhole: boolean;
}

/** Every row, with the inventory and the cell that it names. Items with equal data may share it, so it is not to be changed. */
export async function readItems(reading: Reading): Promise<SnapshotItem[]> {
  const reader = new ItemReader(reading);
  const columns = [...Object.values(reading.layout.items), 'data', 'quantity', 'x', 'y', 'placement'];
  await reading.tables.each('items', columns, (cell) => reader.add(cell));
  return reader.items;
}

/** Lilia deletes the rows of these, so they have no ids but their places in the list. */
export function overflowItems({ names }: Reading, inventory: string, stored: Json): SnapshotItem[] {
  return pairs(at(stored, 'items')).map(([index, entry]) => {
    const data = asObject(at(entry, 'data'));
    return withoutUndefined({
      id: `${inventory}:${index}`,
      uniqueID: names.item(textOf(at(entry, 'uniqueID')) ?? ''),
      inventory,
      quantity: numberOf(at(entry, 'quantity')),
      data: isEmpty(data) ? undefined : data,
    });
  });
}

class ItemReader {
  readonly items: SnapshotItem[] = [];
  readonly #reading: Reading;
  readonly #types = new Map<Json | undefined, { uniqueID: string; isTurned: boolean }>();
  readonly #inventories = new Map<Json | undefined, string | undefined>();
  readonly #data = new Map<string, ItemData>();
  #highestID = 0;
  /** Made only once ids stop rising, which in a sound table they never do. */
  #byID: Map<string, SnapshotItem> | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  add(cell: CellReader): void {
    const { layout, names, findings } = this.#reading;
    const columns = layout.items;
    const stored = this.#dataOf(textOf(cell('data')));
    const placement = textOf(cell('placement'));
    const place = placement === undefined ? undefined : decodeTable(placement).value;
    const slotID = at(place, 'slotID');
    const { uniqueID, isTurned } = shared(this.#types, cell(columns.type), (type) => {
      const unturned = names.unturned(String(type));
      return { uniqueID: unturned ?? names.item(String(type ?? '')), isTurned: unturned !== undefined };
    });

    // One literal with every usual field, since a field that is added later costs each item a second allocation.
    const item: SnapshotItem = {
      id: idOf(cell(columns.id)) ?? '0',
      uniqueID,
      inventory: shared(this.#inventories, cell(columns.inventory), idOf),
      x: numberOf(cell('x') ?? at(place, 'gridX')) ?? stored.x,
      y: numberOf(cell('y') ?? at(place, 'gridY')) ?? stored.y,
      data: slotID === undefined ? stored.data : { ...stored.data, slotID },
    };
    const quantity = numberOf(cell('quantity'));
    if (quantity !== undefined && quantity !== 1) item.quantity = quantity;
    if (isTurned || (layout.framework === 'lilia' && stored.data?.rotated === true)) item.rotated = true;
    if (!this.#admit(item)) return;

    const about = { id: item.id, type: item.uniqueID };
    if (!stored.isWhole)
      findings.push(
        finding('unreadableData', gmodText.itemDamaged({ ...about, key: RAW_TEXT_KEY }), { item: item.id }),
      );
    const oddQuantity = quantity === undefined ? textOf(cell('quantity')) : undefined;
    if (oddQuantity !== undefined)
      findings.push(
        finding('oddValue', gmodText.quantityNotNumber({ ...about, stored: oddQuantity }), { item: item.id }),
      );
  }

  /** False for a row that has been read before. One that only shares its id is given another. */
  #admit(item: SnapshotItem): boolean {
    if (!this.#byID && Number(item.id) > this.#highestID) this.#highestID = Number(item.id);
    else this.#byID ??= new Map(this.items.map((earlier) => [earlier.id, earlier]));

    const earlier = this.#byID?.get(item.id);
    if (earlier) {
      const about = { id: item.id, type: item.uniqueID };
      const isSame = jsonEqual(earlier, item);
      if (!isSame) item.id = `${item.id}#${this.items.length + 1}`;
      const text = isSame ? gmodText.itemRepeated(about) : gmodText.itemIDRepeated({ ...about, newID: item.id });
      this.#reading.findings.push(finding('repeatedRow', text, { item: item.id }));
      if (isSame) return false;
    }
    this.#byID?.set(item.id, item);
    this.items.push(item);
    return true;
  }

  #dataOf(text = '[]'): ItemData {
    const known = this.#data.get(text);
    if (known) return known;
    const { data, isWhole } = decodeData(text);
    // NutScript and Lilia treat the cell as data, and may leave an outdated copy of it there.
    const hasCell = ['nutscript', 'lilia'].includes(this.#reading.layout.framework) && typeof data.x === 'number';
    const { x, y, ...others } = hasCell ? data : {};
    const own = hasCell ? others : data;
    const read = { data: isEmpty(own) ? undefined : own, x: numberOf(x), y: numberOf(y), isWhole };
    if (this.#data.size >= MOST_SHARED_TEXTS) this.#data.clear();
    this.#data.set(text, read);
    return read;
  }
}

function shared<Key, Value>(known: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  if (!known.has(key)) known.set(key, make(key));
  return known.get(key) as Value;
}
