import { Ajv2020 } from 'ajv/dist/2020.js';

/** Holds real replies to the successful replies of an OpenAPI document, and notes what none of them has shown. */
export class DocumentedReplies {
  #ajv = new Ajv2020({ strict: false });
  #operations;
  #unsent;
  #unseen = new Set();

  constructor(document) {
    this.#ajv.addKeyword({
      keyword: 'place',
      // After the other keywords, so that an object counts only for the member of a union that it fits.
      post: true,
      validate: (place, object) => {
        for (const key of Object.keys(object)) this.#unseen.delete(`${place}.${key}`);
        return true;
      },
    });
    const { Refusal: _refusal, ...shapes } = document.components.schemas;
    const schemas = Object.fromEntries(Object.entries(shapes).map(([name, shape]) => [name, this.#close(shape, name)]));
    this.#ajv.addSchema({ components: { schemas } }, 'document');

    this.#operations = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { responses }]) => {
        const name = `${method.toUpperCase()} ${path}`;
        const pattern = new RegExp(`^${name.replaceAll('.', '\\.').replace(/\{\w+\}/g, '[^/]+')}$`);
        const content = Object.entries(responses[200].content ?? {});
        const schemas = new Map(content.map(([mediaType, { schema }]) => [mediaType, this.#close(schema, name)]));
        return { name, pattern, schemas };
      }),
    );
    this.#unsent = new Set(this.#operations.map(({ name }) => name));
  }

  /** How a reply differs from the document, as sentences. A route that is not documented has none. */
  faultsOf({ method, path, mediaType, body }) {
    const operation = this.#operations.find(({ pattern }) => pattern.test(`${method} ${path}`));
    if (!operation) return [];
    this.#unsent.delete(operation.name);
    const schema = operation.schemas.get(mediaType) ?? operation.schemas.get(mediaType.replace(/\/.*/, '/*'));
    if (!schema) return [`${operation.name} has no schema for ${mediaType}`];
    return this.#ajv.validate(schema, body) ? [] : [`${operation.name} ${describeDeepest(this.#ajv.errors)}`];
  }

  get routesWithoutReply() {
    return [...this.#unsent];
  }

  get fieldsInNoReply() {
    return [...this.#unseen];
  }

  /** A copy that allows no field but those it names. The published schema allows any, since replies may gain some. */
  #close(schema, place) {
    if (typeof schema !== 'object') return schema;
    const closed = { ...schema };
    if (schema.$ref) closed.$ref = `document${schema.$ref}`;
    for (const keyword of ['items', 'additionalProperties']) {
      if (schema[keyword]) closed[keyword] = this.#close(schema[keyword], `${place}[]`);
    }
    for (const keyword of ['anyOf', 'oneOf', 'prefixItems']) {
      if (schema[keyword]) closed[keyword] = schema[keyword].map((each) => this.#close(each, placeOf(each, place)));
    }
    if (!schema.properties) return closed;

    closed.properties = {};
    for (const [key, field] of Object.entries(schema.properties)) {
      this.#unseen.add(`${place}.${key}`);
      closed.properties[key] = this.#close(field, `${place}.${key}`);
    }
    return { ...closed, additionalProperties: false, place };
  }
}

/** The members of a tagged union are told apart by their tag. */
function placeOf({ properties = {} }, place) {
  const tag = Object.values(properties).find((field) => field.const !== undefined);
  return tag ? `${place}(${tag.const})` : place;
}

/** Each member of a union has an error of its own, and the one that got furthest is the one that was meant. */
function describeDeepest(errors) {
  const depthOf = ({ instancePath, keyword }) => instancePath.split('/').length + (keyword === 'const' ? -1 : 0);
  const [{ instancePath, message, params }] = errors.toSorted((a, b) => depthOf(b) - depthOf(a));
  const unnamed = params.additionalProperty;
  return unnamed ? `reply${instancePath}/${unnamed} is not in the schema` : `reply${instancePath} ${message}`;
}
