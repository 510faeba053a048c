import { importJobText } from '../../../../src/core/messages/english/import-jobs.ts';
import { deny } from '../../../../src/core/messages/refusal.ts';
import { UPLOAD_LIMITS } from '../../../../src/core/protocol/import-job.ts';
import { appendPart } from '../../../../src/core/snapshot/parts.ts';
import type { Snapshot } from '../../../../src/core/snapshot/snapshot.ts';

export interface UploadedPart {
  /** From 0. */
  index: number;
  bytes: number;
  snapshot: Snapshot;
}

/** A snapshot that arrives in parts. It is only ever in memory, since it has the containers' passwords. */
export class Upload {
  readonly #expected: number;
  #received = 0;
  #bytes = 0;
  #snapshot: Snapshot | undefined;

  constructor(parts: number) {
    this.#expected = parts;
  }

  add({ index, bytes, snapshot }: UploadedPart): void {
    if (index !== this.#received || index >= this.#expected) deny(importJobText.wrongPart({ index }));
    if (this.#bytes + bytes > UPLOAD_LIMITS.bytes) deny(importJobText.tooLarge({ bytes: UPLOAD_LIMITS.bytes }));
    if (this.#snapshot) appendPart(this.#snapshot, snapshot);
    else this.#snapshot = snapshot;
    this.#received++;
    this.#bytes += bytes;
  }

  /** Half a snapshot would say that the other half has gone from the game. */
  whole(): Snapshot {
    return (this.#received === this.#expected && this.#snapshot) || deny(importJobText.incomplete());
  }
}
