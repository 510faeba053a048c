import type { Json, JsonObject } from '../../../core/data/json.ts';
import { gmodText } from '../../../core/messages/english/gmod-findings.ts';
import { finding } from '../../../core/snapshot/findings.ts';
import type { SnapshotCharacter } from '../../../core/snapshot/snapshot.ts';
import type { Cell } from '../../databases/database.ts';
import { idOf, numberOf, textOf, withoutUndefined } from './cells.ts';
import { at, isEmpty, isTable, membersOf } from './formats/lua-table.ts';
import { decodeData, decodeTable, RAW_TEXT_KEY } from './formats/stored-table.ts';
import { isPersonal, withoutPersonal } from './personal.ts';
import { isOfSchema, type Reading } from './reading.ts';
import { identityOf } from './steam-id.ts';
import type { CellReader } from './tables.ts';

/** Besides those that each framework has its own name for. Any other column is a plugin's, and goes in the data. */
const COLUMNS = ['id', 'schema', 'name', 'model', 'faction', 'class', 'classwhitelists', 'charflags', 'data'];

export interface Characters {
  characters: SnapshotCharacter[];
  /** The schema of each character that is left out, by id. */
  elsewhere: Map<string, string>;
  /** In Parallax a character names their pockets. This is the character's id by the inventory's. */
  pocketOwners: Map<string, string>;
  /** Lilia's items that a smaller grid has pushed out, by character. */
  overflows: Map<string, Json>;
}

/** Lilia's `chardata` rows of one character. */
type DataRows = { entries: [string, Json][]; isWhole: boolean };

export async function readCharacters(reading: Reading, playerFlags: Map<string, string>): Promise<Characters> {
  const { layout, tables, findings } = reading;
  const isParallax = layout.framework === 'parallax';
  const known = [...COLUMNS, ...Object.values(layout.characters), ...(isParallax ? ['inventory'] : [])];
  const extras = tables.columnsOf('characters').filter((column) => !known.includes(column) && !isPersonal(column));
  const dataRows = await readDataRows(reading);
  const read: Characters = { characters: [], elsewhere: new Map(), pocketOwners: new Map(), overflows: new Map() };
  const seen = new Set<string>();

  await tables.each('characters', [...known, ...extras], (cell) => {
    const id = idOf(cell('id')) ?? '0';
    if (seen.has(id)) {
      const text = gmodText.characterRepeated({ id, name: String(cell('name') ?? '') });
      findings.push(finding('repeatedRow', text, { character: id }));
      return;
    }
    seen.add(id);
    const pockets = isParallax ? idOf(cell('inventory')) : undefined;
    if (pockets !== undefined && !read.pocketOwners.has(pockets)) read.pocketOwners.set(pockets, id);
    const schema = textOf(cell('schema'));
    if (!isOfSchema(reading, schema)) {
      read.elsewhere.set(id, schema?.toLowerCase() ?? '');
      return;
    }

    const { overflowItems, ...data } = dataOf(reading, id, cell, extras, dataRows.get(id));
    dataRows.delete(id);
    if (overflowItems) read.overflows.set(id, overflowItems);
    read.characters.push(characterOf(reading, id, cell, data, playerFlags));
  });
  return read;
}

function characterOf(
  reading: Reading,
  id: string,
  cell: CellReader,
  stored: JsonObject,
  playerFlags: Map<string, string>,
): SnapshotCharacter {
  const { layout, names } = reading;
  const columns = layout.characters;
  const identity = identityOf(textOf(cell(columns.steamID)) ?? '') || `nobody:${id}`;
  const name = String(cell('name') ?? '');
  const flagKey = layout.framework === 'parallax' ? 'flags' : 'f';
  const flags = [cell('charflags'), stored[flagKey], playerFlags.get(identity)].map((part) => textOf(part) ?? '');
  const data = withoutPersonal(stored);
  if (typeof data[flagKey] === 'string') delete data[flagKey];

  const [money, storedMoney] = [numberOf(cell(columns.money)), textOf(cell(columns.money))];
  if (money === undefined && storedMoney !== undefined) {
    const text = gmodText.moneyNotNumber({ name, stored: storedMoney });
    reading.findings.push(finding('oddValue', text, { character: id }));
  }
  const group = (kind: 'faction' | 'class', given: string | undefined) => given && (names.group(kind, given) ?? given);
  const classWhitelists = membersOf(decodeData(textOf(cell('classwhitelists'))).data)
    .filter((key) => key !== RAW_TEXT_KEY)
    .map((key) => names.group('class', key) ?? key);

  return withoutUndefined({
    id,
    identity,
    name,
    desc: textOf(cell(columns.desc)),
    model: textOf(cell('model')),
    faction: group('faction', idOf(cell('faction'))),
    class: group('class', idOf(cell('class'))),
    classWhitelists: classWhitelists.length > 0 ? classWhitelists : undefined,
    flags: [...new Set(flags.join('').replace(/\s/g, ''))].join('') || undefined,
    money,
    data: isEmpty(data) ? undefined : data,
  });
}

function dataOf(reading: Reading, id: string, cell: CellReader, extras: string[], rows?: DataRows): JsonObject {
  const own = decodeData(textOf(cell('data')));
  const attributes = decodeData(textOf(cell(reading.layout.characters.attributes)));
  if (!own.isWhole || !attributes.isWhole || rows?.isWhole === false) {
    const text = gmodText.characterDamaged({ name: String(cell('name') ?? id), key: RAW_TEXT_KEY });
    reading.findings.push(finding('unreadableData', text, { character: id }));
  }

  const data = new Map([...Object.entries(own.data), ...(rows?.entries ?? [])]);
  const columns = extras.map((column) => [column, valueOfColumn(cell(column))] as const);
  for (const [column, value] of [['attributes', attributes.data] as const, ...columns]) {
    if (value === undefined || (isTable(value) && isEmpty(value))) continue;
    data.set(data.has(column) ? `${column}Column` : column, value);
  }
  return Object.fromEntries(data);
}

function valueOfColumn(cell: Cell | undefined): Json | undefined {
  if (typeof cell === 'number') return numberOf(cell);
  const text = textOf(cell);
  const table = text !== undefined && /^[[{]/.test(text) ? decodeTable(text) : undefined;
  return table?.isWhole ? table.value : text;
}

async function readDataRows({ tables }: Reading): Promise<Map<string, DataRows>> {
  const byCharacter = new Map<string, DataRows>();
  await tables.each('chardata', ['charid', 'key', 'value'], (cell) => {
    const [id = '0', key, text] = [idOf(cell('charid')), textOf(cell('key')), textOf(cell('value'))];
    if (key === undefined || text === undefined || isPersonal(key)) return;
    const rows = byCharacter.get(id) ?? { entries: [], isWhole: true };
    byCharacter.set(id, rows);
    const { value: wrapped, isWhole } = decodeTable(text);
    const value = at(wrapped, 1);
    if (value !== undefined) rows.entries.push([key, value]);
    if (isWhole) return;
    rows.isWhole = false;
    rows.entries.push([`${key}Stored`, { [RAW_TEXT_KEY]: text }]);
  });
  return byCharacter;
}
