import * as z from 'zod/mini';
import { jsonEqual } from '../data/json.ts';
import { actionIDSchema } from '../data/schemas.ts';
import { arrange } from '../inventory/arrange.ts';
import { flowsOf } from '../inventory/flows.ts';
import { requireReach } from '../inventory/permission.ts';
import { nameOf } from '../items/own-data.ts';
import { refuse } from '../messages/refusal.ts';
import { type Change, invert } from '../state/changes.ts';
import type { InventoryID, ItemRecord } from '../state/records.ts';
import type { Model } from '../world/model.ts';
import { defineAction } from './define.ts';

/** Moves back what one of the player's own actions moved. Undoing an undo is a redo. */
export const undo = defineAction({
  fields: {
    action: actionIDSchema,
    /** An earlier undo that has to have gone through, for one sent before its answer. */
    after: z.optional(actionIDSchema),
  },

  // From the ledger, so that a browser never gets to say what "back" means.
  async gatherFacts(client, { action, after }, lookups) {
    if (after !== undefined && !(await lookups.readOwnAction(client, after)).undone) refuse('earlierRefused');
    return lookups.readOwnAction(client, action);
  },

  recallFacts: ({ action }, changesOf) => ({ undone: changesOf(action) }),

  needs: (_client, _action, { undone = [] }) => inventoriesIn(undone),

  perform(client, _action, { undone, revivedIDs = [] }) {
    const model = client.world;
    const inventories = inventoriesIn(undone ?? []).map((id) => model.inventory(id));
    if (!model.isServer && (!undone || inventories.includes(undefined))) {
      model.draft.undecided = true;
      return;
    }

    const flows = (undone && flowsOf(invert(undone))) ?? refuse('notUndoable');
    if (flows.length === 0) refuse('notUndoable');
    // Before the comparison, whose answer would tell of items that the player can no longer see.
    for (const inventory of inventories) requireReach(client, inventory ?? refuse('outOfReach'));
    for (const change of undone ?? []) requireAsLeft(model, change, revivedIDs);
    arrange(client, flows);
  },
});

function inventoriesIn(changes: Change[]): InventoryID[] {
  const records = changes.flatMap((change) => (change.entity === 'item' ? [change.before, change.after] : []));
  return [...new Set(records.flatMap((record) => record?.invID ?? []))];
}

function requireAsLeft(model: Model, change: Change, revivedIDs: number[]): void {
  if (change.entity !== 'item') return;
  const essentials = (item: ItemRecord | null | undefined) => item && [item.invID, item.at, item.quantity, item.data];
  const current = model.tables.item.get(change.id) ?? null;
  if (jsonEqual(essentials(current), essentials(change.after)) && !revivedIDs.includes(change.id)) return;
  const { uniqueID, data } = (change.before ?? change.after) as ItemRecord;
  refuse('movedOn', { item: nameOf(model.catalogue.typeOf(uniqueID), data) });
}
