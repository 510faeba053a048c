import type { JsonObject } from '../../../../src/core/data/json.ts';
import type { InventoryRecord } from '../../../../src/core/state/records.ts';
import type { Run } from '../run.ts';

// An inventory's shape is its type, and the part of its data that the game decides.

const SHAPE_KEYS = ['name', 'w', 'h', 'maxWeight', 'money', 'gameMoney', 'game'];

export function shapeOf({ type, data }: Pick<InventoryRecord, 'type' | 'data'>): JsonObject {
  return { type, ...Object.fromEntries(Object.entries(data).filter(([key]) => SHAPE_KEYS.includes(key))) };
}

export function withShape(record: InventoryRecord, { type, ...data }: JsonObject): InventoryRecord {
  const others = Object.entries(record.data).filter(([key]) => !SHAPE_KEYS.includes(key));
  return { ...record, type: String(type), data: Object.freeze({ ...data, ...Object.fromEntries(others) }) };
}

export function countMoney({ report }: Run, total: 'placed' | 'kept', holder: { money?: unknown } | undefined): void {
  if (typeof holder?.money === 'number') report.totals[total].money += holder.money;
}
