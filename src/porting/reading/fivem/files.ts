import type { Problem } from '../../schema.ts';
import { isArchived } from '../gamemode-root.ts';
import { folderOf, stemOf } from '../layout.ts';

const OX_KINDS = ['items', 'weapons', 'shops', 'crafting', 'stashes'] as const;
type OxKind = (typeof OX_KINDS)[number];

/** `shared` sets tables of QBCore's globals, and `config` is that of one of its resources. */
export type FileKind = OxKind | 'containers' | 'qbItems' | 'jobs' | 'gangs' | 'shared' | 'config';

export interface DataFile {
  path: string;
  text: string;
  kind: FileKind;
}

const CORE_KINDS: FileKind[] = ['qbItems', 'jobs', 'gangs', 'shared'];
const MOST_NAMED = 10;

const OX_NAME = new RegExp(`(?:^|/)(${OX_KINDS.join('|')})\\b[^/]*$`, 'i');
const OX_FOLDER = new RegExp(`(?:^|/)data/(${OX_KINDS.join('|')})/`, 'i');
const RETURNS = /^[ \t]{0,40}return\b|[\]/;][ \t]{0,40}return\s{0,9}\{/m;
const SHARED_TABLE =
  /\b(?:QBShared|QBCore\.Shared)\.(?:Items|Jobs|Gangs)(?:\[[^\]\n]{1,99}\]|\.\w+)?\s{0,40}=\s{0,40}\{/;
const CONTAINERS = /^\s{0,40}(?:setContainerProperties\s{0,9}\(|Items\.containers\s{0,9}=\s{0,9}\{)/m;
const QB_CONFIG =
  /\bConfig\.(?:Products|CraftingItems|Consumables|Consumea?blesEat|ConsumablesEat)\s{0,9}=|\bxpType\s{0,9}=/;
const COMMENTS = /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
const FIRST_ENTRY = /^(?:\[|\{|(?!Config\b)\w+\s{0,99}=\s{0,9}\{\s{0,99}(?:\[\s?["'])?[a-z])/;

/** Entries with no table around them, as a README gives them to be pasted in. */
export function isSnippet(text: string): boolean {
  const code = text.replace(COMMENTS, '').trim();
  return FIRST_ENTRY.test(code) && !/^return\b/m.test(code);
}

/** By its name and folder, or for a renamed one by what it holds. */
export function kindOfFile(path: string, text: string): FileKind | undefined {
  const holds = (field: string) => new RegExp(`\\b(?:${field})(?:["']\\s?\\])?\\s{0,40}=`).test(text);
  if (SHARED_TABLE.test(text)) return 'shared';
  if (CONTAINERS.test(text)) return 'containers';
  if (QB_CONFIG.test(text)) return 'config';
  // Qbox's shared/weapons.lua only words a death.
  if (/(^|\/)(modules|locales?|setup|bridge)\//.test(path) || holds('damagereason')) return undefined;

  const named = (OX_FOLDER.exec(path) ?? OX_NAME.exec(path))?.[1]?.toLowerCase() as OxKind | undefined;
  const isInData = /(^|\/)data\//.test(path);
  if (named && isInData) return named;
  const isPasted = holds('label|inventory|ingredients') && isSnippet(text);
  if (!isPasted && !RETURNS.test(text)) return undefined;

  const isQbItems = holds('useable|shouldClose') && !holds('stack');
  if (named === 'items') return isQbItems || /(^|\/)qbx[_-]core\//.test(path) ? 'qbItems' : named;
  if (named) return named;
  const isLoose = isPasted || !path.includes('/');
  if (holds('grades') && holds('label') && (isLoose || /^(jobs|gangs)\b/i.test(stemOf(path))))
    return /gang/i.test(stemOf(path)) ? 'gangs' : 'jobs';
  if (!isLoose) return undefined;
  if (holds('ingredients')) return 'crafting';
  if (holds('inventory') && holds('price')) return 'shops';
  if (!holds('label')) return undefined;
  if (holds('slots') && holds('coords|owner|name')) return 'stashes';
  if (holds('Weapons|Ammo')) return 'weapons';
  if (isQbItems) return 'qbItems';
  return holds('weight') || (isPasted && /^\s{0,40}\[\s?["']/m.test(text)) ? 'items' : undefined;
}

export function isOxFile({ kind }: DataFile): boolean {
  return kind !== 'config' && !CORE_KINDS.includes(kind);
}

export interface Selection {
  /** Shallowest first, so that a file comes before those that it gathers. */
  files: DataFile[];
  /** Why each other Lua file is not read, unless one of `files` loads it. */
  passedOver: Map<string, string | undefined>;
}

/** A server has old copies, and resources that bring items to paste in. The game reads only the framework's own files. */
export function selectFiles(texts: [path: string, text: string][]): Selection {
  const all = texts.flatMap(([path, text]) => {
    const kind = kindOfFile(path, text);
    return kind ? { path, text, kind } : [];
  });
  const ox = resourceOf(all.filter(isOxFile), /^(|.*\/)data\/items\.lua$/i, /(^|\/)ox_inventory\/$/);
  const core = resourceOf(all, /^(|.*\/)shared(?:\/(?:items|jobs))?\.lua$/i, /(^|\/)qbx?[_-]core\/$/, CORE_KINDS);
  const paths = new Set(all.map(({ path }) => path.toLowerCase()));
  const hasLiveFiles = all.some(({ path }) => !isArchived(path));

  const objectionTo = (file: DataFile) => {
    const { path, kind } = file;
    const resource = kind === 'config' ? undefined : isOxFile(file) ? ox : core;
    if (resource && !path.startsWith(resource)) return `The game reads these from ${resource}.`;
    if (hasLiveFiles && isArchived(path)) return 'It is in a folder of old copies.';
    const original = `${folderOf(path)}${/^[a-z]*/i.exec(stemOf(path))?.[0]}.lua`.toLowerCase();
    const isCopy = original !== path.toLowerCase() && paths.has(original) && /(^|\/)(data|shared)\/[^/]+$/.test(path);
    return isCopy ? 'It is taken for a copy of the file beside it, which the game reads.' : undefined;
  };
  const passedOver = new Map<string, string | undefined>(texts.map(([path]) => [path, undefined]));
  const files: DataFile[] = [];
  for (const file of all) {
    const objection = objectionTo(file);
    if (objection) passedOver.set(file.path, objection);
    else if (passedOver.delete(file.path)) files.push(file);
  }
  return { files: files.sort((a, b) => depthOf(a.path) - depthOf(b.path)), passedOver };
}

/** The folder with that main file. Of several, the one with the resource's own name. */
function resourceOf(files: DataFile[], main: RegExp, name: RegExp, kinds?: FileKind[]): string | undefined {
  const folders = files.flatMap(({ path, kind }) =>
    kinds?.includes(kind) === false ? [] : (main.exec(path)?.[1] ?? []),
  );
  const rank = (folder: string) => 2 * Number(isArchived(folder)) + Number(!name.test(folder));
  return folders.sort((a, b) => rank(a) - rank(b) || a.length - b.length)[0];
}

function depthOf(path: string): number {
  return path.split('/').length;
}

/** The file that should gather one such as data/items/drinks.lua. */
export function gathererOf(path: string): string | undefined {
  const match = OX_FOLDER.exec(path);
  return match ? `${path.slice(0, match.index + match[0].length - 1)}.lua` : undefined;
}

/** A whole server has thousands of scripts, so those that define nothing share a note. */
export function notesOfUnread(passedOver: Selection['passedOver']): Problem[] {
  const noDefinitions = 'items, weapons, bags, shops, recipes, stashes, jobs or gangs in a form that is known';
  const scripts = [...passedOver].flatMap(([path, reason]) => (reason ? [] : path));
  const isCounted = scripts.length > MOST_NAMED;
  const named = [...passedOver].filter(([path, reason]) => reason || !isCounted || /(^|\/)data\/[^/]+$/.test(path));
  const notes = named.map(([file, reason]) => ({
    file,
    message: `Not read. ${reason ?? `It has no ${noDefinitions}.`}`,
  }));
  const rest = scripts.filter((path) => isCounted && !/(^|\/)data\/[^/]+$/.test(path));
  const message = `Not read, like ${rest.length - 1} other scripts. They have no ${noDefinitions}.`;
  return rest[0] === undefined ? notes : [...notes, { file: rest[0], message }];
}
