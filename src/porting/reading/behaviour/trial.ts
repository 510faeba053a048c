import type { Doubt } from '../../evaluation/machine.ts';
import type { GroupIndex, LuaTable, UNKNOWN, Value } from '../../evaluation/values.ts';
import type { Call } from '../../lua/ast.ts';

/** The made-up player that a function is tried out with. */
export interface Asker {
  faction: GroupIndex | typeof UNKNOWN;
  /** An admin, with every flag. */
  isPrivileged?: boolean;
}

/** What a trial starts from. */
export interface Setting {
  asker: Asker;
  /** The item's own table and then its bases', or a recipe's. */
  tables?: LuaTable[];
  data?: ReadonlyMap<string, Value>;
  /** Left out, the player is nearly dead, so that no healing is lost to a cap. */
  isHealthy?: boolean;
  /** The function only says who may, so a skill that it asks for counts as a privilege. */
  isGuard?: boolean;
  /** There is an entity of any class within reach. */
  isNearAll?: boolean;
}

export interface Effect {
  /** Undefined if only the game could tell. */
  amount: number | undefined;
  call: Call;
  /** Undefined unless it happens in a branch that may not be taken. */
  branch: Doubt | undefined;
}

/** What a function was seen to ask and do. */
export class Trial {
  /** Each value that it may return. */
  outcomes: Value[] = [];
  readonly health: Effect[] = [];
  readonly armor: Effect[] = [];
  readonly gifts: (Effect & { uniqueID: string | undefined })[] = [];
  readonly removals: Effect[] = [];
  readonly ammo: (Effect & { calibre: string | undefined })[] = [];
  /** The item's data, as it is left. */
  readonly data: Map<string, Value>;
  readonly changedKeys = new Set<string>();
  /** The item's fields and methods that it looked at. */
  readonly itemKeys = new Set<string>();
  /** What it asked about the player that has no answer here, and the unknown functions that it handed them to. */
  readonly unanswered = new Set<string>();
  /** The methods that it called on things that are unknown, which may be the player by another route. */
  readonly strayCalls = new Set<string>();
  /** The classes of entity that it searched the map for. */
  readonly soughtClasses = new Set<string>();
  asksFaction = false;
  asksPrivilege = false;
  isRandom = false;
  /** It took more steps than a trial may. */
  isCutShort = false;
  /** How long the player has to wait. */
  seconds: number | undefined;

  constructor(data: ReadonlyMap<string, Value> = new Map()) {
    this.data = new Map(data);
  }

  asksAbout(pattern: RegExp): boolean {
    return [...this.unanswered].some((key) => pattern.test(key));
  }
}
