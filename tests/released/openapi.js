import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnServer } from '../support/cli.js';
import { resolve, SchemaComparison } from './json-schema.js';

export async function readOpenApi(cli) {
  const data = mkdtempSync(join(tmpdir(), 'quartermaster-'));
  const server = await spawnServer(['--port', '0', '--data', data], {}, { cli });
  try {
    const text = await (await fetch(`${server.url}/api/openapi.json`)).text();
    // Each world has a cookie of its own.
    return JSON.parse(text.replace(/"quartermaster_[\da-f]+"/, '"quartermaster_WORLD"'));
  } finally {
    await server.stop();
    rmSync(data, { recursive: true });
  }
}

/** What a client written against the `released` document would miss, as sentences. Summaries may be reworded. */
export function lostOpenApi(released, current) {
  const requests = new SchemaComparison(released, current, 'request');
  const replies = new SchemaComparison(released, current, 'reply');
  const losses = [];
  for (const [name, scheme] of Object.entries(released.components.securitySchemes)) {
    const kept = current.components.securitySchemes[name];
    if (Object.keys(scheme).some((key) => scheme[key] !== kept?.[key])) losses.push(`The ${name} scheme has changed`);
  }
  for (const [path, operations] of Object.entries(released.paths)) {
    for (const [method, was] of Object.entries(operations)) {
      const is = current.paths[path]?.[method];
      const lost = is
        ? [...lostCallers(was, is), ...lostRequest(was, is, requests), ...lostReplies(was, is, replies)]
        : ['is missing'];
      losses.push(...lost.map((loss) => `${method.toUpperCase()} ${path} ${loss}`));
    }
  }
  return losses;
}

function* lostCallers(was, is) {
  const callersOf = ({ security }) => (security.length === 0 ? ['anyone'] : security.flatMap(Object.keys));
  const callers = callersOf(is);
  for (const caller of callersOf(was)) {
    if (!callers.includes(caller) && !callers.includes('anyone')) yield `no longer admits ${caller}`;
  }
}

function* lostRequest(was, is, schemas) {
  for (const place of ['path', 'query', 'header']) {
    yield* schemas.losses(parametersOf(was, place, schemas.released), parametersOf(is, place, schemas.current), place);
  }
  if (is.requestBody?.required && !was.requestBody?.required) yield 'now needs a body';
  yield* lostContent(was.requestBody, is.requestBody, schemas, 'body');
}

/** As the schema of one object. */
function parametersOf({ parameters = [] }, place, document) {
  const own = parameters.map((each) => resolve(each, document)).filter((each) => each.in === place);
  return {
    properties: Object.fromEntries(own.map(({ name, schema }) => [name, schema])),
    required: own.filter(({ required }) => required).map(({ name }) => name),
  };
}

function* lostReplies(was, is, schemas) {
  for (const [status, reply] of Object.entries(was.responses)) {
    const kept = resolve(is.responses[status], schemas.current);
    if (kept) yield* lostContent(resolve(reply, schemas.released), kept, schemas, `reply ${status}`);
    else yield `reply ${status} is missing`;
  }
}

function* lostContent(was, is, schemas, place) {
  for (const [mediaType, { schema = {} }] of Object.entries(was?.content ?? {})) {
    const kept = is?.content?.[mediaType];
    if (kept) yield* schemas.losses(schema, kept.schema ?? {}, place);
    else yield `${place} is no longer ${mediaType}`;
  }
}
