import type { Model } from '../../../src/core/world/model.ts';
import type { LedgerKey } from '../../store/ledger-keys.ts';

/** An entry with any of these did something to the character, or to what they wore or carried at the time. */
export function keysOfCharacter(model: Model, id: number): LedgerKey[] {
  const inventories = model.character(id)?.inventoryIDs ?? [];
  return [['character', id], ['carrier', id], ...inventories.map((invID): LedgerKey => ['inventory', invID])];
}
