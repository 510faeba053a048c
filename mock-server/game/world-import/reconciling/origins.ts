import type { InventoryID, OriginRecord } from '../../../../src/core/state/records.ts';
import type { Model } from '../../../../src/core/world/model.ts';

type Kind = OriginRecord['kind'];

const NO_ITEMS = '[]';

/** The target of an origin whose holder has gone with the game. It lasts for the sake of items that were changed here. */
export const REMOVED = 0;

/** What earlier imports of one source have left, and which of that this one has met again. */
export class Origins {
  readonly #model: Model;
  readonly #source: string;
  readonly #met = new Set<string>();

  constructor(model: Model, source: string) {
    this.#model = model;
    this.#source = source;
  }

  /** As JSON, since the game's ids may hold anything. */
  idOf(kind: Kind, gameID: string): string {
    return JSON.stringify([this.#source, kind, gameID]);
  }

  get(kind: Kind, gameID: string): OriginRecord | undefined {
    const origin = this.#model.tables.origin.get(this.idOf(kind, gameID));
    return origin?.target === REMOVED ? undefined : origin;
  }

  all(kind?: Kind): OriginRecord[] {
    const isWanted = (origin: OriginRecord) => origin.source === this.#source && (!kind || origin.kind === kind);
    return this.#model.tables.origin.all().filter(isWanted);
  }

  /** Like `get`, and notes that the game still has it. */
  meet(kind: Kind, gameID: string): OriginRecord | undefined {
    const origin = this.#model.tables.origin.get(this.idOf(kind, gameID));
    if (origin) this.#met.add(origin.id);
    return this.get(kind, gameID);
  }

  isMet({ id }: OriginRecord): boolean {
    return this.#met.has(id);
  }

  markRemoved(id: string): void {
    const origin = this.#model.tables.origin.get(id);
    if (origin) this.#model.put('origin', { ...origin, target: REMOVED });
  }

  /** Inside an action. Its items stay as they are listed. */
  keep(kind: Kind, gameID: string, target: InventoryID, checksums: OriginRecord['checksums']): void {
    const id = this.idOf(kind, gameID);
    const items = this.#model.tables.origin.get(id)?.items ?? NO_ITEMS;
    this.#model.put('origin', { id, source: this.#source, kind, target, checksums, items });
  }
}
