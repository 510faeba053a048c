import { fold } from '../../../core/text/fold.ts';

/** Such as "civil_protection". */
export function idFromName(name: string): string {
  return fold(name)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '')
    .slice(0, 100);
}
