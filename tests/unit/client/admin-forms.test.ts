import { expect, it } from 'vitest';
import { DEFINITION_SCHEMAS } from '../../../src/core/admin/schemas.ts';
import { faultsIn } from '../../../src/core/data/validation.ts';
import { say } from '../../../src/core/messages/message.ts';
import { BODYGROUPS, NUMERIC, scaled, VECTOR } from '../../../src/features/admin/form/notations.ts';
import { withValue } from '../../../src/features/admin/form/paths.ts';
import { plainWording } from '../../../src/features/admin/form/wording.ts';
import { flowsByPeriod, periodsOf, SPANS } from '../../../src/features/admin/overview/periods.ts';

it.each([
  [' 1.5 ', NUMERIC, 1.5],
  ['1,5', NUMERIC, '1,5'],
  ['7', scaled(100), 0.07],
  ['Vector(1, -2.5, 3)', VECTOR, { x: 1, y: -2.5, z: 3 }],
  ['setpos 1.000000 2.000000 3.000000;', VECTOR, { x: 1, y: 2, z: 3 }],
  ['1 2', VECTOR, '1 2'],
  ['1, 2', BODYGROUPS, [1, 2]],
  ['hat=1, vest = 2', BODYGROUPS, { hat: 1, vest: 2 }],
  ['0120', BODYGROUPS, '0120'],
])('reads what is typed as "%s"', (text, notation, value) => expect(notation.parse(text)).toEqual(value));

it('sets and removes values under any key, without touching the original', () => {
  const fields = Object.freeze({ spawns: Object.freeze({ 'rp.v2': [1, 2] }) });
  expect(withValue(fields, ['spawns', 'rp.v2', 0], undefined)).toEqual({ spawns: { 'rp.v2': [2] } });
  expect(Object.keys(withValue({}, '__proto__', 1))).toEqual(['__proto__']);
});

it('words the shared schema’s faults for a form', () => {
  const fields = { name: 'X', placeID: '', sells: [{ uniqueID: 'rope', price: 1.5, stock: -1 }] };
  const faults = faultsIn(DEFINITION_SCHEMAS.shops, fields, plainWording);
  expect(faults[1]).toEqual({
    path: 'sells.0.stock',
    message: { code: 'form.tooSmall', params: { min: 0, type: 'number' } },
  });
  expect(faults.map(({ path, message }) => ({ path, message: say(message) }))).toEqual([
    { path: 'sells.0.price', message: 'Enter a whole number' },
    { path: 'sells.0.stock', message: 'At least 0' },
    { path: 'placeID', message: 'Required' },
  ]);
});

it('plots each hour’s totals under its own day, apart from a server’s import', () => {
  const at = (day, hour) => new Date(2026, 5, day, hour).getTime();
  const rows = [at(9, 23), at(10, 0), at(10, 11)].map((time) => ({ at: time, moneyIn: 5, moneyOut: 1 }));
  rows.push({ at: at(10, 11), type: 'importWorld', moneyIn: 1e9, moneyOut: 0 });
  expect(flowsByPeriod(periodsOf(SPANS.week, at(10, 12)), rows, 'money').slice(-3)).toEqual([
    { label: '8 Jun', in: 0, out: 0 },
    { label: '9 Jun', in: 5, out: 1 },
    { label: '10 Jun', in: 10, out: 2 },
  ]);
});
