-- Items in the shapes that scripts know from ox_inventory. There a weight is in grams, and here in kilograms.
Slots = {}

local function grams(kilograms)
  return math.floor((kilograms or 0) * 1000 + 0.5)
end

local function gramsOfType(name)
  local types, failure = Catalogue.read()
  if not types then return nil, failure end
  return grams((Catalogue.find(types, name) or {}).weight)
end

function Slots.hasWeight(metadata)
  return type(metadata) == 'table' and type(metadata.weight) == 'number'
end

--- A script's `metadata` as the data of an item of that type. As in ox_inventory, a plain value stands for
--- `{ type = value }`, and `weight` is added to the type's. In an item's data it is the whole.
function Slots.toData(metadata, name)
  if not metadata then return nil end
  if type(metadata) ~= 'table' then return { type = metadata } end
  if not Slots.hasWeight(metadata) then return metadata end
  local base, failure = gramsOfType(name)
  if not base then return nil, failure end
  return Data.with(metadata, { weight = (base + metadata.weight) / 1000 })
end

local function toMetadata(data, name)
  if not Slots.hasWeight(data) then return data end
  local metadata, base = Data.with(data, {}), gramsOfType(name)
  metadata.weight = base and grams(data.weight) - base
  return metadata
end

--- `slot` is the stack's id, which stays with it wherever it is moved.
function Slots.of(item)
  local metadata = toMetadata(item.data or {}, item.uniqueID)
  return { slot = item.id, name = item.uniqueID, count = item.quantity, metadata = metadata }
end

--- The same with its `label` and the `weight` of the whole stack.
function Slots.describe(item, types)
  local slot, itemType = Slots.of(item), types[item.uniqueID] or {}
  local weight = Slots.hasWeight(item.data) and item.data.weight or itemType.weight
  slot.label = type(item.data.name) == 'string' and item.data.name or itemType.name or item.uniqueID
  slot.weight = grams((weight or 0) * item.quantity)
  return slot
end

function Slots.describeType(itemType)
  return {
    name = itemType.uniqueID,
    label = itemType.name,
    description = itemType.desc,
    weight = grams(itemType.weight),
    stack = itemType.maxQuantity > 1,
  }
end

--- A script may give an item as its name, or as a table from `Items`.
function Slots.nameOf(item)
  return type(item) == 'table' and item.name or item
end

--- The stacks of one type that a holder has. With `isStrict` their data has to be `data` exactly.
function Slots.find(holder, name, data, isStrict)
  local items, failure = Api.list('/game/items', Data.with(holder, { uniqueID = name }))
  if not items then return nil, failure end
  local matches = isStrict and Data.isEqual or Data.includes
  local found = {}
  for _, item in ipairs(items) do
    if not data or matches(item.data, data) then found[#found + 1] = item end
  end
  return found
end

--- One stack, or nil if the holder does not have it.
function Slots.get(holder, id)
  local items, failure = Slots.find(holder)
  for _, item in ipairs(items or {}) do
    if item.id == Arguments.slot(id) then return item end
  end
  return nil, failure
end

function Slots.count(items)
  local count = 0
  for _, item in ipairs(items) do
    count = count + item.quantity
  end
  return count
end
