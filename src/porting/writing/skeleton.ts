import { readKey } from '../../core/data/json.ts';
import { nativeName, roleOfBase } from '../frameworks/dialect.ts';
import { luaString } from '../lua/literals.ts';
import { locate } from '../reading/layout.ts';
import type { Chapter, Entry } from '../report/report.ts';
import { actionLines } from './actions-lua.ts';
import { FieldWriter } from './definition-lua.ts';
import { includeStatement } from './include-lua.ts';
import type { Port } from './port.ts';

const AID_BODY = [
  'client:SetHealth(math.min(client:Health() + (item.health or 0), client:GetMaxHealth()))',
  'client:SetArmor(math.min(client:Armor() + (item.armor or 0), 255))',
  'return true',
];

function header({ to }: Port, global: string, name: string, description: string): string {
  return `${global}.name = ${luaString(name)}\n${global}.${nativeName(to, 'item', 'desc')} = ${luaString(description)}\n`;
}

/** A plugin of one file. Its text is set once its entry has had its notes. */
export function addPlugin(
  port: Port,
  chapter: Chapter,
  id: string,
  description: string,
  body: (entry: Entry) => string[],
): void {
  const { to, output } = port;
  let folder = id;
  while (output.has(`${port.unitFolder(folder)}/${to.entries.plugin}`)) folder += '_';
  const entry = port.create(chapter, `${port.unitFolder(folder)}/${to.entries.plugin}`, '');
  output.files.set(
    entry.result ?? '',
    `${[header(port, to.pluginGlobal, id, description), ...body(entry).map((part) => `${part}\n`)].join('\n')}`,
  );
}

/** The files that make a folder a gamemode, and each plugin's folder a plugin, where the source did not bring them. */
export function addSkeleton(port: Port, name: string, unincluded: Map<string, string[]>): void {
  const { to, output } = port;
  const derive = `DeriveGamemode(${luaString(to.id)})\n`;
  const addIfMissing = (chapter: Chapter, path: string, text: string) =>
    output.has(path) || port.create(chapter, path, text);
  addIfMissing('overview', 'gamemode/init.lua', `AddCSLuaFile("cl_init.lua")\n${derive}`);
  addIfMissing('overview', 'gamemode/cl_init.lua', derive);
  addIfMissing(
    'overview',
    `${to.folders.schema}/${to.entries.schema}`,
    header(port, to.schemaGlobal, name, 'Exported from Quartermaster.'),
  );

  for (const path of port.isSameFramework ? [] : [...output.files.keys()]) {
    const { plugin, unit } = locate(to, path);
    if (plugin !== undefined && unit !== path)
      addIfMissing('plugins', `${unit}/${to.entries.plugin}`, header(port, to.pluginGlobal, plugin, ''));
  }
  for (const [unit, files] of unincluded) {
    const entry = `${unit}/${to.entries[unit === to.folders.schema ? 'schema' : 'plugin']}`;
    output.files.set(
      entry,
      `${output.files.get(entry)}\n${files.map((file) => `${includeStatement(to, '', file)}\n`).join('')}`,
    );
  }
}

/** A base for items whose own was built into the source framework, and is not into the target. */
export function addMissingBases(port: Port): void {
  const { from, to, target } = port;
  const writer = new FieldWriter(port);
  for (const [name, { baseName }] of port.missingBases) {
    const role = roleOfBase(name);
    const fields = {
      name: `Base: ${name}`,
      ...readKey(from?.bases ?? {}, baseName ?? ''),
      ...(role === 'bag' && { isBag: true }),
    };
    const lines = Object.entries(fields).map(([field, value]) => writer.line('item', field, value));
    const action = role === 'aid' ? ['', ...actionLines(to, 'Use', AID_BODY)] : [];
    const entry = port.create(
      role === 'bag' ? 'inventory' : 'items',
      `${to.folders.schema}/items/base/${to.filePrefix}${name}.lua`,
      `${[...lines, ...action].join('\n')}\n`,
    );
    if (role === 'aid' || role === 'bag')
      entry.note(
        'changed',
        undefined,
        `${target} has no base "${name}", so this plain one is added.`,
        'Check that it does what the old one did.',
      );
    else
      entry.note(
        'hand',
        undefined,
        `${target} has no base "${name}". This one has its fields, and none of its behaviour.`,
        'Add the actions that its items need.',
      );
  }
}
