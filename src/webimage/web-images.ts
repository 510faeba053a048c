import { IMAGE_PATH, isUploaded } from '../core/images/icon-path.ts';
import type { CachedImage } from './cached-image.ts';
import { download, downloadUploaded, type FetchUploaded } from './download.ts';
import { Failures } from './failures.ts';
import { ImageCache } from './image-cache.ts';
import { createLimiter, type Limiter } from './limiter.ts';
import { isURL, nameFor, urlProblem } from './names.ts';

const MEBIBYTE = 1024 * 1024;

export const DEFAULT_FLAGS = 'noclamp smooth';
/** `maxParallel` is for each host. */
export const DEFAULT_LIMITS = { maxBytes: 64 * MEBIBYTE, maxFileBytes: 4 * MEBIBYTE, maxParallel: 6 };

/** An image with the way to draw it. Without the flag "smooth" it is pixelated. */
export interface Material {
  image: CachedImage;
  flags: string;
}

export interface Registered {
  material: Material | undefined;
  /** The download failed, and this is the copy from before. */
  fromCache: boolean;
  error?: string;
}

/** What the tabs of one world tell each other about the disk that they share. */
type TabNews = { kind: 'saved'; name: string } | { kind: 'wiped' };

type RegisterCallback = (material: Material | undefined, fromCache: boolean, error?: string) => void;

/** Downloads images and keeps them in this browser: Lilia's `webimage` library. */
export class WebImages {
  /** Resolves once the saved images have been read, after which `get` knows them. */
  readonly ready: Promise<void>;
  /** Listeners for the hook of this name, called with the saved name and its path. */
  readonly WebImageDownloaded = new Set<(name: string, path: string) => void>();
  readonly limits: typeof DEFAULT_LIMITS;

  readonly #scope: string;
  readonly #fetchUploaded: FetchUploaded;
  readonly #cache: ImageCache;
  readonly #otherTabs: BroadcastChannel;
  /** A queue for each host, so that one which hangs holds up only its own images. */
  readonly #queues = new Map<string, Limiter>();
  readonly #downloads = new Map<string, Promise<Blob | null>>();
  /** The URL that each name was last registered with. It outlives a wipe, so the name can be filled again. */
  readonly #sources = new Map<string, string>();
  readonly #failures = new Failures();
  readonly #wanted = new Set<string>();
  readonly #listeners = new Set<() => void>();

  /** `scope` names the world. The browser already keeps each server's storage apart. */
  constructor(
    scope: string,
    limits: Partial<typeof DEFAULT_LIMITS> = {},
    fetchUploaded: FetchUploaded = (icon) => fetch(icon),
  ) {
    this.limits = { ...DEFAULT_LIMITS, ...limits };
    this.#scope = scope;
    this.#fetchUploaded = fetchUploaded;
    this.#cache = new ImageCache(scope, this.limits.maxBytes);
    this.#otherTabs = new BroadcastChannel(`quartermaster-images:${scope}`);
    this.#otherTabs.onmessage = ({ data }) => this.#follow(data);
    this.ready = this.#cache.open().then(() => {
      for (const { name, url } of this.#cache.all()) this.#sources.set(name, url);
      this.#notify();
    });
  }

  /** Always downloads, replacing any image of that name. If that fails, the old copy is used. */
  async register(name: string, url: string, callback?: RegisterCallback, flags = DEFAULT_FLAGS): Promise<Registered> {
    await this.ready;
    const error = await this.#fetchAs(name, url);
    const material = this.get(name, flags);
    const fromCache = error !== undefined && material !== undefined;
    callback?.(material, fromCache, material ? undefined : error);
    return { material, fromCache, error };
  }

  /** Never downloads. */
  get(nameOrURL: string, flags = DEFAULT_FLAGS): Material | undefined {
    const image = this.#cache.find(nameOrURL);
    if (image) this.#cache.noteUse(image);
    return image && { image, flags };
  }

  /** The name that a bare URL has, or would be saved under. */
  nameOf(url: string): string {
    return this.#cache.find(url)?.name ?? nameFor(url, (name) => (this.#sources.get(name) ?? url) !== url);
  }

  /** Downloads an image unless it is cached, on its way, or failed a moment ago. */
  async request(nameOrURL: string): Promise<void> {
    if (this.#wanted.has(nameOrURL) || this.get(nameOrURL)) return;
    this.#wanted.add(nameOrURL);
    await this.ready;
    const url = isURL(nameOrURL) || isUploaded(nameOrURL) ? nameOrURL : this.#sources.get(nameOrURL);
    if (!this.get(nameOrURL) && !this.#failures.isWaiting(nameOrURL)) {
      const name = isURL(nameOrURL) ? this.nameOf(nameOrURL) : nameOrURL;
      const error = url === undefined ? 'No image is saved under that name.' : await this.#fetchAs(name, url);
      if (error) this.#failures.add(nameOrURL, error);
      else this.#failures.delete(nameOrURL);
      this.#notify();
    }
    this.#wanted.delete(nameOrURL);
    // A wipe took it while it was still being saved.
    if (this.peek(nameOrURL) === undefined) await this.request(nameOrURL);
  }

  /** What to draw now: the image, the reason there is none, or nothing while it loads. Not counted as a use. */
  peek(nameOrURL: string): CachedImage | string | undefined {
    return this.#cache.find(nameOrURL) ?? this.#failures.errorOf(nameOrURL);
  }

  list(): CachedImage[] {
    return this.#cache.all().filter((image) => image.blob);
  }

  /** Deletes every saved image, in every tab. Those on screen are downloaded again. */
  async wipe(): Promise<void> {
    await this.ready;
    const cleared = this.#cache.clear();
    this.retryFailures();
    await cleared;
    this.#tellOtherTabs({ kind: 'wiped' });
  }

  retryFailures(): void {
    this.#failures.clear();
    this.#notify();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Resolves to what went wrong, if anything did. */
  async #fetchAs(name: string, url: string): Promise<string | undefined> {
    const problem = name === '' || isURL(name) ? 'A name has to be a file name, such as logo.png.' : urlProblem(url);
    if (problem) return problem;
    this.#sources.set(name, url);

    let blob: Blob | null;
    try {
      blob = await this.#downloadOnce(url);
    } catch (error) {
      const kept = this.#cache.find(name);
      if (kept && this.#sources.get(name) === url) this.#sources.set(name, kept.url);
      return (error as Error).message;
    }
    if (this.#sources.get(name) !== url) return 'The name was registered again while this was downloading.';

    // A tile that asked for the name meanwhile has shared this download.
    if (blob && this.#cache.find(name)?.blob === blob) return undefined;

    const saving = this.#cache.put(name, url, blob);
    // Shown at once, so that the next download cannot evict it before anything holds it.
    this.#notify();
    if ((await saving).isOnDisk) this.#tellOtherTabs({ kind: 'saved', name });
    this.#notify();
    if (blob) this.#announce(name);
    return undefined;
  }

  #downloadOnce(url: string): Promise<Blob | null> {
    const turn = this.#queueFor(url);
    const start = () =>
      isUploaded(url)
        ? turn(() => downloadUploaded(url, this.#fetchUploaded))
        : download(url, this.limits.maxFileBytes, turn);
    const downloading = this.#downloads.get(url) ?? start().finally(() => this.#downloads.delete(url));
    this.#downloads.set(url, downloading);
    return downloading;
  }

  #queueFor(url: string): Limiter {
    const origin = isUploaded(url) ? IMAGE_PATH : new URL(url).origin;
    const queue = this.#queues.get(origin) ?? createLimiter(this.limits.maxParallel);
    this.#queues.set(origin, queue);
    return queue;
  }

  #tellOtherTabs(news: TabNews): void {
    this.#otherTabs.postMessage(news);
  }

  async #follow(news: TabNews): Promise<void> {
    await this.ready;
    if (news.kind === 'wiped') {
      this.#cache.forget();
      return this.retryFailures();
    }
    const image = await this.#cache.reread(news.name);
    if (image) this.#sources.set(image.name, image.url);
    this.#notify();
  }

  #announce(name: string): void {
    for (const listener of this.WebImageDownloaded) {
      try {
        listener(name, `${this.#scope}/${name}`);
      } catch (error) {
        reportError(error);
      }
    }
  }

  #notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
