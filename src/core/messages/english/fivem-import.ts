import { defineMessages, type Phrase } from '../message.ts';

type Count = { count: number };
type InInventory = { holder: Phrase };
type Amounts = { name: string; account: string; balance: number; carried: number };

const some = (count: number, one: string, many: string) => `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

/** What is wrong in a FiveM server's database, and what became of it. */
export const fivemText = defineMessages('fivem', {
  pockets: (p: { name: string }) => `the pockets of ${p.name}`,
  stash: (p: { name: string }) => `the inventory "${p.name}"`,
  unreadContents: (p: InInventory & Count) =>
    `Part of the text of ${p.holder} is cut off or is no item. ${some(p.count, 'whole stack', 'whole stacks')} came in, and the rest is in the inventory's data, as unreadText.`,
  unreadColumn: (p: { name: string; column: string }) =>
    `The column ${p.column} of ${p.name} is cut off or is not JSON. What was whole came in.`,
  noCount: (p: InInventory & { item: string; count: string }) =>
    `"${p.item}" in ${p.holder} has the count ${p.count}, and did not come in. It is in the inventory's data, as unreadText.`,
  repeatedStash: (p: Count & { name: string; table: string; differing: number }) =>
    `"${p.name}" has ${p.count} rows in ${p.table}. The first came in, as the game reads that one. ${
      p.differing === 0 ? 'The others hold nothing else.' : "What others hold is in the inventory's data, as otherRows."
    }`,
  repeatedCharacter: (p: { id: string; table: string }) =>
    `${p.id} has a second row in ${p.table}. The first came in, and what the second holds is in the pockets' data, as otherRows.`,
  namelessRows: (p: Count & { table: string }) =>
    `${some(p.count, 'row', 'rows')} of ${p.table} had no plate, id or name to go by, and came in under a made-up one that starts with "unnamed".`,
  itemDecides: (p: Amounts) =>
    `${p.name} has a ${p.account} balance of ${p.balance}, and carries ${p.carried} as an item. ${p.carried} came in, as the game goes by the item.`,
  balanceDecides: (p: Amounts) =>
    `${p.name} has a ${p.account} balance of ${p.balance}, and carries ${p.carried} as an item. ${p.balance} came in, as the game goes by the balance.`,
  noLicence: (p: Count) =>
    `${some(p.count, 'character is', 'characters are')} stored without a Rockstar licence, and came in under another identity. The connector signs players in by licence, so it cannot play them.`,
  noSecondLicence: (p: Count) =>
    `${some(p.count, 'character is', 'characters are')} stored under a license whose license2 Qbox has yet to see. Import again once their players have joined, so that the connector can play them.`,
  deletedWithItems: (p: { name: string; stash: string }) =>
    `${p.name} was deleted in the game, and did not come in. What they had is in the stash "${p.stash}".`,
  deletedCharacters: (p: Count) =>
    `${some(p.count, 'character was', 'characters were')} deleted in the game with nothing, and did not come in.`,
  convertedWeapons: (p: Count) =>
    `${some(p.count, 'weapon is', 'weapons are')} both in a loadout and in its owner's pockets. Only the one in the pockets came in.`,
  copiedRows: (p: Count & { table: string }) =>
    `${some(p.count, 'row', 'rows')} of ${p.table} did not come in, since the game reads the same inventory from another table.`,
  unmigratedRows: (p: Count & { table: string }) =>
    `${some(p.count, 'row', 'rows')} of ${p.table} came in, though the game does not read that table and has no copy.`,
  unreadTable: (p: Count & { table: string; title: string }) =>
    `The table ${p.table} has items in ${some(p.count, 'row', 'rows')}. They did not come in, since it is not a table of ${p.title}.`,
  usualPockets: (p: { slots: number; most: number }) =>
    `No config gives the size of pockets, so they have the usual ${p.slots} slots, though some use ${p.most}. Import the server's folder with its server.cfg to get the game's size.`,
  unreadSizes: (p: { file: string }) => `${p.file} cannot be read, so the usual sizes of inventories were taken.`,
});
