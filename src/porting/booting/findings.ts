import type { Dialect } from '../frameworks/dialect.ts';
import type { Statement } from '../lua/ast.ts';
import type { LuaFile } from '../lua/parse.ts';
import { locate } from '../reading/layout.ts';

export interface Disabled {
  file: LuaFile;
  /** The name that is nil when it runs. */
  needs: string;
  isOverride: boolean;
  refusals: string[];
  exit: 'return' | 'break' | undefined;
}

/** What the traces of one port have found. Each trace passes over what an earlier one disabled. */
export class Findings {
  readonly to: Dialect;
  readonly disabled = new Map<Statement, Disabled>();
  /** Dotted names that only disabled code sets. */
  readonly lostGlobals = new Set<string>();
  /** Such as "chat radio": a library, and a name that a disabled call would have registered with it. */
  readonly lostEntries = new Set<string>();
  readonly lostLocals = new Map<LuaFile, Set<string>>();
  /** The paths of the files that are seen to load. */
  readonly reached = new Set<string>();
  /** Whether anything is loaded by a path that the trace cannot work out. */
  hasUnknownInclude = false;

  constructor(to: Dialect) {
    this.to = to;
  }

  loseLocal(file: LuaFile, name: string): void {
    this.lostLocals.set(file, (this.lostLocals.get(file) ?? new Set<string>()).add(name));
  }

  isDefinition({ path }: LuaFile): boolean {
    return ['faction', 'class', 'item', 'base'].includes(locate(this.to, path).role);
  }
}
