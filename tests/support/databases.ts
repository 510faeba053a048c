/** Every row of a table, with these columns or all. */
export async function rowsOf(database, table, columns = database.tables.get(table)) {
  const rows = [];
  for await (const batch of database.rows(table, columns)) rows.push(...batch);
  return rows;
}

/** Reads all that a database holds, and closes it. */
export async function readWhole(opening) {
  const database = await opening;
  try {
    const tables = {};
    for (const table of database.tables.keys()) tables[table] = await rowsOf(database, table);
    return { tables, problems: database.problems };
  } finally {
    await database.close();
  }
}
