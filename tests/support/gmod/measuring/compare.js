// Ports a schema with the built command, boots the port, and holds it against the unported schema.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../../cli.js';
import { REALMS, standardFolders } from '../boot.js';
import { bootSchema } from './checkouts.js';
import { engineNames, lackFinder, surfaceInSource, surfaceOf } from './lacking.js';
import { usesInGame } from './uses.js';

export const COUNTED = ['factions', 'classes', 'items', 'commands'];

const REPORTED_FILE = /^- \*\*(.+?):\*\* (?:`(.+?)`|New)(?: → (?:`(.+?)`|(nothing)))?$/gm;

/** What the report says of each file that was written, as its reader sees it. */
function readReport(folder) {
  const lines = [...readFileSync(join(folder, 'PORTING.md'), 'utf8').matchAll(REPORTED_FILE)];
  if (lines.length === 0) throw new Error(`No file is listed in the report in ${folder}.`);
  const written = lines.filter(([, , , , nothing]) => !nothing);
  return new Map(
    written.map(([, verdict, source, result]) => [result ?? source, { source, isClean: verdict === 'Ported cleanly' }]),
  );
}

const inEachRealm = (boot, read) => REALMS.flatMap((realm) => read(boot[realm]).map((value) => ({ realm, ...value })));
const abortsOf = (boot) => inEachRealm(boot, ({ abort }) => (abort ? [abort] : []));
const errorsOf = (boot) => inEachRealm(boot, ({ errors }) => errors);

/** What the framework registers with no schema at all is not the port's to bring. */
function compareRegistered(kind, { schema, control, bare }, port) {
  const idOf = ({ id, formerID }) => (formerID ?? id).toLowerCase();
  const idsIn = (boot, realm) => boot[realm].registered[kind].map(idOf);
  // A framework may name a command of its own after the schema's currency.
  const isOfSchema = ({ file }) => file === undefined || file.startsWith(`gamemodes/${schema.name}/`);
  const [wanted, missing] = [new Set(), new Set()];
  for (const realm of REALMS) {
    const [builtIn, found] = [new Set(idsIn(bare, realm)), new Set(idsIn(port, realm))];
    for (const id of control[realm].registered[kind].filter(isOfSchema).map(idOf)) {
      if (builtIn.has(id)) continue;
      wanted.add(id);
      if (!found.has(id)) missing.add(id);
    }
  }
  const registered = port.server.registered[kind].length;
  return { wanted: wanted.size, found: wanted.size - missing.size, missing: [...missing], registered };
}

function newErrors({ schema, control }, port, report) {
  const prefix = `gamemodes/${schema.name}/`;
  const failsAtSource = new Set(errorsOf(control).map(({ realm, file }) => `${realm} ${file}`));
  const byFile = new Map();
  for (const { realm, file = '', line, message, ended, stack } of errorsOf(port)) {
    const path = file.replace(prefix, '');
    const { source, isClean = false } = report.get(path) ?? {};
    if (failsAtSource.has(`${realm} ${source ? prefix + source : file}`)) continue;
    if (!byFile.has(path)) byFile.set(path, { file: path, source, isClean, errors: [] });
    byFile.get(path).errors.push({ realm, line, message, ended, raisedAt: stack[0] });
  }
  return [...byFile.values()];
}

function cleanFilesThatLack({ schema, control }, port, report, { garrysmod }) {
  const [sourceUses, portUses] = [usesInGame(control.folders), usesInGame(port.folders)];
  const findLacks = lackFinder({
    control: control.server.abort ? surfaceInSource(sourceUses) : surfaceOf(control, sourceUses),
    target: surfaceOf(port, portUses),
    engine: engineNames(usesInGame(standardFolders(garrysmod))),
    sourceUses,
  });
  return [...report].flatMap(([file, { source, isClean }]) => {
    const path = `gamemodes/${schema.name}/${file}`;
    if (!isClean || !portUses.has(path) || file.startsWith('unported/')) return [];
    const loadedIn = REALMS.filter((realm) => port[realm].loaded.includes(path));
    const lacks = findLacks(portUses.get(path), loadedIn.length > 0 ? loadedIn : REALMS);
    return lacks.length > 0 ? [{ file, source, lacks }] : [];
  });
}

/** Clean files whose source runs in the control, and which the target never reaches. */
function cleanFilesNeverRun({ schema, control }, port, report) {
  const prefix = `gamemodes/${schema.name}/`;
  const ranIn = (boot) =>
    new Set([...REALMS.flatMap((realm) => boot[realm].loaded), ...errorsOf(boot).map(({ ended }) => ended)]);
  const [before, after] = [ranIn(control), ranIn(port)];
  const isLost = ([file, { source, isClean }]) => isClean && before.has(prefix + source) && !after.has(prefix + file);
  return [...report].filter(isLost).map(([file]) => file);
}

export function describeControl({ control }) {
  const counts = COUNTED.map((kind) => [kind, control.server.registered[kind].length]);
  return { aborts: abortsOf(control), errors: errorsOf(control), ...Object.fromEntries(counts) };
}

/** `source` has the `schema`, its boot as `control`, and its framework's boot without it as `bare`. */
export function measurePort(source, target, out, setup) {
  const folder = join(out, source.schema.name);
  rmSync(folder, { recursive: true, force: true });
  const { status, stderr } = runCommand('port', source.schema.folder, '--to', target, '--out', folder);
  if (status !== 0) throw new Error(`The port of ${source.schema.folder} to ${target} failed: ${stderr}`);

  const report = readReport(folder);
  const port = bootSchema({ name: source.schema.name, folder, base: target }, setup, { listsDefinitions: true });
  return {
    target,
    folder,
    aborts: abortsOf(port),
    ...Object.fromEntries(COUNTED.map((kind) => [kind, compareRegistered(kind, source, port)])),
    cleanFiles: [...report.values()].filter(({ isClean }) => isClean).length,
    filesWithErrors: newErrors(source, port, report),
    cleanFilesThatLack: cleanFilesThatLack(source, port, report, setup),
    cleanFilesNeverRun: cleanFilesNeverRun(source, port, report),
    warnings: inEachRealm(port, ({ warnings }) => warnings.map(({ file, line, message }) => ({ file, line, message }))),
  };
}
