import type { ComponentType } from 'react';
import type { Kind } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import type { ConsoleOptions, Definition } from '../../../core/protocol/admin.ts';
import type { Params } from '../data.ts';
import type { Choices } from '../form/fields.tsx';
import type { Inheritance } from '../form/form-state.ts';

export interface Tab {
  id: string;
  label: string;
  /** Left out for the tab with the form. */
  Pane?: ComponentType<{ id: string; kind: Kind }>;
}

/** How the console lists and edits one kind of definition. */
export interface KindView {
  kind: Kind;
  /** Its address under /admin. */
  page: string;
  title: string;
  /** One of them, in a sentence. */
  noun: string;
  /** For a kind that has one definition and no list. */
  onlyID?: string;
  filters?(options: ConsoleOptions): { all: string; choices: Choices };
  /** A new one's fields. Without it, none can be made, duplicated or deleted. */
  blank?(options: ConsoleOptions, filter: string | undefined): JsonObject;
  /** In place of the button that makes one. */
  Create?: ComponentType;
  /** What the id is called, where the admin chooses it. */
  idField?: { label: string; hint: string; followsName?: boolean };
  /** Fields that a duplicate must not share. */
  notCopied?: string[];
  /** Who can take over its members. */
  heirs?(options: ConsoleOptions, definition: Definition): { label: string; choices: Choices };
  useInheritance?(fields: JsonObject): Inheritance;
  Form: ComponentType;
  /** Beside the form. It sees the unsaved fields. */
  Aside?: ComponentType;
  /** Left out, there is only the form. */
  tabs?: Tab[];
  onSaved?(): void;
  /** The ledger's filter for its history. */
  history(id: string, definition: Definition): Params;
}

export const EDIT_TAB: Tab = { id: 'edit', label: 'Edit' };
