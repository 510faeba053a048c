import { connect as connectSocket, type Socket } from 'node:net';
import mysql, { type Connection, type SslOptions } from 'mysql2';
import { parseJson } from '../../../../src/core/text/decode-text.ts';
import { PortingError } from '../../../../src/porting/limits.ts';
import { nameOfServer, type ServerAddress } from './connection-string.ts';

/** As the server sends them, so that nothing is parsed, rounded or moved to another time zone. */
export type RawRow = (Buffer | null)[];

const BATCH = { rows: 2048, bytes: 1024 * 1024 };
const LONGEST_WAIT_MS = 120_000;

const UNKNOWN_HOST = 'there is no such host';
const UNREACHABLE = 'the host cannot be reached';
const LOST = 'the server closed the connection';
const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Check that the server is running, and its port',
  ENOENT: 'there is no such socket',
  ENOTFOUND: UNKNOWN_HOST,
  EAI_AGAIN: UNKNOWN_HOST,
  EHOSTUNREACH: UNREACHABLE,
  ENETUNREACH: UNREACHABLE,
  ETIMEDOUT: 'the server did not answer in time. Check its host and port, and any firewall between',
  ECONNRESET: LOST,
  EPIPE: LOST,
  PROTOCOL_CONNECTION_LOST: LOST,
  ER_ACCESS_DENIED_ERROR: 'the user or the password was refused. The password can also be given in MYSQL_PWD',
  ER_ACCESS_DENIED_NO_PASSWORD_ERROR: 'the user was refused. It may only be allowed in through the socket',
  ER_BAD_DB_ERROR: 'the server has no such database',
  ER_DBACCESS_DENIED_ERROR: 'the user may not read that database, or there is none of that name',
};

/** One connection, whose queries are streamed. */
export class MysqlConnection {
  readonly name: string;
  private readonly socket: Socket;
  private readonly connection: Connection;
  private readonly unfinished = new Set<() => void>();
  private failure: unknown;

  private constructor({ host, port, socketPath, ssl, ...login }: ServerAddress, name: string) {
    this.name = name;
    const tls = tlsOptions(ssl);
    this.socket = socketPath ? connectSocket(socketPath) : connectSocket({ host, port, noDelay: true });
    this.connection = mysql.createConnection({
      ...login,
      host,
      stream: this.socket,
      ssl: tls,
      charset: 'utf8mb4_general_ci',
      // With it, a server could ask for any file on this machine.
      flags: ['-LOCAL_FILES'],
      rowsAsArray: true,
      typeCast: false,
    });
    this.connection.on('error', (error) => this.fail(error));
  }

  /** Tries the next address only if a password is refused. */
  static async open([address, ...others]: ServerAddress[]): Promise<MysqlConnection> {
    const opened = new MysqlConnection(address as ServerAddress, nameOfServer(address as ServerAddress));
    const error = await new Promise<NodeJS.ErrnoException | null>((resolve) => opened.connection.connect(resolve));
    if (!error) return opened;
    opened.socket.destroy();
    if (error.code === 'ER_ACCESS_DENIED_ERROR' && others.length > 0) return MysqlConnection.open(others);
    throw opened.explained(error);
  }

  async all(sql: string): Promise<RawRow[]> {
    const rows: RawRow[] = [];
    for await (const batch of this.batches(sql)) rows.push(...batch);
    return rows;
  }

  /** The server is held back while a batch waits, unless another query is waiting for this one to end. */
  async *batches(sql: string): AsyncGenerator<RawRow[]> {
    const ready: RawRow[][] = [];
    let [batch, bytes] = [[] as RawRow[], 0];
    let [isDone, isWanted] = [false, true];
    let failure: unknown;
    let wake = () => {};
    const alert = () => wake();
    const finish = (error?: unknown) => {
      failure ??= error;
      isDone = true;
      this.unfinished.delete(alert);
      wake();
    };

    if (this.failure) throw this.explained(this.failure);
    this.unfinished.add(alert);
    const query = this.connection.query(sql);
    query.on('error', finish).on('end', finish);
    query.on('result', (result) => {
      if (!isWanted || !Array.isArray(result)) return;
      const row: RawRow = result;
      batch.push(row);
      for (const value of row) bytes += value?.length ?? 0;
      if (batch.length < BATCH.rows && bytes < BATCH.bytes) return;
      ready.push(batch);
      [batch, bytes] = [[], 0];
      if (this.unfinished.size === 1) this.connection.pause();
      wake();
    });

    try {
      while (!isDone || ready.length > 0) {
        const next = ready.shift();
        if (next) yield next;
        else
          await this.wait((resolve) => {
            wake = resolve;
          });
      }
      if (failure) throw this.explained(failure);
      if (batch.length > 0) yield batch;
    } finally {
      isWanted = false;
    }
  }

  /** The server takes back the transaction, which has changed nothing. */
  async close(): Promise<void> {
    if (this.unfinished.size === 0 && !this.failure) await new Promise((resolve) => this.connection.end(resolve));
    this.socket.destroy();
  }

  private async wait(onWake: (wake: () => void) => void): Promise<void> {
    if (!this.failure) {
      const woken = new Promise<void>(onWake);
      const timer = setTimeout(() => this.fail({ code: 'ETIMEDOUT' }), LONGEST_WAIT_MS);
      this.connection.resume();
      await woken;
      clearTimeout(timer);
    }
    if (this.failure) throw this.explained(this.failure);
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const wake of this.unfinished) wake();
  }

  /** Without the error as its cause, since that may hold the connection's settings. */
  private explained(error: unknown): PortingError {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return new PortingError(`${this.name} cannot be read: ${CAUSES[code] ?? message.replace(/\.$/, '')}.`);
  }
}

function tlsOptions(written: string | undefined): SslOptions | undefined {
  if (written === undefined || written === 'false') return undefined;
  if (written === 'true') return { verifyIdentity: true };
  const parsed = parseJson(written);
  if ('value' in parsed && parsed.value && typeof parsed.value === 'object') return parsed.value;
  throw new PortingError("The connection string's ssl has to be true, false or an object in JSON.");
}
