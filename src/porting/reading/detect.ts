import type { Drop } from '../files/drop.ts';
import { DIALECTS } from '../frameworks/index.ts';
import { PortingError } from '../limits.ts';
import type { Framework, GamemodeFramework } from '../schema.ts';
import { isOxFile, isSnippet } from './fivem/file-kinds.ts';
import { MANIFEST, selectFiles } from './fivem/selection.ts';

type Texts = [path: string, text: string][];

export interface Detection {
  framework: Framework;
  evidence: string;
}

const DERIVES = /DeriveGamemode\s{0,9}\(?\s{0,9}["'](\w+)["']/;
const LIBRARY_CALL =
  /\b(ix|nut|lia|ax|Clockwork)\.(?:item|faction|class|command|util|config|char|character|inventory|lang|type|chat|kernel|player|container)\b/g;
const DEFINES = /\b(ITEM|FACTION|CLASS|PLUGIN|MODULE)\.name\s{0,40}=/;

/** Spellings that one framework has, for files that never name theirs. The first that is found decides. */
const TELLS: [GamemodeFramework, RegExp][] = [
  ['parallax', /\bITEM:AddAction\b|\bITEM\.(weaponClass|shouldStack|maxStack)\b|\bMODULE\.description\b/],
  ['helix', /\b(ITEM|FACTION|CLASS|PLUGIN)\.description\b|\bOnRun\b/],
  ['lilia', /\bMODULE\.name\b|\.(name|desc) = "@|\.payTimer\b/],
  ['nutscript', /\bPLUGIN\.name\b|\.payTime\b/],
];

const NONE_OF_THEM =
  'This is not a Helix, NutScript, Clockwork, Lilia or Parallax schema, nor the data of ox_inventory, QBCore, Qbox or ESX';

export function detect({ texts, problems, database }: Drop): Detection {
  const inDatabase = byDatabase(database);
  const [fault] = problems;
  const [ofDump] = database?.problems ?? [];
  if (texts.length === 0 && inDatabase) return inDatabase;
  if (texts.length === 0 && fault) throw new PortingError(`No Lua file could be read. ${fault.file}: ${fault.message}`);
  if (texts.length === 0 && ofDump) throw new PortingError(`${ofDump.file}: ${ofDump.message}`);
  if (texts.length === 0) throw new PortingError(`${NONE_OF_THEM}: it has no Lua files.`);
  const derived = derivationsIn(texts);
  const known = derived.find(({ base }) => Object.hasOwn(DIALECTS, base));
  if (known) return { framework: known.base as Framework, evidence: `${known.path} derives from "${known.base}".` };

  const byCalls = hasManifest(texts) ? undefined : byNamespace(texts);
  const detection = byCalls ?? byDataFiles(texts) ?? byFieldNames(texts) ?? inDatabase;
  if (detection) return detection;
  const isDarkRP = texts.some(([, text]) => text.includes('DarkRP.'));
  const other = isDarkRP ? 'it is for DarkRP' : derived[0] && `it derives from "${derived[0].base}"`;
  throw new PortingError(`${NONE_OF_THEM}: ${other ?? 'none of its Lua files uses one of them'}.`);
}

export function isForGarrysMod(texts: Texts): boolean {
  return !hasManifest(texts) && (derivationsIn(texts).length > 0 || byNamespace(texts) !== undefined);
}

function hasManifest(texts: Texts): boolean {
  return texts.some(([path]) => MANIFEST.test(path));
}

function derivationsIn(texts: Texts): { path: string; base: string }[] {
  return texts.flatMap(([path, text]) => {
    const base = /(^|\/)(init|cl_init|shared)\.lua$/.test(path) ? DERIVES.exec(text)?.[1]?.toLowerCase() : undefined;
    return base ? { path, base } : [];
  });
}

function byNamespace(texts: Texts): Detection | undefined {
  const counts = new Map<string, number>();
  for (const [, text] of texts) {
    for (const [, namespace = ''] of text.matchAll(LIBRARY_CALL))
      counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort(([, a], [, b]) => b - a);
  const dialect = Object.values(DIALECTS).find(({ namespace }) => namespace === commonest?.[0]);
  return dialect && { framework: dialect.id, evidence: `Its code calls the "${dialect.namespace}" libraries.` };
}

function byDataFiles(texts: Texts): Detection | undefined {
  const { files } = selectFiles(texts);
  const found = files.find(isOxFile) ?? files.find(({ kind }) => kind !== 'config') ?? files[0];
  if (!found) return undefined;
  // Qbox's files return their tables, and QBCore's set globals.
  const ofCore = ['shared', 'config'].includes(found.kind) || isSnippet(found.text) ? 'qbcore' : 'qbox';
  return { framework: isOxFile(found) ? 'ox_inventory' : ofCore, evidence: `${found.path} is one of its data files.` };
}

function byDatabase(database: Drop['database']): Detection | undefined {
  const { definitions = [] } = database ?? {};
  if (!definitions[0]) return undefined;
  // Only ESX has items there, or pays its grades.
  const isEsx = definitions.some(({ kind, fields }) => kind === 'item' || fields.pay !== undefined);
  return { framework: isEsx ? 'esx' : 'ox_core', evidence: `${definitions[0].source?.file} has its tables.` };
}

function byFieldNames(texts: Texts): Detection | undefined {
  const defining = texts.filter(([, text]) => DEFINES.test(text));
  if (defining.length === 0) return undefined;
  const told = TELLS.find(([, tell]) => defining.some(([, text]) => tell.test(text)))?.[0];
  const hasPrefixes = defining.every(([path]) => /(^|\/)sh_[^/]*$/.test(path));
  return {
    framework: told ?? (hasPrefixes ? 'nutscript' : 'lilia'),
    evidence:
      'No file names a framework, so this goes by the names of files and fields. Choose another if it is wrong.',
  };
}
