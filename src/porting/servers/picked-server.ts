import { importJobText } from '../../core/messages/english/import-jobs.ts';
import { say } from '../../core/messages/message.ts';
import type { PickedImage } from '../../core/protocol/images.ts';
import { UPLOAD_LIMITS } from '../../core/protocol/import-job.ts';
import { splitSnapshot } from '../../core/snapshot/parts.ts';
import type { Snapshot } from '../../core/snapshot/snapshot.ts';
import { DATABASE_LIMITS } from '../databases/limits.ts';
import { openDatabase } from '../databases/open.ts';
import type { OfferedFile } from '../files/drop.ts';
import { pickedImage } from '../files/pictures.ts';
import { filesInZip, requireSmallZip } from '../files/zip.ts';
import type { PickedFile, Progress } from '../jobs.ts';
import { megabytes, PortingError } from '../limits.ts';
import { databaseAmong, readServer, type ServerOptions } from './read-server.ts';
import type { ServerImport } from './server-import.ts';
import { looksLikeSnapshot, readSnapshotFile } from './snapshot-file.ts';
import { isWantedInServer } from './wanted-files.ts';

/** What an admin has chosen in the console: a folder, a zip of one, a snapshot, or a database. */
export interface PickedServer {
  files: PickedFile[];
  /** In place of any that is among the files. */
  database?: PickedFile;
  options: ServerOptions;
}

/** What the worker hands to its page. A blob is passed without being copied, however many items it holds. */
export interface ServerReading extends Omit<ServerImport, 'snapshot' | 'images'> {
  /** The path of the one that was read. */
  database?: string;
  images: PickedImage[];
  /** The snapshot, as it is uploaded. */
  parts: Blob[];
}

interface ServerFile extends OfferedFile {
  blob(): Blob;
}

const HEAD_BYTES = 1024;
const DATABASE_NAME = /\.(sql|db|sqlite3?|gz)$/i;

export async function readPickedServer(
  picked: PickedServer,
  progress: Progress,
): Promise<ServerReading | 'needsDatabase'> {
  const { options } = picked;
  const [only] = picked.files.length === 1 ? picked.files.filter(isLoose) : [];
  if (only && looksLikeSnapshot(await bytesOf(only.file.slice(0, HEAD_BYTES))))
    return forUpload(await readSnapshotFile(offered(only), options.codePage), progress);

  const files = await serverFilesIn(picked.files);
  const beside = picked.files.filter((file) => isLoose(file) && DATABASE_NAME.test(file.path));
  // A zip with nothing of a server in it may be a packed database.
  const given = picked.database ?? (beside.length === 1 ? beside[0] : files.length === 0 ? only : undefined);
  const chosen = given ? offered(given) : databaseAmong(files);
  if (!chosen) return 'needsDatabase';

  const database = await openDatabase(chosen.path.split('/').at(-1) as string, chosen.blob(), {
    codePage: options.codePage,
    onProgress: (done, total) => progress('Opening the database', done, total),
  });
  const server = await readServer({ files, database }, options, progress).finally(() => database.close());
  return { ...(await forUpload(server, progress)), database: chosen.path };
}

function isLoose({ path }: PickedFile): boolean {
  return !path.includes('/');
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

function offered({ path, file }: PickedFile): ServerFile {
  return { path, size: file.size, read: () => bytesOf(file), blob: () => file };
}

async function serverFilesIn(picked: PickedFile[]): Promise<ServerFile[]> {
  const lists: ServerFile[][] = [];
  for (const one of picked) lists.push(isLoose(one) && /\.zip$/i.test(one.path) ? await unzipped(one) : [offered(one)]);
  return lists.flat().filter(({ path }) => isWantedInServer(path));
}

async function unzipped({ path: name, file }: PickedFile): Promise<ServerFile[]> {
  requireSmallZip(name, file.size);
  return filesInZip(name, await bytesOf(file)).map(({ path, size, read, parts }) => ({
    path: path.replaceAll('\\', '/'),
    size,
    read,
    blob() {
      if (size > DATABASE_LIMITS.unpackedBytes)
        throw new PortingError(`${path} unpacks to more than ${megabytes(DATABASE_LIMITS.unpackedBytes)}.`);
      try {
        return new Blob(Array.from(parts(), (part) => new Blob([part as Uint8Array<ArrayBuffer>])));
      } catch (error) {
        throw new PortingError(`${path} cannot be read: ${(error as Error).message}`, { cause: error });
      }
    },
  }));
}

async function forUpload({ snapshot, images, ...server }: ServerImport, progress: Progress): Promise<ServerReading> {
  progress('Packing', 0, 0);
  const pictures: PickedImage[] = [];
  for (const image of images) pictures.push(await pickedImage(image));
  return { ...server, images: pictures, parts: partsOf(snapshot) };
}

function partsOf(snapshot: Snapshot): Blob[] {
  const parts: Blob[] = [];
  let bytes = 0;
  for (const json of splitSnapshot(snapshot, UPLOAD_LIMITS.partBytes)) {
    const part = new Blob([json]);
    bytes += part.size;
    if (bytes > UPLOAD_LIMITS.bytes)
      throw new PortingError(say(importJobText.tooLarge({ bytes: UPLOAD_LIMITS.bytes })));
    if (part.size > UPLOAD_LIMITS.largestPartBytes) {
      throw new PortingError(
        `One character, inventory or item has about ${megabytes(UPLOAD_LIMITS.largestPartBytes)} of data or more. Import it on the command line.`,
      );
    }
    parts.push(part);
  }
  return parts;
}
