export const LINE_BREAK = /\r\n?|\n/g;

/** Returns a function from an offset to its line, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  let breaks: number[] | undefined;
  return (offset) => {
    breaks ??= Array.from(text.matchAll(LINE_BREAK), ({ index }) => index);
    return countBelow(breaks, offset, (index) => index) + 1;
  };
}

/** How many entries of a sorted list lie before `limit`. */
export function countBelow<Entry>(sorted: Entry[], limit: number, positionOf: (entry: Entry) => number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (positionOf(sorted[middle] as Entry) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
