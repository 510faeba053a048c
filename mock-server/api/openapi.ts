import * as z from 'zod/mini';
import { REFUSALS } from '../../src/core/messages/english/refusals.ts';
import { STAFF_REFUSALS } from '../../src/core/messages/english/staff-refusals.ts';
import { EVENTS, type EventKey } from '../game/events/definitions.ts';
import { EVENT_PREFIX } from '../game/events/event-bus.ts';
import { KEY_HEADER, KEY_PATTERN } from './idempotency.ts';
import { replyMetadata, says } from './replies/common.ts';
import { eventReplies } from './replies/events.ts';
import type { Caller, DeclaredRoute, Reply } from './routes.ts';

const SECURITY: Partial<Record<Caller, object[]>> = {
  anyone: [],
  player: [{ session: [] }],
  token: [{ token: [] }],
  playerOrToken: [{ session: [] }, { token: [] }],
};

const refusalSchema = z.object({
  error: z.object({
    code: z.literal(Object.keys({ ...REFUSALS, ...STAFF_REFUSALS })),
    message: z.string(),
    params: z.optional(z.record(z.string(), z.unknown())),
    says,
    op: z.optional(z.int()),
    field: z.optional(z.string()),
  }),
});

const keyParameter = {
  name: KEY_HEADER,
  in: 'header',
  required: false,
  description: 'A repeat with the same key gets the first answer. The same key on another request is refused.',
  schema: { type: 'string', pattern: KEY_PATTERN.source },
};

const anyObject = z.record(z.string(), z.unknown());

/** The outline of the document itself. The rest is as the OpenAPI specification has it. */
export const documentSchema = z.object({
  openapi: z.string(),
  info: anyObject,
  paths: anyObject,
  components: anyObject,
});

type Components = Record<string, object>;

/** The OpenAPI 3.1 document, made from the schemas that the routes declare. */
export function describeApi(routes: DeclaredRoute[], cookie: string) {
  const paths: Record<string, Record<string, object>> = {};
  const schemas: Components = { Refusal: toJsonSchema(refusalSchema) };
  for (const route of routes.filter(({ caller }) => caller !== 'console').flatMap(withEachEvent)) {
    const path = `/api${route.path.replace(/\/:(\w+)/g, '/{$1}')}`;
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route, schemas) };
  }
  const securitySchemes = {
    token: { type: 'http', scheme: 'bearer' },
    session: { type: 'apiKey', in: 'cookie', name: cookie },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Quartermaster', version: '1' },
    paths,
    components: { securitySchemes, parameters: { IdempotencyKey: keyParameter }, schemas },
  };
}

/** One route serves all the events, and each has arguments and a reply of its own. */
function withEachEvent(route: DeclaredRoute): DeclaredRoute[] {
  if (route.path !== '/events/:name') return [route];
  return Object.entries(EVENTS).map(([key, { summary, parameters, fromBrowser }]) => {
    const titled = Object.entries(parameters).map(([title, schema]) =>
      z.clone(schema as z.ZodMiniType).register(z.globalRegistry, { title }),
    );
    const body = z.object({ args: z.tuple(titled as [z.ZodMiniType]) });
    return {
      ...route,
      path: `/events/${EVENT_PREFIX}${key}`,
      summary,
      body,
      reply: eventReplies[key as EventKey],
      caller: fromBrowser ? 'playerOrToken' : 'token',
    };
  });
}

function operationOf(route: DeclaredRoute, components: Components) {
  const { path, summary, caller, privilege, body, accepts, query, takesKey, reply } = route;
  const inPath = [...path.matchAll(/\/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const { properties = {}, required = [] } = query ? toJsonSchema(query) : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    schema,
  }));
  const request = body ?? accepts;
  return {
    summary,
    description: privilege && `A player needs the privilege \`${privilege}\`.`,
    security: SECURITY[caller],
    parameters: [...inPath, ...inQuery, ...(takesKey ? [{ $ref: '#/components/parameters/IdempotencyKey' }] : [])],
    requestBody: request && { required: true, content: json(toJsonSchema(request)) },
    responses: {
      200: { description: 'Done, and committed.', content: reply && contentOf(reply, components) },
      '4XX': { description: 'Refused. Nothing has changed.', content: json({ $ref: '#/components/schemas/Refusal' }) },
    },
  };
}

const json = (schema: object) => ({ 'application/json': { schema } });

/** Adds the named shapes that the reply uses to `components`. */
function contentOf(reply: Reply, components: Components) {
  if (typeof reply === 'string') return { [reply]: { schema: { type: 'string' } } };
  const converted = z.toJSONSchema(reply, { metadata: replyMetadata, override: overrideInReply });
  const text = JSON.stringify(converted).replaceAll('"#/$defs/', '"#/components/schemas/');
  const { $schema: _dialect, $defs: named, ...schema } = JSON.parse(text) as z.core.JSONSchema.BaseSchema;
  Object.assign(components, named);
  return json(schema);
}

/** Replies share schemas with requests but do not promise their limits, which a later release may raise. */
const REQUEST_LIMITS = ['minimum', 'maximum', 'minLength', 'maxLength', 'minItems', 'maxItems', 'propertyNames'];

const overrideInReply: z.core.ToJSONSchemaParams['override'] = ({ jsonSchema }) => {
  // A later release may add fields to any object, even to one that a request has to give exactly.
  if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  // A tuple's length is part of its shape.
  if (jsonSchema.prefixItems) return;
  for (const keyword of REQUEST_LIMITS) delete jsonSchema[keyword];
};

function toJsonSchema(schema: z.ZodMiniType) {
  // The output side, which for Lua's values is their plain form.
  const { $schema: _dialect, ...converted } = z.toJSONSchema(schema, {
    io: 'output',
    unrepresentable: 'any',
    override,
  });
  return converted;
}

/** The output of a lenient object has no unknown keys, but a request may. */
const override: z.core.ToJSONSchemaParams['override'] = ({ zodSchema, jsonSchema }) => {
  const { def } = zodSchema._zod;
  if (def.type === 'object' && !def.catchall) delete jsonSchema.additionalProperties;
};
