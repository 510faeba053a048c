import { checkImage } from '../../../src/core/images/checking.ts';
import { IMAGE_LIMITS } from '../../../src/core/images/limits.ts';
import { imageText } from '../../../src/core/messages/english/images.ts';
import { deny, refuse } from '../../../src/core/messages/refusal.ts';
import type { NamedImage } from '../../../src/core/protocol/images.ts';
import type { ImageRecord } from '../../../src/core/state/records.ts';
import type { ImageFile } from '../../store/store.ts';
import { pause } from '../kernel/event-loop.ts';
import type { Kernel } from '../kernel/kernel.ts';

export const SWEEP_INTERVAL_MS = 60 * 60 * 1000;
/** How long a file outlasts its record, so that a deletion can be reverted. */
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;
/** How long a file is kept for a write that is to give it a record. */
const HELD_MS = 6 * 60 * 60 * 1000;

export interface SentFile {
  name: string;
  bytes: Uint8Array;
}

/**
 * The bytes of uploaded images. They are stored first, and an action then gives them records. So no record is ever
 * without its file, and what a killed upload leaves behind is swept up.
 */
export class ImageFiles {
  readonly #kernel: Kernel;
  /** By id, until when on the monotonic clock. */
  readonly #held = new Map<string, number>();

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** Checks and stores them all, or none. Resolves to their ids. */
  async put(sent: SentFile[]): Promise<string[]> {
    const files: ImageFile[] = [];
    for (const { name, bytes } of sent) {
      const checked = await checkImage(bytes);
      if ('problem' in checked) refuse('badRequest', { detail: imageText.refusedFile({ name, why: checked.problem }) });
      files.push({ id: checked.value.id, bytes });
    }
    const ids = files.map(({ id }) => id);
    await this.#hold(ids);
    await this.#kernel.store.writeImageFiles(files).catch((error) => {
      this.#kernel.log('Images could not be stored', error);
      refuse('storeFailed');
    });
    return ids;
  }

  /** Those of `ids` that have no file. The others are sure to keep theirs for some hours. */
  async missing(ids: string[]): Promise<string[]> {
    if (ids.length === 0) return [];
    await this.#hold(ids);
    const stored = new Set(await this.#kernel.store.readImageFileIDs());
    return ids.filter((id) => !stored.has(id));
  }

  /** Before an action: the records that `add` needs. */
  async recordsFor(images: NamedImage[]): Promise<ImageRecord[]> {
    const { model, store } = this.#kernel;
    await this.#hold(images.map(({ id }) => id));
    const records = new Map<string, ImageRecord>();
    for (const { id, name } of images) {
      const known = records.get(id) ?? model.tables.image.get(id);
      if (known) {
        records.set(id, known);
        continue;
      }
      const checked = await checkImage((await store.readImageFile(id)) ?? new Uint8Array());
      if ('problem' in checked || checked.value.id !== id) deny(imageText.notSent({ name }));
      records.set(id, { ...checked.value, name });
      await pause();
    }
    return [...records.values()];
  }

  /** Inside an action: makes those that are new part of the world. Returns how many were. */
  add(records: ImageRecord[]): number {
    const { model } = this.#kernel;
    const added = records.filter(({ id }) => !model.tables.image.get(id));
    if (added.length === 0) return 0;
    const all = [...model.tables.image.all(), ...added];
    const { worldImages, worldBytes } = IMAGE_LIMITS;
    if (all.length > worldImages || all.reduce((sum, { size }) => sum + size, 0) > worldBytes)
      deny(imageText.worldFull({ images: worldImages, bytes: worldBytes }));
    for (const record of added) model.put('image', record);
    return added.length;
  }

  /** Deletes the files that have had no record for long enough. */
  async sweep(): Promise<void> {
    const { model, store, clock } = this.#kernel;
    for (const [id, until] of this.#held) if (until <= clock.monotonic()) this.#held.delete(id);
    const isLoose = (id: string) => !model.tables.image.get(id) && !this.#held.has(id);

    for (const id of (await store.readImageFileIDs()).filter(isLoose)) {
      await this.#kernel.read([], async () => {
        const [last] = await store.searchLedger({ keys: [['image', id]], newestFirst: true, limit: 1 });
        const isRevertible = last !== undefined && clock.now() - last.at < KEPT_MS;
        if (isLoose(id) && !isRevertible) await store.deleteImageFiles([id]);
      });
    }
  }

  /** In a read, so that a sweep is either over or yet to look. */
  async #hold(ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    await this.#kernel.read([], () => {
      for (const id of ids) this.#held.set(id, this.#kernel.clock.monotonic() + HELD_MS);
    });
  }
}
