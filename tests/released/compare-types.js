import { PACKAGE, PARAMETER, pathTo, SHAPE } from './read-types.js';

const ANYTHING = ['unknown', 'any'];

/**
 * What a program written against the `released` shapes would miss in the `current` ones, as sentences.
 * What the library takes may widen but not narrow. What it gives may gain members and literals, but no new kind of value.
 */
export function lostTypes(released, current) {
  const losses = new Set();
  const seen = new Set();
  const pairs = [{ path: PACKAGE, names: [PACKAGE, PACKAGE], isTaken: false }];

  for (const { path, names, isTaken: isShapeTaken } of pairs) {
    const [was, is] = [released[names[0]], current[names[1]]];
    for (const key of Object.keys({ ...was.members, ...is.members })) {
      const [before, after] = [was.members[key], is.members[key]];
      const place = pathTo(path, key);
      // Only the library makes instances of its classes, wherever they are passed afterwards.
      const isTaken = (isShapeTaken && !was.isClass) !== key.startsWith(PARAMETER);
      for (const loss of lossesOfMember(before, after, isTaken)) losses.add(`${place} ${loss}`);

      for (const type of after ? (before?.types.filter(isShape) ?? []) : []) {
        const match = closestShape(released[nameOf(type)], after.types.filter(isShape).map(nameOf), current);
        const pair = JSON.stringify([type, match, isTaken]);
        if (match && !seen.has(pair)) pairs.push({ path: place, names: [nameOf(type), match], isTaken });
        seen.add(pair);
      }
    }
  }
  return [...losses];
}

function* lossesOfMember(before, after, isTaken) {
  if (!after) return yield 'is missing';
  if (isTaken && !after.optional && (!before || before.optional)) return yield 'is now required';
  if (!before) return;
  if (!isTaken && after.readonly && !before.readonly) yield 'is now read-only';

  if (isTaken && after.types.some((type) => ANYTHING.includes(type))) return;
  for (const type of before.types) {
    const isKept = after.types.some((other) => other === kindOf(type) || wordFor(other) === wordFor(type));
    // A program may compare what it is given with a literal, or read an object's members.
    const isReliedOn = isTaken || kindOf(type) !== type;
    if (isReliedOn && !isKept) yield `can no longer be ${wordFor(type)}`;
  }

  if (isTaken || before.types.some((type) => [...ANYTHING, 'void'].includes(type))) return;
  for (const type of after.types) {
    if (!before.types.some((other) => kindOf(other) === kindOf(type))) yield `can now be ${wordFor(type)}`;
  }
}

/** Pairs the members of a union, or the overloads of a function, by how much they have in common. */
function closestShape(shape, names, shapes) {
  const facts = factsOf(shape);
  const likeness = (name) => {
    const others = factsOf(shapes[name]);
    const shared = others.filter((fact) => facts.includes(fact)).length;
    return shared - (others.length - shared) / 1000;
  };
  return names.toSorted((a, b) => likeness(b) - likeness(a))[0];
}

function factsOf({ members }) {
  return Object.entries(members).flatMap(([key, { types }]) => [key, ...types.map((type) => `${key}: ${type}`)]);
}

const isShape = (type) => type.startsWith(SHAPE);
const nameOf = (type) => type.slice(SHAPE.length);
const wordFor = (type) => (isShape(type) ? 'an object' : type);

function kindOf(type) {
  if (isShape(type)) return 'object';
  if (type.startsWith('"')) return 'string';
  if (type === 'true' || type === 'false') return 'boolean';
  return /^-?\d/.test(type) ? 'number' : type;
}
