const MOST_LISTED = 50;

/** Keeps a list short: a fault that repeats, or that is met on each reading of a table, is said once. */
export class Problems {
  readonly list: string[] = [];
  /** Some of them have cost rows. */
  hasLoss = false;
  private readonly kinds = new Set<string>();

  addLoss(message: string, kind = message): void {
    this.hasLoss = true;
    this.add(message, kind);
  }

  add(message: string, kind = message): void {
    if (this.kinds.has(kind) || this.list.length > MOST_LISTED) return;
    this.kinds.add(kind);
    this.list.push(this.list.length < MOST_LISTED ? message : 'There are more problems, which are not listed.');
  }
}
