import type { SharedItemType } from '../core/protocol/definitions.ts';
import type { Welcome } from '../core/protocol/socket.ts';
import { request } from './http.ts';

/** A welcome with all its item types. The catalogue's address never changes its content, so the browser's cache keeps it. */
export async function withCatalogue({ catalogueID, ...welcome }: Welcome): Promise<Welcome> {
  const published = await request<SharedItemType[]>(`/catalogues/${catalogueID}`);
  const { removed = [], itemTypes: changed, ...others } = welcome.definitions;
  const types = new Map([...published, ...changed].map((type) => [type.uniqueID, type]));
  for (const uniqueID of removed) types.delete(uniqueID);
  return { ...welcome, definitions: { ...others, itemTypes: [...types.values()] } };
}
