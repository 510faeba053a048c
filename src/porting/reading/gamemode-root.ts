import { PortingError } from '../limits.ts';

export interface Roots {
  /** The gamemode's folder, with its slash, or "" for the drop itself. Undefined if there is no schema folder. */
  main: string | undefined;
  /** Folders that are not read, each with the reason. */
  ignored: Map<string, string>;
}

const FRAMEWORK_FILE =
  /^(|.*?\/)(?:gamemode\/core\/(?:libs|libraries)|(?:gamemode\/)?framework\/libraries)\/(?:sh_)?(?:item|faction|factions|plugin|module)\.lua$/;
const SCHEMA_FILE = /^(|.*?\/)(?:gamemode\/)?schema\//;

const ARCHIVE = String.raw`(?:\.[^/]+|(?:[^/]*[^a-z/])?(?:old|bak|backups?|archived?|unused|disabled|deprecated)(?:[^a-z/][^/]*)?)\/`;
const IN_ARCHIVE = new RegExp(`(?:^|/)${ARCHIVE}`, 'i');
/** Only above a gamemode, since the game loads a plugin called "backup" like any other. */
const ARCHIVED_GAMEMODE = new RegExp(`^((?:.*?/)??${ARCHIVE})(?:.*/)?(?:gamemode|schema)/`, 'i');

/** Whether a folder above it is hidden, or is named as old copies are. */
export function isArchived(path: string): boolean {
  return IN_ARCHIVE.test(path);
}

/** Finds the gamemode in an untidy drop: some folders down, or beside a copy of its framework. */
export function findRoots(paths: string[]): Roots {
  const ignored = new Map<string, string>();
  for (const path of paths) {
    const framework = FRAMEWORK_FILE.exec(path)?.[1];
    if (framework === '') throw new PortingError('This is a framework itself. Choose the schema that runs on it.');
    if (framework !== undefined) ignored.set(framework, 'It is a copy of the framework.');
  }

  for (const archive of archivesAmong(paths.filter((path) => ignoredFolderOf(ignored, path) === undefined)))
    ignored.set(archive, 'It is taken for an old copy. To read it, import its folder by itself.');

  const sizes = new Map<string, number>();
  for (const path of paths) {
    const root = ignoredFolderOf(ignored, path) === undefined ? SCHEMA_FILE.exec(path)?.[1] : undefined;
    if (root !== undefined) sizes.set(root, (sizes.get(root) ?? 0) + 1);
  }
  const isAddon = (root: string) => Number(/(^|\/)(addons|plugins|modules)\//.test(root));
  const [main, ...others] = [...sizes.keys()].sort(
    (a, b) => isAddon(a) - isAddon(b) || (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0),
  );
  for (const other of others) {
    const reason = 'It is a second, smaller schema. Import its folder by itself.';
    if (!main?.startsWith(other) && !isAddon(other)) ignored.set(other, reason);
  }
  for (const path of paths) {
    const addons = /^(|.*?\/)addons\//.exec(path)?.[0];
    if (addons && main !== undefined && !main.startsWith(addons))
      ignored.set(addons, 'Addons are not part of the schema.');
  }
  if (paths.length > 0 && paths.every((path) => ignoredFolderOf(ignored, path) !== undefined))
    throw new PortingError('This is a framework itself. Choose the schema that runs on it.');
  return { main, ignored };
}

/** Folders with a gamemode that has been put away, if anything is left beside them. */
function archivesAmong(paths: string[]): string[] {
  const archives = [...new Set(paths.flatMap((path) => ARCHIVED_GAMEMODE.exec(path)?.[1] ?? []))];
  const folders = new Map(archives.map((archive) => [archive, archive]));
  const rest = paths.filter((path) => ignoredFolderOf(folders, path) === undefined);
  // The other files of a server are no reason to pass over its only schema, whatever that is called.
  return rest.some((path) => !/(^|\/)(addons|lua)\//.test(path)) ? archives : [];
}

export function ignoredFolderOf(ignored: Roots['ignored'], path: string): string | undefined {
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
    if (ignored.has(path.slice(0, end + 1))) return path.slice(0, end + 1);
  }
  return undefined;
}
