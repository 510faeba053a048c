import { CALLBACKS } from '../mapping/callbacks.ts';
import { bridgeLua } from './guard-bridges.ts';
import type { DefinitionToExport, Placed, Port } from './port.ts';
import { addPlugin } from './skeleton.ts';

/** Whether the source, or the console, keeps out those who are not on the class's whitelist or lack its flags. */
export function takesWhitelist({ from }: Port, { fields, source, kept, behaviour }: DefinitionToExport): boolean {
  if (typeof fields.isWhitelisted === 'boolean') return fields.isWhitelisted;
  if (source && from?.id === 'clockwork')
    return (
      behaviour?.isWhitelisted === true ||
      kept.some(({ field }) => /^(access|classes|blacklist|traits|HasObjectAccess)$/.test(field))
    );
  const hasWhitelists = !source || !from || from.id === 'lilia';
  return hasWhitelists && fields.isDefault !== true;
}

/** Why a faction cannot be left open to all in the target. */
export function whyWhitelisted(
  port: Port,
  { fields, kept, behaviour, edited }: DefinitionToExport,
): string | undefined {
  if (port.isSameFramework || edited?.includes('isDefault') || fields.isDefault === false) return undefined;
  if (fields.isDefault !== true) return 'only the game can work out whether it is open to all';
  const isGuarded = behaviour?.isDefault === false || kept.some(({ field }) => field === 'CanBecome');
  return port.from?.id === 'parallax' && isGuarded ? `${port.target} does not ask its guard` : undefined;
}

/** Only Lilia has whitelists for classes. Elsewhere such a class refuses everyone. */
export function closeWhitelistedClass(port: Port, { definition, entry, path }: Placed): void {
  const { to, output, isSameFramework, target } = port;
  const isAsImported = isSameFramework && definition.source && !definition.edited?.includes('isWhitelisted');
  if (definition.kind !== 'class' || to.id === 'lilia' || isAsImported || !takesWhitelist(port, definition)) return;

  const guard = CALLBACKS.class.find('helix', 'CanSwitchTo')?.spellings[to.id]?.name;
  const lines = [`function CLASS:${guard}(client)`, '\treturn false, "This class takes a whitelist."', 'end'];
  if (path !== undefined) output.append(path, lines);
  entry.note(
    'hand',
    undefined,
    `It takes a whitelist, which ${target} does not have for classes, so ${path ? 'nobody' : 'anybody'} can join it by themselves.`,
    `Put characters in it as an admin, or write who may join in its ${guard}.`,
  );
}

/** NutScript lets a player order an item who meets any one of its limits. */
export function wouldBeOrderedByMore({ from, to }: Port, { fields, source }: DefinitionToExport): boolean {
  if (to.id !== 'nutscript' || !from || from === to || !source || fields.noBusiness === true) return false;
  const limits = ['flag', 'factions', 'faction', 'classes'].filter((field) => fields[field]);
  if (from.id === 'helix') return limits.length > 1 || limits.includes('faction');
  return limits.length > 0 && fields.business !== true;
}

export function addBridges(port: Port): void {
  const { bridges, from, to, target, wanted, isSameFramework } = port;
  const isBound = ({ fields, source, edited }: DefinitionToExport) =>
    fields.noDrop === true && (!isSameFramework || !source || edited?.includes('noDrop'));
  if ((to.id === 'helix' || to.id === 'parallax') && [...wanted.values()].some(isBound)) bridges.add('noDrop');
  if (to.id === 'helix' && from && !isSameFramework) bridges.add('business');
  if (bridges.size === 0) return;
  addPlugin(port, 'hooks', 'guards', 'Asks the guards that the framework does not ask by itself.', (entry) => {
    entry.note(
      'changed',
      undefined,
      `It asks guards that ${target} would pass over.`,
      'Keep it, or they stop refusing.',
    );
    return [...bridges].sort().map((bridge) => bridgeLua(bridge, from?.id, to));
  });
}
