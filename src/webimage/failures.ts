const FIRST_WAIT_MS = 30_000;
const LONGEST_WAIT_MS = 120_000;

/** Why images could not be had, and when each may be tried again. The wait doubles with each failure in a row. */
export class Failures {
  readonly #byImage = new Map<string, { error: string; wait: number; at: number }>();

  add(nameOrURL: string, error: string): void {
    const last = this.#byImage.get(nameOrURL);
    const wait = last ? Math.min(last.wait * 2, LONGEST_WAIT_MS) : FIRST_WAIT_MS;
    this.#byImage.set(nameOrURL, { error, wait, at: performance.now() });
  }

  errorOf(nameOrURL: string): string | undefined {
    return this.#byImage.get(nameOrURL)?.error;
  }

  isWaiting(nameOrURL: string): boolean {
    const failure = this.#byImage.get(nameOrURL);
    return failure !== undefined && performance.now() - failure.at < failure.wait;
  }

  delete(nameOrURL: string): void {
    this.#byImage.delete(nameOrURL);
  }

  clear(): void {
    this.#byImage.clear();
  }
}
