import * as z from 'zod/mini';
import { messages } from '../../src/core/messages/refusal-texts.ts';
import { EVENTS } from '../game/events/definitions.ts';
import { EVENT_PREFIX } from '../game/events/event-bus.ts';
import { KEY_HEADER, KEY_PATTERN } from './idempotency.ts';
import type { Caller, DeclaredRoute } from './routes.ts';

const SECURITY: Partial<Record<Caller, object[]>> = {
  anyone: [],
  player: [{ session: [] }],
  token: [{ token: [] }],
  playerOrToken: [{ session: [] }, { token: [] }],
};

const refusalSchema = z.object({
  error: z.object({
    code: z.literal(Object.keys(messages)),
    message: z.string(),
    params: z.optional(z.record(z.string(), z.unknown())),
  }),
});

const keyParameter = {
  name: KEY_HEADER,
  in: 'header',
  required: false,
  description: 'A repeat with the same key gets the first answer. The same key on another request is refused.',
  schema: { type: 'string', pattern: KEY_PATTERN.source },
};

/** The OpenAPI 3.1 document, made from the schemas that the routes run. */
export function describeApi(routes: DeclaredRoute[], cookie: string) {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes.filter(({ caller }) => caller !== 'console').flatMap(withEachEvent)) {
    const path = `/api${route.path.replace(/\/:(\w+)/g, '/{$1}')}`;
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) };
  }
  const securitySchemes = {
    token: { type: 'http', scheme: 'bearer' },
    session: { type: 'apiKey', in: 'cookie', name: cookie },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Quartermaster', version: '1' },
    paths,
    components: { securitySchemes, schemas: { Refusal: toJsonSchema(refusalSchema) } },
  };
}

/** One route serves all the events, and each has arguments of its own. */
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
      caller: fromBrowser ? 'playerOrToken' : 'token',
    };
  });
}

function operationOf({ path, summary, caller, privilege, body, accepts, query, takesKey }: DeclaredRoute) {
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
  const json = (schema: object) => ({ 'application/json': { schema } });
  const request = body ?? accepts;
  return {
    summary,
    description: privilege && `A player needs the privilege \`${privilege}\`.`,
    security: SECURITY[caller],
    parameters: [...inPath, ...inQuery, ...(takesKey ? [keyParameter] : [])],
    requestBody: request && { required: true, content: json(toJsonSchema(request)) },
    responses: {
      200: { description: 'Done, and committed.' },
      '4XX': { description: 'Refused. Nothing has changed.', content: json({ $ref: '#/components/schemas/Refusal' }) },
    },
  };
}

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
