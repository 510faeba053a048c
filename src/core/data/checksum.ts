import CRC32 from 'crc-32';

/** Tells texts apart, but is no defence against someone who wants two to match. */
export function checksumOf(text: string): number {
  return CRC32.str(text);
}
