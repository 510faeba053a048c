import * as z from 'zod/mini';
import { integer, number, text, uniqueIDSchema } from '../data/schemas.ts';
import { declaredRulesSchema } from '../inventory/declared-rules.ts';
import type { Inventory } from '../inventory/inventory.ts';
import type { Player } from '../people/player.ts';
import type { Answer } from '../plugins/answer.ts';
import { MAX_ITEM_SIDE } from '../state/item-index.ts';
import { declaredActionsSchema } from './declared-actions.ts';
import type { Item } from './item.ts';

export const MAX_QUANTITY = 1_000_000;

const fieldShape = {
  /** The base that fills in the fields left out. */
  base: text(100),
  name: text(200),
  /** Fits on a small tile. */
  shortName: text(40),
  desc: text(4000),
  model: text(500),
  /** The name of a bundled icon, an uploaded image's path, an image's URL, or the name of a saved web image. */
  icon: text(2048),
  /** Degrees to turn a diagonal icon so that it lies along a long item. */
  iconAngle: integer(-360, 360),
  /** Enlarges the icon, which otherwise fits the item's shorter side. */
  iconScale: number(0.1, 8),
  /** Draws the image with hard pixel edges. */
  pixelated: z.boolean(),
  category: text(100),
  width: integer(1, MAX_ITEM_SIDE),
  height: integer(1, MAX_ITEM_SIDE),
  /** Kilograms for one unit. */
  weight: number(0, 1_000_000),
  price: number(0),
  /** It is cash, and one unit turns into this much of its carrier's money. */
  cashesInFor: integer(1, 1_000_000),
  isStackable: z.boolean(),
  maxQuantity: integer(1, MAX_QUANTITY),
  noDrop: z.boolean(),
  noGive: z.boolean(),
  /** Lost when its carrier dies. */
  DropOnDeath: z.boolean(),
  /** The kind of equipment slot that takes it. */
  slot: text(100),
  hasCondition: z.boolean(),
  /** Condition restored to the item that it is dropped on. */
  repairs: integer(1, 100),
  health: integer(-1000, 1000),
  armor: integer(0, 1000),
  /** What the menu calls using it, such as "Drink". */
  useName: text(40),
  declaredActions: declaredActionsSchema,
  /** The uniqueID of the item that it fires. */
  ammoType: uniqueIDSchema,
  clipSize: integer(1, 10_000),
  /** Ammunition of one calibre fits the same weapons. */
  calibre: text(100),
  /** The rounds in one unit of ammunition. An opened box has what is left as `rounds` in its data. */
  boxSize: integer(1, MAX_QUANTITY),
  isBag: z.boolean(),
  invWidth: integer(1, MAX_ITEM_SIDE),
  invHeight: integer(1, MAX_ITEM_SIDE),
  invRules: declaredRulesSchema,
  contents: text(100_000),
};

/** Unknown fields are kept, for plugins to read. */
export const itemFieldsSchema = z.partial(z.looseObject(fieldShape));

/** The part of a definition that is plain data. */
export type ItemFields = z.infer<typeof itemFieldsSchema>;

export interface ItemFunction {
  name?: string;
  /** Lets it run on an item in an open container. */
  anywhere?: boolean;
  /** Plain `false` hides the function; `[false, reason]` shows why it cannot run. */
  onCanRun?(item: Item, client: Player): Answer;
  /** As in Lilia, the whole stack is consumed unless this returns `false`. */
  onRun(item: Item, client: Player): unknown;
}

/** The part of a definition that is code. */
export interface ItemBehaviour {
  functions?: Record<string, ItemFunction>;
  /** By function key. A result other than `undefined` replaces the run. */
  hooks?: Record<string, (item: Item, client: Player) => unknown>;
  postHooks?: Record<string, (item: Item, client: Player, result: unknown) => void>;
  /** `dropped` was dropped on `item`. Return true if that did something. */
  onCombine?(item: Item, dropped: Item, client: Player): boolean | undefined;
  /** `item` was dropped on `target`. */
  onCombineTo?(item: Item, target: Item, client: Player): boolean | undefined;
  onCanBeTransfered?(item: Item, from: Inventory, to: Inventory): Answer;
}

export type ItemDefinition = ItemFields & ItemBehaviour;

/** Those that have a say in a move, and any methods of a plugin's own. */
export function callbacksOf(definition: ItemDefinition): [name: string, (...args: never[]) => unknown][] {
  return Object.entries(definition).filter((entry): entry is [string, () => unknown] => typeof entry[1] === 'function');
}

export const FIELD_DEFAULTS = {
  desc: '',
  icon: 'cardboard-box-closed',
  category: 'misc',
  width: 1,
  height: 1,
  price: 0,
  isStackable: false,
  noDrop: false,
  noGive: false,
  hasCondition: false,
  isBag: false,
  health: 0,
  armor: 0,
};

/** A definition with its bases and the defaults folded in. */
export type ItemType = ItemDefinition &
  typeof FIELD_DEFAULTS &
  Required<Pick<ItemBehaviour, 'functions' | 'hooks' | 'postHooks'>> & {
    uniqueID: string;
    name: string;
    weight: number;
    maxQuantity: number;
    /** Nothing is registered under this uniqueID, perhaps because its plugin is gone. */
    isUnknown: boolean;
  };
