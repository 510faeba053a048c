import { isCodePage } from '../files/decode.ts';
import { PortingError } from '../limits.ts';
import { asLatin1, type Bytes, bytesOfBlob, type Spool, spoolToBlob } from './bytes.ts';
import type { Database, DatabaseOptions } from './database.ts';
import { openDump } from './dump/dump.ts';
import { toUtf8, wideEncodingOf } from './dump/encodings.ts';
import { Problems } from './problems.ts';
import { readSqlite, type SqliteConnection } from './sqlite.ts';
import { gunzip, unzip } from './unpacking.ts';

/** What a browser and Node each do in their own way. */
export interface DatabaseHost {
  spool: Spool;
  connect(name: string, sqliteFile: Bytes, problems: Problems): Promise<SqliteConnection>;
}

export const SQLITE_MARK = 'SQLite format 3\0';
const HEAD_BYTES = 4096;
/** As in a zip of a .sql.gz. */
const MOST_PACKINGS = 2;

const OTHER_FORMATS: [mark: RegExp, advice: string][] = [
  [
    /^(Rar!|7z\xbc\xaf|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd)|^.{257}ustar/s,
    'is an archive that is neither a zip nor a gzip. Unpack it first',
  ],
  [/^PGDMP|^--\s+-- PostgreSQL/, 'is from PostgreSQL. Only MySQL, MariaDB and SQLite are read'],
  [/^\x37\x7f.[\x82\x83]|^\xd9\xd5.\xf9/s, "is a SQLite file's journal. Choose the database beside it"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml)/i, 'is a web page or XML. Export the database as SQL'],
  [/^version https:\/\/git-lfs/, 'only points to a file in Git LFS. Download that file'],
];

/** Opens a SQLite file or a SQL dump, which may be packed. The bytes say which it is, and the name is for messages. */
export async function openDatabase(name: string, file: Blob, options: DatabaseOptions = {}): Promise<Database> {
  const connect: DatabaseHost['connect'] = async (...given) => (await import('./sqlite-wasm.ts')).connectWasm(...given);
  return openBytes(name, bytesOfBlob(file), { spool: spoolToBlob, connect }, options);
}

/** It takes the file over, and closes it in every case. */
export async function openBytes(
  name: string,
  file: Bytes,
  host: DatabaseHost,
  options: DatabaseOptions,
): Promise<Database> {
  const problems = new Problems();
  let bytes = file;
  const readHead = () => bytes.read(0, Math.min(HEAD_BYTES, bytes.size));
  const replaceWith = async (parts: AsyncIterable<Uint8Array>) => {
    const former = bytes;
    bytes = await host.spool(parts);
    await former.close();
  };

  try {
    requireCodePage(options);
    for (let packings = 0; packings < MOST_PACKINGS; packings++) {
      const [first, second, third = 0] = await readHead();
      if (first === 0x1f && second === 0x8b) await replaceWith(gunzip(name, bytes, problems, options));
      else if (first === 0x50 && second === 0x4b && third < 8) await replaceWith(unzip(name, bytes, options));
    }
    if (bytes.size === 0) throw new PortingError(`${name} is empty.`);

    const head = await readHead();
    const text = asLatin1(head);
    if (text.startsWith(SQLITE_MARK)) {
      const connection = await host.connect(name, bytes, problems);
      await bytes.close();
      return await readSqlite(name, connection, problems, options);
    }
    const advice = OTHER_FORMATS.find(([mark]) => mark.test(text))?.[1];
    if (advice) throw new PortingError(`${name} ${advice}.`);

    const encoding = wideEncodingOf(head, options.codePage);
    if (encoding) await replaceWith(toUtf8(bytes, encoding, problems, options));
    return await openDump(name, bytes, problems, options);
  } catch (error) {
    await bytes.close();
    throw error;
  }
}

export function requireCodePage({ codePage }: DatabaseOptions): void {
  if (codePage !== undefined && !isCodePage(codePage))
    throw new PortingError(`There is no encoding called ${codePage}.`);
}
