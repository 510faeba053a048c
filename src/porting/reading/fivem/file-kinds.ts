import { parseLua } from '../../lua/parse.ts';
import { attempt } from '../gamemode.ts';
import { stemOf } from '../layout.ts';

const OX_KINDS = ['items', 'weapons', 'shops', 'crafting', 'stashes'] as const;
type OxKind = (typeof OX_KINDS)[number];

/** `shared` sets tables of QBCore's globals, and `config` is that of one of its resources. */
export type FileKind = OxKind | 'containers' | 'qbItems' | 'jobs' | 'gangs' | 'shared' | 'config';

export interface DataFile {
  path: string;
  text: string;
  kind: FileKind;
}

export const CORE_KINDS: FileKind[] = ['qbItems', 'jobs', 'gangs', 'shared'];

const OX_NAME = new RegExp(`(?:^|/)(${OX_KINDS.join('|')})\\b[^/]*$`, 'i');
const OX_FOLDER = new RegExp(`(?:^|/)data/(${OX_KINDS.join('|')})/`, 'i');
const SHARED_TABLE =
  /\b(?:QBShared|QBCore\.Shared)\.(?:Items|Jobs|Gangs)(?:\[[^\]\n]{1,99}\]|\.\w+)?\s{0,40}=\s{0,40}\{/;
const CONTAINERS = /^\s{0,40}(?:setContainerProperties\s{0,9}\(|Items\.containers\s{0,9}=\s{0,9}\{)/m;
const QB_CONFIG =
  /\bConfig\.(?:Products|CraftingItems|Consumables|Consume?ablesEat)\s{0,9}=|\bxpType\s{0,9}=\s{0,9}["']/;
const COMMENTS = /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
const FIRST_ENTRY = /^(?:\[|\{|(?!Config\b)\w+\s{0,99}=\s{0,9}\{\s{0,99}(?:\[\s?["'])?[a-z])/;

/** Entries with no table around them, as a README gives them to be pasted in. */
export function isSnippet(text: string): boolean {
  const code = text.replace(COMMENTS, '').trim();
  if (!FIRST_ENTRY.test(code) || /^return\b/m.test(code)) return false;
  // A script can start with `name = {` too.
  return /^[[{]/.test(code) || attempt('', text, [], () => parseLua('', asTableText(text), true)) !== undefined;
}

/** A snippet as a file. The table opens on its first line, so that every line keeps its number. */
export function asTableText(snippet: string): string {
  return `return {${snippet}\n}`;
}

/** By its name and folder, or for a renamed one by what it holds. */
export function kindOfFile(path: string, text: string): FileKind | undefined {
  const holds = (field: string) => new RegExp(`\\b(?:${field})(?:["']\\s?\\])?\\s{0,40}=`).test(text);
  if (SHARED_TABLE.test(text)) return 'shared';
  if (CONTAINERS.test(text)) return 'containers';
  if (QB_CONFIG.test(text)) return 'config';
  // Qbox's shared/weapons.lua only words a death.
  if (holds('damagereason')) return undefined;

  const named = (OX_FOLDER.exec(path) ?? OX_NAME.exec(path))?.[1]?.toLowerCase() as OxKind | undefined;
  if (named && isInData(path)) return named;
  if (/(^|\/)(modules|locales?|setup|bridge)\//.test(path)) return undefined;
  const isPasted = holds('label|inventory|ingredients') && isSnippet(text);
  const isLoose = isPasted || !path.includes('/');
  const isNamedForGroups = /^(jobs|gangs)\b/i.test(stemOf(path));
  if (!isPasted && !((named || isLoose || isNamedForGroups) && returnsSomething(path, text))) return undefined;

  const isQbItems = holds('useable|shouldClose') && !holds('stack');
  // Qbox's is empty, once its items have gone to ox_inventory.
  const isQbox = /(^|\/)shared\/items\.lua$/.test(path) && !holds('label');
  if (named === 'items') return isQbItems || isQbox ? 'qbItems' : named;
  if (named) return named;
  if (holds('grades') && holds('label')) return /gang/i.test(stemOf(path)) ? 'gangs' : 'jobs';
  if (!isLoose) return undefined;
  if (holds('ingredients')) return 'crafting';
  if (holds('inventory') && holds('price')) return 'shops';
  if (!holds('label')) return undefined;
  if (holds('slots') && holds('coords|owner|name')) return 'stashes';
  if (holds('Weapons|Ammo')) return 'weapons';
  if (isQbItems) return 'qbItems';
  return holds('weight') || (isPasted && /^\s{0,40}\[\s?["']/m.test(text)) ? 'items' : undefined;
}

/** However it is indented. A broken file goes by its looks, so that its fault is reported. */
function returnsSomething(path: string, text: string): boolean {
  const lua = attempt(path, text, [], () => parseLua(path, text, true));
  return lua ? lua.body.at(-1)?.type === 'return' : /^[ \t]{0,40}return\s{0,9}\{/m.test(text);
}

export function isInData(path: string): boolean {
  return /(^|\/)data\/[^/]+$/.test(path) || OX_FOLDER.test(path);
}

/** The file that should gather one such as data/items/drinks.lua. */
export function gathererOf(path: string): string | undefined {
  const match = OX_FOLDER.exec(path);
  return match ? `${path.slice(0, match.index + match[0].length - 1)}.lua` : undefined;
}

/** The game reads it by its name, whatever else loads it too. */
export function isMainFile({ path, kind }: DataFile): boolean {
  return stemOf(path).toLowerCase() === kind && gathererOf(path) === undefined;
}

export function isOxFile({ kind }: DataFile): boolean {
  return kind !== 'config' && !CORE_KINDS.includes(kind);
}
