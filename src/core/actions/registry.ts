import { adminDelete, adminGive, adminMove, adminSetData } from './admin-actions.ts';
import { close, lock, open } from './containers.ts';
import type { ActionRules } from './define.ts';
import { accept, decline, give } from './giving.ts';
import { deleteLoadout, restoreLoadout, saveLoadout } from './loadouts.ts';
import { move } from './move.ts';
import { moveMany } from './move-many.ts';
import { hotbar, pack, pin } from './organising.ts';
import { buy, cancelCraft, craft, sell } from './trading.ts';
import { travel } from './travel.ts';
import { undo } from './undo.ts';
import { cancelUse, useItem } from './use-item.ts';

/** Everything a player can ask for, by `type`. */
export const ACTIONS = {
  move,
  moveMany,
  pack,
  pin,
  undo,
  hotbar,
  saveLoadout,
  deleteLoadout,
  restoreLoadout,
  item: useItem,
  cancelUse,
  open,
  close,
  lock,
  travel,
  give,
  accept,
  decline,
  buy,
  sell,
  craft,
  cancelCraft,
  adminMove,
  adminGive,
  adminDelete,
  adminSetData,
};

type Actions = typeof ACTIONS;

/** An action that has not been given its id yet. */
export type Intent = {
  [Type in keyof Actions]: { type: Type } & Parameters<Actions[Type]['perform']>[1];
}[keyof Actions];
export type MoveIntent = Extract<Intent, { type: 'move' }>;
export type Action = Intent & { id: string };

export function rulesOf({ type }: Intent): ActionRules<Intent> {
  return ACTIONS[type] as ActionRules<Intent>;
}
