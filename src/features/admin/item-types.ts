import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { request } from '../../client/http.ts';
import { apiQuery } from '../../client/query-client.ts';
import { queryKeys } from '../../client/query-keys.ts';
import type { ItemFields } from '../../core/items/definition.ts';
import type { Definitions } from '../../core/protocol/definitions.ts';

let batch: { ids: string[]; reply: Promise<Definitions> } | undefined;

/** Every row that asks during one render shares one request. */
export async function fetchItemType(uniqueID: string): Promise<ItemFields | null> {
  if (!batch) {
    const ids: string[] = [];
    const reply = new Promise((resolve) => setTimeout(resolve)).then(() => {
      batch = undefined;
      return request<Definitions>('/admin/item-types', { types: ids });
    });
    batch = { ids, reply };
  }
  batch.ids.push(uniqueID);
  const { itemTypes } = await batch.reply;
  return itemTypes.find((type) => type.uniqueID === uniqueID)?.fields ?? null;
}

/** Null if there is no such type, and undefined until that is known. */
export function useItemType(uniqueID: string): ItemFields | null | undefined {
  return useQuery({
    queryKey: [...queryKeys.definitions, 'item type', uniqueID],
    queryFn: () => fetchItemType(uniqueID),
  }).data;
}

/** What a preview of these types needs. */
export function useDefinitions(types: string[]): Definitions | undefined {
  const query = apiQuery<Definitions>('definitions', '/admin/item-types', { types: [...new Set(types)] });
  return useQuery({ ...query, placeholderData: keepPreviousData }).data;
}
