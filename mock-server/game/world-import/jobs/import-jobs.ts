import { importJobText } from '../../../../src/core/messages/english/import-jobs.ts';
import { deny, refuse } from '../../../../src/core/messages/refusal.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import {
  type BeginUploadRequest,
  IMPORT_PRIVILEGES,
  type ImportStatus,
  type RunRequest,
  type ServerImportReport,
  UPLOAD_LIMITS,
} from '../../../../src/core/protocol/import-job.ts';
import type { AdminParts } from '../../admin/parts.ts';
import type { Cancel } from '../../kernel/scheduler.ts';
import { BackgroundRun, requireImportPrivileges } from './background-run.ts';
import { Upload, type UploadedPart } from './upload.ts';

interface Job {
  id: string;
  title: string;
  admin: Player;
  /** Dropped once it has been imported, when only the report is left. */
  upload?: Upload;
  run?: BackgroundRun;
}

/** The console's import of a server, from its upload to its report. A world has one at a time, which only its admin can reach. */
export class ImportJobs {
  readonly #parts: AdminParts;
  #job: Job | undefined;
  #cancelExpiry: Cancel | undefined;

  constructor(parts: AdminParts) {
    this.#parts = parts;
  }

  status(admin: Player): ImportStatus {
    requireImportPrivileges(admin);
    const job = this.#job;
    if (job?.admin.id === admin.id) return { job: { id: job.id, title: job.title, run: job.run?.describe() } };
    return job && isInTheWay(job) ? { takenBy: job.admin.name } : {};
  }

  /** It replaces the admin's own earlier one. */
  begin(admin: Player, id: string, { title, parts }: BeginUploadRequest): void {
    const { takenBy } = this.status(admin);
    if (takenBy !== undefined) deny(importJobText.taken({ name: takenBy }));
    requireIdle(this.#job);
    this.#job = { id, title, admin, upload: new Upload(parts) };
    this.#keepFor(UPLOAD_LIMITS.heldMs);
  }

  addPart(admin: Player, id: string, part: UploadedPart): void {
    uploadOf(this.#own(admin, id)).add(part);
    this.#keepFor(UPLOAD_LIMITS.heldMs);
  }

  start(admin: Player, id: string, request: RunRequest): void {
    const job = this.#own(admin, id);
    requireIdle(job);
    const number = (job.run?.describe().number ?? 0) + 1;
    const task = { ...request, title: job.title, snapshot: uploadOf(job).whole() };
    const run = new BackgroundRun(this.#parts, admin, number, task);
    job.run = run;
    this.#cancelExpiry?.();
    run.ended.then(() => {
      if (run.report?.isDryRun === false) job.upload = undefined;
      this.#keepFor(job.upload ? UPLOAD_LIMITS.heldMs : UPLOAD_LIMITS.reportKeptMs);
    });
  }

  async stop(admin: Player, id: string): Promise<void> {
    await this.#own(admin, id).run?.stop();
  }

  discard(admin: Player, id: string): void {
    requireIdle(this.#own(admin, id));
    this.#cancelExpiry?.();
    this.#job = undefined;
  }

  report(admin: Player, id: string): ServerImportReport {
    return this.#own(admin, id).run?.report ?? refuse('notFound');
  }

  async close(): Promise<void> {
    const run = this.#job?.run;
    this.#job = undefined;
    await run?.stop();
  }

  #own(admin: Player, id: string): Job {
    requireImportPrivileges(admin);
    const job = this.#job;
    return job?.id === id && job.admin.id === admin.id ? job : deny(importJobText.gone());
  }

  #keepFor(milliseconds: number): void {
    this.#cancelExpiry?.();
    this.#cancelExpiry = this.#parts.kernel.scheduler.after(milliseconds, () => {
      this.#job = undefined;
    });
  }
}

function isInTheWay({ admin, upload, run }: Job): boolean {
  if (run?.isRunning) return true;
  return upload !== undefined && IMPORT_PRIVILEGES.every((privilege) => admin.hasPrivilege(privilege));
}

function requireIdle(job: Job | undefined): void {
  if (job?.run?.isRunning) deny(importJobText.running());
}

function uploadOf({ upload }: Job): Upload {
  return upload ?? deny(importJobText.imported());
}
