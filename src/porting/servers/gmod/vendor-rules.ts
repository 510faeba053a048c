import type { OfferedFile } from '../../files/drop.ts';
import type { Node } from '../../lua/ast.ts';
import { calledName, dottedName, returnsOf, stringIn, walk } from '../../lua/walk.ts';
import { at, membersOf } from './formats/lua-table.ts';
import { luaText, statementsOf } from './lua-files.ts';
import type { Reading } from './reading.ts';
import type { SavedVendor } from './saved-entities.ts';

const VETO_HOOK = /\bCanPlayer(Use|Access|TradeWith)Vendor\b/;
/** The vendor plugin applies its own rules through the same hooks. */
const VENDOR_PLUGIN = /(^|\/)(plugins|modules)\/[^/]*vendor[^/]*\//i;

/** How a server's code decides who may use a vendor. */
export interface VendorRules {
  /**
   * Helix and NutScript 1.1 let everyone in unless a list of factions or classes is given, and then ask for both.
   * NutScript 1.2 and Lilia let in whoever is on either, and otherwise only admins.
   */
  lists: 'both' | 'either';
  /** A file with a hook of the server's own that can turn players away. */
  vetoFile?: string;
}

/** `lua` is the framework's files and then the schema's. */
export async function readVendorRules(
  reading: Reading,
  vendors: SavedVendor[],
  lua: OfferedFile[],
): Promise<VendorRules> {
  if (vendors.length === 0) return { lists: 'either' };
  return { lists: await listRule(reading, vendors, lua), vetoFile: await findVeto(lua) };
}

/** NutScript 1.1-beta has the tables of 1.2 and the vendors of 1.1. Where nothing tells which it is, the stricter rule holds. */
async function listRule(
  { layout, tables }: Reading,
  vendors: SavedVendor[],
  lua: OfferedFile[],
): Promise<VendorRules['lists']> {
  if (layout.framework === 'lilia') return 'either';
  if (!tables.has('invdata')) return 'both';
  for (const file of lua.filter(({ path }) => path.includes('nut_vendor')).reverse()) {
    const method = /function ENT:(canAccess|isFactionAllowed)\b/.exec(await luaText(file))?.[1];
    if (method) return method === 'canAccess' ? 'both' : 'either';
  }
  const keys = vendors.flatMap(({ fields }) => membersOf(at(fields, 'factions')));
  return keys.length > 0 && keys.every((key) => !/^\d+$/.test(key)) ? 'both' : 'either';
}

async function findVeto(lua: OfferedFile[]): Promise<string | undefined> {
  for (const file of lua.filter(({ path }) => !VENDOR_PLUGIN.test(path))) {
    const text = await luaText(file);
    if (!VETO_HOOK.test(text)) continue;
    let hasVeto = false;
    walk(statementsOf(file.path, text), (node) => {
      hasVeto ||= isVeto(node);
    });
    if (hasVeto) return file.path;
  }
  return undefined;
}

function isVeto(node: Node): boolean {
  const isAdded = node.type === 'call' && calledName(node) === 'hook.Add';
  const [name, code] = isAdded
    ? [stringIn(node.args[0]), node.args[2]]
    : node.type === 'assign'
      ? [dottedName(node.targets[0]), node.values[0]]
      : [];
  if (!VETO_HOOK.test(name ?? '') || code?.type !== 'function') return false;
  return returnsOf(code).some(
    ({ values: [answer] }) => answer && (answer.type !== 'literal' || answer.value === false),
  );
}
