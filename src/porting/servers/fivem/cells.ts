import { isPlainObject, type Json, type JsonObject } from '../../../core/data/json.ts';

/** Trimmed, and undefined if that leaves nothing. */
export function textIn(value: Json | undefined): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;
}

/** Scripts store numbers as text too. */
export function numberIn(value: Json | undefined): number | undefined {
  const number = typeof value === 'number' ? value : Number(textIn(value));
  return Number.isFinite(number) ? number : undefined;
}

export function objectIn(value: Json | undefined): JsonObject | undefined {
  return isPlainObject(value) ? (value as JsonObject) : undefined;
}

/** A timestamp as Unix seconds. It names no zone, so it may be some hours out. */
export function secondsIn(value: Json | undefined): number | undefined {
  const [, date, time = '00:00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d))?/.exec(String(value)) ?? [];
  return date === undefined ? undefined : Date.parse(`${date}T${time}Z`) / 1000 || undefined;
}
