import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import CRC32 from 'crc-32';

export function pngChunk(tag, data = Buffer.alloc(0)) {
  const chunk = Buffer.alloc(12 + data.length);
  chunk.writeUInt32BE(data.length);
  chunk.write(tag, 4);
  data.copy(chunk, 8);
  chunk.writeInt32BE(CRC32.buf(chunk.subarray(4, -4)), 8 + data.length);
  return chunk;
}

/** A PNG in one shade of grey, from 0 to 255. `chunks` go before its pixels. */
export function png(shade = 0, { width = 8, height = 8, chunks = [] } = {}) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const row = Buffer.alloc(width + 1, shade).fill(0, 0, 1);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', header),
    ...chunks,
    pngChunk('IDAT', deflateSync(Buffer.concat(Array(height).fill(row)))),
    pngChunk('IEND'),
  ]);
}

export const idOf = (bytes, format = 'png') => `${createHash('sha256').update(bytes).digest('hex')}.${format}`;
export const iconOf = (bytes, format = 'png') => `/api/images/${idOf(bytes, format)}`;

/** The body that sends files, which are given by name. */
export const filesRequest = (files) => ({
  files: Object.entries(files).map(([name, bytes]) => ({ name, bytes: Buffer.from(bytes).toString('base64') })),
});

/** Sends files and adds them to the world, as the console does. Resolves to the last reply. */
export async function upload(http, files, items) {
  const sent = await http.post('/api/admin/image-files', filesRequest(files));
  if (sent.status !== 200) return sent;
  const images = Object.keys(files).map((name, index) => ({ name, id: sent.body.ids[index] }));
  return http.post('/api/admin/images', { images, items });
}
