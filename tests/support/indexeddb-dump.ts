// A browser's files for IndexedDB are tied to its version and to the page's port. So a sample is the database as any
// page reads it: its version, its tables with their indexes, and every key and value.

/** Runs in a page. */
export async function dumpDatabase(name) {
  const resultOf = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });
  const db = await resultOf(indexedDB.open(name));
  const reading = db.transaction(db.objectStoreNames);
  const tables = {};
  for (const tableName of db.objectStoreNames) {
    const table = reading.objectStore(tableName);
    const indexes = [...table.indexNames].map((indexName) => {
      const { keyPath, unique, multiEntry } = table.index(indexName);
      return { name: indexName, keyPath, unique, multiEntry };
    });
    const [keys, values] = await Promise.all([resultOf(table.getAllKeys()), resultOf(table.getAll())]);
    // JSON has no bytes.
    for (const value of values) if (value.bytes) value.bytes = [...value.bytes];
    tables[tableName] = { keyPath: table.keyPath, autoIncrement: table.autoIncrement, indexes, keys, values };
  }
  db.close();
  return { version: db.version, tables };
}

/** Runs in a page. */
export function loadDatabase([name, { version, tables }]) {
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    for (const [tableName, { keyPath, autoIncrement, indexes, keys, values }] of Object.entries(tables)) {
      const table = opening.result.createObjectStore(tableName, { keyPath, autoIncrement });
      for (const index of indexes) table.createIndex(index.name, index.keyPath, index);
      for (const value of values) if (value.bytes) value.bytes = new Uint8Array(value.bytes);
      for (const [row, value] of values.entries()) table.add(value, keyPath === null ? keys[row] : undefined);
    }
  };
  return new Promise((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result.close());
    opening.onerror = () => reject(opening.error);
  });
}

/** Under which the static build at this address keeps its world. Changing it would lose every stored world. */
export const databaseNameAt = (url) => `quartermaster-world:${new URL(url).pathname}/`;
