import { asLatin1, type Bytes, partsOf } from '../bytes.ts';
import type { DatabaseOptions } from '../database.ts';
import type { Problems } from '../problems.ts';

/** MySQL's character sets, by the names that a TextDecoder knows. */
const CODE_PAGES = new Map(
  Object.entries({
    latin1: 'windows-1252',
    latin2: 'iso-8859-2',
    latin5: 'windows-1254',
    latin7: 'iso-8859-13',
    cp1250: 'windows-1250',
    cp1251: 'windows-1251',
    cp1256: 'windows-1256',
    cp1257: 'windows-1257',
    cp866: 'ibm866',
    koi8r: 'koi8-r',
    koi8u: 'koi8-u',
    greek: 'iso-8859-7',
    hebrew: 'iso-8859-8',
    tis620: 'windows-874',
    euckr: 'euc-kr',
    ujis: 'euc-jp',
    gb2312: 'gbk',
    gbk: 'gbk',
    gb18030: 'gb18030',
    big5: 'big5',
    sjis: 'shift_jis',
    cp932: 'shift_jis',
  }),
);

/** In these, half of a letter can be the byte of a backslash or a quote. */
const WIDE = /^(utf-16|gb|big5|shift_jis)/;

/** UTF-8's letters as they look once a console has taken them for its own code page. */
const GARBLED = /[├┬╨╤][^\s\w─-┿═-╬]|Ã[\xa0-\xbf]/;

export function codePageOf(characterSet: string): string | undefined {
  return CODE_PAGES.get(characterSet.toLowerCase());
}

/** The encoding of a dump that has to be converted before its bytes can be read as SQL. */
export function wideEncodingOf(head: Uint8Array, givenCodePage: string | undefined): string | undefined {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';

  const codePage = givenCodePage ?? codePageOf(/\bSET NAMES '?(\w+)/i.exec(asLatin1(head))?.[1] ?? '');
  return codePage && WIDE.test(new TextDecoder(codePage).encoding) ? codePage : undefined;
}

export async function* toUtf8(
  bytes: Bytes,
  encoding: string,
  problems: Problems,
  options: DatabaseOptions,
): AsyncGenerator<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  for await (const part of partsOf(bytes, options.onProgress)) {
    const text = decoder.decode(part, { stream: true });
    if (encoding.startsWith('utf-16') && GARBLED.test(text)) {
      problems.add(
        "Accented letters in the dump look garbled, as PowerShell's > leaves them. Dump it again with --result-file.",
      );
    }
    yield encoder.encode(text);
  }
}
