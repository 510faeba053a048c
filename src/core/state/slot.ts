import type { RowGroup } from './row-group.ts';

/** A record's place in its table, through all its versions. */
export class Slot<Row> {
  /** The newest version, or the last one once the record is gone. */
  row: Row;
  isInTable = false;
  groups: RowGroup<Row>[] = [];
  /** The one object that stands for the record. */
  object: object | undefined;

  constructor(row: Row) {
    this.row = row;
  }
}
