import { checksumOf } from '../../../src/core/data/checksum.ts';
import { canonicalJson } from '../../../src/core/data/json.ts';
import { ledgerText } from '../../../src/core/messages/english/ledger.ts';
import type { Message } from '../../../src/core/messages/message.ts';
import type { Change } from '../../../src/core/state/changes.ts';
import type { Entity, InventoryID } from '../../../src/core/state/records.ts';
import { fold } from '../../../src/core/text/fold.ts';
import type { LedgerRow } from '../../store/store.ts';
import { OUTLINED, type Outline, type Outlined, type WorldView } from './invariants.ts';

/** A value for each record. */
export class RecordMap<Value> {
  readonly #byEntity = new Map<Entity, Map<InventoryID, Value>>();

  of(entity: Entity): Map<InventoryID, Value> {
    const values = this.#byEntity.get(entity) ?? new Map();
    this.#byEntity.set(entity, values);
    return values;
  }

  get size(): number {
    return [...this.#byEntity.values()].reduce((sum, { size }) => sum + size, 0);
  }

  *keys(): Generator<[Entity, InventoryID]> {
    for (const [entity, values] of this.#byEntity) for (const id of values.keys()) yield [entity, id];
  }
}

/** The world as the ledger tells it. It keeps a checksum of each record, since the records might not fit in memory. */
export class Replay implements WorldView {
  readonly checksums = new RecordMap<number>();
  lastSeq = 0;

  readonly #report: (fault: Message) => void;
  readonly #outlines = new RecordMap<object>();
  readonly #deletedGroups = new RecordMap<true>();
  readonly #nameCounts = new Map<string, number>();

  constructor(report: (fault: Message) => void) {
    this.#report = report;
  }

  holds(entity: Entity, id: InventoryID, record: object | null | undefined): boolean {
    return this.checksums.of(entity).get(id) === (record ? checksumOf(canonicalJson(record)) : undefined);
  }

  apply({ seq, changes, reverts }: LedgerRow): void {
    if (seq !== this.lastSeq + 1) this.#report(ledgerText.gap({ seq }));
    this.lastSeq = seq;
    for (const change of changes) {
      const { entity, id, before, after } = change;
      if (!this.holds(entity, id, before)) this.#report(ledgerText.brokenChain({ seq, entity, id }));
      if (after) this.checksums.of(entity).set(id, checksumOf(canonicalJson(after)));
      else this.checksums.of(entity).delete(id);
      if (Object.hasOwn(OUTLINED, entity)) this.#outline(change);
      if (reverts === undefined) this.#noteGroupsJoined(change);
    }
  }

  all<E extends Outlined>(entity: E): Outline<E>[] {
    return [...this.#outlines.of(entity).values()] as Outline<E>[];
  }

  get<E extends Outlined>(entity: E, id: InventoryID): Outline<E> | undefined {
    return this.#outlines.of(entity).get(id) as Outline<E> | undefined;
  }

  lacksGroup(kind: 'faction' | 'class', uniqueID: string): boolean {
    return this.#deletedGroups.of(kind).has(uniqueID);
  }

  countNamed(name: string): number {
    return this.#nameCounts.get(fold(name)) ?? 0;
  }

  #outline({ entity, id, before, after }: Change): void {
    const fields: readonly string[] = OUTLINED[entity as Outlined];
    const outline = after && Object.fromEntries(Object.entries(after).filter(([field]) => fields.includes(field)));
    if (outline) this.#outlines.of(entity).set(id, outline);
    else this.#outlines.of(entity).delete(id);

    if (entity === 'faction' || entity === 'class') {
      if (after) this.#deletedGroups.of(entity).delete(id);
      else this.#deletedGroups.of(entity).set(id, true);
    } else if (entity === 'character' && before?.name !== after?.name) {
      if (before && before.externalID === undefined)
        this.#nameCounts.set(fold(before.name), this.countNamed(before.name) - 1);
      if (after && after.externalID === undefined)
        this.#nameCounts.set(fold(after.name), this.countNamed(after.name) + 1);
    }
  }

  /** Only a revert could put someone in a group that does not exist. So one that is joined after its deletion is a plugin's. */
  #noteGroupsJoined({ entity, before, after }: Change): void {
    if (entity === 'class' && after) this.#deletedGroups.of('faction').delete(String(after.fields.faction));
    if (entity !== 'character') return;
    for (const kind of ['faction', 'class'] as const) {
      if (after?.[kind] !== undefined && after[kind] !== before?.[kind])
        this.#deletedGroups.of(kind).delete(after[kind]);
    }
  }
}
