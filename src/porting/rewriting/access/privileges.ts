import type { Expression } from '../../lua/ast.ts';
import { calledName, fieldName, stringIn, walk } from '../../lua/walk.ts';
import { HELIX_PRIVILEGES } from '../../mapping/answers.ts';
import type { Gamemode } from '../../reading/gamemode.ts';
import type { FileRewrite } from '../file-rewrite.ts';
import { type DescribedTable, describeTable } from '../table-members.ts';

/** From the lower to the higher. */
export const RANKS = ['adminOnly', 'superAdminOnly'] as const;
export type Rank = (typeof RANKS)[number];

const RANKS_BY_ACCESS = new Map<string | undefined, Rank>([
  ['admin', 'adminOnly'],
  ['superadmin', 'superAdminOnly'],
]);
const ranksCache = new WeakMap<Gamemode, Map<string, Rank>>();

/** Whether a field may be on. */
export function isSet(value: Expression | undefined): boolean {
  return value !== undefined && (value.type !== 'literal' || (value.value !== false && value.value !== undefined));
}

/**
 * In Helix and Lilia, commands that name one privilege share the rank that it is first registered with. Which is first
 * depends on the order of loading, so this is the highest. Lilia asks it only of a command that has a rank of its own.
 */
export function rankOfPrivilege(file: FileRewrite, table: DescribedTable, hasRank: boolean): Rank | undefined {
  const { from, to, port } = file;
  const name = stringIn(table.members.get('privilege')?.value);
  const gamemode = port.imported?.gamemode;
  const isShared = [from, to].some(({ id }) => id === 'helix' || (id === 'lilia' && hasRank));
  if (name === undefined || !gamemode || !isShared) return undefined;
  if (!ranksCache.has(gamemode)) ranksCache.set(gamemode, ranksIn(gamemode));
  return ranksCache.get(gamemode)?.get(name);
}

function ranksIn({ files, dialect }: Gamemode): Map<string, Rank> {
  const ranks = new Map(dialect.id === 'helix' ? HELIX_PRIVILEGES : []);
  const raise = (name: string | undefined, rank: Rank | undefined) => {
    if (name !== undefined && rank && ranks.get(name) !== 'superAdminOnly') ranks.set(name, rank);
  };
  for (const { lua, text } of files) {
    if (!lua || !/privilege/i.test(text)) continue;
    walk(lua.body, (node) => {
      if (node.type !== 'call') return;
      const [first, second] = node.args;
      if (calledName(node) === dialect.command.add) {
        const members = describeTable({ lua }, second)?.members;
        const rank = RANKS.findLast((flag) => isSet(members?.get(flag)?.value));
        raise(stringIn(members?.get('privilege')?.value), rank);
      } else if (calledName(node) === 'CAMI.RegisterPrivilege' && first?.type === 'table') {
        const text = (name: string) => stringIn(first.fields.find((field) => fieldName(field) === name)?.value);
        raise(text('Name')?.replace(/^Helix - /, ''), RANKS_BY_ACCESS.get(text('MinAccess') ?? 'admin'));
      }
    });
  }
  return ranks;
}
