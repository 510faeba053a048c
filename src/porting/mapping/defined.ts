import type { GamemodeFramework } from '../schema.ts';
import { clockwork } from './defined/clockwork.ts';
import { helix } from './defined/helix.ts';
import { lilia } from './defined/lilia.ts';
import { nutscript } from './defined/nutscript.ts';
import { parallax } from './defined/parallax.ts';

const LISTINGS: Record<GamemodeFramework, string> = { helix, nutscript, lilia, parallax, clockwork };

export type Realm = 'server' | 'client' | 'shared';
/** A key is that of a setting, an option, a kind of chat or a kind of log entry. */
type Kind = 'global' | 'method' | 'hook' | 'panel' | 'key';

export const METATABLE_OWNERS = ['character', 'inventory', 'item', 'entity'] as const;

/**
 * A player's methods are among an entity's, and "scripted" has those of the framework's own entities and item bases.
 * Under "engine" a listing repeats those that something in the engine has too.
 */
export const METHOD_OWNERS = [...METATABLE_OWNERS, 'panel', 'scripted'] as const;
export type MethodOwner = (typeof METHOD_OWNERS)[number];

/**
 * The names that a framework has and the bare engine does not. Each line of a listing is a kind, a realm,
 * what its names begin with ("ix.util.", "character:", or "-" for nothing), and the names.
 */
export class DefinedNames {
  readonly #realms = new Map<string, Realm>();
  readonly #roots = new Set<string>();

  constructor(listing: string) {
    for (const line of listing.trim().split('\n')) {
      const [kind, realm, prefix, ...names] = line.split(' ');
      const roots = prefix === '-' ? names : (prefix?.split('.', 1) ?? []);
      if (kind === 'global') for (const root of roots) this.#roots.add(root);
      for (const name of names) this.#realms.set(`${kind} ${prefix === '-' ? '' : prefix}${name}`, realm as Realm);
    }
  }

  /** Whether it defines that global, or anything in it. */
  hasRoot(name: string): boolean {
    return this.#roots.has(name);
  }

  /** Undefined if there is no such name. A library's function has a dot before it, however it is called. */
  realmOf(kind: Kind, name: string): Realm | undefined {
    return this.#realms.get(`${kind} ${name}`);
  }

  /** Of that method on any of the owners. */
  realmOfMethod(owners: readonly MethodOwner[], name: string): Realm | undefined {
    const [first, ...others] = owners.flatMap((owner) => this.realmOf('method', `${owner}:${name}`) ?? []);
    return others.some((realm) => realm !== first) ? 'shared' : first;
  }
}

const read = new Map<GamemodeFramework, DefinedNames>();

export function definedBy(framework: GamemodeFramework): DefinedNames {
  const names = read.get(framework) ?? new DefinedNames(LISTINGS[framework]);
  read.set(framework, names);
  return names;
}
