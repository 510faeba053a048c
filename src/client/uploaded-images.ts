import { backend } from './backend.ts';

/** By icon: the images that a page is showing before it uploads them. */
export const unsentImages = new Map<string, Blob>();

/** Through the backend, since the static build and the designer's preview have no server at that path. */
export async function fetchUploaded(icon: string): Promise<Response> {
  const unsent = unsentImages.get(icon);
  return unsent ? new Response(unsent) : backend.fetch(icon.slice('/api'.length));
}
