import type { OfferedFile } from '../../files/drop.ts';
import { type Resource, readText } from './resources.ts';

/** All that is taken from server.cfg, which also holds keys and the database's password. */
export interface ServerConfig {
  isFound: boolean;
  slots?: number;
  /** Grams. */
  weight?: number;
  /** The items that mirror a balance. */
  accounts?: string[];
  /** The jobs that ox_inventory takes for the police. */
  police?: string[];
  /** Whether each resource or [category] that it names ends up running, in lower case. */
  started: Map<string, boolean>;
}

const STARTS = /^\s*(ensure|start)\s/im;

/** `folder` is the one that holds `resources`, and ends in a slash unless it is the top. */
export async function readServerConfig(
  files: OfferedFile[],
  folder: string,
  resources: Resource[],
): Promise<ServerConfig> {
  const configs = new Map(
    files.filter(({ path }) => /\.cfg$/i.test(path)).map((file) => [file.path.toLowerCase(), file]),
  );
  const config: ServerConfig = { isFound: false, started: new Map() };
  const done = new Set<OfferedFile>();

  const resolve = (path: string) => {
    const plain = path.replaceAll('\\', '/').replace(/^\.\//, '').toLowerCase();
    const [, resource, inner = ''] = /^@([^/]+)\/(.*)/.exec(plain) ?? [];
    if (resource === undefined) return configs.get(folder.toLowerCase() + plain);
    const own = resources.find(({ name }) => name === resource)?.files.get(inner);
    return own ?? [...configs].find(([other]) => other.endsWith(`/${resource}/${inner}`))?.[1];
  };
  const run = async (file: OfferedFile | undefined) => {
    if (!file || done.has(file)) return;
    done.add(file);
    for (const [command = '', ...args] of commandsIn((await readText(file)) ?? '')) {
      if (command.toLowerCase() === 'exec') await run(resolve(args[0] ?? ''));
      else apply(config, command.toLowerCase(), args);
    }
  };

  const main = configs.get(`${folder.toLowerCase()}server.cfg`) ?? (await otherMain([...configs.values()], folder));
  config.isFound = main !== undefined;
  await run(main);
  return config;
}

/** The server is told its config's path when it starts, so any that starts resources may be it. */
async function otherMain(configs: OfferedFile[], folder: string): Promise<OfferedFile | undefined> {
  const outside = configs.filter(({ path }) => !/(^|\/)(resources\/|\[)/i.test(path));
  const rank = ({ path }: OfferedFile) => (path.startsWith(folder) ? 0 : 2) + (/server[^/]*$/i.test(path) ? 0 : 1);
  for (const file of outside.sort((a, b) => rank(a) - rank(b) || (a.path < b.path ? -1 : 1))) {
    if (STARTS.test((await readText(file)) ?? '')) return file;
  }
  return undefined;
}

function apply(config: ServerConfig, command: string, [name = '', ...values]: string[]): void {
  const key = name.toLowerCase();
  if (['ensure', 'start', 'restart', 'stop'].includes(command)) config.started.set(key, command !== 'stop');
  if (!/^set[rsa]?$/.test(command)) return;
  const number = Number(values[0] || undefined);
  if (key === 'inventory:slots' && number > 0) config.slots = number;
  if (key === 'inventory:weight' && number >= 0) config.weight = number;
  if (key === 'inventory:accounts') config.accounts = values.join(' ').match(/[\w-]+/g) ?? [];
  if (key === 'inventory:police') config.police = values.join(' ').match(/[\w-]+/g) ?? [];
}

/** A comment, a list, which may span lines, a quoted word, a plain word, or the end of a command. */
const TOKEN = /(?:#|\/\/).*|\[\s*"[^\]]{0,2000}\]|"(?:\\.|[^"\n\\])*"?|[^\s;"#]+|[;\n]/g;

function commandsIn(text: string): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ';' || token === '\n') commands.push([]);
    else if (!/^(#|\/\/)/.test(token)) commands.at(-1)?.push(token.replace(/^"|"$/g, ''));
  }
  return commands;
}
