import type { Worded } from '../messages/says.ts';
import type { NamedImage } from './images.ts';
import type { ReviewedDefinitions, WorldImportReport } from './world-import.ts';

// What the console sends and gets while it imports a whole server. It is private to the app.

/** An import can write all that these guard. */
export const IMPORT_PRIVILEGES = [
  'portSchemas',
  'editWorld',
  'editFactions',
  'editInventories',
  'manageAccounts',
  'manageImages',
];

const MEGABYTE = 1024 * 1024;
const HOUR_MS = 60 * 60 * 1000;

export const UPLOAD_LIMITS = {
  /** Of the snapshot's JSON, in all its parts. The server holds it in memory. */
  bytes: 256 * MEGABYTE,
  /** A part ends with the entry that takes it past this, so that checking one holds nobody up. */
  partBytes: MEGABYTE / 2,
  /** Which leaves room for one very large character, inventory or item. */
  largestPartBytes: 8 * MEGABYTE,
  /** From when the upload was last added to or run. */
  heldMs: HOUR_MS,
  reportKeptMs: 24 * HOUR_MS,
};

export interface BeginUploadRequest {
  title: string;
  parts: number;
}

export interface RunRequest {
  isDryRun: boolean;
  overwrite: boolean;
  definitions?: ReviewedDefinitions;
  /** Unless it is a dry run, their files have been sent. */
  images: NamedImage[];
}

/** What `import-world --json` prints, and the console offers as a file. */
export interface ServerImportReport extends WorldImportReport {
  title: string;
  images: { found: number; added: number };
}

export type ReportSummary = Omit<ServerImportReport, 'findings'>;

export interface ImportRun extends Worded, Pick<RunRequest, 'isDryRun' | 'overwrite'> {
  /** From 1, among the runs of its upload. */
  number: number;
  state: 'running' | 'finished' | 'stopped';
  done: number;
  /** 0 until it is known. */
  total: number;
  /** Once it has finished. */
  report?: ReportSummary;
  /** Why it has stopped, unless its admin stopped it. */
  problem?: string;
}

export interface ImportJob {
  id: string;
  title: string;
  /** The latest. */
  run?: ImportRun;
}

export interface ImportStatus {
  /** The asker's own. */
  job?: ImportJob;
  /** The admin whose import is in the way of a new one. */
  takenBy?: string;
}
