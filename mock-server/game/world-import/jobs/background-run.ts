import type { Message } from '../../../../src/core/messages/message.ts';
import { messageOf, Refused, refusal } from '../../../../src/core/messages/refusal.ts';
import { withEnglish } from '../../../../src/core/messages/says.ts';
import type { Player } from '../../../../src/core/people/player.ts';
import { requirePrivilege } from '../../../../src/core/people/privileges.ts';
import {
  IMPORT_PRIVILEGES,
  type ImportRun,
  type RunRequest,
  type ServerImportReport,
} from '../../../../src/core/protocol/import-job.ts';
import type { Snapshot } from '../../../../src/core/snapshot/snapshot.ts';
import type { AdminParts } from '../../admin/parts.ts';
import { addImages } from '../../images/uploading.ts';
import type { PlayerActor } from '../../kernel/actor.ts';
import { pause } from '../../kernel/event-loop.ts';
import { importWorld } from '../import-world.ts';

export function requireImportPrivileges(admin: Player): void {
  for (const privilege of IMPORT_PRIVILEGES) requirePrivilege(admin, privilege);
}

interface Task extends RunRequest {
  title: string;
  snapshot: Snapshot;
}

/** A preview or an import, which goes on after the request that starts it has been answered. */
export class BackgroundRun {
  /** It never rejects. */
  readonly ended: Promise<void>;
  readonly #parts: AdminParts;
  readonly #actor: PlayerActor;
  readonly #stopper = new AbortController();
  readonly #shown: ImportRun;
  #report: ServerImportReport | undefined;
  #problem: Message | undefined;

  constructor(parts: AdminParts, admin: Player, number: number, task: Task) {
    this.#parts = parts;
    this.#actor = { kind: 'player', player: admin };
    this.#shown = { number, isDryRun: task.isDryRun, overwrite: task.overwrite, state: 'running', done: 0, total: 0 };
    this.ended = this.#carryOut(task).catch((error) => this.#fail(error));
  }

  get isRunning(): boolean {
    return this.#shown.state === 'running';
  }

  get report(): ServerImportReport | undefined {
    return this.#report;
  }

  describe(): ImportRun {
    return withEnglish({ ...this.#shown, ...(this.#problem && { problem: this.#problem }) }) as ImportRun;
  }

  /** It stops after the write that it is in. */
  stop(): Promise<void> {
    this.#stopper.abort();
    return this.ended;
  }

  async #carryOut({ title, snapshot, images, ...options }: Task): Promise<void> {
    await pause();
    this.#requireMayGoOn();
    const added = images.filter(({ id }) => !this.#parts.model.tables.image.get(id)).length;
    if (added > 0 && !options.isDryRun) await addImages(this.#parts, this.#actor, { images });

    this.#requireMayGoOn();
    const report = await importWorld(this.#parts, this.#actor, snapshot, {
      ...options,
      onProgress: (done, total) => {
        Object.assign(this.#shown, { done, total });
        this.#requireMayGoOn();
      },
    });
    this.#report = { title, images: { found: images.length, added }, ...report };
    const { findings: _findings, ...summary } = this.#report;
    this.#shown.report = summary;
    this.#shown.state = 'finished';
  }

  #requireMayGoOn(): void {
    this.#stopper.signal.throwIfAborted();
    requireImportPrivileges(this.#actor.player);
  }

  #fail(error: unknown): void {
    this.#shown.state = 'stopped';
    if (error === this.#stopper.signal.reason) return;
    if (!(error instanceof Refused)) this.#parts.kernel.log('The import of a server failed', error);
    this.#problem = messageOf(error instanceof Refused ? error.refusal : refusal('serverFailed'));
  }
}
