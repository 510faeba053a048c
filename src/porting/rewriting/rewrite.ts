import { walk } from '../lua/walk.ts';
import { portGuards } from './access/guards.ts';
import { portActions } from './actions.ts';
import { portPrivileges } from './cami.ts';
import { portVariables } from './character-variables.ts';
import { portCommands } from './commands.ts';
import type { FileRewrite, Rule } from './file-rewrite.ts';
import { renameHooks } from './hooks.ts';
import { portIncludes } from './includes.ts';
import { renameItemIDs } from './item-ids.ts';
import { flagGlobals, flagMetatables, flagPanels } from './lacking.ts';
import { learnLocals, renameFields, renameMethods } from './members.ts';
import { portClockworkIdioms, renameGlobalCalls, renameGlobals, renameLibraries } from './names.ts';
import { dropOwnLoaders } from './own-loaders.ts';
import { reshapeCalls } from './parallax-calls.ts';
import { portPhrases } from './phrases.ts';
import { portRegistrations } from './registrations.ts';

/** Those that know a whole construct come before those that rename its parts. */
const RULES: Rule[] = [
  dropOwnLoaders,
  portRegistrations,
  portIncludes,
  learnLocals,
  portActions,
  portCommands,
  reshapeCalls,
  portClockworkIdioms,
  portPhrases,
  portPrivileges,
  portVariables,
  renameHooks,
  renameMethods,
  renameFields,
  renameGlobals,
  renameGlobalCalls,
  renameLibraries,
  renameItemIDs,
  flagGlobals,
  flagMetatables,
  flagPanels,
];

/** Collects the edits and the notes for one file. */
export function rewrite(file: FileRewrite): void {
  walk(file.lua.body, (node, parent) => void file.parents.set(node, parent));
  walk(file.lua.body, (node) => RULES.every((rule) => rule(node, file) !== false));
  for (const edit of file.afterwards) edit();
  portGuards(file);
}
