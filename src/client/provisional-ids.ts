/** Far below any coordinate, so that a number in an action is a provisional id if it is this low. */
const FIRST_PROVISIONAL = -1_000_000;

/** Stand-in ids for items that the browser predicts, such as the half of a split stack. */
export class ProvisionalIDs {
  readonly #real = new Map<number, number>();
  #next = FIRST_PROVISIONAL;

  next(): number {
    return this.#next--;
  }

  confirm(provisional: number[], real: number[]): void {
    // A different count means the prediction was off, and pairing them up would be a guess.
    if (provisional.length !== real.length) return;
    for (const [index, id] of provisional.entries()) this.#real.set(id, real[index] as number);
  }

  resolve(id: number): number {
    return this.#real.get(id) ?? id;
  }

  resolveIn<Value>(value: Value): Value {
    if (typeof value === 'number') return this.resolve(value) as Value;
    if (Array.isArray(value)) return value.map((entry) => this.resolveIn(entry)) as Value;
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, this.resolveIn(entry)])) as Value;
  }

  areProvisionalIn(value: unknown): boolean {
    if (typeof value === 'number') return value <= FIRST_PROVISIONAL;
    return (
      typeof value === 'object' && value !== null && Object.values(value).some((entry) => this.areProvisionalIn(entry))
    );
  }
}
