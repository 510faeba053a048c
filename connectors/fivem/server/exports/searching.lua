-- The exports that look at what a player or a stash has. Their arguments are ox_inventory's.

local function describeAll(items)
  local types, failure = Catalogue.read()
  if not types then return nil, failure end
  local slots = {}
  for index, item in ipairs(items) do
    slots[index] = Slots.describe(item, types)
  end
  return slots
end

local function search(holder, item, metadata, isStrict, summarise)
  local name = Slots.nameOf(item)
  -- Without one, everything would be found.
  if not name then return nil, Api.failure('unknownItem', 'No item was named.') end
  local data, fault = Slots.toData(metadata, name)
  if fault then return nil, fault end
  local items, failure = Slots.find(holder, name, data, isStrict)
  if not items then return nil, failure end
  return summarise(items)
end

-- It fails with 0, because scripts compare the count without looking at it first.
Exporting.reading('GetItemCount', function(_, inv, item, metadata, strict)
  return Holders.use(inv, function(holder)
    return search(holder, item, metadata, strict, Slots.count)
  end)
end, 0)

local SUMMARIES = { slots = describeAll, count = Slots.count, describeAll, Slots.count }

Exporting.reading('Search', function(_, inv, kind, items, metadata)
  local summarise = SUMMARIES[kind or '']
  if not summarise then return nil, Api.failure('badRequest', 'Expected "count" or "slots", and got %s.', kind) end
  local names = type(items) == 'table' and items or { items }

  return Holders.use(inv, function(holder)
    if #names <= 1 then return search(holder, names[1], metadata, false, summarise) end
    local byName = {}
    for _, name in ipairs(names) do
      local found, failure = search(holder, name, metadata, false, summarise)
      if not found then return nil, failure end
      byName[name] = found
    end
    return byName
  end)
end)

Exporting.reading('GetInventoryItems', function(_, inv)
  return Holders.use(inv, function(holder)
    local items, failure = Slots.find(holder)
    if not items then return nil, failure end
    return describeAll(items)
  end)
end)

Exporting.reading('GetSlot', function(_, inv, id)
  return Holders.use(inv, function(holder)
    local item, failure = Slots.get(holder, id)
    if not item then return nil, failure end
    local slots, fault = describeAll({ item })
    return slots and slots[1], fault
  end)
end)
