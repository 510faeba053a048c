const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const PARTS = { items: '[]', additionalProperties: '[any key]', propertyNames: ' keys' };

/** Follows a `$ref` within its document. */
export function resolve(value, document) {
  if (!value?.$ref) return value;
  const keys = value.$ref.split('/').slice(1);
  const target = keys.reduce((parent, key) => parent?.[key], document);
  if (keys.length === 0 || target === undefined) throw new Error(`${value.$ref} names no part of the document.`);
  return resolve(target, document);
}

/**
 * Compares JSON schemas of two documents. A request has to accept all that it did. A reply has to keep its fields and
 * their types, and may gain fields, codes and kinds of object.
 */
export class SchemaComparison {
  #isRequest;
  /** The pairs being compared, since a schema may refer to itself. */
  #open = [];

  constructor(released, current, role) {
    this.released = released;
    this.current = current;
    this.#isRequest = role === 'request';
  }

  losses(before, after, place) {
    if (this.#open.some(([was, is]) => was === before && is === after)) return [];
    this.#open.push([before, after]);
    const [olds, news] = [alternativesOf(before, this.released), alternativesOf(after, this.current)];
    const losses = [
      ...olds.flatMap((was) => this.#lossesAmong(was, news, place)),
      ...this.#newTypes(olds, news, place),
    ];
    this.#open.pop();
    return [...new Set(losses)];
  }

  #lossesAmong(was, alternatives, place) {
    const candidates = alternatives.filter((is) => this.#isSameKind(was, is));
    if (candidates.length === 0) {
      const isHarmless = !this.#isRequest && was.const === undefined && was.type !== 'object';
      return isHarmless ? [] : [`${place} can no longer be ${describe(was)}`];
    }
    const outcomes = candidates.map((is) => [...this.#lossesOfOne(was, is, place)]);
    return outcomes.toSorted((a, b) => a.length - b.length)[0];
  }

  #isSameKind(was, is) {
    if (is.const !== undefined) return is.const === was.const;
    const tags = Object.entries(is.properties ?? {}).filter(([, field]) => field.const !== undefined);
    if (tags.some(([key, field]) => (was.properties?.[key]?.const ?? field.const) !== field.const)) return false;
    const [narrower, wider] = this.#isRequest ? [was, is] : [is, was];
    return isTypeWithin(narrower, wider);
  }

  *#newTypes(olds, news, place) {
    for (const is of this.#isRequest ? [] : news) {
      if (!olds.some((was) => isTypeWithin(is, was))) yield `${place} can now be ${describe(is)}`;
    }
  }

  *#lossesOfOne(was, is, place) {
    for (const [key, field] of Object.entries(was.properties ?? {})) {
      const kept = is.properties?.[key];
      if (kept === undefined) yield `${place}.${key} is missing`;
      else yield* this.losses(field, kept, `${place}.${key}`);
    }
    for (const [index, element] of (was.prefixItems ?? []).entries()) {
      const kept = is.prefixItems?.[index];
      if (kept === undefined) yield `${place}[${index}] is missing`;
      else yield* this.losses(element, kept, `${place}[${index}]`);
    }
    for (const [keyword, suffix] of Object.entries(PARTS)) {
      if (was[keyword] === undefined && is[keyword] === undefined) continue;
      const isAddition = was[keyword] === false;
      if (!isAddition) yield* this.losses(was[keyword] ?? {}, is[keyword] ?? {}, place + suffix);
    }
    yield* this.#isRequest ? newDemands(was, is, place) : brokenPromises(was, is, place);
  }
}

function* newDemands(was, is, place) {
  for (const key of is.required ?? []) if (!was.required?.includes(key)) yield `${place}.${key} is now required`;
  if (was.const !== undefined) return;
  const tightened = [
    ...LOWER_BOUNDS.filter((bound) => is[bound] > (was[bound] ?? -Infinity)),
    ...UPPER_BOUNDS.filter((bound) => is[bound] < (was[bound] ?? Infinity)),
    ...['pattern', 'format'].filter((keyword) => is[keyword] !== undefined && is[keyword] !== was[keyword]),
  ];
  for (const keyword of tightened) yield `${place} now has ${keyword} ${is[keyword]}`;
}

function* brokenPromises(was, is, place) {
  for (const key of was.required ?? []) {
    if (is.properties?.[key] && !is.required?.includes(key)) yield `${place}.${key} may now be absent`;
  }
}

/** Spreads unions, lists of types and lists of values, so that each alternative has at most one type and one value. */
function alternativesOf(reference, document) {
  const schema = resolve(reference, document);
  if (typeof schema === 'boolean') return schema ? [{}] : [];
  if (schema.allOf) throw new Error('Schemas with allOf cannot be compared. Write it as one object.');
  const union = schema.anyOf ?? schema.oneOf;
  if (union) return union.flatMap((each) => alternativesOf(each, document));
  if (schema.enum) return schema.enum.map((value) => ({ type: value === null ? 'null' : typeof value, const: value }));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

function isTypeWithin(narrower, wider) {
  return !wider.type || narrower.type === wider.type || (narrower.type === 'integer' && wider.type === 'number');
}

function describe(schema) {
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  const [key, tag] = Object.entries(schema.properties ?? {}).find(([, field]) => field.const !== undefined) ?? [];
  return tag ? `an object whose ${key} is ${JSON.stringify(tag.const)}` : (schema.type ?? 'anything');
}
