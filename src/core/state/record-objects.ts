/**
 * The object that stands for each record. It hangs on the record, hidden from copies and from JSON, so it keeps its identity
 * through rollbacks and goes when the record does. A WeakMap would too, but stalls a busy server each time that it grows.
 */
export class RecordObjects {
  readonly #key = Symbol();

  get(record: object): object | undefined {
    return (record as Record<symbol, object | undefined>)[this.#key];
  }

  set(record: object, value: object): void {
    if (this.get(record) !== value) Object.defineProperty(record, this.#key, { value, writable: true });
  }
}
