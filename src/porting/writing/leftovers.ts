import { ignoredFolderOf } from '../reading/gamemode-root.ts';
import { isLive, keyOf } from '../schema.ts';
import { pathOfCode, UNPORTED } from './placement.ts';
import type { Port } from './port.ts';

/** Gives a line to everything else that the source held. Returns where each file that is not Lua belongs. */
export function reportLeftovers(port: Port, copiesOthers: boolean): Map<string, string> {
  const { imported, output } = port;
  const copies = new Map<string, string>();
  for (const { kind, fields, source } of port.wanted.values()) {
    const reason = `The shop "${String(fields.name)}" is not exported: ${port.target} keeps its vendors in the game.`;
    // A gamemode's benches are its crafting plugin's files, which are ported as code.
    if (kind === 'shop' && !(source && imported?.gamemode))
      port
        .report('inventory', source?.file, undefined)
        .note('hand', source?.line, reason, 'Place a vendor there, and give it these wares.');
  }
  if (!imported) return copies;
  const { drop, gamemode, schema, ignored } = imported;
  const leaveOut = (path: string, verdict: 'changed' | 'hand', reason: string, advice: string) =>
    port.report('overview', path, undefined).note(verdict, undefined, reason, advice);

  for (const [folder, reason] of ignored)
    leaveOut(folder, 'changed', `It is left out. ${reason}`, 'Nothing, unless you changed it.');
  for (const { file, isFatal, message } of drop.problems) {
    if (isFatal && !ignoredFolderOf(ignored, file))
      leaveOut(file, 'hand', message, 'Mend it in the source, and port again.');
  }
  for (const [path, text] of gamemode ? [] : drop.texts) {
    const entry = port.create('overview', `${UNPORTED}/${path}`, text);
    entry.source = path;
    entry.note(
      'changed',
      undefined,
      'This is data for FiveM. Its items and stashes get files of their own.',
      'It is kept here to compare with.',
    );
    for (const { file, line, isFatal, message } of schema.problems)
      if (isFatal && file === path) entry.note('hand', line, message, 'Mend it, and port again.');
  }
  for (const definition of gamemode ? schema.definitions.filter(isLive) : []) {
    const { source, hasOwnFile, uniqueID } = definition;
    if (hasOwnFile || port.wanted.has(keyOf(definition))) continue;
    const reason = `"${uniqueID}" has been deleted in the console, but code may still register it.`;
    port.report('items', source?.file, undefined).note('hand', source?.line, reason, 'Take it out of that code.');
  }

  const folders = new Map<string, number>();
  for (const path of drop.others.filter((other) => !ignoredFolderOf(ignored, other))) {
    const location = gamemode?.locate(path);
    const home = !location
      ? `${UNPORTED}/${path}`
      : port.isSameFramework
        ? location.home
        : pathOfCode(port, { ...location, role: 'code' });
    const isOldManifest = !port.isSameFramework && /^[^/]+\.txt$/.test(home);
    if (copiesOthers) copies.set(path, output.claim(isOldManifest || output.has(home) ? `${UNPORTED}/${home}` : home));
    const folder = /^([^/]*\/){1,2}/.exec(path)?.[0] ?? './';
    folders.set(folder, (folders.get(folder) ?? 0) + 1);
  }
  for (const [folder, count] of folders) {
    const what = count === 1 ? 'One file here is not Lua' : `${count} files here are not Lua`;
    if (copiesOthers) port.report('overview', folder, folder);
    else
      leaveOut(
        folder,
        'hand',
        `${what}, and the app keeps only Lua.`,
        'Copy what the server needs from your own folder.',
      );
  }
  return copies;
}
