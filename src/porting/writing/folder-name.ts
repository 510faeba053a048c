import { fileStem } from './output.ts';
import type { Port } from './port.ts';

const UNFIT_FOR_A_FILE = /[/\\:<>"|?*\p{Cc}]|^[. ]*$/u;
const NOT_A_MANIFEST = /^(licen[cs]e|readme|change|credits|todo|notes|copying|version|requirements)/i;
const PATH_IN_A_GAMEMODE = /(["'])(gamemodes\/)?([^"'/\n]+)\/((?:schema|plugins|modules|gamemode|entities)\/[^"'\n]*)/g;

/** The game finds a gamemode by a .txt with its folder's exact name, and the frameworks file their data under that. */
export function nameAfterFolder(port: Port, title: string, wanted: string, copiesOthers: boolean): void {
  const { to, target, isSameFramework } = port;
  const folder = UNFIT_FOR_A_FILE.test(wanted) ? fileStem(wanted, 'schema') : wanted;
  const formerNames = manifestNames(port);
  const isRenamed = !formerNames.includes(folder);
  if (isRenamed) repointPaths(port, formerNames, folder);
  if (isSameFramework && copiesOthers && !isRenamed) return;

  const quoted = (text: string) => `"${text.replace(/["\\\p{Cc}]/gu, ' ')}"`;
  const manifest = `${quoted(folder)}\n{\n\t"base"\t${quoted(to.id)}\n\t"title"\t${quoted(title)}\n\t"menusystem"\t"1"\n}\n`;
  const entry = port.create('overview', `${folder}.txt`, manifest);
  if (isSameFramework && isRenamed && formerNames.length === 1)
    entry.note(
      'changed',
      undefined,
      `The gamemode was "${formerNames[0]}" and is "${folder}" now, and ${target} files what it saves under that name.`,
      'To keep a server’s characters and data, give the folder and this file the old name.',
    );
}

function manifestNames({ imported }: Port): string[] {
  return (imported?.drop.others ?? []).flatMap((path) => {
    const name = /^([^/]+)\.txt$/.exec(imported?.gamemode?.locate(path).home ?? '')?.[1];
    return name === undefined || NOT_A_MANIFEST.test(name) ? [] : name;
  });
}

/** Such as `include("old/schema/sh_x.lua")`. */
function repointPaths({ output, entries }: Port, formerNames: string[], folder: string): void {
  for (const entry of formerNames.length > 0 ? entries : []) {
    const text = entry.result?.endsWith('.lua') ? output.files.get(entry.result) : undefined;
    if (!entry.result || !text || !formerNames.some((name) => text.includes(`${name}/`))) continue;

    const repoint = (whole: string, quote: string, root = '', name = '', inner = '') => {
      if (!formerNames.includes(name)) return whole;
      const start = inner.replace(/\*.*/, '');
      const isThere = !folder.includes("'") && [...output.files.keys()].some((path) => path.startsWith(start));
      if (!isThere) {
        const reason = `The path "${name}/${inner}" names the old folder, and is not in this one.`;
        entry.note('hand', undefined, reason, 'Name where that is now, after engine.ActiveGamemode().');
        return whole;
      }
      const reason = `Paths that began with "${name}/" begin with "${folder}/" now.`;
      entry.note('changed', undefined, reason, 'Change them again if you rename the folder.');
      return `${quote}${root}${folder}/${inner}`;
    };
    output.files.set(entry.result, text.replace(PATH_IN_A_GAMEMODE, repoint));
  }
}
