import type { Target } from '../../schema.ts';

/** Lua for what an action does, in one framework. It sees `client`, `character`, `inventory` and `item`. */
export interface ActionWords {
  getCharacter: string;
  getInventory: string;
  getItems: string;
  getData: string;
  setData: string;
  /** The field of an item that holds its type's id. */
  typeField: string;
  /** The ids of the character's faction and class. */
  factionID: string;
  classID: string;
  /** Takes a label, the seconds and a function. */
  showProgress: string;
  remove(item: string): string;
  /** Gives one item of the type, or a stack of that many, and sets it on the ground if it does not fit. */
  give(type: string, stackSize?: number): string[];
}

const AT_FEET = 'client:GetPos() + Vector(0, 0, 16)';

function gridWords(namespace: string): ActionWords {
  return {
    getCharacter: 'getChar',
    getInventory: 'getInv',
    getItems: 'getItems',
    getData: 'getData',
    setData: 'setData',
    typeField: 'uniqueID',
    factionID: `(${namespace}.faction.indices[character:getFaction()] or {}).uniqueID`,
    classID: `(${namespace}.class.list[character:getClass()] or {}).uniqueID`,
    showProgress: 'setAction',
    remove: (item) => `${item}:remove()`,
    give: (type, stackSize) => [
      'local function setDown()',
      `\t${namespace}.item.spawn(${type}, ${AT_FEET}${stackSize ? `, function(gift) gift:setQuantity(${stackSize}) end` : ''})`,
      'end',
      `inventory:add(${type}${stackSize ? `, ${stackSize}` : ''}):next(function(result) if result.error then setDown() end end, setDown)`,
    ],
  };
}

const CAPITALISED = {
  getCharacter: 'GetCharacter',
  getInventory: 'GetInventory',
  getItems: 'GetItems',
  getData: 'GetData',
  setData: 'SetData',
};

export const ACTION_WORDS: Record<Target, ActionWords> = {
  nutscript: gridWords('nut'),
  lilia: gridWords('lia'),
  helix: {
    ...CAPITALISED,
    typeField: 'uniqueID',
    factionID: '(ix.faction.indices[character:GetFaction()] or {}).uniqueID',
    classID: '(ix.class.list[character:GetClass()] or {}).uniqueID',
    showProgress: 'SetAction',
    remove: (item) => `${item}:Remove()`,
    give: (type) => [`if not inventory:Add(${type}) then ix.item.Spawn(${type}, ${AT_FEET}) end`],
  },
  parallax: {
    ...CAPITALISED,
    typeField: 'class',
    factionID: '(character:GetFactionData() or {}).id',
    classID: '(character:GetClassData() or {}).id',
    showProgress: 'PerformAction',
    remove: (item) => `inventory:RemoveItem(${item}.id)`,
    give: (type) => [`if inventory:AddItem(${type}) == false then ax.item:Spawn(${type}, ${AT_FEET}, Angle()) end`],
  },
};
