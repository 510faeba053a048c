import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Table } from '../../../src/core/state/tables.ts';

const KEYS = ['a', 'b', 'c', 'd', 'e'];
const byID = (first, second) => first.id - second.id;

it('groups hold exactly the rows with their key, however rows come, move and go', () => {
  const write = fc.tuple(fc.nat(40), fc.option(fc.subarray(KEYS, { maxLength: 2 }), { freq: 2 }));
  const property = fc.property(fc.array(write, { minLength: 200, maxLength: 300 }), (writes) => {
    const table = new Table((row) => row.keys);
    for (const [id, keys] of writes) {
      table.set(id, keys && { id, keys });
      const expected = KEYS.map((key) => table.all().filter((row) => row.keys.includes(key)));
      expect(KEYS.map((key) => table.group(key).sort(byID))).toEqual(expected.map((rows) => rows.sort(byID)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});
