/** The bytes of JavaScript that a page has downloaded so far, as they came over the wire. */
export function scriptBytesOf(page) {
  return page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );
}
