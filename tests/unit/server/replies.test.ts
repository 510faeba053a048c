import { describe, expect, it } from 'vitest';
import { DocumentedReplies } from '../../support/documented-replies.ts';
import { sendExamples } from '../../support/route-examples.ts';
import { serveTown } from '../../support/served-town.ts';

/** These are the validators of what an admin saves. It is replied whole, so no handler can drop one field of it. */
const SAVED_WHOLE = /^(Faction|FactionFields|Class|ClassFields|ItemFields|Settings|Rules)\b/;

const documentOf = async (town) => (await town.server.get('/api/openapi.json')).body;

it('every documented route replies what the document says, no more and no less', async () => {
  const town = await serveTown();
  const documented = new DocumentedReplies(await documentOf(town));
  const exchanges = await sendExamples(town.url);

  expect(exchanges.flatMap((exchange) => documented.faultsOf(exchange))).toEqual([]);
  expect(documented.routesWithoutReply, 'Add an example to route-examples.ts').toEqual([]);
  const missing = documented.fieldsInNoReply.filter((field) => !SAVED_WHOLE.test(field));
  expect(missing, 'Either a handler has lost these, or route-examples.ts needs a request that shows them').toEqual([]);
});

it('a shape that replies share is in the document once', async () => {
  const { paths, components } = await documentOf(await serveTown());
  const replies = Object.values(paths).flatMap((methods) => Object.values(methods).map(({ responses }) => responses));
  const objectsIn = (value) => {
    if (typeof value !== 'object' || value === null) return [];
    const inner = Object.values(value).flatMap(objectsIn);
    return value.type === 'object' && value.properties ? [JSON.stringify(value.properties), ...inner] : inner;
  };
  const objects = objectsIn([replies, components.schemas]);
  const repeated = objects.filter((fields, index) => objects.indexOf(fields) < index);
  // Two fields, such as an id and a name, may be alike by chance.
  expect(repeated.filter((fields) => Object.keys(JSON.parse(fields)).length > 2)).toEqual([]);
});

describe('holding a reply to the document', () => {
  const properties = { id: { type: 'integer' }, slot: { type: 'string' } };
  const items = { type: 'array', items: { $ref: '#/components/schemas/Item' } };
  const operation = { responses: { 200: { content: { 'application/json': { schema: items } } } } };
  const document = {
    paths: { '/api/bags/{id}': { get: operation, put: operation } },
    components: { schemas: { Item: { type: 'object', properties, required: ['id'] } } },
  };
  const exchange = { method: 'GET', path: '/api/bags/7', mediaType: 'application/json', body: [{ id: 1 }] };

  it.each([
    ['reply/0/price is not in the schema', { body: [{ id: 1, price: 5 }] }],
    ['reply/0/id must be integer', { body: [{ id: '1' }] }],
    ["reply/0 must have required property 'id'", { body: [{}] }],
    ['has no schema for text/csv', { mediaType: 'text/csv' }],
  ])('says that a route %s', (fault, changes) => {
    const faults = new DocumentedReplies(document).faultsOf({ ...exchange, ...changes });
    expect(faults).toEqual([`GET /api/bags/{id} ${fault}`]);
  });

  it('lists the routes and the fields that no reply has shown', () => {
    const documented = new DocumentedReplies(document);
    expect(documented.faultsOf(exchange)).toEqual([]);
    expect(documented.routesWithoutReply).toEqual(['PUT /api/bags/{id}']);
    expect(documented.fieldsInNoReply).toEqual(['Item.slot']);
  });
});
