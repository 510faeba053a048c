import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

const OPEN_TIMEOUT_MS = 2000;

export interface SavedImage {
  name: string;
  url: string;
  blob: Blob;
  savedAt: number;
}

interface Schema extends DBSchema {
  images: { key: string; value: SavedImage };
  /** Apart from the images, so that noting a use does not rewrite a blob. */
  usedAt: { key: string; value: { name: string; usedAt: number } };
}

/** Images in IndexedDB. Nothing here throws: without working storage, the cache carries on in memory. */
export class ImageDisk {
  readonly #db: Promise<IDBPDatabase<Schema> | undefined>;

  constructor(scope: string) {
    const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, OPEN_TIMEOUT_MS));
    this.#db = Promise.race([open(scope).catch(() => undefined), timeout]);
  }

  async readAll(): Promise<(SavedImage & { usedAt: number })[]> {
    const [images = [], uses = []] =
      (await this.#try((db) => Promise.all([db.getAll('images'), db.getAll('usedAt')]))) ?? [];
    const usedAt = new Map(uses.map((use) => [use.name, use.usedAt]));
    return images.map((image) => ({ ...image, usedAt: usedAt.get(image.name) ?? image.savedAt }));
  }

  read(name: string): Promise<SavedImage | undefined> {
    return this.#try((db) => db.get('images', name));
  }

  /** Resolves to whether it was stored. */
  async save(image: SavedImage): Promise<boolean> {
    const isSaved = (await this.#try((db) => db.put('images', image))) !== undefined;
    // Or an older image of that name would come back on the next visit.
    if (!isSaved) await this.delete(image.name);
    return isSaved;
  }

  async noteUses(uses: { name: string; usedAt: number }[]): Promise<void> {
    await this.#try((db) => {
      const { store, done } = db.transaction('usedAt', 'readwrite');
      return Promise.all([...uses.map((use) => store.put(use)), done]);
    });
  }

  async delete(name: string): Promise<void> {
    await this.#try((db) => Promise.all([db.delete('images', name), db.delete('usedAt', name)]));
  }

  async clear(): Promise<void> {
    await this.#try((db) => Promise.all([db.clear('images'), db.clear('usedAt')]));
  }

  async #try<Result>(work: (db: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result | undefined> {
    const db = await this.#db;
    try {
      return db && (await work(db));
    } catch {
      return undefined;
    }
  }
}

async function open(scope: string): Promise<IDBPDatabase<Schema>> {
  return openDB<Schema>(`quartermaster-images:${scope}`, 1, {
    upgrade(db) {
      db.createObjectStore('images', { keyPath: 'name' });
      db.createObjectStore('usedAt', { keyPath: 'name' });
    },
  });
}
