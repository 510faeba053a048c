import type { Json } from '../../../core/data/json.ts';
import type { OfferedFile } from '../../files/drop.ts';
import { calledName, stringIn, walk } from '../../lua/walk.ts';
import { numberOf, textOf } from './cells.ts';
import { readDataFile } from './data-files.ts';
import { at, pairs } from './formats/lua-table.ts';
import { decodeTable } from './formats/stored-table.ts';
import { luaText, statementsOf } from './lua-files.ts';
import { isOfSchema, type Reading } from './reading.ts';

export interface PocketConfig {
  width: number;
  height: number;
  maxWeight: number;
}

const DEFAULT_GRID = { width: 6, height: 4 };
const CONFIG_CALL = /^(?:ix|nut|lia|ax)\.config[.:](add|setdefault|set|forceset)$/;
/** Each overrules those before it. `set` saves its value, so a saved one that differs was chosen later. */
const SOURCES = ['add', 'setdefault', 'set', 'saved', 'forceset'];

type Setting = { source: string; key: string; value: Json | undefined };

/** `lua` is the framework's files and then the schema's. */
export async function readPocketConfig(reading: Reading, lua: OfferedFile[]): Promise<PocketConfig> {
  const { config, defaultMaxWeight } = reading.layout;
  const keys = Object.values(config);
  const settings = await savedSettings(reading);
  for (const file of lua) {
    const text = await luaText(file);
    if (keys.some((key) => text.includes(key))) settings.push(...settingsInLua(file.path, text));
  }
  settings.sort((a, b) => SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source));

  const valueFor = (key: string | undefined) =>
    numberOf(settings.findLast((setting) => setting.key === key && (numberOf(setting.value) ?? 0) >= 1)?.value);
  return {
    width: Math.floor(valueFor(config.width) ?? DEFAULT_GRID.width),
    height: Math.floor(valueFor(config.height) ?? DEFAULT_GRID.height),
    maxWeight: valueFor(config.maxWeight) ?? defaultMaxWeight,
  };
}

async function savedSettings(reading: Reading): Promise<Setting[]> {
  const settings: Setting[] = [];
  const files = reading.dataFiles.filter(({ key, map }) => key === 'config' && map === undefined);
  for (const file of files.sort((a, b) => Number(a.isOwn) - Number(b.isOwn))) {
    for (const [key, value] of pairs(await readDataFile(file, reading.findings)))
      settings.push({ source: 'saved', key, value });
  }
  // Lilia kept them in a table for a time.
  await reading.tables.each('config', ['schema', 'key', 'value'], (cell) => {
    const value = at(decodeTable(textOf(cell('value')) ?? '').value, 1);
    if (isOfSchema(reading, textOf(cell('schema'))))
      settings.push({ source: 'saved', key: String(cell('key')), value });
  });
  return settings;
}

function settingsInLua(path: string, text: string): Setting[] {
  const settings: Setting[] = [];
  walk(statementsOf(path, text), (node) => {
    if (node.type !== 'call') return;
    const source = CONFIG_CALL.exec(calledName(node)?.toLowerCase() ?? '')?.[1];
    const key = stringIn(node.args[0]);
    // Lilia and Parallax put a label or a type before the value.
    const [value] = node.args.flatMap((arg) =>
      arg.type === 'literal' && typeof arg.value === 'number' ? arg.value : [],
    );
    if (source && key) settings.push({ source, key, value });
  });
  return settings;
}
