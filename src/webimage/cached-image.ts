/** How long an object URL outlives its last user, so that a tile which is only moving can keep it. */
const RELEASE_DELAY_MS = 1000;

/** One version of one image. Its object URL exists only while something is showing it. */
export class CachedImage {
  readonly name: string;
  readonly url: string;
  /** Null when the host allows no CORS: the image is then shown from its URL, and is not cached. */
  readonly blob: Blob | null;
  readonly savedAt: number;
  usedAt: number;
  isOnDisk = false;

  #objectURL: string | undefined;
  #users = 0;
  #releaseTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(fields: Pick<CachedImage, 'name' | 'url' | 'blob' | 'savedAt' | 'usedAt'>) {
    this.name = fields.name;
    this.url = fields.url;
    this.blob = fields.blob;
    this.savedAt = fields.savedAt;
    this.usedAt = fields.usedAt;
  }

  get size(): number {
    return this.blob?.size ?? 0;
  }

  get isShown(): boolean {
    return this.#users > 0;
  }

  /** For an `<img>` or a CSS `url()`. Call `hold` to keep it valid. */
  get src(): string {
    if (!this.blob) return this.url;
    if (this.#objectURL === undefined) {
      this.#objectURL = URL.createObjectURL(this.blob);
      this.#releaseSoon();
    }
    return this.#objectURL;
  }

  /** Returns the function that lets go. */
  hold(): () => void {
    this.#users++;
    clearTimeout(this.#releaseTimer);
    return () => {
      this.#users--;
      this.#releaseSoon();
    };
  }

  #releaseSoon(): void {
    if (this.isShown) return;
    clearTimeout(this.#releaseTimer);
    this.#releaseTimer = setTimeout(() => {
      if (this.#objectURL !== undefined) URL.revokeObjectURL(this.#objectURL);
      this.#objectURL = undefined;
    }, RELEASE_DELAY_MS);
  }
}
