import type { Call, Expression } from '../lua/ast.ts';
import { calledName, keyName, stringIn } from '../lua/walk.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import type { Gamemode, GamemodeFile } from './gamemode.ts';
import { folderOf } from './layout.ts';

/** The files that a call names outright. */
export interface Inclusion {
  /** `engine` is for `include` and `AddCSLuaFile`, which take no realm. */
  kind: 'engine' | 'file' | 'folder';
  files: GamemodeFile[];
}

export function inclusionBy(call: Call, gamemode: Gamemode, from: GamemodeFile): Inclusion | undefined {
  const kind = kindOf(calledName(call) ?? '', gamemode);
  const path = kind && pathIn(call.args[0]);
  if (!kind || path === undefined) return undefined;
  if (kind !== 'folder') {
    const file = gamemode.included(from, path);
    return file && { kind, files: [file] };
  }

  const third = call.args[2];
  const isDeep = gamemode.dialect.id === 'parallax' || (third?.type === 'literal' && third.value === true);
  const name = path.replace(/\/?$/, '/');
  for (const folder of [`${from.unit}/${name}`, folderOf(from.home) + name, name.slice(name.indexOf('/') + 1), name]) {
    const files = gamemode.files.filter(({ home }) => (isDeep ? home.startsWith(folder) : folderOf(home) === folder));
    if (folder !== '' && files.length > 0) return { kind, files };
  }
  return undefined;
}

function kindOf(name: string, { dialect }: Gamemode): Inclusion['kind'] | undefined {
  if (name === 'include' || name === 'AddCSLuaFile') return 'engine';
  const inHelix = LIBRARIES.find(dialect.id, name)?.spellings.helix?.name;
  if (inHelix === 'ix.util.IncludeDir') return 'folder';
  return inHelix === 'ix.util.Include' ? 'file' : undefined;
}

/** A string, or one that follows the folder of the plugin or of the gamemode. */
function pathIn(node: Expression | undefined): string | undefined {
  if (node?.type !== 'binary' || node.operator !== '..') return stringIn(node);
  const { left, right } = node;
  const isFolder =
    left.type === 'call' ? calledName(left) === 'engine.ActiveGamemode' : /^(folder|path)$/.test(keyName(left) ?? '');
  return isFolder ? stringIn(right)?.replace(/^\//, '') : undefined;
}
