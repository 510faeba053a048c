import { defineMessages, type Phrase } from '../message.ts';

const LONGEST_FAULT = 300;
const UNITS: Record<string, string> = { string: 'characters', array: 'items' };

type Limit = { type: string; comparison: string; limit: number };

function expectation({ type, comparison, limit }: Limit): string {
  const amount = `${comparison === '=' ? 'exactly ' : comparison}${limit}`;
  return UNITS[type] ? `expected ${type} to have ${amount} ${UNITS[type]}` : `expected ${type} to be ${amount}`;
}

/** What is wrong with a value in a request, a form or a file. */
export const faultText = defineMessages('fault', {
  /** `path` is such as "sells.0.price", or empty for the value as a whole. */
  at: (p: { path: string; problem: Phrase }) => `${p.path && `${p.path}: `}${p.problem}`.slice(0, LONGEST_FAULT),
  notValid: (p: { what: string; problem: Phrase }) => `${p.what} is not valid: ${p.problem}`,
  inventoryData: (p: { type: string }) => `The data of a ${p.type}`,

  // What any schema can find. Types go by their names in JSON, and `allowed` holds values as JSON writes them.
  wrongType: (p: { expected: string; received: string }) =>
    `Invalid input: expected ${p.expected}, received ${p.received}`,
  wrongValue: (p: { allowed: string[] }) =>
    p.allowed.length === 1
      ? `Invalid input: expected ${p.allowed[0]}`
      : `Invalid option: expected one of ${p.allowed.join('|')}`,
  wrongKind: (p: { kinds: string[] }) =>
    `Invalid discriminator value. Expected ${p.kinds.map((kind) => `'${kind}'`).join(' | ')}`,
  tooBig: (p: Limit) => `Too big: ${expectation(p)}`,
  tooSmall: (p: Limit) => `Too small: ${expectation(p)}`,
  wrongPattern: (p: { pattern: string }) => `Invalid string: must match pattern ${p.pattern}`,
  unknownKeys: (p: { keys: string[] }) =>
    `Unrecognized ${p.keys.length > 1 ? 'keys' : 'key'}: ${p.keys.map((key) => `"${key}"`).join(', ')}`,
  wrongKey: () => 'Invalid key in record',
  invalid: () => 'Invalid input',

  // JSON. A `detail` is a parser's own English, which a translation can leave out.
  notJson: (p: { detail: string }) => `it is not JSON (${p.detail})`,
  notUtf8: () => 'it is not in UTF-8',
  isUtf16: () => 'it is UTF-16, and has to be UTF-8',
  tooDeep: (p: { path: string; max: number }) => `${p.path} is circular or nested more than ${p.max} levels deep`,
  notPlainObject: (p: { path: string; found: Phrase }) => `${p.path} must be a plain object, not ${p.found}`,
  notJsonData: (p: { path: string; found: Phrase }) => `${p.path} must be JSON data, not ${p.found}`,
  foundPrimitive: (p: { type: string; value: string }) => `the ${p.type} ${p.value}`,
  foundFunction: () => 'a function',
  foundList: () => 'a list',
  foundInstance: (p: { className: string }) => `an instance of ${p.className}`,

  // Requests
  notObject: () => 'expected a JSON object',
  notList: () => 'expected a list',
  notNumber: () => 'expected a number',
  noneOf: (p: { allowed: string[] }) => `expected one of ${p.allowed.join(', ')}`,
  notSocket: () => 'expected a WebSocket',
  badKey: () => 'expected 1 to 255 printable ASCII characters',
  actionNotObject: () => 'an action must be a JSON object',
  halfPosition: () => 'give both x and y, or neither',
  noCommand: () => 'give text, or command and args',
  noSlash: () => 'a command starts with a slash',
  unknownIcon: () => 'expected the name of a bundled icon',
  notDeletable: (p: { kind: string }) => `${p.kind} cannot be deleted`,

  // Values from Lua
  notPrintable: () => 'expected printable text',
  tooManyEntries: (p: { max: number }) => `expected at most ${p.max} entries`,

  // Definitions
  badID: () => 'Use letters, digits, spaces, dots, dashes and underscores',
  badModelPath: () => 'Use printable characters',
  badUniqueID: () => 'expected up to 100 letters, digits, spaces, dots, dashes or underscores',
  notDefinition: (p: { found: Phrase }) => `expected an object, not ${p.found}`,
  notFunction: () => 'expected a function',
  onlyInCode: () => 'only a plugin can set that',
  indexTaken: (p: { index: number; holder: string }) => `${p.index} belongs to "${p.holder}"`,
  unknownFaction: () => 'expected a registered faction',
  badBodygroups: () => 'expected bodygroups such as 0120, a list of numbers, or names with numbers',
  loneBrace: () => 'it has a brace without its partner',
  unknownPlaceholder: (p: { placeholder: string }) =>
    `${p.placeholder} is none of {1-99}, {one|other}, {name} and {player}`,
  badActionKey: () => 'Use a letter, then up to 39 letters, digits, dashes or underscores',
  reservedActionKey: () => 'Every item has equip, unequip, take and drop. Choose another key',
  repeatedSlot: () => 'Two slots share an id',
  gridSize: () => "a grid's size is w and h",
  listedTwice: (p: { id: string }) => `"${p.id}" is listed twice`,
  repeatedPanel: (p: { panel: string }) => `"${p.panel}" appears twice`,
  badColour: () => 'expected a colour such as #e3ad52',
});
