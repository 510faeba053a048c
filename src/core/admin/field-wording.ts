import { type Json, type JsonObject, readKey } from '../data/json.ts';
import { isUploaded, shortHashOf } from '../images/icon-path.ts';
import { fieldLabel, inventoryTypeName, ruleName } from '../messages/english/fields.ts';
import { sheetText } from '../messages/english/sheet.ts';
import { valueText } from '../messages/english/values.ts';
import type { Message, Text } from '../messages/message.ts';
import { typeOfLine } from '../trade/lines.ts';
import { identityOf, type Step } from './field-parts.ts';
import type { Kind } from './schemas.ts';

const MOST_ENTRIES = 8;
const DEEPEST = 3;
const LONGEST_TEXT = 60;

/** What records refer to by id. */
export interface NameSource {
  item(uniqueID: string): Text;
  faction(id: string): Text;
  class(id: string): Text;
  place(id: string): Text;
  privilege(id: string): Text;
  character(id: number): Text;
}

/** Fields whose keys are not names of fields, but of maps, NPCs and so on. */
const KEYED: Record<string, 'line' | 'privilege' | 'asTyped'> = {
  spawns: 'asTyped',
  mainMenuPosition: 'asTyped',
  models: 'asTyped',
  NPCRelations: 'asTyped',
  commands: 'asTyped',
  sold: 'line',
  roles: 'privilege',
};

const REFERENCES: Record<string, 'item' | 'faction' | 'class' | 'place'> = {
  uniqueID: 'item',
  uniqueIDs: 'item',
  items: 'item',
  ammoType: 'item',
  currency: 'item',
  hotbar: 'item',
  faction: 'faction',
  factions: 'faction',
  exceptFactions: 'faction',
  whitelists: 'faction',
  class: 'class',
  classes: 'class',
  classWhitelists: 'class',
  placeID: 'place',
};

const VECTORS = ['position', 'angle', 'angles', 'mainMenuPosition', 'spawn'];
const CHARACTER_REFERENCES = ['characterID', 'characters', 'knows', 'char', 'droppedBy'];

const money = (amount: number) => valueText.money({ amount });
const seconds = (amount: number) => valueText.seconds({ seconds: amount });
const weight = (kilograms: number) => valueText.weight({ kilograms });
const percent = (share: number) => valueText.percent({ share });

const NUMBERS: Record<string, (value: number) => Text> = {
  money,
  pay: money,
  price: money,
  startingMoney: money,
  weight,
  maxWeight: weight,
  pocketMaxWeight: (kilograms) => (kilograms > 0 ? weight(kilograms) : valueText.none()),
  seconds,
  wear: (points) => percent(points / 100),
  payTimer: seconds,
  salaryInterval: seconds,
  duration: (milliseconds) => seconds(milliseconds / 1000),
  taxRate: percent,
  buyBack: percent,
  limit: (limit) => (limit > 0 && limit < 1 ? percent(limit) : String(limit)),
  bloodcolor: (colour) => sheetText.bloodColour({ colour }),
  NPCRelations: (disposition) => sheetText.disposition({ disposition }),
  lostItems: (id) => valueText.item({ id }),
};

/** Puts stored fields and their values as the console's forms do. A plugin's own field goes by its stored name. */
export class FieldWording {
  readonly #names: NameSource;

  constructor(names: NameSource) {
    this.#names = names;
  }

  /** Such as "goods for sale › Bread › price". */
  label(path: Step[]): Text {
    const steps = path.slice(1).map((_step, index) => this.#lastStep(path.slice(0, index + 2)));
    return steps.length === 1 ? (steps[0] as Text) : valueText.path({ steps });
  }

  /** A text is whole, unless it is inside another value. */
  value(path: Step[], value: Json | undefined, depth = 0): Text {
    if (value === undefined) return valueText.notSet();
    if (value === null || value === '') return valueText.none();
    if (typeof value === 'boolean') return value ? valueText.yes() : valueText.no();
    if (typeof value === 'number') return this.#number(fieldAt(path), value);
    if (isUploaded(value)) return valueText.uploadedImage({ hash: shortHashOf(value) });
    if (typeof value === 'string') return this.#text(fieldAt(path), depth > 0 ? shortened(value) : value);
    if (depth > DEEPEST) return '…';
    if (!Array.isArray(value)) return this.#object(path, value, depth);
    if (VECTORS.includes(fieldAt(path))) return value.join(' ');
    const list = listOf(value, (entry) => this.value([...path, { key: '', entry }], entry, depth + 1));
    return depth > 0 && value.length > 1 ? valueText.bracketed({ details: list }) : list;
  }

  /** What an entry of a list is about, without its details. */
  entry(path: Step[], entry: Json): Text {
    const identity = identityOf(entry);
    if (!identity) return this.value(path, entry, 1);
    const { field, value } = identity;
    if (field === 'key' || field === 'id') return shortened(String((entry as JsonObject)[namingField(entry, field)]));
    return field === 'kind' ? (named(ruleName, value) ?? shortened(value)) : this.#names.item(value);
  }

  #lastStep(path: Step[]): Text {
    const { key, entry } = path.at(-1) as Step;
    if (entry !== undefined) return this.entry(path, entry);
    const keyedBy = readKey(KEYED, path.at(-2)?.key ?? '');
    if (keyedBy === 'line') return this.#names.item(typeOfLine(key));
    if (keyedBy) return keyedBy === 'asTyped' ? shortened(key) : this.#names[keyedBy](key);
    const owner = fieldAt(path.slice(0, -1));
    return named(fieldLabel, `${owner}_${key}`) ?? named(fieldLabel, key) ?? shortened(key);
  }

  #number(field: string, value: number): Text {
    if (CHARACTER_REFERENCES.includes(field)) return this.#names.character(value);
    return readKey(NUMBERS, field)?.(value) ?? String(value);
  }

  #text(field: string, value: string): Text {
    if (field === 'invType') return named(inventoryTypeName, value) ?? value;
    const reference = readKey(REFERENCES, field);
    return reference ? this.#names[reference](value) : value;
  }

  #object(path: Step[], object: JsonObject, depth: number): Text {
    const rgb = numbersIn(object, ['r', 'g', 'b']);
    if (rgb) return valueText.colour({ rgb });
    const vector = numbersIn(object, ['x', 'y', 'z']) ?? numbersIn(object, ['p', 'y', 'r']);
    if (vector) return vector.join(' ');

    const identity = identityOf(object);
    const namedBy = identity && namingField(object, identity.field);
    const fields = Object.entries(object).filter(([key]) => key !== namedBy);
    const details = listOf(fields, ([key, inner]) => {
      const at = [...path, { key }];
      return valueText.labelled({ label: this.#lastStep(at), value: this.value(at, inner, depth + 1) });
    });
    if (!identity) return depth > 0 ? valueText.bracketed({ details }) : details;
    const name = this.entry(path, object);
    const [key, only] = fields[0] ?? [];
    if (key === undefined) return name;
    // A rule has one field at most, and its name already says what that is.
    const isRule = identity.field === 'kind' && fields.length === 1;
    return valueText.detailed({ name, details: isRule ? this.value([...path, { key }], only) : details });
  }
}

/** The first step of a path into a definition of this kind, which some labels depend on. */
export function ownerOf(kind: Kind): string {
  return { classes: 'class', shops: 'shop' }[kind as string] ?? kind;
}

export function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** The message that a table of names has under `key`. */
export function named(table: Record<string, () => Message>, key: string): Message | undefined {
  return readKey(table, key)?.();
}

export function listOf<Entry>(entries: Entry[], word: (entry: Entry) => Text): Message {
  if (entries.length === 0) return valueText.none();
  const more = Math.max(0, entries.length - MOST_ENTRIES);
  return valueText.list({ entries: entries.slice(0, MOST_ENTRIES).map(word), more });
}

/** The field that a person knows an entry by: an action's label before its key, and a slot's name before its id. */
function namingField(entry: Json, identifiedBy: string): string {
  if (identifiedBy === 'key') return 'label';
  const { name } = entry as JsonObject;
  return identifiedBy === 'id' && typeof name === 'string' && name !== '' ? 'name' : identifiedBy;
}

/** The field that says what the value at a path means. */
function fieldAt(path: Step[]): string {
  const isField = ({ entry }: Step, index: number) =>
    entry === undefined && !Object.hasOwn(KEYED, path[index - 1]?.key ?? '');
  return path.findLast(isField)?.key ?? '';
}

function numbersIn(object: JsonObject, keys: string[]): number[] | undefined {
  const values = keys.map((key) => readKey(object, key));
  return values.every((value) => typeof value === 'number') ? values : undefined;
}
