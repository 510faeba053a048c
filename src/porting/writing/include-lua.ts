import type { Dialect } from '../frameworks/dialect.ts';
import { luaString } from '../lua/literals.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import { stemOf } from '../reading/layout.ts';

const REALMS: Record<string, string> = { sv: 'server', cl: 'client' };

/** The target's name for one of Helix's functions. */
export function functionIn(to: Dialect, inHelix: string): string {
  return LIBRARIES.find('helix', inHelix)?.spellings[to.id]?.name ?? inHelix;
}

export function fullPathLua(home: string): string {
  return `engine.ActiveGamemode() .. ${luaString(`/${home}`)}`;
}

/** The path to `home`, for a file in `folder`. */
export function pathLua(folder: string, home: string): string {
  return home.startsWith(folder) ? luaString(home.slice(folder.length)) : fullPathLua(home);
}

export function realmOf(home: string): string {
  return REALMS[/^(?:rq_)?(sv|cl)_/.exec(stemOf(home))?.[1] ?? ''] ?? 'shared';
}

/** Whether every framework can tell its realm from its name. */
export function namesItsRealm(home: string): boolean {
  return /^(sh|sv|cl)_/.test(stemOf(home));
}

/** Parallax would include a server's file on the client too, which does not have it. */
export function needsServerCheck(to: Dialect, realm: string): boolean {
  return to.id === 'parallax' && realm === 'server';
}

export function includeStatement(to: Dialect, folder: string, home: string, realm = realmOf(home)): string {
  const isPlain = namesItsRealm(home) && realm === realmOf(home);
  const call = `${functionIn(to, 'ix.util.Include')}(${pathLua(folder, home)}${isPlain ? '' : `, "${realm}"`})`;
  return needsServerCheck(to, realm) ? `if SERVER then ${call} end` : call;
}
