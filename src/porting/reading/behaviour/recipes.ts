import { isPlainObject, type Json, type JsonObject } from '../../../core/data/json.ts';
import { capitalised } from '../../../core/text/formats.ts';
import { asTable, asText, Closure, toJson, type Value } from '../../evaluation/values.ts';
import type { Definition } from '../../schema.ts';
import { sourceOf } from '../own-fields.ts';
import { looksLikeKey, wordsOfKey } from '../phrases.ts';
import type { CraftingFile } from '../registry.ts';
import { ANYONE, answerOf, isFalse, STANDING_OR_SKILL, whoPasses } from './admission.ts';
import { callbackOf } from './item-functions.ts';
import { listed, type Note, type Reading } from './reading.ts';

const STATION_PREFIX = /^ix_(station_)?/;
const BY_HAND = 'Crafting by hand';
/** Fields by which ixcraft and its forks keep a recipe for some characters. */
const RESTRICTION =
  /^(flags?|attribs?|attributes|skills?|(is)?mastery|blueprint|level|perks?|traits?|factions?|class(es)?|adminOnly)$/i;
const ABOUT_THE_CHARACTER = new RegExp(`${STANDING_OR_SKILL.source}|^(get|has)(data|item|money|var)`, 'i');

/** ixcraft's recipes, at a bench for each station and one for those that need none. */
export function readBenches(reading: Reading, files: CraftingFile[]): Definition[] {
  const benches = new Map<string, Definition>();
  // Recipes name a station by its id, its entity's class or its name.
  const keyOf = (name: string) => name.toLowerCase().replace(STATION_PREFIX, '').replace(/[\s_]/g, '');
  for (const station of files.filter(({ kind }) => kind === 'station')) {
    const name = textOf(reading, station, 'name') ?? station.id;
    const bench = benchOf(station.id, name, station, textOf(reading, station, 'description'));
    benches.set(keyOf(name), bench).set(keyOf(station.id), bench);
  }
  const benchFor = (station: string, file: CraftingFile) => {
    const name = capitalised(wordsOfKey(station.replace(STATION_PREFIX, '')));
    const bench = benches.get(keyOf(station)) ?? benchOf(keyOf(station), name, file);
    benches.set(keyOf(station), bench);
    return bench;
  };

  const recipes = new Map(files.filter(({ kind }) => kind === 'recipe').map((file) => [file.origin.file.path, file]));
  for (const file of recipes.values()) {
    const notes: Parameters<Note>[] = [];
    const hooks = readHooks(reading, file, (...note) => notes.push(note));
    const recipe = readRecipe(reading, file, (...note) => notes.push(note));
    const named = [dataOf(reading, file, 'station') ?? []].flat().filter((name) => typeof name === 'string');
    const stations = named.length > 0 ? named : hooks.stations;
    for (const bench of new Set((stations.length > 0 ? stations : [BY_HAND]).map((name) => benchFor(name, file)))) {
      if (recipe) (bench.fields.recipes as Json[]).push({ ...hooks.admission, ...recipe });
      for (const [message, isClosed] of notes)
        reading.note(bench, sourceOf(file.origin), `The recipe "${file.id}" ${message}`, isClosed);
    }
  }
  return [...new Set(benches.values())];
}

function benchOf(id: string, name: string, { origin }: CraftingFile, desc?: string): Definition {
  const fields = { name, ...(desc && { desc }), recipes: [] };
  return { kind: 'shop', uniqueID: `station_${id}`, fields, phraseKeys: {}, kept: [], source: sourceOf(origin) };
}

function textOf({ phrasebook }: Reading, { table }: CraftingFile, field: string): string | undefined {
  const given = asText(table.get(field));
  return given && (phrasebook.find(given) ?? (looksLikeKey(given) ? undefined : given));
}

function dataOf({ registry: { machine } }: Reading, { table }: CraftingFile, field: string): Json | undefined {
  return machine.trying(() => toJson(table.get(field), machine.spend));
}

/** `{ a = 2 }` as it is, and `{ "a" }` as one of each. */
function amountsIn(list: Json | undefined): [string, Json][] {
  if (isPlainObject(list)) return Object.entries(list as JsonObject);
  return Array.isArray(list) ? list.map((uniqueID) => [String(uniqueID), 1]) : [];
}

function readRecipe(reading: Reading, file: CraftingFile, note: Note): JsonObject | undefined {
  const { items } = reading;
  const results = amountsIn(dataOf(reading, file, 'results'));
  const ingredients = ingredientsOf(reading, file, note);
  const [product, amount] = results.find(([uniqueID]) => items.has(uniqueID)) ?? [];
  if (product === undefined || !ingredients) {
    const missing = results.length > 0 && product === undefined && `no item is called "${results[0]?.[0]}"`;
    note(`is left out: ${missing || 'its requirements or its results cannot be read'}.`);
    return undefined;
  }
  const others = results.flatMap(([uniqueID]) => (uniqueID === product ? [] : `"${uniqueID}"`));
  if (others.length > 0) note(`makes only "${product}" here, and not ${listed(others)} too.`);
  // A table is a range, or a list to pick from.
  const choices = (typeof amount === 'object' ? Object.values(amount ?? {}) : [amount]).map(Number);
  const quantity = Math.max(1, Math.floor(Math.min(...choices)) || 1);
  if (new Set(choices).size > 1) note(`makes a random number. Here it makes ${quantity}.`);

  const restrictions = [...file.table.entries.keys()].filter(
    (field) => RESTRICTION.test(String(field)) && restricts(dataOf(reading, file, String(field))),
  );
  if (restrictions.length > 0)
    note(`is closed, since it is kept for some by its ${listed(restrictions.map(String))}. Open it under Shops.`, true);
  const seconds = [dataOf(reading, file, 'craftTime'), dataOf(reading, file, 'time')].find(
    (time) => typeof time === 'number',
  );
  const desc = textOf(reading, file, 'description');
  return {
    uniqueID: items.get(product)?.uniqueID ?? product,
    quantity,
    ingredients,
    ...(desc && { desc: desc.slice(0, 500) }),
    ...(seconds && { duration: Math.round(seconds * 1000) }),
    ...(restrictions.length > 0 && { closed: true }),
  };
}

/** A value that cannot be read does. A skill of 0 does not. */
function restricts(value: Json | undefined): boolean {
  if (value === undefined) return true;
  return typeof value === 'object' && value !== null ? Object.values(value).some(restricts) : Boolean(value);
}

/** Undefined if it would make something out of nothing. */
function ingredientsOf(reading: Reading, file: CraftingFile, note: Note): JsonObject[] | undefined {
  const [requirements, tools] = [dataOf(reading, file, 'requirements'), dataOf(reading, file, 'tools')];
  if (file.table.get('tools') !== undefined && tools === undefined) return undefined;
  const ingredients = new Map<string, JsonObject>();
  const add = (id: string, quantity: number, isTool: boolean) => {
    if (!reading.items.has(id)) note(`needs "${id}", and no item is called that.`);
    const uniqueID = reading.items.get(id)?.uniqueID ?? id;
    ingredients.set(uniqueID, { uniqueID, quantity: Math.max(1, Math.ceil(quantity)), ...(isTool && { isTool }) });
  };
  const needs = amountsIn(requirements);
  for (const [id, need] of needs) {
    const {
      amount = 1,
      preserve,
      substitutes,
    } = isPlainObject(need) ? (need as JsonObject) : ({ amount: need } as JsonObject);
    add(id, Number(amount) || 1, preserve === true);
    if (substitutes) note('takes no substitutes for its ingredients here.');
  }
  for (const [id] of amountsIn(tools)) if (!needs.some(([needed]) => needed === id)) add(id, 1, true);
  return needs.length > 0 ? [...ingredients.values()] : undefined;
}

/** Most hooks only look for a station nearby, which the bench stands for. */
function readHooks({ registry, trials }: Reading, { table }: CraftingFile, note: Note) {
  const codeOf = (name: string) =>
    [asTable(table.get('preHooks')), asTable(table.get('postHooks')), table].flatMap(
      (list) => list?.entries.get(name) ?? [],
    );
  const stations = new Set<string>();
  let admission: JsonObject = {};

  for (const code of [...codeOf('OnCanSee'), ...codeOf('OnCanCraft')]) {
    // The first ixcraft gave a hook the player alone.
    const guard = callbackOf(code, ({ player }) => (takesOne(code) ? [player] : [table, player]));
    for (const name of guard ? trials.run(guard, { asker: ANYONE, isNearAll: false }).soughtClasses : [])
      stations.add(name);
    const admitted =
      guard &&
      whoPasses(registry, {
        closesOn: ABOUT_THE_CHARACTER,
        ask(asker) {
          const trial = trials.run(guard, { asker, isNearAll: true, isGuard: true });
          return [answerOf(trial, isFalse), trial];
        },
      });
    if (admitted?.limits && 'factions' in admitted.limits && !admission.factions)
      admission.factions = admitted.limits.factions;
    else if (admitted?.who !== 'all') admission = { closed: true };
    else if (admitted.isUnsure)
      note('has a hook with a condition that only the game can decide. Here it always holds.');
  }
  if (admission.closed) note('is closed, since a hook of it decides who may craft it. Open it under Shops.', true);
  if (codeOf('OnCraft').length > 0) note('has a hook that runs when it is crafted. Here it does not.');
  return { stations: [...stations], admission };
}

function takesOne(code: Value): boolean {
  return (
    code instanceof Closure &&
    !code.node.isMethod &&
    code.node.params.length === 1 &&
    !/recipe|self/i.test(code.node.params[0]?.name ?? '')
  );
}
