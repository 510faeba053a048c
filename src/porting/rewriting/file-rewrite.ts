import type { Dialect } from '../frameworks/dialect.ts';
import type { Expression, FunctionNode, Node, Range } from '../lua/ast.ts';
import { Edits } from '../lua/edits.ts';
import { codeOf, type LuaFile } from '../lua/parse.ts';
import { calledName, dottedName } from '../lua/walk.ts';
import { LIBRARIES } from '../mapping/libraries.ts';
import type { Receiver } from '../mapping/methods.ts';
import type { GamemodeFile } from '../reading/gamemode.ts';
import type { Chapter, Entry, Note } from '../report/report.ts';
import type { Command } from '../schema.ts';
import { type Definition, FRAMEWORK_TITLES } from '../schema.ts';
import type { Port } from '../writing/port.ts';

/** Looks at one node. Returning false says that nothing inside it needs looking at. */
export type Rule = (node: Node, file: FileRewrite) => unknown;

const RECEIVERS_BY_NAME: [RegExp, Receiver][] = [
  [/^(char|character|CHAR|\w+Char(acter)?)$/, 'character'],
  [/^(inv|inventory|\w+Inv(entory)?)$/, 'inventory'],
  [/^(ITEM|item|itemTable)$/, 'item'],
  [/^(FACTION|faction|factionTable)$/, 'faction'],
  [/^(CLASS|classTable)$/, 'class'],
  [/^(client|ply)$/, 'player'],
  [/^ATTRIBUTE$/, 'attribute'],
  [/^(PLUGIN|MODULE|Schema|SCHEMA|GM)$/, 'plugin'],
];

const RECEIVERS_BY_CALL: [RegExp, Receiver][] = [
  [/^(GetCharacter|getChar)$/, 'character'],
  [/^(GetInventory|getInv)$/, 'inventory'],
  [/^(HasItem|GetItemByID|getFirstItemOfType|[gG]etItemTable)$/, 'item'],
];

/** By Helix's name, what a registry holds, or what a function looks up in one. */
const RECEIVERS_BY_REGISTRY = new Map<string | undefined, Receiver>([
  ['ix.char.loaded', 'character'],
  ['ix.item.inventories', 'inventory'],
  ['ix.item.instances', 'item'],
  ['ix.item.list', 'item'],
  ['ix.item.Get', 'item'],
  ['ix.faction.indices', 'faction'],
  ['ix.faction.teams', 'faction'],
  ['ix.faction.Get', 'faction'],
  ['ix.class.list', 'class'],
  ['ix.class.Get', 'class'],
]);

/** One file on its way to another framework: its tree, its edits, and its entry in the report. */
export class FileRewrite {
  readonly port: Port;
  readonly from: Dialect;
  readonly to: Dialect;
  readonly file: GamemodeFile;
  readonly lua: LuaFile;
  readonly edits: Edits;
  readonly entry: Entry;
  /** The definition that this is the own file of. */
  readonly definition: Definition | undefined;
  readonly parents = new Map<Node, Node | undefined>();
  /** Nodes that a rule has dealt with, and that the others leave alone. */
  readonly handled = new Set<Node>();
  /** What a local holds, as far as its first value or its place among parameters shows. */
  readonly locals = new Map<string, Receiver>();
  readonly topics = new Set<Chapter>();
  /** Edits that have to enclose those of the rules, and so are made once these have run. */
  readonly afterwards: (() => void)[] = [];
  /** In Clockwork: the command that has been made, and is yet to be registered. */
  openCommand: Command | undefined;

  constructor(port: Port, from: Dialect, file: GamemodeFile & { lua: LuaFile }, entry: Entry, definition?: Definition) {
    this.port = port;
    this.from = from;
    this.to = port.to;
    this.file = file;
    this.lua = file.lua;
    this.edits = new Edits(file.lua);
    this.entry = entry;
    this.definition = definition;
  }

  get target(): string {
    return FRAMEWORK_TITLES[this.to.id];
  }

  code(range: Range): string {
    return codeOf(this.lua, range);
  }

  note(verdict: Note['verdict'], at: Range, reason: string, advice: string): void {
    this.entry.note(verdict, this.lua.lineAt(at.start), reason, advice);
  }

  /** Innermost first. */
  *functionsAround(node: Node): Generator<FunctionNode> {
    for (let outer = this.parents.get(node); outer; outer = this.parents.get(outer)) {
      if (outer.type === 'function') yield outer;
    }
  }

  receiverOf(node: Expression): Receiver | undefined {
    if (node.type === 'brackets') return this.receiverOf(node.inner);
    if (node.type === 'binary' && node.operator === 'and') return this.receiverOf(node.right);
    if (node.type === 'index') return this.heldBy(dottedName(node.object));
    if (node.type === 'member' && node.key.name === 'character' && dottedName(node.object) === 'self')
      return 'character';
    if (node.type === 'call') {
      const byMethod = RECEIVERS_BY_CALL.find(([pattern]) => pattern.test(node.method?.name ?? ''));
      return byMethod?.[1] ?? this.heldBy(calledName(node));
    }
    if (node.type !== 'name') return undefined;
    if (node.name === 'self') return this.#receiverOfSelf(node);
    if (this.port.vocabulary.aliases.has(node.name)) return 'plugin';
    return this.locals.get(node.name) ?? RECEIVERS_BY_NAME.find(([pattern]) => pattern.test(node.name))?.[1];
  }

  /** What is in one of the source's registries, such as `ix.char.loaded`. */
  heldBy(registry: string | undefined): Receiver | undefined {
    const row = registry === undefined ? undefined : LIBRARIES.find(this.from.id, registry);
    return RECEIVERS_BY_REGISTRY.get(row?.spellings.helix?.name);
  }

  #receiverOfSelf(node: Node): Receiver | undefined {
    for (const fn of this.functionsAround(node)) {
      if (!fn.isMethod && fn.params[0]?.name !== 'self') continue;
      const statement = this.parents.get(fn);
      const target = statement?.type === 'assign' ? statement.targets[0] : undefined;
      return target?.type === 'member' && dottedName(target.object) !== 'self'
        ? this.receiverOf(target.object)
        : undefined;
    }
    return undefined;
  }
}
