import type { Target } from '../../schema.ts';

/** Where a framework keeps things. Columns are in lower case, and without the underscore that some put first. */
export interface StorageLayout {
  framework: Target;
  /** Of its tables' names. */
  prefix: string;
  players: Record<'steamID' | 'name', string>;
  characters: Record<'steamID' | 'desc' | 'money' | 'attributes', string>;
  inventories: Record<'id' | 'owner' | 'type', string>;
  items: Record<'id' | 'inventory' | 'type', string>;
  /** Its settings for pockets. One that it lacks has no name. */
  config: { width?: string; height?: string; maxWeight?: string };
  defaultMaxWeight: number;
}

const nutscript: StorageLayout = {
  framework: 'nutscript',
  prefix: 'nut_',
  players: { steamID: 'steamid', name: 'steamname' },
  characters: { steamID: 'steamid', desc: 'desc', money: 'money', attributes: 'attribs' },
  inventories: { id: 'invid', owner: 'charid', type: 'invtype' },
  items: { id: 'itemid', inventory: 'invid', type: 'uniqueid' },
  config: { width: 'invW', height: 'invH', maxWeight: 'invMaxWeight' },
  defaultMaxWeight: 10,
};

export const STORAGE_LAYOUTS: StorageLayout[] = [
  {
    framework: 'helix',
    prefix: 'ix_',
    players: { steamID: 'steamid', name: 'steam_name' },
    characters: { steamID: 'steamid', desc: 'description', money: 'money', attributes: 'attributes' },
    inventories: { id: 'inventory_id', owner: 'character_id', type: 'inventory_type' },
    items: { id: 'item_id', inventory: 'inventory_id', type: 'unique_id' },
    config: { width: 'inventoryWidth', height: 'inventoryHeight' },
    defaultMaxWeight: 0,
  },
  { ...nutscript, framework: 'lilia', prefix: 'lia_' },
  nutscript,
  {
    framework: 'parallax',
    prefix: 'ax_',
    players: { steamID: 'steamid64', name: 'name' },
    characters: { steamID: 'steamid64', desc: 'description', money: 'currency_default', attributes: 'attributes' },
    inventories: { id: 'id', owner: 'owner_id', type: 'type_id' },
    items: { id: 'id', inventory: 'inventory_id', type: 'class' },
    config: { maxWeight: 'inventory.weight.max' },
    defaultMaxWeight: 30,
  },
];
