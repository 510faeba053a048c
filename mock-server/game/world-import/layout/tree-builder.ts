import type { JsonObject } from '../../../../src/core/data/json.ts';
import type { DeclaredRule } from '../../../../src/core/inventory/declared-rules.ts';
import { isInside, rectAt, type Size } from '../../../../src/core/inventory/grid-geometry.ts';
import { MAX_GRID } from '../../../../src/core/inventory/grid-inv.ts';
import { bagSizeOf } from '../../../../src/core/items/creating.ts';
import { findingText, importedThing, wentTo } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import type { Finding, FindingKind, Subject } from '../../../../src/core/snapshot/findings.ts';
import type { SnapshotInventory, SnapshotItem } from '../../../../src/core/snapshot/snapshot.ts';
import type { Position } from '../../../../src/core/state/records.ts';
import { describeStack, type Facts, sizeOfType } from '../groundwork/facts.ts';
import type { Report } from '../report.ts';
import { fitInto, gridHolding, type Piece } from './fitting.ts';
import type { WantedInventory, WantedItem } from './holdings.ts';
import type { SnapshotIndex } from './snapshot-index.ts';
import { storableData, storableName, wholeMoney, wholeQuantity, wholeSide } from './values.ts';

const DEEPEST_BAG = 16;
const LEAST_GRID = { width: 5, height: 2 };

/** What the world's definitions say of an inventory, for wherever the snapshot is silent. */
export interface Defaults extends Partial<Size> {
  name?: string;
  maxWeight?: number;
  isList?: boolean;
  rules?: DeclaredRule[];
  /** Where the size is left open. */
  least?: Size;
}

export interface Sources {
  index: SnapshotIndex;
  facts: Facts;
  report: Report;
  /** What the snapshot does not list may still exist. */
  isPartial: boolean;
  /** So may what is absent from the inventories that it does list. */
  removesNothing: boolean;
  /** The inventories that have been laid out. None is ever laid out twice. */
  used: Set<string>;
}

/** Lays out one holding's inventory, with its bags. */
export class TreeBuilder {
  readonly findings: Finding[] = [];
  readonly #sources: Sources;
  /** Takes an item that there is no room for, and says where it went. */
  readonly #spill: (item: WantedItem) => Message;

  constructor(sources: Sources, spill: (item: WantedItem) => Message) {
    this.#sources = sources;
    this.#spill = spill;
  }

  find(kind: FindingKind, text: Message, subject: Subject): void {
    const found = this.#sources.report.find(kind, text, subject);
    if (found) this.findings.push(found);
  }

  /** What a reader or a survey has found about it then leads to this holding. */
  claim(subject: keyof Subject, id: string): void {
    for (const found of this.#sources.report.claim(subject, id)) this.findings.push(found);
  }

  /** `given` is undefined for one that the game has not stored. */
  inventory(given: SnapshotInventory | undefined, defaults: Defaults, holder: Message, depth = 0): WantedInventory {
    const { index, used, removesNothing } = this.#sources;
    if (given) used.add(given.id);
    if (given) this.claim('inventory', given.id);
    const stored = (given && index.contents.get(given.id)) ?? [];
    const contents = stored.map((item) => this.item(item, holder, depth));
    const isPartial = removesNothing || (given ? given.isPartial === true : this.#sources.isPartial);
    const common = { rules: defaults.rules ?? [], isPartial };
    const data = this.#dataOf(given, defaults, holder);
    if (given?.isList ?? (given?.width === undefined && defaults.isList)) {
      for (const item of contents) item.at = {};
      return { ...common, type: data.maxWeight ? 'WeightInv' : 'Inventory', data: Object.freeze(data), contents };
    }

    const pieces = contents.map(({ uniqueID, at }): Piece => ({ size: sizeOfType(this.#sources.facts, uniqueID), at }));
    const width = wholeSide(given?.width, MAX_GRID.w) ?? defaults.width;
    const height = wholeSide(given?.height, MAX_GRID.h) ?? defaults.height;
    const grid = gridHolding(pieces, { width, height }, defaults.least ?? LEAST_GRID);
    const positions = fitInto(grid, pieces);
    return {
      ...common,
      type: 'GridInv',
      data: Object.freeze({ ...data, w: grid.width, h: grid.height }),
      contents: contents.filter((item, at) => this.#place(item, positions[at], { grid, holder, id: given?.id })),
    };
  }

  item(given: SnapshotItem, holder: Message | undefined, depth = 0): WantedItem {
    this.claim('item', given.id);
    const uniqueID = storableName(given.uniqueID);
    const quantity = wholeQuantity(given.quantity);
    const item: WantedItem = { gameID: given.id, uniqueID, quantity, data: {}, at: this.#positionOf(given) };
    const subject = { item: given.id, inventory: given.inventory };
    const thing = () => this.describe(item, holder);
    item.data = this.data(given.data, thing, subject);
    if (given.quantity !== undefined && given.quantity !== quantity) {
      const original = String(given.quantity);
      this.find('oddValue', findingText.oddQuantity({ thing: thing(), given: original, quantity }), subject);
      item.data = Object.freeze({ ...item.data, gameQuantity: original });
    }
    const inside = this.#insideOf(given, item, holder, depth);
    if (inside) item.inside = inside;
    return item;
  }

  describe(item: WantedItem, holder?: Message): Message {
    return describeStack(this.#sources.facts, item, holder);
  }

  data(given: JsonObject | undefined, thing: () => Message, subject: Subject): JsonObject {
    const data = storableData(given);
    if (data) return data;
    this.find('unreadableData', findingText.oddData({ thing: thing() }), subject);
    return Object.freeze({ gameData: JSON.stringify(given) });
  }

  /** With the original, if that cannot be stored as it is. */
  money(given: number | undefined, thing: Message, subject: Subject): { money: number; gameMoney?: string } {
    const money = wholeMoney(given);
    if (given === undefined || given === money) return { money };
    this.find('oddValue', findingText.oddMoney({ thing, given: String(given), money }), subject);
    return { money, gameMoney: String(given) };
  }

  #dataOf(given: SnapshotInventory | undefined, defaults: Defaults, holder: Message): JsonObject {
    const subject = { inventory: given?.id };
    const maxWeight = given?.maxWeight ?? defaults.maxWeight ?? 0;
    return {
      ...(defaults.name !== undefined && { name: defaults.name }),
      ...(maxWeight > 0 && Number.isFinite(maxWeight) && { maxWeight }),
      ...(given?.money && this.money(given.money, holder, subject)),
      // Under a key of its own, since some keys here decide who owns an inventory.
      ...(given?.data && { game: this.data(given.data, () => holder, subject) }),
    };
  }

  #positionOf({ uniqueID, x, y, rotated }: SnapshotItem): Position {
    if (x === undefined || y === undefined) return {};
    const { width, height } = sizeOfType(this.#sources.facts, uniqueID);
    return { x, y, rotated: rotated === true && width !== height };
  }

  #insideOf(given: SnapshotItem, item: WantedItem, holder: Message | undefined, depth: number) {
    const { facts, index, used, isPartial } = this.#sources;
    const type = facts.types.get(item.uniqueID);
    if (given.inner === undefined && !type?.isBag) return undefined;

    // An inside may hold items although its own row is missing.
    const unlisted = (id: string): SnapshotInventory => ({ id, kind: 'bag', isPartial });
    let inner = given.inner === undefined ? undefined : (index.inventories.get(given.inner) ?? unlisted(given.inner));
    if (inner && (inner.kind !== 'bag' || used.has(inner.id))) {
      const text = findingText.sharedInside({ thing: this.describe(item, holder), inventory: inner.id });
      this.find('repeatedRow', text, { item: given.id, inventory: inner.id });
      inner = undefined;
    }
    const size = type?.isBag ? bagSizeOf(type) : undefined;
    const name = type?.name ?? item.uniqueID;
    const bag = holder ? importedThing.bag({ name, holder }) : this.describe(item);
    const defaults = { width: size?.w, height: size?.h, rules: type?.invRules };
    return this.inventory(depth < DEEPEST_BAG ? inner : undefined, defaults, bag, depth + 1);
  }

  /** Returns whether it stays in its inventory. */
  #place(item: WantedItem, position: Position | undefined, where: { grid: Size; holder: Message; id?: string }) {
    const { at } = item;
    item.at = position ?? {};
    if (position === at || (position && at.x === undefined)) return true;

    const { grid, holder, id } = where;
    const thing = this.describe(item, holder);
    const went = position ? wentTo.cell({ x: position.x ?? 0, y: position.y ?? 0 }) : this.#spill(item);
    const from = { thing, went, x: at.x ?? 0, y: at.y ?? 0 };
    const subject = { item: item.gameID, inventory: id };
    const isWithinGrid = isInside(grid, rectAt(sizeOfType(this.#sources.facts, item.uniqueID), at));
    if (isWithinGrid) this.find('overlap', findingText.overlap(from), subject);
    else if (at.x === undefined) this.find('outsideGrid', findingText.noCell({ thing, went }), subject);
    else this.find('outsideGrid', findingText.outsideGrid({ ...from, ...grid }), subject);
    return position !== undefined;
  }
}
