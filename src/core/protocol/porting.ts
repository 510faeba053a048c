import type { JsonObject } from '../data/json.ts';
import type { LuaSourceRecord } from '../state/records.ts';
import type { NamedImage } from './images.ts';

// What the console's import and export send and get. It is private to the app.

/** In the order that they are saved, since each may name those before it. */
export const PORTED_KINDS = ['factions', 'classes', 'items', 'storage', 'shops'] as const;
export type PortedKind = (typeof PORTED_KINDS)[number];

export const MOST_IMPORTED = 20_000;
export const MAX_IMPORT_BYTES = 48 * 1024 * 1024;

export interface WorldDefinition {
  kind: PortedKind;
  id: string;
  fields: JsonObject;
  definedInCode?: boolean;
  /** The world made it for want of any other, so an import may replace it. */
  isPlaceholder?: boolean;
}

/** The `framework` of a source whose definitions came from a database or a snapshot. */
export const NO_FRAMEWORK = 'none';

export type SourceSummary = Omit<LuaSourceRecord, 'archive'>;

export interface PortingWorld {
  definitions: WorldDefinition[];
  /** The data that each item base gives. */
  bases: Record<string, JsonObject>;
  /** Newest first. */
  sources: SourceSummary[];
}

export interface ImportRequest {
  source: Omit<LuaSourceRecord, 'at'>;
  /** `base` is what it replaces, as the admin saw it, or null for a new one. */
  definitions: (Pick<WorldDefinition, 'kind' | 'id' | 'fields'> & { base: JsonObject | null })[];
  /** The pictures that come with them, whose files have been sent. */
  images?: NamedImage[];
  /** Sets down a crate with some of the items, which only the admin's character can open. */
  withSamples?: boolean;
  confirmed?: boolean;
}

export interface ImportReply {
  /** How many were new to the world. */
  images: number;
}

export const SAMPLE_CRATE = 'Imported items';
