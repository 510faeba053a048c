import { Gunzip } from 'fflate';
import { StoreError } from '../store.ts';

/** The longest ledger entry, which is an import at its limit, is well below this. */
const MAX_LINE_LENGTH = 128 * 1024 * 1024;

/** Deflate expands at most a thousandfold, so a slice this small keeps memory bounded. */
const SLICE_BYTES = 16 * 1024;

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** The lines of a file, gzipped or not, since some browsers unpack what they download. */
export async function* linesIn(chunks: Chunks, maxBytes: number): AsyncGenerator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let unfinished = '';
  let total = 0;

  for await (const bytes of unpacked(chunks)) {
    total += bytes.length;
    if (total > maxBytes)
      throw new StoreError(`That backup unpacks to more than ${maxBytes / 2 ** 20} MB, which is the limit here.`);
    const [first, ...others] = decoder.decode(bytes, { stream: true }).split('\n');
    const lines = [unfinished + first, ...others];
    unfinished = lines.pop() as string;
    if (unfinished.length > MAX_LINE_LENGTH) throw new Error('a line has no end');
    for (const line of lines) yield line.trimEnd();
  }
  yield unfinished.trimEnd();
}

async function* unpacked(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  const gunzip = new Gunzip((chunk) => output.push(chunk));
  let isPacked: boolean | undefined;

  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      const slice = chunk.subarray(start, start + SLICE_BYTES);
      isPacked ??= slice[0] === 0x1f;
      if (isPacked) gunzip.push(slice);
      else output.push(slice);
      yield* output.splice(0);
    }
  }
  if (isPacked) gunzip.push(new Uint8Array(), true);
  yield* output;
}
