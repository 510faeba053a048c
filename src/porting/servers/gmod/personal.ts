import type { Json, JsonObject } from '../../../core/data/json.ts';
import { isTable } from './formats/lua-table.ts';
import { RAW_TEXT_KEY } from './formats/stored-table.ts';

// What is about the person behind a character, or their rank on the server, stays in the game.

const PERSONAL_PART = /address|discord|e_?mail|hwid|steam|user_?group|password|teamspeak|telegram|fingerprint|forum/i;
/** As a word of a name, so that "equip" and "ship" are not. */
const IP_WORD = /(^|_)(last|known|first|user|player|client)?ip(s|v4|v6|addr|list|history|log)?(_|\d|$)/;
const IP_ADDRESS = /\b(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)\b(?::\d{1,5})?/g;
/** A key of JSON or pON, with its value if that is text or a number, which may be cut off. */
const RAW_PAIR = /"([^"\\]{1,64})"\s{0,9}:\s{0,9}(?:"[^"]*"?|[-+.\w]+)|'([^;']{1,64});['X"\d][^;]*;?/g;

/** Of a column or a key. */
export function isPersonal(name: string): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').replace(/[^a-z\d]/gi, '_');
  return PERSONAL_PART.test(words) || IP_WORD.test(words.toLowerCase());
}

export function withoutPersonal(data: JsonObject): JsonObject {
  const kept = Object.entries(data).filter(([key]) => !isPersonal(key) && key.search(IP_ADDRESS) < 0);
  return Object.fromEntries(
    kept.map(([key, value]) => [key, cleaned(key === RAW_TEXT_KEY ? withoutPersonalPairs(value) : value)]),
  );
}

function cleaned(value: Json): Json {
  if (typeof value === 'string') return value.replace(IP_ADDRESS, '');
  if (!isTable(value)) return value;
  return Array.isArray(value) ? value.map(cleaned) : withoutPersonal(value);
}

function withoutPersonalPairs(raw: Json): Json {
  if (typeof raw !== 'string') return raw;
  return raw.replace(RAW_PAIR, (pair, jsonKey?: string, ponKey?: string) =>
    isPersonal(jsonKey ?? ponKey ?? '') ? '' : pair,
  );
}
