import type { JsonObject } from '../core/data/json.ts';

export const TARGETS = ['parallax', 'lilia', 'helix', 'nutscript'] as const;
export type Target = (typeof TARGETS)[number];
export type GamemodeFramework = Target | 'clockwork';
const FIVEM_FRAMEWORKS = ['ox_inventory', 'qbcore', 'qbox', 'esx', 'ox_core'] as const;
export type FiveMFramework = (typeof FIVEM_FRAMEWORKS)[number];
export type Framework = GamemodeFramework | FiveMFramework;

export const FRAMEWORK_TITLES: Record<Framework, string> = {
  parallax: 'Parallax',
  lilia: 'Lilia',
  helix: 'Helix',
  nutscript: 'NutScript',
  clockwork: 'Clockwork',
  ox_inventory: 'ox_inventory',
  qbcore: 'QBCore',
  qbox: 'Qbox',
  esx: 'ESX',
  ox_core: 'ox_core',
};

/** What has a file of its own in every gamemode framework. */
export type FiledKind = 'faction' | 'class' | 'item';
export type DefinitionKind = FiledKind | 'storage' | 'shop';

export interface Source {
  file: string;
  line: number;
}

export interface Problem {
  file: string;
  line?: number;
  /** Nothing was taken from the file. */
  isFatal?: boolean;
  /** Something came in closed, since who may use it cannot be enforced here. */
  isClosed?: boolean;
  /** It is not Unicode, and its encoding was judged from its letters. */
  isCodePageJudged?: boolean;
  message: string;
}

/** Code of a definition, as it was written. */
export interface Kept extends Source {
  /** In the source framework's spelling. An action is "functions.Name". */
  field: string;
  /** A field that we have no meaning for, a function, or a value that only the game could work out. */
  kind: 'field' | 'function' | 'unknown';
  code: string;
}

/** Every framework's definitions are read into this, with Lilia's field names. */
export interface Definition {
  kind: DefinitionKind;
  uniqueID: string;
  /** With what it inherits, and its framework's defaults. */
  fields: JsonObject;
  /** What its code does, as fields of the world's, where null takes one away. An export has the code in its place. */
  behaviour?: JsonObject;
  /** What its code does that is not done here. */
  notes?: string[];
  /** Where a text came from a language table, its key. */
  phraseKeys: Record<string, string>;
  kept: Kept[];
  /** Undefined for one that was made in the console. */
  source?: Source;
  /** Where in its file the call that registers it starts. Undefined if the loader does that. */
  offset?: number;
  /** Its file defines it, and nothing else. */
  hasOwnFile?: boolean;
  /** A call makes it empty and the code after that fills it in, which every target can do too. */
  isOpenedByCall?: boolean;
  /** It is registered under a condition that only the game can decide. */
  isUnsure?: boolean;
  /** It is registered once every plugin has loaded. */
  isLate?: boolean;
  /** What its game's code calls it, if that is not `uniqueID`. */
  gameID?: string;
  /** Its base's own name, without the framework's prefix. */
  baseName?: string;
  /** The global that holds its index, such as FACTION_CITIZEN. */
  indexGlobal?: string;
  /** The file name of a FiveM item's picture, such as `water.png`, if its definition names one. */
  image?: string;
  /** Why the game would not use it. */
  skipped?: string;
}

export interface CommandArgument {
  name: string;
  type: string;
  optional: boolean;
}

export interface Command {
  name: string;
  desc: string;
  arguments: CommandArgument[];
  adminOnly: boolean;
  superAdminOnly: boolean;
  alias: string[];
  source: Source;
  offset: number;
}

export interface Phrase {
  language: string;
  key: string;
  text: string;
  file: string;
}

export interface Schema {
  framework: Framework;
  /** Why it was taken for that framework. */
  evidence: string;
  name: string;
  definitions: Definition[];
  /** Item bases that the schema brings itself. Their `uniqueID` has no prefix. */
  bases: Definition[];
  commands: Command[];
  phrases: Phrase[];
  problems: Problem[];
}

export function isForFiveM(framework: Framework): framework is FiveMFramework {
  return (FIVEM_FRAMEWORKS as readonly string[]).includes(framework);
}

export function keyOf({ kind, uniqueID }: Pick<Definition, 'kind' | 'uniqueID'>): string {
  return `${kind}:${uniqueID}`;
}

export function isLive({ skipped }: Definition): boolean {
  return skipped === undefined;
}

/** "<player target> [number amount]". */
export function syntaxOf(args: CommandArgument[]): string {
  return args.map(({ name, type, optional }) => (optional ? `[${type} ${name}]` : `<${type} ${name}>`)).join(' ');
}

/** A command that is added once for the client and once for the server is one command. */
export function distinctCommands(commands: Command[]): Command[] {
  const fullest = commands.toSorted((a, b) => a.arguments.length - b.arguments.length);
  const byName = new Map(fullest.map((command) => [command.name.toLowerCase(), command]));
  return commands.filter((command) => byName.get(command.name.toLowerCase()) === command);
}
