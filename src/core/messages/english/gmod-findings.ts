import { formatMoney } from '../../text/formats.ts';
import { defineMessages } from '../message.ts';

type Item = { id: string; type: string };
type Placed = { name: string; map: string };
type Schema = { schema: string; characters: number };

const counted = (count: number, one: string, many = `${one}s`) =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
const vendor = (p: Placed) => `The vendor "${p.name}" on ${p.map}`;
const KEPT = 'What could be read was kept';

/** What only the reader of a Garry's Mod server can know to be wrong with it. */
export const gmodText = defineMessages('gmod', {
  tableMissing: (p: { table: string }) => `The database has no table ${p.table}, so nothing was read from that.`,
  mapsMissing: () =>
    'The folder "data" has no files for this schema\'s maps, so no container, vendor or dropped item was put on one.',
  fileUnread: (p: { path: string; reason: string }) => `${p.path} could not be read, and was left out: ${p.reason}`,
  fileDamaged: (p: { path: string }) => `${p.path} is cut off or damaged. ${KEPT}.`,
  entityDamaged: (p: { table: string; map: string }) =>
    `A row of Lilia's ${p.table} for ${p.map} is cut off or damaged. ${KEPT}.`,
  playerDamaged: (p: { name: string }) =>
    `The data of the player ${p.name} is cut off or damaged. ${KEPT}, and a whitelist may be missing.`,
  characterDamaged: (p: { name: string; key: string }) =>
    `The data of ${p.name} is cut off or damaged. ${KEPT}, with the stored text under "${p.key}".`,
  itemDamaged: (p: Item & { key: string }) =>
    `The data of item ${p.id} (${p.type}) is cut off or damaged. ${KEPT}, with the stored text under "${p.key}".`,
  inventoryDamaged: (p: { id: string }) => `The data of inventory ${p.id} is cut off or damaged, and was kept as text.`,

  moneyNotNumber: (p: { name: string; stored: string }) =>
    `The money of ${p.name} is "${p.stored}", which is no number. They have none here.`,
  quantityNotNumber: (p: Item & { stored: string }) =>
    `The quantity of item ${p.id} (${p.type}) is "${p.stored}", which is no number. It counts as one.`,
  bagShared: (p: Item & { inventory: string }) =>
    `Bag ${p.id} (${p.type}) opens inventory ${p.inventory}, which belongs to something else. The bag came in empty.`,

  playersRepeated: (p: { count: number }) =>
    `${counted(p.count, 'row repeats', 'rows repeat')} a player. Each player has one account, with the whitelists of all their rows.`,
  characterRepeated: (p: { id: string; name: string }) =>
    `A second row has the character id ${p.id}, with the name ${p.name}. Only the first was read.`,
  inventoriesRepeated: (p: { count: number }) =>
    `${counted(p.count, 'row repeats', 'rows repeat')} an inventory's id. The first of each was read, and has all its items.`,
  itemRepeated: (p: Item) => `The row of item ${p.id} (${p.type}) is there twice. It came in once.`,
  itemIDRepeated: (p: Item & { newID: string }) =>
    `Two different rows have the item id ${p.id}. The second (${p.type}) came in as ${p.newID}.`,
  pocketsRepeated: (p: { inventory: string; count: number }) =>
    `Inventory ${p.inventory} is a second pair of pockets for one character. Its ${counted(p.count, 'item')} went to their overflow.`,
  containerRepeated: (p: Placed & { firstMap: string }) =>
    `The container "${p.name}" on ${p.map} shares its inventory with one on ${p.firstMap}. They came in as one, on ${p.firstMap}.`,
  containerOnNoMap: (p: { inventory: string; count: number; stash: string }) =>
    `Inventory ${p.inventory}, with ${counted(p.count, 'stack')}, is a container that none of this schema's maps has. It is the stash "${p.stash}".`,
  emptyContainersOnNoMap: (p: { count: number }) =>
    `${counted(p.count, 'empty container')} that none of this schema's maps has did not come in.`,
  containerWithoutInventory: (p: Placed & { money: number }) =>
    `The container "${p.name}" on ${p.map} names no inventory, so the game does not load it. It was left out${p.money ? `, with its ${formatMoney(p.money)}` : ''}.`,

  otherSchema: (p: Schema & { items: number }) =>
    `The schema "${p.schema}" was left out, with its ${counted(p.characters, 'character')} and the ${counted(p.items, 'item')} that they hold. To import it instead, choose it in the console or use --schema ${p.schema}.`,
  otherFramework: (p: Schema & { framework: string; option: string }) =>
    `${p.framework}'s schema "${p.schema}" was left out, with its ${counted(p.characters, 'character')} and their items. To import it instead, choose it in the console or use --schema ${p.option}.`,

  vendorRepeated: (p: Placed) => `${vendor(p)} is saved twice in the same spot. It came in once.`,
  vendorForAdmins: (p: Placed) =>
    `${vendor(p)} allows no faction or class, which in the framework's own code leaves it to admins. It came in closed.`,
  vendorVetoed: (p: Placed & { file: string }) =>
    `${vendor(p)} is guarded by a hook in ${p.file}, which cannot run here. It came in closed.`,
  vendorGuarded: (p: Placed & { field: string }) =>
    `${vendor(p)} is guarded by its "${p.field}", which cannot be enforced here. It came in closed.`,
  vendorGroupsUnknown: (p: Placed & { indexes: string[] }) =>
    `${vendor(p)} is for factions or classes whose numbers the schema does not have (${p.indexes.join(', ')}). It came in closed.`,
  vendorSomeGroupsUnknown: (p: Placed & { indexes: string[] }) =>
    `${vendor(p)} is also for factions or classes whose numbers the schema does not have (${p.indexes.join(', ')}). It is open to the others only.`,
  vendorClassesLeftOut: (p: Placed & { classes: string[] }) =>
    `${vendor(p)} is for some factions, and also for classes of other factions (${p.classes.join(', ')}). It is open to the factions only.`,
  vendorLinesClosed: (p: Placed & { items: string[] }) =>
    `${vendor(p)} has lines whose price is unknown or out of range, or whose item limits who may trade it (${p.items.join(', ')}). Those came in closed.`,
  vendorFactionPrices: (p: Placed) => `${vendor(p)} has other prices for some factions. Here all pay the same.`,
});
