import { expect, it } from 'vitest';
import * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';
import { integer, listOf, text } from '../../../src/core/data/schemas.ts';
import { check, faultOf } from '../../../src/core/data/validation.ts';
import { declaredRulesSchema } from '../../../src/core/inventory/declared-rules.ts';
import { say } from '../../../src/core/messages/message.ts';
import { shopSchema } from '../../../src/core/trade/terms-schema.ts';

// Programs have been given zod's own English, so the catalogue has to say the same.
it.each([
  [z.string(), undefined, 'wrongType'],
  [z.string(), [], 'wrongType'],
  [z.number(), null, 'wrongType'],
  [z.number(), Number.POSITIVE_INFINITY, 'wrongType'],
  [z.number(), Number.NaN, 'wrongType'],
  [integer(1, 9), 1.5, 'wrongType'],
  [integer(1, 9), 0, 'tooSmall'],
  [integer(1, 9), 10, 'tooBig'],
  [z.int(), 2 ** 60, 'tooBig'],
  [z.number().check(z.gt(0)), 0, 'tooSmall'],
  [text(3, 1), '', 'tooSmall'],
  [text(3), 'four', 'tooBig'],
  [z.string().check(z.length(2)), 'a', 'tooSmall'],
  [listOf(z.int(), 1), [1, 2], 'tooBig'],
  [z.tuple([z.int()]), [1, 2], 'tooBig'],
  [z.literal(1), 2, 'wrongValue'],
  [z.literal(['a', 'b']), 'c', 'wrongValue'],
  [z.string().check(z.regex(/^a+$/)), 'b', 'wrongPattern'],
  [z.strictObject({}), { a: 1 }, 'unknownKeys'],
  [z.strictObject({}), { a: 1, b: 2 }, 'unknownKeys'],
  [z.record(text(1), z.int()), { ab: 1 }, 'wrongKey'],
  [z.union([z.int(), z.string()]), true, 'invalid'],
  [declaredRulesSchema, [{ kind: 'magic' }], 'wrongKind'],
])('words a schema’s fault as zod does (%#)', (schema, input, name) => {
  const [issue] = schema.safeParse(input, { error: en().localeError }).error.issues;
  const { path, message } = faultOf(check(schema, input).problem);
  expect([path, message.code, say(message)]).toEqual([issue.path.join('.'), `fault.${name}`, issue.message]);
});

it('gives a fault of our own checks as a path and a code', () => {
  const { problem } = check(shopSchema, { name: 'Stall', buys: [{ uniqueID: 'rope', priceMethod: '!price' }] });
  expect(faultOf(problem)).toEqual({
    path: 'buys.0.priceMethod',
    message: { code: 'fault.notPrefix', params: { operator: '!' } },
  });
  expect(say(problem)).toBe('buys.0.priceMethod: "!" cannot stand before a value');
});

it('repeats only so much of what was sent', () => {
  const keys = Array.from({ length: 500 }, (_, index) => [`${index}`.repeat(1000), 1]);
  const { problem } = check(z.strictObject({}), Object.fromEntries(keys));
  expect(say(problem)).toHaveLength(300);
  expect(JSON.stringify(problem).length).toBeLessThan(7000);
});
