// Finds, in built code, what MDN's tables say that Chromium 102 lacks.
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { parseAst } from 'vite';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const OLDEST = 102;

function isNewer({ __compat }) {
  const statements = [__compat?.support.chrome ?? []].flat();
  const plain = statements.filter((one) => !one.prefix && !one.alternative_name && !one.flags && one.version_added);
  const versions = plain.map(({ version_added }) => Number(version_added.replace('≤', '')));
  return versions.length > 0 && Math.min(...versions) > OLDEST;
}

const childrenOf = (feature) => Object.entries(feature).filter(([name]) => name !== '__compat');
const newerIn = (feature) => childrenOf(feature).flatMap(([name, child]) => (isNewer(child) ? [name] : []));

const OWNERS = [...childrenOf(javascript.builtins), ...childrenOf(api)];
const NEW_GLOBALS = new Set([...newerIn(javascript.builtins), ...newerIn(api), ...newerIn(api.Window)]);
const NEW_STATICS = new Set(
  OWNERS.flatMap(([owner, members]) => newerIn(members).map((name) => `${owner}.${name.replace(/_static$/, '')}`)),
);

/** Built code does not say whose method it calls, so only a name that nothing had in Chromium 102 tells. */
const NEW_METHODS = new Set(OWNERS.flatMap(([, members]) => (isNewer(members) ? [] : newerIn(members))));
for (const [, members] of OWNERS.filter(([, owner]) => !isNewer(owner))) {
  for (const [name, member] of childrenOf(members)) if (!isNewer(member)) NEW_METHODS.delete(name);
}

const NEW_PROPERTIES = new Set(newerIn(css.properties));
const NEW_AT_RULES = new Set(newerIn(css['at-rules']));
const NEW_SELECTORS = new RegExp(`:(${newerIn(css.selectors).join('|')})(?![\\w-])`, 'g');
const FUNCTIONS = [css.types, css.types.color, css.types.image].flatMap(newerIn).filter((name) => name !== 'color');
const NEW_VALUES = new RegExp(
  `(?<![\\w.-])(${FUNCTIONS.join('|')})\\(|\\d([sld]v[hwib]|cq[hwib]|cqm(?:in|ax)|r?lh)\\b`,
  'g',
);
const MEDIA_RANGE = /\((width|height|aspect-ratio) ?[<>]/;

const matchesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups.find(Boolean));

function* nodesIn(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) if (child && typeof child === 'object') yield* nodesIn(child);
}

function isMethod({ type, computed, object }) {
  return (
    type === 'MemberExpression' &&
    !computed &&
    !Object.hasOwn(api, object.name) &&
    !Object.hasOwn(javascript.builtins, object.name)
  );
}

/** Also gives every word in its strings, among which are its class names. */
export function readScript(code) {
  const newer = new Set();
  const words = new Set();
  const ownNames = new Set();
  const called = new Set();
  for (const node of nodesIn(parseAst(code))) {
    const text = node.type === 'TemplateElement' ? node.value.cooked : node.type === 'Literal' && node.value;
    if (typeof text === 'string') for (const word of text.split(/\s+/)) words.add(word);
    for (const name of newerInNode(node, text)) newer.add(name);
    if (node.key && !node.computed) ownNames.add(node.key.name);
    if (node.type === 'CallExpression' && isMethod(node.callee)) called.add(node.callee.property.name);
  }
  return { newer, words, ownNames, newMethods: [...called].filter((name) => NEW_METHODS.has(name)) };
}

function newerInNode(node, text) {
  if (typeof text === 'string') {
    // A class name is judged by its rule.
    const values = matchesIn(text.replace(/\S*\[\S*\]\S*/g, ''), NEW_VALUES);
    return MEDIA_RANGE.test(text) ? [...values, 'media range'] : values;
  }
  if (node.type === 'NewExpression') return NEW_GLOBALS.has(node.callee.name) ? [node.callee.name] : [];
  if (node.type === 'CallExpression') return NEW_GLOBALS.has(node.callee.name) ? [node.callee.name] : [];
  if (node.type === 'MemberExpression' && !node.computed) {
    const name = `${node.object.name}.${node.property.name}`;
    return NEW_STATICS.has(name) || NEW_GLOBALS.has(node.object.name) ? [name] : [];
  }
  return stylesSetBy(node)
    .map((name) => name?.replace(/[A-Z]/g, '-$&').toLowerCase())
    .filter((name) => NEW_PROPERTIES.has(name));
}

function stylesSetBy({ type, key, value, left }) {
  if (type === 'Property' && key.name === 'style') return (value.properties ?? []).map((entry) => entry.key?.name);
  return type === 'AssignmentExpression' && left.object?.property?.name === 'style' ? [left.property.name] : [];
}

/** Each as `feature in selector`. A rule counts if all its classes are `used`, and it has no fallback. */
export function readStylesheet(text, used) {
  const root = postcss.parse(text);
  const conditionsOf = (node) =>
    (node.parent ? [...conditionsOf(node.parent), node.parent] : []).filter(({ name }) => name);
  const isFallback = (rule) =>
    conditionsOf(rule).some(({ name, params }) => name === 'supports' && /^not/.test(params));
  const withFallback = new Set();
  root.walkRules((rule) => {
    if (isFallback(rule)) for (const selector of rule.selectors) withFallback.add(selector);
  });

  const found = new Set();
  root.walkRules((rule) => {
    const isUsed = (selector) => classesIn(selector).every((name) => used.has(name));
    const conditions = conditionsOf(rule).flatMap(({ name, params }) => {
      if (NEW_AT_RULES.has(name)) return [`@${name}`];
      return name === 'media' && /[<>]/.test(params) ? ['media range'] : [];
    });
    const declared = rule.nodes.flatMap((node) => (node.type === 'decl' ? newerInDeclaration(node) : ['nesting']));
    for (const selector of rule.selectors.filter(isUsed)) {
      const inSelector = matchesIn(selector.replace(/\\./g, ''), NEW_SELECTORS).map((name) => `:${name}`);
      const features = [...conditions, ...inSelector, ...(withFallback.has(selector) ? [] : declared)];
      for (const feature of features) found.add(`${feature} in ${selector.replaceAll('\\', '')}`);
    }
  });
  return [...found];
}

function classesIn(selector) {
  return matchesIn(selector, /(?<!\\)\.((?:\\.|[\w-])+)/g).map((name) => name.replaceAll('\\', ''));
}

function newerInDeclaration({ prop, value, parent }) {
  const isPrefixedToo = parent.nodes.some((other) => other.prop === `-webkit-${prop}`);
  const keywords = newerIn(css.properties[prop] ?? {}).filter((keyword) => value.split(' ').includes(keyword));
  const values = matchesIn(value.replace(/var\(--(dvh|cqw|cqh), ?1\1\)/g, ''), NEW_VALUES);
  if (isPrefixedToo) return values;
  return NEW_PROPERTIES.has(prop) ? [prop] : [...keywords, ...values];
}
