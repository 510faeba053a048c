import type { Call, Node } from '../lua/ast.ts';
import { luaString } from '../lua/literals.ts';
import { stringIn } from '../lua/walk.ts';
import type { GamemodeFile } from '../reading/gamemode.ts';
import { type Inclusion, inclusionBy } from '../reading/inclusions.ts';
import { folderOf, locate } from '../reading/layout.ts';
import {
  fullPathLua,
  includeStatement,
  namesItsRealm,
  needsServerCheck,
  pathLua,
  realmOf,
} from '../writing/include-lua.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';

/** An include follows its file to where that is put, or goes if the target loads the file by itself. */
export const portIncludes: Rule = (node, file) => {
  if (node.type === 'literal') return portPluginPath(node, file);
  const gamemode = file.port.imported?.gamemode;
  if (node.type !== 'call' || !gamemode) return true;
  const inclusion = inclusionBy(node, gamemode, file.file);
  const statement = file.parents.get(node);
  if (!inclusion || inclusion.files.some((one) => one.unit === '' || !file.port.homes.has(one))) return true;
  if (statement?.type !== 'invoke') return inclusion.kind === 'folder' || followFile(file, node, inclusion);

  const kept = inclusion.files.filter((one) => !isLoadedAnyway(file, one));
  if (kept.length < inclusion.files.length)
    file.note(
      'changed',
      node,
      `In ${file.target} these files are loaded without this include, so it is taken out.`,
      'Move any code below it that needs them into one of them.',
    );
  if (kept.length === 0) {
    file.edits.remove(statement);
    return false;
  }
  if (inclusion.kind !== 'folder') return followFile(file, node, inclusion);

  // The frameworks differ in where a folder's path starts and how deep they go, so each file is named.
  const realm = file.from.id === 'lilia' ? stringIn(node.args[3]) : undefined;
  const statements = kept.map((one) => {
    file.port.included.add(one);
    return includeStatement(file.to, baseFolder(file, node), file.port.homes.get(one) as string, realm);
  });
  file.edits.replace(node, statements.join('\n'));
  return false;
};

function isLoadedAnyway({ port, to }: FileRewrite, included: GamemodeFile): boolean {
  if (port.held?.has(included)) return port.held.early.has(included);
  const { role, inner } = locate(to, port.homes.get(included) as string);
  return role !== 'entity' && (role !== 'code' || to.autoloads.test(inner));
}

/** A function may be called while another file loads, so a path in one cannot be relative. */
function baseFolder(file: FileRewrite, call: Call): string {
  return file.functionsAround(call).next().done ? folderOf(file.entry.result ?? '') : '/';
}

function followFile(file: FileRewrite, call: Call, { kind, files }: Inclusion): boolean {
  const included = files[0] as GamemodeFile;
  const home = file.port.homes.get(included) as string;
  const [argument, givenRealm] = call.args;
  if (!argument) return true;
  file.port.included.add(included);
  file.handled.add(argument);
  const realm = kind === 'file' && !givenRealm && !namesItsRealm(home) ? `, "${realmOf(home)}"` : '';
  file.edits.replace(argument, pathLua(baseFolder(file, call), home) + realm);

  const statement = file.parents.get(call);
  if (
    kind === 'file' &&
    statement?.type === 'invoke' &&
    needsServerCheck(file.to, stringIn(givenRealm) ?? realmOf(home))
  )
    file.edits.replace(statement, 'if SERVER then ', statement, ' end');
  return true;
}

/** A path that the schema's own loader puts together, such as "my_schema/plugins/crafting/recipes". */
function portPluginPath(node: Node & { type: 'literal' }, file: FileRewrite): boolean {
  const { from, to, port } = file;
  if (from.folders.plugins !== to.folders.plugins && /^\/?(plugins|modules)\/?$/.test(stringIn(node) ?? ''))
    file.note(
      'changed',
      node,
      `This may be a part of a path, and ${file.target} keeps these in ${to.folders.plugins}/.`,
      'Change it, if so.',
    );
  const [, gamemodeName, plugin, rest] =
    /^([\w-]*)\/(?:plugins|modules)\/([^/]+)(.*)$/.exec(stringIn(node) ?? '') ?? [];
  if (plugin === undefined || gamemodeName === from.id || file.handled.has(node)) return true;
  if (!port.imported?.gamemode?.files.some((one) => one.plugin === plugin)) return true;
  const home = `${to.folders.plugins}/${plugin}${rest}`;
  file.edits.replace(node, gamemodeName === '' ? luaString(`/${home}`) : `(${fullPathLua(home)})`);
  return true;
}
