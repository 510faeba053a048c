import type { Call, Expression, FunctionNode } from '../../lua/ast.ts';
import { stringIn } from '../../lua/walk.ts';
import { COMMAND_GUARD } from '../../mapping/answers.ts';
import type { Command } from '../../schema.ts';
import { paramsAfterSelf, takesSelf, withSelf } from '../command-parameters.ts';
import type { FileRewrite } from '../file-rewrite.ts';
import type { DescribedTable } from '../table-members.ts';
import { changesAnswers, REFUSING, type Translation, translateAnswers, wrapGuard } from './answers.ts';
import { isSet, RANKS, type Rank, rankOfPrivilege } from './privileges.ts';

const RANK_METHODS = { adminOnly: 'IsAdmin', superAdminOnly: 'IsSuperAdmin' };

/** Lua that is true of a player who may run the command. */
type Condition = (client: string) => string;

/** Lets those run a command who could before, whatever order each framework asks its guard and its fields in. */
export function portAccess(file: FileRewrite, call: Call, table: DescribedTable, command: Command | undefined): void {
  const { from, to, edits } = file;
  const member = table.members.get(from.command.canRun);
  const guard = member?.value.type === 'literal' ? undefined : member?.value;
  const rank = portRank(file, call, table, command, guard);
  // Here the guard is one check among others. Elsewhere it takes the place of the rank.
  const isAdditive = from.id === 'parallax' || from.id === 'clockwork';
  const limits = limitsOf(file, call, table, guard !== undefined || rank !== undefined);
  const conditions = rank && isAdditive ? [rankCondition(file, rank), ...limits] : limits;
  if (member) edits.replace(member.key, to.command.canRun);

  if (!guard) {
    if (limits.length === 0) return;
    const params = takesSelf(to) ? 'self, client' : 'client';
    const code = `function(${params}) ${refusals(conditions, 'client').join(' ')} return true end`;
    if (member) edits.replace(member.value, code);
    else table.add(to.command.canRun, code);
    return;
  }

  const client = guard.type === 'function' ? (paramsAfterSelf(from, guard)[0] ?? 'client') : 'client';
  const translation = translationFor(file, rank && `${client}:${RANK_METHODS[rank]}()`);
  const opening = refusals(conditions, client);
  if (guard.type === 'function') reopenGuard(file, guard, client, opening, translation);
  else if (takesSelf(from) !== takesSelf(to) || opening.length > 0 || changesAnswers(translation)) {
    const [params, args] = [to, from].map((dialect) => (takesSelf(dialect) ? 'self, client' : 'client'));
    const given = takesSelf(from) && !takesSelf(to) ? '{}, client' : args;
    file.afterwards.push(() => wrapGuard(file, guard, { params, args: given, opening }, translation));
  }
}

function reopenGuard(file: FileRewrite, guard: FunctionNode, client: string, opening: string[], answers: Translation) {
  const [, ...others] = paramsAfterSelf(file.from, guard);
  if (others.length > 0 && file.from.id === 'lilia')
    file.note('hand', guard, `A command’s guard is given only the player in ${file.target}.`, 'Name the rest in it.');
  // With only `...` for the player, that has to stay in the list.
  const params = guard.isVararg && paramsAfterSelf(file.from, guard).length === 0 ? ['...'] : [client, ...others];
  const lines = params[0] === '...' ? [`local ${client} = ...`, ...opening] : opening;
  file.edits.reopen(guard, withSelf(file, guard, params), lines);
  file.afterwards.push(() => translateAnswers(file, guard, answers));
}

function refusals(conditions: Condition[], client: string): string[] {
  return conditions.map((condition) => `if not (${condition(client)}) then return false end`);
}

/** `hasRank` is what Lilia falls back on when a guard returns nothing. */
function translationFor({ from, to }: FileRewrite, hasRank: string | undefined): Translation {
  const [given, wanted] = [COMMAND_GUARD[from.id], COMMAND_GUARD[to.id]];
  if (given === wanted) return {};
  if (given === 'needsTrue') return { forNothing: 'false' };
  if (given === 'decides' && hasRank) return { forNothing: hasRank };
  return wanted === 'needsFalse' ? {} : { forNothing: 'true' };
}

function rankCondition({ from }: FileRewrite, rank: Rank): Condition {
  // Parallax asks no rank of the server's console.
  return (client) => `${from.id === 'parallax' ? `not IsValid(${client}) or ` : ''}${client}:${RANK_METHODS[rank]}()`;
}

/** Writes the rank that the command takes, and returns it. */
function portRank(
  file: FileRewrite,
  call: Call,
  table: DescribedTable,
  command: Command | undefined,
  guard: Expression | undefined,
): Rank | undefined {
  const { from, to, target } = file;
  const given = (flag: Rank) => table.members.get(flag)?.value;
  const own = RANKS.filter((flag) => command?.[flag] || isSet(given(flag)));
  const shared = guard && from.id !== 'lilia' ? undefined : rankOfPrivilege(file, table, own.length > 0);
  // NutScript looks no further once it finds adminOnly.
  const isAdminFirst = from.id === 'nutscript' && command?.adminOnly === true;
  const rank = isAdminFirst ? (shared ?? 'adminOnly') : RANKS.findLast((flag) => own.includes(flag) || flag === shared);
  const set = (flag: Rank, isOn: boolean) => {
    const value = given(flag);
    if (value) file.afterwards.push(() => file.edits.replace(value, String(isOn)));
    else if (isOn) table.add(flag, 'true');
  };

  if (to.id === 'parallax' && guard?.type === 'function' && from.id !== 'clockwork') {
    // Parallax would ask for the rank as well as the guard.
    for (const flag of own) set(flag, false);
    return rank;
  }
  if (rank && !isSet(given(rank))) set(rank, true);
  if (rank === 'adminOnly' && own.includes('superAdminOnly')) set('superAdminOnly', false);
  if (rank === 'superAdminOnly' && own.includes('adminOnly') && to.id === 'nutscript') set('adminOnly', false);
  if (rank && !own.includes(rank))
    file.note('changed', call, `It is ${rank} now, as its privilege is elsewhere.`, 'Nothing, if that was meant.');

  const privilege = table.members.get('privilege')?.key;
  if (to.id === 'parallax' && (privilege || rank))
    file.note(
      'changed',
      privilege ?? call,
      'A command’s CAMI privilege is named "Command - " and its name in Parallax, and its rank is asked for too.',
      'Grant it again in your admin mod.',
    );
  else if (privilege && !guard)
    file.note(
      'changed',
      privilege,
      `What an admin mod grants or denies under this privilege does not carry over to ${target}.`,
      'Set it again there.',
    );
  return rank;
}

/** What the source's fields ask for, and the target's do not. */
function limitsOf(file: FileRewrite, call: Call, { members }: DescribedTable, isGuarded: boolean): Condition[] {
  const codeOf = (field: string) => {
    const value = members.get(field)?.value;
    return value && isSet(value) ? file.code(value) : undefined;
  };
  const [group, fromConsole] = [codeOf('group'), members.get('bAllowConsole')?.value];
  switch (file.from.id) {
    case 'nutscript':
      return group && !isGuarded ? [(client) => isAmong(`${client}:GetUserGroup()`, group)] : [];
    case 'helix':
      if (!group || members.has('OnCheckAccess')) return [];
      file.note('hand', call, 'Helix does not add a command with a group, so it is closed.', 'Give it a guard.');
      return [() => 'false'];
    case 'parallax':
      return fromConsole && !isTrue(fromConsole) ? [(client) => `IsValid(${client})`] : [];
    case 'clockwork':
      return clockworkLimits(file, call, members.get('access')?.value, codeOf);
    default:
      return [];
  }
}

function isTrue(value: Expression): boolean {
  return value.type === 'literal' && value.value !== false;
}

/** `listed` is one value, or a list of them. */
function isAmong(value: string, listed: string): string {
  if (listed.startsWith('{')) return `table.HasValue(${listed}, ${value})`;
  if (listed.startsWith('"')) return `${value} == (${listed})`;
  return `table.HasValue(istable(${listed}) and (${listed}) or {${listed}}, ${value})`;
}

function clockworkLimits(
  file: FileRewrite,
  call: Call,
  access: Expression | undefined,
  codeOf: (field: string) => string | undefined,
): Condition[] {
  const isCapitalised = file.to.id === 'helix' || file.to.id === 'parallax';
  const [getCharacter, hasFlags, getFaction, getClass] = isCapitalised
    ? ['GetCharacter', 'HasFlags', 'GetFaction', 'GetClass']
    : ['getChar', 'hasFlags', 'getFaction', 'getClass'];
  const letters = stringIn(access);
  if (access && isSet(access) && letters === undefined) {
    file.note('hand', access, 'This command is closed, since its flags are worked out by code.', 'Write its guard.');
    return [() => 'false'];
  }
  if (letters?.includes('o'))
    file.note(
      'changed',
      call,
      `${file.target} has no operators, so this is for admins.`,
      'Nothing, or give it a guard.',
    );

  // Every class has "b", and the other three are ranks.
  const flags = [...(letters ?? '').replace(/[boas]/g, '')];
  const asked: ((character: string) => string)[] = flags.map(
    (flag) => (character) => `${character}:${hasFlags}(${JSON.stringify(flag)})`,
  );
  for (const [field, getter] of Object.entries({ faction: getFaction, factions: getFaction, classes: getClass })) {
    const listed = codeOf(field);
    if (listed) asked.push((character) => isAmong(`${character}:${getter}()`, listed));
  }
  if (asked.length === 0) return [];
  file.note(
    'changed',
    call,
    'Its flags, factions and classes are now checked by a guard.',
    'Give each flag to the character, since no class brings one. Name factions and classes by their globals.',
  );
  return [
    (client) => `IsValid(${client}) and ${client}:${getCharacter}()`,
    ...asked.map(
      (ask): Condition =>
        (client) =>
          ask(`${client}:${getCharacter}()`),
    ),
  ];
}

/** For a table that cannot be seen whole: it is closed when it is added, if it has a limit that the target would misread. */
export function closeIfLimited(file: FileRewrite, table: Expression): void {
  const { from, to } = file;
  const limits = [`command.${from.command.canRun}`];
  if (from.id === 'helix' || from.id === 'nutscript') limits.push('command.group');
  if (from.id === 'helix') limits.push('command.privilege and not (command.adminOnly or command.superAdminOnly)');
  if (to.id === 'nutscript') limits.push('command.adminOnly and command.superAdminOnly');
  const closing = `if ${limits.join(' or ')} then command.${to.command.canRun} = ${REFUSING} end`;
  file.afterwards.push(() =>
    file.edits.replace(table, `(function(command) ${closing} return command end)(`, table, ')'),
  );
  file.note(
    'hand',
    table,
    'This command’s guard cannot be seen here. If it has one, the command is closed to everyone.',
    `Write its ${to.command.canRun} for ${file.target}, and take out the function that closes it.`,
  );
}
