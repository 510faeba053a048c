import type { JsonObject } from '../data/json.ts';
import type { GroupFields, GroupKind } from '../factions/definition.ts';
import type { DeclaredRule } from '../inventory/declared-rules.ts';
import type { ContainerRecord, InventoryID, LayoutDraftRecord, LayoutVersionRecord } from '../state/records.ts';
import type { ShopRecord } from '../trade/shop.ts';
import type { WorldConfig } from '../world/settings.ts';
import type { Definitions } from './definitions.ts';
import type { BrowserPlugin } from './plugins.ts';

// What the designer's routes and its preview reply with. They are private to the app.

export interface SavedLayouts {
  drafts: (LayoutDraftRecord & { author: string })[];
  /** Newest first. */
  versions: (LayoutVersionRecord & { author: string })[];
}

/** A copy of the live definitions, from which a throwaway world is made. */
export interface PreviewSeed {
  worldID: string;
  definitions: Definitions;
  /** The throwaway world runs their shared code, and its frames the client code too. */
  plugins: BrowserPlugin[];
  config: WorldConfig;
  groups: Record<GroupKind, { id: string; fields: GroupFields }[]>;
  /** `baseType` stands in for a type that only the live server has. */
  storage: {
    id: string;
    baseType: string;
    fields: JsonObject & { name: string; invType: string; isTrunk?: boolean };
  }[];
  shops: { container: ContainerRecord; terms: ShopRecord; rules: DeclaredRule[] }[];
}

export const CONTENTS = {
  empty: 'Empty',
  kit: 'Starting kit',
  typical: 'Typical',
  full: 'Full',
  longNames: 'Very long names',
  brokenImages: 'Broken images',
};

export const MAX_TRIAL_SIZE = { w: 64, h: 64 };

export interface Scenario {
  faction: string;
  class?: string;
  /** The key of a storage or trunk, or a size to try. */
  storage: string | { w: number; h: number };
  shop?: InventoryID;
  contents: keyof typeof CONTENTS;
}
