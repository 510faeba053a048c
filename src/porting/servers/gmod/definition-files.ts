import { readKey } from '../../../core/data/json.ts';
import type { OfferedFile } from '../../files/drop.ts';
import type { Dialect } from '../../frameworks/dialect.ts';
import { type GamemodeFolder, movedTo } from './gamemode-folders.ts';
import { luaText, statementsOf } from './lua-files.ts';

const IN_PLUGIN = /^(?:plugins|gamemode\/modules)\/([^/]+?)(\/.*|\.lua)$/;
const DEFINITION_FILE = /\/(items\/(?!base\/)|factions\/|classes\/)/;
const BASE_FILE = /(?:^|\/)items\/base\/(?:sh_)?(\w+)\.lua$/;
const REGISTERS =
  /^(?:\w+ = )?(?:(?:ix\.container\.Register|ax\.container:Register|lia\.(?:inventory\.registerStorage|item\.registerItem|faction\.register))\s?\(\s{0,40}|(?:STORAGE_DEFINITIONS|PLUGIN\.definitions)\[)["']/m;
const TEXT_CONSTANT = /^local \w+ = "[^"\n]*"$/;

/**
 * The schema's Lua, with what the framework's folder defines laid out as if it were the schema's.
 * That is the stock containers and items, and whatever plugins the owner has installed there.
 */
export async function definitionFiles(
  dialect: Dialect,
  schema: GamemodeFolder,
  framework: GamemodeFolder | undefined,
): Promise<OfferedFile[]> {
  const files = [...schema.files];
  const overridden = new Set(
    schema.files.map(({ path }) => /^(?:gamemode\/)?(?:plugins|modules)\/([^/.]+)/.exec(path)?.[1]),
  );
  const frameworkFiles = framework?.files ?? [];
  const defining = frameworkFiles.filter(({ path }) => DEFINITION_FILE.test(path));
  const definingPlugins = new Set(defining.flatMap(({ path }) => IN_PLUGIN.exec(path)?.[1] ?? []));

  for (const file of frameworkFiles) {
    const [, plugin, inPlugin] = IN_PLUGIN.exec(file.path) ?? [];
    const base = BASE_FILE.exec(file.path)?.[1];
    // The stock bases are known already, together with what they do.
    if (base && !definingPlugins.has(plugin ?? '') && readKey(dialect.bases, base)) continue;
    if (plugin && overridden.has(plugin)) continue;

    if (plugin && (base || definingPlugins.has(plugin))) {
      files.push(movedTo(`${dialect.folders.plugins}/${plugin}${inPlugin}`, file));
    } else if (file.path.startsWith('gamemode/items/')) {
      files.push(file);
    } else {
      // Among the libraries it is read first, so that the schema's own definition of the same thing wins.
      const path = `${dialect.folders.schema}/${dialect.folders.libraries}/_${dialect.id}/${flatName(file.path)}`;
      const excerpt = registrationsIn(file.path, await luaText(file));
      if (excerpt) files.push(textFile(path, await inEnglish(excerpt, frameworkFiles)));
    }
  }
  return files.map((file) => movedTo(`${schema.name || dialect.id}/${file.path}`, file));
}

/** Only the statements that register something. The rest of such a file is the framework's own code. */
function registrationsIn(path: string, text: string): string | undefined {
  if (!REGISTERS.test(text)) return undefined;
  const statements = statementsOf(path, text).map(({ start, end }) => text.slice(start, end));
  const registers = (code: string) => REGISTERS.exec(code)?.index === 0;
  if (!statements.some(registers)) return undefined;
  const kept = statements.filter((code) => registers(code) || TEXT_CONSTANT.test(code));
  return `${kept.map((code) => code.replace(/^PLUGIN\.definitions/, 'STORAGE_DEFINITIONS')).join('\n\n')}\n`;
}

/** Lilia names its stock definitions by phrases, as "@key", which only its own language file has. */
async function inEnglish(excerpt: string, frameworkFiles: OfferedFile[]): Promise<string> {
  const file = frameworkFiles.find(({ path }) => path === 'gamemode/languages/english.lua');
  const phrases = file ? await luaText(file) : '';
  return excerpt.replace(
    /"@(\w+)"/g,
    (key, name) => new RegExp(`^[ \\t]*${name} = (".*"),?$`, 'm').exec(phrases)?.[1] ?? key,
  );
}

/** With no folders, of which some would make it pass for a copy of the framework. */
function flatName(path: string): string {
  return path.replaceAll('/', '-');
}

function textFile(path: string, text: string): OfferedFile {
  const bytes = new TextEncoder().encode(text);
  return { path, size: bytes.length, read: () => bytes };
}
