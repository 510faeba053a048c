import { PortingError } from '../../../../src/porting/limits.ts';

export interface ServerAddress {
  host: string;
  port: number;
  socketPath?: string;
  user: string;
  password?: string;
  database: string;
  /** TLS options, as JSON, or `true`. */
  ssl?: string;
  connectTimeout: number;
}

const FORM = 'Write it as mysql://USER:PASSWORD@HOST:PORT/DATABASE.';
const CONFIG_LINE = /^\s*(?:set\w?\s+)?mysql_connection_string\s+(.*)$/is;
const URL_PARTS =
  /^(?:mysql|mariadb):\/\/(?:([^:]*?)(?::(.*))?@)?(\[[\da-f:.]+\]|[^:/?@]*)(?::(\d+))?(?:\/+([^?@]*))?(?:\?([^@]*))?$/is;
const KEYS: [key: string, spellings: RegExp][] = [
  ['host', /^(host(name)?|ip|server|data ?source|addr(ess)?)$/],
  ['user', /^(user ?(id|name)?|uid)$/],
  ['password', /^(password|pwd|pass)$/],
  ['database', /^(database|db)$/],
  ['socketpath', /^socket(path)?$/],
];

/** Any URL counts, and so do oxmysql's pairs, so that no password is ever taken for a file's name and printed. */
export function isConnectionString(text: string): boolean {
  return /^(mysql:|mariadb:|\w{2,}:\/\/|\w{2,}:.*@)|(^|;) ?(host|server|user ?(id)?|uid|database|password|pwd)=/i.test(
    withoutWrapping(text),
  );
}

/**
 * The ways to read it, in the order to try them. oxmysql takes a password as it is written, where other programs
 * take %40 for an @, and only the server can say which is meant.
 */
export function parseConnectionString(text: string, passwordOtherwise: string | undefined): ServerAddress[] {
  const written = withoutWrapping(text);
  const isURL = /^\w+:/.test(written);
  const fields = isURL ? fieldsOfURL(written) : fieldsOfPairs(written.split(';'));
  const read = (name: string) => (isURL ? percentDecoded(fields.get(name)) : fields.get(name)) || undefined;

  const [database, port] = [read('database'), Number(read('port') ?? 3306)];
  if (!database) throw new PortingError(`The connection string names no database. ${FORM}`);
  if (!Number.isInteger(port) || port < 1 || port > 65535)
    throw new PortingError(`The connection string's port is not valid. ${FORM}`);
  const address = {
    host: read('host') ?? 'localhost',
    port,
    socketPath: read('socketpath'),
    user: read('user') ?? 'root',
    database,
    ssl: read('ssl'),
    connectTimeout: Number(read('connecttimeout')) || 10_000,
  };
  const passwords = new Set([fields.get('password') || undefined, read('password')]);
  return [...passwords].map((password) => ({ ...address, password: password ?? passwordOtherwise }));
}

/** It never holds the password. */
export function nameOfServer({ user, host, port, socketPath, database }: ServerAddress): string {
  return `mysql://${user}@${socketPath ? `(${socketPath})` : `${host.includes(':') ? `[${host}]` : host}:${port}`}/${database}`;
}

/** Owners paste the line from server.cfg, or the part of it in quotes. */
function withoutWrapping(text: string): string {
  return (CONFIG_LINE.exec(text)?.[1] ?? text).trim().replace(/^(["'])(.*)\1$/s, '$2');
}

function fieldsOfURL(url: string): Map<string, string | undefined> {
  const parts = URL_PARTS.exec(url);
  if (!parts) throw new PortingError(`That is not the address of a MySQL or MariaDB server. ${FORM}`);
  const [, user, password, host, port, database, query = ''] = parts;
  const inPath = Object.entries({ user, password, host: host?.replace(/^\[|\]$/g, ''), port, database });
  return new Map([...inPath, ...fieldsOfPairs(query.split('&'))]);
}

function fieldsOfPairs(pairs: string[]): Map<string, string | undefined> {
  return new Map(
    pairs.map((pair) => {
      const [written = '', ...value] = pair.split('=');
      const key = written.trim().toLowerCase();
      return [KEYS.find(([, spellings]) => spellings.test(key))?.[0] ?? key, value.join('=')];
    }),
  );
}

function percentDecoded(text: string | undefined): string | undefined {
  try {
    return text && decodeURIComponent(text);
  } catch {
    return text;
  }
}
