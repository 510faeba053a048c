import type { Definitions, SharedItemType } from '../core/protocol/definitions.ts';
import { request } from './http.ts';

/** Definitions with all their item types. A catalogue never changes under its id, so the browser's cache keeps it. */
export async function withCatalogue(catalogueID: string, differences: Definitions): Promise<Definitions> {
  const published = await request<SharedItemType[]>(`/catalogues/${catalogueID}`);
  const { removed = [], itemTypes: changed, ...others } = differences;
  const types = new Map([...published, ...changed].map((type) => [type.uniqueID, type]));
  for (const uniqueID of removed) types.delete(uniqueID);
  return { ...others, itemTypes: [...types.values()] };
}
