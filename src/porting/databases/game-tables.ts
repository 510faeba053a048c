const CHARACTERS = /^((ix|nut|lia|ax)_characters|users|players|characters)$/;
const BELONGINGS =
  /^((ix|nut|lia|ax)_(items|inventories|players)|ox_inventory|character_inventory|inventories|stashitems|(owned|player)_vehicles)$/;

export function holdsCharacters(table: string): boolean {
  return CHARACTERS.test(table);
}

/** A guess by its name, for choosing between databases and for what is worth a warning. Any table can be read. */
export function isGameTable(table: string): boolean {
  return CHARACTERS.test(table) || BELONGINGS.test(table);
}

export function notATable(name: string): string {
  return `${name} is a view or a virtual table, and was not read.`;
}
