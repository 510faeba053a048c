import { API, ElementFlags, ModifierFlags, ModuleKind, ScriptTarget, SymbolFlags, TypeFlags } from 'typescript/sync';

// A snapshot of types is a table of shapes: objects, functions and signatures alike. Each member of a shape lists what it
// may be: a primitive, a literal, or `#` and the name of another shape. The first shape, `quartermaster`, has the exports.
// A shape's name is only the shortest way to it from an export, so a type that is not exported may be renamed or moved.

export const PACKAGE = 'quartermaster';
export const SHAPE = '#';
export const PARAMETER = 'parameter ';

const COMPILER_OPTIONS = { module: ModuleKind.NodeNext, target: ScriptTarget.ES2023, strict: true, types: [] };

/** Everything that a program can reach from the exports of this declaration file. */
export function readTypes(file) {
  const api = new API();
  try {
    const program = api.createProgram([file], COMPILER_OPTIONS);
    return new ShapeReader(program).read(file);
  } finally {
    api.close();
  }
}

class ShapeReader {
  #program;
  #checker;
  #shapes = {};
  #names = new Map();
  #unread = [];

  constructor(program) {
    this.#program = program;
    this.#checker = program.getProject().checker;
  }

  read(file) {
    this.#refer(PACKAGE, PACKAGE, () => this.#exportsOf(file));
    // The list grows meanwhile, which makes the search breadth first.
    for (const { name, readMembers } of this.#unread) {
      const { members, isClass } = readMembers();
      const shape = { isClass, members: {} };
      for (const { key, type, signatures, ...modifiers } of members) {
        const path = pathTo(name, key);
        const types = type ? this.#alternativesOf(type, path) : signatures.map((each) => this.#signature(each, path));
        shape.members[key] = { ...modifiers, types: [...new Set(types)] };
      }
      this.#shapes[name] = shape;
    }
    return JSON.parse(JSON.stringify(this.#shapes));
  }

  #refer(identity, path, readMembers) {
    if (!this.#names.has(identity)) {
      let name = path;
      for (let count = 2; name in this.#shapes; count++) name = `${path}~${count}`;
      this.#shapes[name] = undefined;
      this.#names.set(identity, name);
      this.#unread.push({ name, readMembers });
    }
    return SHAPE + this.#names.get(identity);
  }

  #exportsOf(file) {
    const checker = this.#checker;
    const members = checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)).flatMap((exported) => {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isValue = symbol.flags & SymbolFlags.Value && !exported.declarations.some(isTypeOnly);
      return [
        symbol.flags & SymbolFlags.Type && { key: exported.name, type: checker.getDeclaredTypeOfSymbol(symbol) },
        isValue && { key: `typeof ${exported.name}`, type: checker.getTypeOfSymbol(symbol) },
      ];
    });
    return { members: members.filter(Boolean) };
  }

  #alternativesOf(declared, path) {
    const checker = this.#checker;
    // A type parameter, or what is computed from one, counts as the most that it can be.
    const isGeneric = declared.flags & (TypeFlags.Instantiable | TypeFlags.Intersection);
    const type = isGeneric ? checker.getBaseConstraintOfType(declared) : declared;
    if (!type) return ['unknown'];
    if (type.isErrorType()) throw new Error(`The type of ${path} cannot be resolved.`);
    if (type.isUnionType()) return type.getTypes().flatMap((each) => this.#alternativesOf(each, path));
    if (checker.isTypeAssignableTo(type, checker.getStringType()) && !type.isLiteralType() && !type.isIntrinsicType()) {
      return ['string'];
    }
    if (!type.isObjectType() && !type.isIntersectionType()) return [checker.typeToString(type)];
    return [this.#refer(type, path, () => this.#membersOf(type))];
  }

  #membersOf(type) {
    const checker = this.#checker;
    if (type.isTupleType()) return { members: this.#elementsOf(type) };
    const symbol = type.getSymbol();
    if (checker.isArrayType(type)) return { members: [{ key: '[]', type: checker.getTypeArguments(type)[0] }] };
    if (symbol?.flags & SymbolFlags.Interface && this.#isBuiltIn(symbol)) return { members: this.#builtIn(type) };

    const isList = checker.isArrayLikeType(type);
    const properties = type.getProperties().filter((each) => isOffered(each) && !(isList && this.#isBuiltIn(each)));
    const members = [
      ...properties.map((property) => ({
        key: property.name,
        type: checker.getTypeOfSymbol(property),
        optional: flag(property.flags & SymbolFlags.Optional),
        readonly: flag(checker.isReadonlySymbol(property)),
      })),
      ...type.getIndexInfos().map((info) => ({ key: `[${checker.typeToString(info.keyType)}]`, type: info.valueType })),
      { key: '()', signatures: type.getCallSignatures() },
      { key: '(new)', signatures: type.getConstructSignatures() },
    ];
    return {
      members: members.filter((member) => member.type || member.signatures.length > 0),
      isClass: flag(type.getProperties().some(isPrivateName) || symbol?.flags & SymbolFlags.Class),
    };
  }

  #elementsOf(tuple) {
    const { elementFlags } = tuple.getTarget();
    const elements = this.#checker.getTypeArguments(tuple);
    return elements.map((type, index) => ({
      key: `[${index}]`,
      type,
      optional: flag(elementFlags[index] !== ElementFlags.Required),
    }));
  }

  #isBuiltIn(symbol) {
    return symbol.declarations.some(({ path }) => this.#program.getSourceFileMetadataByPath(path).isDefaultLibrary);
  }

  /** Of a Promise, a Map and the like, only the name and the type arguments are ours to keep. */
  #builtIn(type) {
    const { name } = type.getSymbol();
    const given = type.isTypeReference() ? this.#checker.getTypeArguments(type) : [this.#checker.getUnknownType()];
    return given.map((argument, index) => ({ key: `<${name}${index ? ` ${index + 1}` : ''}>`, type: argument }));
  }

  #signature(signature, path) {
    return this.#refer(signature, path, () => {
      const parameters = signature.getParameters().map((symbol, index) => {
        const declaration = symbol.valueDeclaration?.resolve();
        const type = this.#checker.getTypeOfSymbol(symbol);
        const optional = flag(declaration?.questionToken || declaration?.dotDotDotToken);
        return { key: `${PARAMETER}${index + 1}`, type, optional };
      });
      return { members: [...parameters, { key: 'result', type: signature.getReturnType() }] };
    });
  }
}

export function pathTo(name, key) {
  if (name === PACKAGE) return key;
  if (key === 'result' && name.endsWith(')')) return name;
  if (key.startsWith(PARAMETER)) return `${name.replace(/\(\)$/, '')}(${key})`;
  return /^[[(<]/.test(key) ? name + key : `${name}.${key}`;
}

const flag = (value) => (value ? true : undefined);
const isPrivateName = ({ name }) => name.includes('#');

function isOffered(property) {
  return !isPrivateName(property) && !(property.valueDeclaration?.resolve().modifierFlags & ModifierFlags.Private);
}

function isTypeOnly(declaration) {
  const specifier = declaration.resolve();
  return specifier.isTypeOnly || specifier.parent?.parent?.isTypeOnly;
}
