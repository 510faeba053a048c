import type Database from 'libsql';

export const COMMITS_PER_CHECKPOINT = 32;

/**
 * Copies the write-ahead log into the file, which everyone waits for. A server with time to spare makes small commits,
 * so counting them keeps its pauses short. One that is flat out makes large ones, and copies a busy page less often.
 */
export class Checkpoints {
  readonly #db: Database.Database;
  #commits = 0;

  constructor(db: Database.Database) {
    this.#db = db;
  }

  afterCommit(): void {
    if (++this.#commits % COMMITS_PER_CHECKPOINT === 0) this.#copyLog('PASSIVE');
  }

  /** libsql keeps the connection until its statements are collected, so closing alone would leave the log. */
  beforeClose(): void {
    this.#copyLog('TRUNCATE');
  }

  #copyLog(mode: 'PASSIVE' | 'TRUNCATE'): void {
    try {
      this.#db.exec(`PRAGMA wal_checkpoint(${mode})`);
    } catch {
      // As on a full disk. What was committed is safe in the log, and must not be reported as failed.
    }
  }
}
