import { type RefObject, useLayoutEffect, useState } from 'react';

/** Rows come and go in blocks of this many, with one block to spare on each side. */
const BLOCK = 4;

/** The rows of a grid that are in or near its scroller's view. */
export function useVisibleRows(scroller: RefObject<HTMLElement | null>, rows: number, isLong: boolean) {
  const [first, setFirst] = useState(1);
  const [last, setLast] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !isLong) return;
    const measure = () => {
      const blockHeight = (element.scrollHeight / rows) * BLOCK;
      if (blockHeight === 0) return;
      setFirst(Math.max(1, (Math.floor(element.scrollTop / blockHeight) - 1) * BLOCK + 1));
      setLast((Math.ceil((element.scrollTop + element.clientHeight) / blockHeight) + 1) * BLOCK);
    };
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    element.addEventListener('scroll', measure);
    measure();
    return () => {
      resizes.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, rows, isLong]);

  return isLong ? { first, last: Math.min(last, rows) } : { first: 1, last: rows };
}
