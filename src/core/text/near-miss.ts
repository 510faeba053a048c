import leven from 'leven';

export const MOST_SLIPS = 2;

/** The known word that `typed` is closest to, whatever its case, if that is within a few slips of the finger. */
export function nearestWord(typed: string, known: readonly string[], allowed = MOST_SLIPS): string | undefined {
  const slipsFrom = (word: string) => leven(typed.toLowerCase(), word.toLowerCase());
  const near = known.filter((word) => slipsFrom(word) <= allowed);
  return near.sort((a, b) => slipsFrom(a) - slipsFrom(b))[0];
}
