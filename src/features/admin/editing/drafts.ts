import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { followAccount, inThisTab } from '../../../client/account-storage.ts';
import type { Kind } from '../../../core/admin/schemas.ts';
import type { JsonObject } from '../../../core/data/json.ts';
import { jsonEqual } from '../../../core/data/json.ts';
import type { SaveRequest } from './saving.ts';

export interface Draft {
  /** What was loaded when the editing began, or null for a new one. */
  base: JsonObject | null;
  fields: JsonObject;
  /** The id typed for a new one. */
  newID?: string;
  /** A save that is on its way, or whose answer was lost. It may have changed what is stored. */
  unanswered?: SaveRequest;
}

/** Unsaved edits. They outlive their editor, so that Back, a reload or an expired session loses none. */
export const useDrafts = create<Record<string, Draft>>()(persist(() => ({}), inThisTab()));

followAccount(useDrafts, 'drafts');
guardClosing(useDrafts.getState());
useDrafts.subscribe(guardClosing);

/** Without an id, the new one. */
export function draftKey(kind: Kind, id?: string): string {
  return id === undefined ? kind : `${kind} ${id}`;
}

export function hasDrafts(drafts: Record<string, Draft>, kind: Kind): boolean {
  return Object.keys(drafts).some((key) => key.split(' ')[0] === kind);
}

/** A draft that has come back to what was loaded is none, unless a save may have changed that. */
export function putDraft(key: string, draft: Draft | undefined): void {
  const { [key]: _old, ...others } = useDrafts.getState();
  const isKept = draft && (draft.unanswered || !jsonEqual(draft.fields, draft.base));
  const drafts = isKept ? { ...others, [key]: draft } : others;
  useDrafts.setState(drafts, true);
}

function guardClosing(drafts: Record<string, Draft>): void {
  if (Object.keys(drafts).length > 0) window.addEventListener('beforeunload', warnOfLoss);
  else window.removeEventListener('beforeunload', warnOfLoss);
}

function warnOfLoss(event: Event): void {
  event.preventDefault();
}
