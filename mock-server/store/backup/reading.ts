import * as z from 'zod/mini';
import { fromBase64 } from '../../../src/core/data/base64.ts';
import { readKey } from '../../../src/core/data/json.ts';
import { check } from '../../../src/core/data/validation.ts';
import { IMAGE_ID } from '../../../src/core/images/image-id.ts';
import { say } from '../../../src/core/messages/message.ts';
import { createTables } from '../../../src/core/state/tables.ts';
import { parseJson } from '../../../src/core/text/decode-text.ts';
import { type ImageFile, PAGE_BYTES, StoreError } from '../store.ts';
import type { Archive, StoredRows } from './archive.ts';
import { addToChecksum, BACKUP_FORMAT, BACKUP_MARK } from './archive.ts';
import { linesIn } from './lines.ts';

const id = z.union([z.int(), z.string()]);
const entity = z.literal(Object.keys(createTables()));
const body = z.looseObject({ id });

const headerSchema = z.object({ format: z.int(), worldID: z.string(), counters: z.record(z.string(), z.int()) });

const LINE_KINDS = {
  record: { list: 'records', schema: z.object({ entity, id, after: body }) },
  entry: {
    list: 'entries',
    schema: z.object({
      seq: z.int(),
      at: z.number(),
      type: z.string(),
      playerID: z.nullable(z.int()),
      actionID: z.nullable(z.string()),
      changes: z.array(z.object({ entity, id, before: z.nullable(body), after: z.nullable(body) })),
    }),
  },
  receipt: {
    list: 'receipts',
    schema: z.object({
      playerID: z.int(),
      actionID: z.string(),
      outcome: z.object({ ok: z.boolean() }),
      seq: z.nullable(z.int()),
    }),
  },
  request: {
    list: 'requests',
    schema: z.object({ id: z.string(), fingerprint: z.string(), at: z.number(), answer: z.looseObject({}) }),
  },
  imageFile: {
    list: 'imageFiles',
    schema: z.object({ id: z.string().check(z.regex(IMAGE_ID)), bytes: z.string() }),
  },
} as const;

/** Reads the header now, and the rest as it is asked for. */
export async function readBackup(chunks: Parameters<typeof linesIn>[0], maxBytes = Infinity): Promise<Archive> {
  const lines = linesIn(chunks, maxBytes);
  const { value: first = '' } = await lines
    .next()
    .catch((error) => (error instanceof StoreError ? Promise.reject(error) : { value: '' }));
  const parsed = parseJson(first);
  const [mark, fields] = 'value' in parsed && Array.isArray(parsed.value) ? parsed.value : [];
  if (mark !== BACKUP_MARK) throw new StoreError('That is not a Quartermaster backup, or its start is damaged.');
  if (fields?.format > BACKUP_FORMAT) {
    throw new StoreError(
      `That backup has format ${fields.format}, and this Quartermaster reads up to ${BACKUP_FORMAT}.`,
    );
  }

  const header = check(headerSchema, fields);
  if ('problem' in header) throw damaged(`line 1: ${say(header.problem)}`);
  return { header: header.value, pages: pagesIn(lines, addToChecksum(0, first)) };
}

function damaged(detail: string): StoreError {
  return new StoreError(`That backup is damaged: ${detail}.`);
}

function emptyPage(): Required<StoredRows> {
  return { records: [], entries: [], receipts: [], requests: [], imageFiles: [] };
}

async function* pagesIn(lines: AsyncIterable<string>, headerChecksum: number): AsyncGenerator<StoredRows> {
  let page = emptyPage();
  let pageBytes = 0;
  let checksum = headerChecksum;
  let number = 1;
  let hasEnded = false;

  try {
    for await (const line of lines) {
      if (line === '') continue;
      number++;
      if (hasEnded) throw damaged('something follows its end');
      const [kind, value] = JSON.parse(line);
      hasEnded = kind === 'end';
      if (hasEnded && value !== checksum) throw damaged('its contents do not match its checksum');
      if (!hasEnded) addLine(page, kind, value);
      checksum = addToChecksum(checksum, line);
      pageBytes += line.length;
      if (pageBytes < PAGE_BYTES) continue;
      yield page;
      page = emptyPage();
      pageBytes = 0;
    }
  } catch (error) {
    throw error instanceof StoreError
      ? error
      : damaged(`it cannot be read from about line ${number} (${(error as Error).message})`);
  }
  if (!hasEnded) throw damaged('it is cut short');
  yield page;
}

function addLine(page: StoredRows, kind: string, value: unknown): void {
  const known = readKey<(typeof LINE_KINDS)[keyof typeof LINE_KINDS]>(LINE_KINDS, kind);
  if (!known) throw new Error('a line is of no known kind');
  const checked = check<unknown>(known.schema, value);
  if ('problem' in checked) throw new Error(say(checked.problem));
  // As it came, since the schemas name only the fields that a store relies on.
  (page[known.list] as unknown[]).push(kind === 'imageFile' ? decodeImageFile(value) : value);
}

function decodeImageFile(line: unknown): ImageFile {
  const { id, bytes } = line as Record<keyof ImageFile, string>;
  return { id, bytes: fromBase64(bytes) };
}
