import { backend } from './backend.ts';
import { replyTo } from './http.ts';

/** A reply that is a file. It rejects as `request` does. */
export async function download(path: string): Promise<Blob> {
  const sent = backend.fetch(path);
  const response = await sent.catch(() => undefined);
  return response?.ok ? response.blob() : replyTo(sent);
}
