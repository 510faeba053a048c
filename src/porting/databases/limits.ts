const MEGABYTE = 1024 * 1024;

export const DATABASE_LIMITS = {
  /** One row of a dump, or one statement that is not an INSERT. It is the most that MySQL takes by default. */
  rowBytes: 64 * MEGABYTE,
  /** What a gzip or a zip unpacks to. A plain file may have any size. */
  unpackedBytes: 4096 * MEGABYTE,
  /** A browser holds the whole of a SQLite file in memory. */
  browserSqliteBytes: 1024 * MEGABYTE,
  /** In one table, as in MySQL. */
  columns: 4096,
  /** In all the tables of a dump, counted again each time that a table is altered. */
  allColumns: 500_000,
};
