import { useQuery } from '@tanstack/react-query';
import { request } from '../../../client/http.ts';
import { sendImageFiles, type UploadOptions } from '../../../client/image-upload.ts';
import { wordedQuery } from '../../../client/query-client.ts';
import { write } from '../../../client/write.ts';
import type { ImportStatus, RunRequest } from '../../../core/protocol/import-job.ts';
import { MOST_IMPORTED, type PortingWorld } from '../../../core/protocol/porting.ts';
import { counted } from '../../../core/text/counted.ts';
import type { ServerReading } from '../../../porting/servers/picked-server.ts';
import { reviewDefinitions } from '../../../porting/servers/server-import.ts';

const STATUS_PATH = '/admin/world-import';
const POLL_MS = { running: 300, idle: 10_000 };

/** What stays in the browser of a server whose snapshot is uploaded. Each run needs it. */
export interface UploadedServer extends Omit<ServerReading, 'parts'> {
  id: string;
}

export type RunChoice = Pick<RunRequest, 'isDryRun' | 'overwrite'>;

export function jobPath(id: string): string {
  return `${STATUS_PATH}/${id}`;
}

export function useImportStatus() {
  return useQuery({
    ...wordedQuery<ImportStatus>('serverImport', STATUS_PATH),
    refetchInterval: ({ state }) => POLL_MS[state.data?.job?.run?.state === 'running' ? 'running' : 'idle'],
  });
}

export async function uploadSnapshot(id: string, { title, parts }: ServerReading, options: Required<UploadOptions>) {
  await write('PUT', jobPath(id), { title, parts: parts.length });
  for (const [index, part] of parts.entries()) {
    options.signal.throwIfAborted();
    options.onProgress(index, parts.length);
    await write('POST', `${jobPath(id)}/parts`, { index, json: await part.text() });
  }
}

/** The definitions are compared with the world as it is now. Pictures are sent only for the real import. */
export async function startRun(server: UploadedServer, choice: RunChoice, options: UploadOptions = {}): Promise<void> {
  if (!choice.isDryRun) await sendImageFiles(server.images, options);
  const definitions = reviewDefinitions(server, await request<PortingWorld>('/admin/porting'), choice.overwrite);
  if (definitions && definitions.definitions.length > MOST_IMPORTED)
    throw new Error(`The console takes up to ${counted(MOST_IMPORTED, 'definition')}. Import it on the command line.`);
  options.signal?.throwIfAborted();
  const images = server.images.map(({ id, name }) => ({ id, name }));
  await write('POST', `${jobPath(server.id)}/runs`, { ...choice, definitions, images } satisfies RunRequest);
}

/** Whichever the server holds for this admin, which may be newer than the page knows. */
export async function discardUpload(): Promise<void> {
  const { job } = await request<ImportStatus>(STATUS_PATH);
  if (job) await write('DELETE', jobPath(job.id));
}
