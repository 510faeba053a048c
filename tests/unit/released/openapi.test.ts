import { expect, it } from 'vitest';
import * as z from 'zod';
import { lostOpenApi } from '../../released/openapi.js';

const json = (schema) => ({ content: { 'application/json': { schema: z.toJSONSchema(schema, { io: 'input' }) } } });
const move = z.object({ type: z.literal('move'), item: z.int(), note: z.string().max(9).optional() });
const buy = z.object({ type: z.literal('buy'), args: z.tuple([z.string(), z.enum(['cash', 'card'])]) });
const done = z.object({ ok: z.boolean(), items: z.array(z.object({ id: z.int() })) });
const limit = { name: 'limit', in: 'query', required: false, schema: { type: 'integer' } };

function documentOf({ path = '/api/actions', method = 'post', actions = [move, buy], reply = done, ...others } = {}) {
  const { codes = ['full', 'locked'], scheme = 'bearer', ...overrides } = others;
  const refused = { content: { 'application/json': { schema: { $ref: '#/components/schemas/Refusal' } } } };
  const operation = {
    security: [{ session: [] }, { token: [] }],
    parameters: [limit],
    requestBody: { required: true, ...json(z.union(actions)) },
    responses: { 200: reply ? json(reply) : {}, '4XX': refused },
    ...overrides,
  };
  const schemas = { Refusal: z.toJSONSchema(z.object({ code: z.enum(codes) })) };
  return {
    paths: { [path]: { [method]: operation } },
    components: { securitySchemes: { token: { scheme } }, schemas },
  };
}

const withMove = (changed) => ({ actions: [changed, buy] });
const withArgs = (...args) => ({ actions: [move, buy.extend({ args: z.tuple(args) })] });

it.each([
  ['is missing', { path: '/api/deeds' }],
  ['is missing', { method: 'put' }],
  ['no longer admits token', { security: [{ session: [] }] }],
  ['query.limit is missing', { parameters: [] }],
  ['query.limit is now required', { parameters: [{ ...limit, required: true }] }],
  ['header.Key is now required', { parameters: [limit, { name: 'Key', in: 'header', required: true, schema: {} }] }],
  ['body is no longer application/json', { requestBody: undefined }],
  ['body can no longer be an object whose type is "buy"', { actions: [move] }],
  ['body.note is missing', withMove(move.omit({ note: true }))],
  ['body.to is now required', withMove(move.extend({ to: z.int() }))],
  ['body.item can no longer be integer', withMove(move.extend({ item: z.string() }))],
  ['body.note now has maxLength 5', withMove(move.extend({ note: z.string().max(5).optional() }))],
  ['body[any key] can no longer be anything', withMove(move.strict())],
  ['body.args[1] can no longer be "card"', withArgs(z.string(), z.enum(['cash']))],
  ['reply 200 is no longer application/json', { reply: null }],
  ['reply 200.items[].id is missing', { reply: done.extend({ items: z.array(z.object({})) }) }],
  ['reply 200.ok may now be absent', { reply: done.partial({ ok: true }) }],
  ['reply 200.ok can now be null', { reply: done.extend({ ok: z.boolean().nullable() }) }],
  ['reply 4XX is missing', { responses: { 200: json(done) } }],
  ['reply 4XX.code can no longer be "locked"', { codes: ['full'] }],
])('notices that a route %s', (loss, changes) => {
  expect(lostOpenApi(documentOf(), documentOf(changes))).toEqual([`POST /api/actions ${loss}`]);
});

it('notices another way of signing in', () => {
  expect(lostOpenApi(documentOf(), documentOf({ scheme: 'basic' }))).toEqual(['The token scheme has changed']);
});

it('lets things be added and widened', () => {
  const wider = move.extend({
    item: z.union([z.number(), z.string()]),
    note: z.string().optional(),
    x: z.int().optional(),
  });
  const current = documentOf({
    actions: [z.object({ type: z.literal('sell') }), buy, wider],
    reply: done.extend({ seq: z.int() }),
    codes: ['full', 'heavy', 'locked'],
    security: [],
    parameters: [{ name: 'Idempotency-Key', in: 'header', schema: { type: 'string' } }, limit],
  });
  expect(lostOpenApi(documentOf(), current)).toEqual([]);
  expect(lostOpenApi(documentOf({ reply: null }), documentOf())).toEqual([]);
});

it('follows a schema that refers to itself', () => {
  const withTree = (properties) => {
    const document = documentOf();
    const children = { type: 'array', items: { $ref: '#/components/schemas/Refusal' } };
    document.components.schemas.Refusal = { type: 'object', properties: { children, ...properties } };
    return document;
  };
  const losses = lostOpenApi(withTree({ name: { type: 'string' } }), withTree({}));
  expect(losses).toContain('POST /api/actions reply 4XX.name is missing');
});
