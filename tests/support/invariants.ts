// Written against the raw records, so that these checks share no logic with the code they check.

const STORED =
  'item inventory character container player place lock itemType loadout faction class settings stash shop stock storage privilege image layoutDraft layoutVersion luaSource origin'.split(
    ' ',
  );

export function brokenInvariants({ tables, catalogue }) {
  const faults = [];
  const taken = new Set();
  for (const item of tables.item.all()) {
    const fault = (text) => faults.push(`${item.uniqueID} ${item.id} ${text}`);
    const type = catalogue.typeOf(item.uniqueID);
    const home = tables.inventory.get(item.invID);
    if (!Number.isInteger(item.quantity) || item.quantity < 1 || item.quantity > type.maxQuantity)
      fault('has a bad quantity');
    if (!home) fault('is in no inventory');
    if (type.isBag && home?.bag !== undefined) fault('is a bag in a bag');
    if (type.isBag && tables.inventory.get(item.inner)?.bag !== item.id) fault('has lost its inside');
    if (home?.type === 'EquipmentInv' && item.at.slot !== type.slot) fault('is in the wrong slot');

    for (const spot of spotsOf(item, type, home)) {
      if (spot === 'outside') fault('sticks out');
      if (taken.has(`${item.invID} ${spot}`)) fault('overlaps');
      taken.add(`${item.invID} ${spot}`);
    }
  }
  return faults;
}

function spotsOf({ at }, type, home) {
  if (home?.type === 'EquipmentInv') return [at.slot];
  if (home?.type !== 'GridInv') return [];
  const [width, height] = at.rotated ? [type.height, type.width] : [type.width, type.height];
  return Array.from({ length: width * height }, (_, index) => {
    const [x, y] = [at.x + (index % width), at.y + Math.floor(index / width)];
    return x >= 1 && y >= 1 && x <= home.data.w && y <= home.data.h ? `${x},${y}` : 'outside';
  });
}

/** Units of each item type, counting the rounds loaded in weapons. */
export function goodsIn({ tables, catalogue }, alwaysListed = []) {
  const goods = Object.fromEntries(alwaysListed.map((uniqueID) => [uniqueID, 0]));
  const count = (uniqueID, quantity) => {
    goods[uniqueID] = (goods[uniqueID] ?? 0) + quantity;
  };
  for (const { uniqueID, quantity, data } of tables.item.all()) {
    count(uniqueID, quantity);
    if (data.ammo) count(catalogue.typeOf(uniqueID).ammoType, data.ammo);
  }
  return goods;
}

export function recordsOf({ tables }) {
  const byID = (entity) => Object.fromEntries(tables[entity].all().map((record) => [record.id, record]));
  return Object.fromEntries(STORED.map((entity) => [entity, byID(entity)]));
}

export async function replayLedger(store) {
  const records = Object.fromEntries(STORED.map((entity) => [entity, {}]));
  for (const { changes } of await store.searchLedger({ limit: 100_000 })) {
    for (const { entity, id, after } of changes) {
      if (after) records[entity][id] = after;
      else delete records[entity][id];
    }
  }
  return records;
}

export async function loadEverything({ kernel: { store, loader } }) {
  const { counters } = await store.readWorld();
  await loader.ensure(Array.from({ length: counters.inventory }, (_, index) => index + 1));
}
