import { DIALECTS } from '../frameworks/index.ts';
import { PortingError } from '../limits.ts';
import type { Framework, GamemodeFramework, Problem } from '../schema.ts';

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
  'This is not a Helix, NutScript, Clockwork, Lilia or Parallax schema, nor the data of ox_inventory';

export function detect(texts: Texts, unread: Problem[]): Detection {
  const [fault] = unread;
  if (texts.length === 0 && fault) throw new PortingError(`No Lua file could be read. ${fault.file}: ${fault.message}`);
  if (texts.length === 0) throw new PortingError(`${NONE_OF_THEM}: it has no Lua files.`);
  const derived = texts.flatMap(([path, text]) => {
    const base = /(^|\/)(init|cl_init|shared)\.lua$/.test(path) ? DERIVES.exec(text)?.[1]?.toLowerCase() : undefined;
    return base ? { path, base } : [];
  });
  const known = derived.find(({ base }) => Object.hasOwn(DIALECTS, base));
  if (known) return { framework: known.base as Framework, evidence: `${known.path} derives from "${known.base}".` };

  const detection = byNamespace(texts) ?? byDataFiles(texts) ?? byFieldNames(texts);
  if (detection) return detection;
  const isDarkRP = texts.some(([, text]) => text.includes('DarkRP.'));
  const other = isDarkRP ? 'it is for DarkRP' : derived[0] && `it derives from "${derived[0].base}"`;
  throw new PortingError(`${NONE_OF_THEM}: ${other ?? 'none of its Lua files uses one of them'}.`);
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

export type OxFile = 'items' | 'weapons' | 'shops' | 'crafting' | 'stashes';

/** By its name, or for a renamed one by what it holds. */
export function oxFileOf(path: string, text: string): OxFile | undefined {
  if (!/^return\b/m.test(text) || /(^|\/)(modules|locales|setup)\//.test(path)) return undefined;
  const named = /(?:^|\/)(items|weapons|shops|crafting|stashes)\b[^/]*$/i.exec(path)?.[1]?.toLowerCase();
  if (named) return named as OxFile;
  const holds = (field: string) => new RegExp(`\\b${field}\\s{0,9}=`).test(text);
  if (path.includes('/') || !holds('label')) return undefined;
  return holds('slots') ? 'stashes' : holds('weight') ? 'items' : undefined;
}

function byDataFiles(texts: Texts): Detection | undefined {
  const found = texts.find(([path, text]) => oxFileOf(path, text));
  return found && { framework: 'ox_inventory', evidence: `${found[0]} is one of its data files.` };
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
