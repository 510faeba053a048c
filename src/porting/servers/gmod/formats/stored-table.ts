import type { JsonObject } from '../../../../core/data/json.ts';
import { decodeJson } from './game-json.ts';
import { asObject, type Decoded, isTable } from './lua-table.ts';
import { decodePon } from './pon.ts';

/** Where data keeps the stored text of which only a part could be read. */
export const RAW_TEXT_KEY = 'unreadableText';

/** Every framework has stored its tables as JSON at one time and as pON at another. */
export function decodeTable(text: string): Decoded {
  const json = decodeJson(text);
  if (json.isWhole) return isTable(json.value) ? json : { value: undefined, isWhole: json.value === null, reached: 0 };
  const pon = decodePon(text);
  const best = pon.isWhole || pon.reached > json.reached ? pon : json;
  return isTable(best.value) ? best : { ...best, value: undefined };
}

/** A `data` column. If it is damaged, this is what can be read, with the whole text beside it. */
export function decodeData(text: string | undefined): { data: JsonObject; isWhole: boolean } {
  if (text === undefined) return { data: {}, isWhole: true };
  const { value, isWhole } = decodeTable(text);
  return { data: isWhole ? asObject(value) : { ...asObject(value), [RAW_TEXT_KEY]: text }, isWhole };
}
