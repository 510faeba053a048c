import type { JsonObject } from '../../../../src/core/data/json.ts';
import type { DeclaredRule } from '../../../../src/core/inventory/declared-rules.ts';
import type { Finding } from '../../../../src/core/snapshot/findings.ts';
import type { Position } from '../../../../src/core/state/records.ts';
import type { NewContainer } from '../../places/places.ts';
import type { Standing } from '../groundwork/facts.ts';

// A snapshot once it is laid out: whole trees of valid contents, which only lack this world's ids.

export interface WantedItem {
  gameID: string;
  uniqueID: string;
  quantity: number;
  data: JsonObject;
  at: Position;
  inside?: WantedInventory;
}

export interface WantedInventory {
  type: string;
  data: JsonObject;
  rules: DeclaredRule[];
  isPartial: boolean;
  contents: WantedItem[];
}

export interface WantedCharacter {
  identity: string;
  name: string;
  desc: string;
  model: string;
  standing: Standing;
  classWhitelists: string[];
  flags: string;
  money: number;
  data: JsonObject;
}

interface Common {
  /** The game's id for a character or a container, a stash's name, or a place's id. */
  id: string;
  inventory: WantedInventory;
  /** What laying it out has found. */
  findings: Finding[];
}

export interface CharacterHolding extends Common {
  kind: 'character';
  character: WantedCharacter;
  overflow: WantedInventory;
  /** A partial snapshot has left out their pockets. */
  isUnlisted: boolean;
}

export type ContainerHolding = Common & { kind: 'container'; container: NewContainer; password?: string };

/** What is imported whole or not at all. */
export type Holding = CharacterHolding | ContainerHolding | (Common & { kind: 'stash' | 'ground' });

export function listOf(contents: WantedItem[]): WantedInventory {
  return { type: 'Inventory', data: {}, rules: [], isPartial: false, contents };
}

/** With what is in bags. */
export function itemsIn({ contents }: Pick<WantedInventory, 'contents'>): WantedItem[] {
  return contents.flatMap((item) => (item.inside ? [item, ...itemsIn(item.inside)] : item));
}

export function itemsOf(holding: Holding): WantedItem[] {
  const items = itemsIn(holding.inventory);
  return holding.kind === 'character' ? items.concat(itemsIn(holding.overflow)) : items;
}
