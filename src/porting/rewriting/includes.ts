import { luaString } from '../lua/literals.ts';
import { calledName, stringIn } from '../lua/walk.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import { folderOf, locate } from '../reading/layout.ts';
import type { Rule } from './file-rewrite.ts';

/** An include follows its file to where that is put, or goes if the target loads the file by itself. */
export const portIncludes: Rule = (node, file) => {
  if (node.type !== 'call') return true;
  const { port, to, edits } = file;
  const name = calledName(node) ?? '';
  const inHelix = LIBRARIES.find(file.from.id, name)?.spellings.helix?.name;
  const statement = file.parents.get(node);
  const dropInclude = () => {
    if (statement) edits.remove(statement);
    file.note(
      'changed',
      node,
      `${file.target} loads these files by itself, after this one, so the include is taken out.`,
      'Move any code below it that needs them into one of them.',
    );
    return false;
  };
  if (inHelix === 'ix.util.IncludeDir' && to.id === 'parallax' && statement?.type === 'invoke') return dropInclude();
  if (inHelix !== 'ix.util.Include' && name !== 'include' && name !== 'AddCSLuaFile') return true;

  const [argument] = node.args;
  const path = stringIn(argument);
  const included = path === undefined ? undefined : port.imported?.gamemode?.included(file.file, path);
  const home = included && port.homes.get(included);
  if (!argument || !included || !home || included.unit === '') return true;

  const location = locate(to, home);
  if (
    statement?.type === 'invoke' &&
    location.role !== 'entity' &&
    (location.role !== 'code' || to.autoloads.test(location.inner))
  )
    return dropInclude();
  port.included.add(included);
  const folder = folderOf(file.entry.result ?? '');
  edits.replace(
    argument,
    home.startsWith(folder)
      ? luaString(home.slice(folder.length))
      : `engine.ActiveGamemode() .. ${luaString(`/${home}`)}`,
  );
  return true;
};
