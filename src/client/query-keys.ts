/** What the pages read. Each query's key starts with one of these, and goes on with its own path and parameters. */
export const queryKeys = {
  /** The player's characters, sheet and commands, the scoreboard, and who is near. */
  player: ['player'],
  /** What the console edits: single definitions, their lists, and the choices that its forms offer. */
  definitions: ['definitions'],
  /** Characters as the console lists them, in rosters and whitelists. */
  roster: ['roster'],
  /** Where items are, what shops have sold, and who may do what with an inventory. */
  contents: ['contents'],
  /** The world as an import or export sees it, and the code kept from imports. */
  porting: ['porting'],
  /** The admin's import of a server, and its findings. */
  serverImport: ['serverImport'],
  /** What the browser keeps of that server. No write outdates it. */
  keptServer: ['keptServer'],
  /** Entries, and the overview that sums them. */
  ledger: ['ledger'],
  tokens: ['tokens'],
  /** Unused invitations and password resets. */
  invites: ['invites'],
  layouts: ['layouts'],
  /** The copy of the world that the designer's preview starts from. */
  previewSeed: ['previewSeed'],
  /** What the pages before signing in read: the demo's personas, and the link being followed. */
  signIn: ['signIn'],
  /** What became of a save whose answer was lost. No write outdates it. */
  saveOutcome: ['saveOutcome'],
  /** The world's uploaded images with what uses them, and the items that files are matched to. */
  images: ['images'],
  iconNames: ['iconNames'],
} as const;

export type QueryTopic = keyof typeof queryKeys;

const PEOPLE = ['player', 'definitions', 'roster', 'contents', 'ledger'] as const;
const WORLD = [...PEOPLE, 'porting', 'images', 'invites', 'tokens', 'layouts', 'previewSeed'] as const;

/** What each kind of write may outdate. */
export const OUTDATED_BY = {
  /** Saving, deleting or importing. An edit can move items and members, and a new role can void its owner's links and tokens. */
  definition: WORLD,
  /** A command or a revert can change anything. */
  anything: WORLD,
  /** A character's making, deleting, transfer or whitelist. An account's definition holds its whitelists. */
  character: PEOPLE,
  introduction: ['player'],
  /** Ending sessions or changing a password. The console's lists show who is online. */
  session: ['definitions', 'roster', 'ledger'],
  stock: ['contents', 'ledger'],
  /** One image that is uploaded into a form, or a deletion of unused ones. */
  image: ['images', 'ledger'],
  importedCode: ['porting', 'ledger'],
  /** Starting, stopping or discarding one. What an import then writes is `anything`. */
  serverImport: ['serverImport'],
  token: ['tokens', 'ledger'],
  invite: ['invites', 'ledger'],
  layout: ['layouts', 'ledger'],
} as const satisfies Record<string, readonly QueryTopic[]>;

export type WriteKind = keyof typeof OUTDATED_BY;
