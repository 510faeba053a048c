import { CachedImage } from './cached-image.ts';
import { ImageDisk } from './image-disk.ts';

const NOTE_USES_AFTER_MS = 500;

/** The images that the cache holds, within its size cap, mirrored to disk. */
export class ImageCache {
  readonly maxBytes: number;
  readonly #disk: ImageDisk;
  readonly #byName = new Map<string, CachedImage>();
  /** A URL stands for the name that it was last saved under. */
  readonly #byURL = new Map<string, CachedImage>();
  readonly #used = new Set<CachedImage>();
  #lastTime = 0;

  constructor(scope: string, maxBytes: number) {
    this.#disk = new ImageDisk(scope);
    this.maxBytes = maxBytes;
  }

  async open(): Promise<void> {
    for (const saved of (await this.#disk.readAll()).sort((a, b) => a.savedAt - b.savedAt)) {
      this.#index(new CachedImage(saved)).isOnDisk = true;
      this.#lastTime = Math.max(this.#lastTime, saved.usedAt);
    }
  }

  all(): CachedImage[] {
    return [...this.#byName.values()];
  }

  find(nameOrURL: string): CachedImage | undefined {
    return this.#byName.get(nameOrURL) ?? this.#byURL.get(nameOrURL);
  }

  /** The image can be found at once. The promise resolves when the disk has had its chance. */
  async put(name: string, url: string, blob: Blob | null): Promise<CachedImage> {
    const savedAt = this.#now();
    const image = this.#index(new CachedImage({ name, url, blob, savedAt, usedAt: savedAt }));
    const fits = this.#makeRoom(image);
    if (blob && fits) image.isOnDisk = await this.#disk.save({ name, url, blob, savedAt });
    else await this.#disk.delete(name);
    return image;
  }

  noteUse(image: CachedImage): void {
    image.usedAt = this.#now();
    if (this.#used.size === 0) setTimeout(() => this.#saveUses(), NOTE_USES_AFTER_MS);
    this.#used.add(image);
  }

  /** Takes up an image that another tab has saved. */
  async reread(name: string): Promise<CachedImage | undefined> {
    const saved = await this.#disk.read(name);
    if (!saved) return undefined;
    const image = this.#index(new CachedImage({ ...saved, usedAt: this.#now() }));
    image.isOnDisk = true;
    return image;
  }

  /** Empties this tab's memory, and leaves the disk as it is. */
  forget(): void {
    this.#byName.clear();
    this.#byURL.clear();
  }

  clear(): Promise<void> {
    this.forget();
    return this.#disk.clear();
  }

  /** Evicts the least recently used. One that is on screen stays, or it would be downloaded again at once. */
  #makeRoom(newcomer: CachedImage): boolean {
    let total = this.all().reduce((sum, image) => sum + image.size, 0);
    if (total <= this.maxBytes) return true;
    const evictable = this.all().filter((image) => image !== newcomer && !image.isShown);
    for (const image of evictable.sort((a, b) => a.usedAt - b.usedAt)) {
      if (total <= this.maxBytes) break;
      total -= image.size;
      this.#unindex(image);
      this.#disk.delete(image.name);
    }
    return total <= this.maxBytes;
  }

  #index(image: CachedImage): CachedImage {
    const replaced = this.#byName.get(image.name);
    if (replaced) this.#unindex(replaced);
    this.#byName.set(image.name, image);
    this.#byURL.set(image.url, image);
    return image;
  }

  #unindex(image: CachedImage): void {
    this.#byName.delete(image.name);
    if (this.#byURL.get(image.url) !== image) return;
    const twin = this.all().findLast(({ url }) => url === image.url);
    if (twin) this.#byURL.set(image.url, twin);
    else this.#byURL.delete(image.url);
  }

  #saveUses(): void {
    const held = [...this.#used].filter((image) => this.#byName.get(image.name) === image);
    this.#used.clear();
    this.#disk.noteUses(held.map(({ name, usedAt }) => ({ name, usedAt })));
  }

  /** Always later than any before, even if the clock is set back, so that the order of uses is exact. */
  #now(): number {
    this.#lastTime = Math.max(Date.now(), this.#lastTime + 0.001);
    return this.#lastTime;
  }
}
