import { isPlainObject, type Json, type JsonObject } from '../../core/data/json.ts';
import { MAX_QUANTITY } from '../../core/items/definition.ts';
import { installEngine } from '../evaluation/engine.ts';
import { Evaluator } from '../evaluation/evaluator.ts';
import { Machine } from '../evaluation/machine.ts';
import { asTable, asText, type LuaTable, type Origin, toJson } from '../evaluation/values.ts';
import type { Drop } from '../files/drop.ts';
import { LuaError } from '../lua/lexer.ts';
import { parseLua } from '../lua/parse.ts';
import type { Definition, DefinitionKind, Problem } from '../schema.ts';
import { type OxFile, oxFileOf } from './detect.ts';
import { attempt } from './gamemode.ts';
import { ownFieldsOf, sourceOf } from './own-fields.ts';

const GRAMS_PER_KILOGRAM = 1000;
/** Cash is an item there, and a character's money here. */
const OX_CASH = 'money';
/** As many slots as ox_inventory shows in a row. */
const ROW_WIDTH = 5;
const UNDERSTOOD = 'label description weight stack name slots inventory items'.split(' ');
const WEAPON_SECTIONS: Record<string, JsonObject> = {
  Weapons: { base: 'weapon', category: 'weapon' },
  Ammo: { base: 'ammo', category: 'ammo' },
  Components: { category: 'attachment' },
};

interface Entry {
  key: string;
  table: LuaTable;
  origin: Origin;
}

/** Each of its data files returns one table. */
export class OxReader {
  readonly definitions: Definition[] = [];
  readonly problems: Problem[] = [];
  readonly #machine = new Machine();

  constructor({ texts }: Drop) {
    installEngine(this.#machine);
    for (const [path, text] of texts) {
      const kind = oxFileOf(path, text);
      const read = () => this.#machine.withBudget(text.length, () => this.#readFile(kind as OxFile, path, text));
      if (kind)
        for (const definition of attempt(path, text, this.problems, read) ?? []) this.definitions.push(definition);
      else
        this.problems.push({
          file: path,
          message: 'Not read. It is not one of the data files items, weapons, shops, crafting and stashes.',
        });
    }
  }

  #readFile(kind: OxFile, path: string, text: string): Definition[] {
    const data = asTable(new Evaluator(this.#machine).runFile(parseLua(path, text, true), () => {})[0]);
    if (!data) throw new LuaError('It does not return a table that can be read', text.search(/^return/m));
    const entries = this.#entriesOf(data);
    if (kind === 'items') return entries.map((entry) => this.#item(entry, {}));
    if (kind === 'stashes') return entries.map((entry) => this.#stash(entry));
    if (kind !== 'weapons') return entries.map((entry) => this.#shop(entry, kind === 'crafting'));
    return entries.flatMap(({ key, table }) =>
      this.#entriesOf(table).map((entry) => this.#item(entry, WEAPON_SECTIONS[key] ?? {})),
    );
  }

  #entriesOf(list: LuaTable | undefined): Entry[] {
    return [...(list?.entries ?? [])].flatMap(([key, value]) => {
      const [table, origin] = [asTable(value), list?.origins.get(key)];
      if (origin && !table) this.#warn(origin, `What ${String(key)} holds cannot be known without running the game.`);
      return table && origin ? { key: String(key), table, origin } : [];
    });
  }

  #define(
    kind: DefinitionKind,
    uniqueID: string,
    { table, origin }: Entry,
    shape: (fields: JsonObject) => Record<string, Json | undefined>,
  ): Definition {
    const naming = {
      commonName: (native: string) => native,
      isUnderstood: (field: string) => UNDERSTOOD.includes(field),
    };
    const { fields, kept } = ownFieldsOf(table, naming, this.#machine.spend);
    const shaped = Object.entries(shape(fields)).filter(([, value]) => value !== undefined);
    return {
      kind,
      uniqueID,
      fields: Object.fromEntries(shaped) as JsonObject,
      phraseKeys: {},
      kept,
      source: sourceOf(origin),
    };
  }

  #item(entry: Entry, section: JsonObject): Definition {
    const { key, table } = entry;
    const unlessSet = (field: string, value: Json) => (table.entries.has(field) ? undefined : value);
    const image = asText(asTable(table.get('client'))?.get('image'));
    return this.#define('item', key, entry, ({ label, description, weight, stack, ammoname, ...others }) => {
      const isStackable = stack ?? unlessSet('stack', section.base !== 'weapon' || others.throwable === true);
      return {
        ...others,
        ...section,
        name: label ?? unlessSet('label', key),
        desc: description ?? unlessSet('description', ''),
        width: 1,
        height: 1,
        weight: typeof weight === 'number' ? weight / GRAMS_PER_KILOGRAM : unlessSet('weight', 0),
        isStackable,
        // Its stacks have no limit.
        maxQuantity: isStackable ? MAX_QUANTITY : undefined,
        ammoType: ammoname,
        icon: image?.startsWith('http') ? image : undefined,
      };
    });
  }

  #stash(entry: Entry): Definition {
    const { table, origin, key } = entry;
    if (table.get('groups') || table.get('owner'))
      this.#warn(origin, 'Who may open this stash is not carried over. Give its storage rules in the console.');
    return this.#define(
      'storage',
      asText(table.get('name'))?.toLowerCase() ?? `stash_${key}`,
      entry,
      ({ name, label, slots, weight, ...others }) => ({
        ...others,
        name: label ?? name,
        desc: '',
        invType: 'GridInv',
        invData: {
          ...(typeof slots === 'number' && { w: Math.min(slots, ROW_WIDTH), h: Math.ceil(slots / ROW_WIDTH) }),
          ...(typeof weight === 'number' && { maxWeight: weight / GRAMS_PER_KILOGRAM }),
        },
      }),
    );
  }

  #shop(entry: Entry, isBench: boolean): Definition {
    const { table, origin, key } = entry;
    const lines = this.#entriesOf(asTable(table.get(isBench ? 'items' : 'inventory')));
    const list = lines.flatMap((line) => (isBench ? this.#recipe(line) : this.#ware(line)));
    if (table.get('groups'))
      this.#warn(origin, 'Who may use this is not carried over. Choose its factions in the console.');
    const uniqueID = isBench ? (asText(table.get('name')) ?? `bench_${key}`) : key;
    return this.#define('shop', uniqueID, entry, ({ name, label, inventory: _wares, items: _recipes, ...others }) => ({
      ...others,
      name: label ?? name ?? uniqueID,
      [isBench ? 'recipes' : 'sells']: list,
    }));
  }

  #ware({ table, origin }: Entry): JsonObject[] {
    const [uniqueID, price, stock] = [asText(table.get('name')), table.get('price'), table.get('count')];
    const currency = table.get('currency') === undefined ? OX_CASH : asText(table.get('currency'));
    if (uniqueID === undefined || typeof price !== 'number' || currency === undefined)
      return this.#warn(origin, 'This ware is left out: its name or price cannot be known.');
    const lost = ['license', 'grade'].filter((field) => table.get(field) !== undefined);
    if (lost.length > 0) this.#warn(origin, `"${uniqueID}" is sold to anyone. Not carried over: ${lost.join(', ')}.`);
    const data = toJson(table.get('metadata'), this.#machine.spend);
    return [
      {
        uniqueID,
        price,
        ...(currency !== OX_CASH && { currency }),
        ...(typeof stock === 'number' && { stock }),
        ...(isPlainObject(data) && { data }),
      },
    ];
  }

  #recipe({ table, origin }: Entry): JsonObject[] {
    const [uniqueID, count, duration] = [asText(table.get('name')), table.get('count') ?? 1, table.get('duration')];
    const needs = toJson(table.get('ingredients'), this.#machine.spend);
    if (uniqueID === undefined || !isPlainObject(needs) || typeof count !== 'number')
      return this.#warn(origin, 'This recipe is left out: its name, ingredients or count are not fixed values.');

    const ingredients = Object.entries(needs).flatMap(([ingredient, quantity]) =>
      Number.isInteger(quantity) && Number(quantity) > 0
        ? [{ uniqueID: ingredient, quantity }]
        : this.#warn(
            origin,
            `The recipe for "${uniqueID}" wears ${ingredient} as a tool. Here a recipe needs no tools, so that is left out.`,
          ),
    );
    return [{ uniqueID, quantity: count, ingredients, ...(typeof duration === 'number' && { duration }) }];
  }

  #warn(origin: Origin, message: string): [] {
    this.problems.push({ ...sourceOf(origin), message });
    return [];
  }
}
