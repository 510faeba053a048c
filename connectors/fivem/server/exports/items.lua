-- The exports that change what a player or a stash has. Their arguments are ox_inventory's.

local function runOne(holder, op, call)
  local results, failure = Transactions.run({ Data.with(holder, op) }, call)
  return results and results[1], failure
end

--- Calls `work(holder, op)`, with an op that has the item, its quantity and its data, and lacks only its `op`.
local function withItem(inv, item, count, metadata, work)
  local name, quantity, failure = Slots.nameOf(item), Arguments.count(count)
  if not quantity then return nil, failure end
  -- Without one, RemoveItem would take whatever is in the slot.
  if not name then return nil, Api.failure('unknownItem', 'No item was named.') end
  return Holders.use(inv, function(holder)
    local data, fault = Slots.toData(metadata, name)
    if fault then return nil, fault end
    return work(holder, { uniqueID = name, quantity = quantity, data = data })
  end)
end

local function add(call, inv, item, count, metadata)
  return withItem(inv, item, count, metadata, function(holder, op)
    op.op = 'add'
    local result, failure = runOne(holder, op, call)
    if not result then return nil, failure end
    local slots = {}
    for index, stack in ipairs(result.items) do
      slots[index] = Slots.of(stack)
    end
    return #slots == 1 and slots[1] or slots
  end)
end

-- The fifth argument, a slot, has no meaning in a grid. With a callback it does not wait, so it needs no coroutine.
exports('AddItem', function(inv, item, count, metadata, _, callback)
  local call = Exporting.nameCall('AddItem')
  if not callback then return Exporting.outcome(call, add(call, inv, item, count, metadata)) end
  Citizen.CreateThreadNow(function()
    Log.try('The callback of ' .. call, callback, Exporting.outcome(call, add(call, inv, item, count, metadata)))
  end)
end)

Exporting.reading('CanCarryItem', function(_, inv, item, count, metadata)
  return withItem(inv, item, count or 1, metadata, function(holder, op)
    op.op = 'add'
    local results, failure = Transactions.rehearse({ Data.with(holder, op) })
    return results and true, failure
  end)
end)

--- For the choices that one op cannot make: exactly this data, or as many as there are.
local function opsByStack(holder, op, ignoreTotal, isStrict)
  local stacks, failure = Slots.find(holder, op.uniqueID, op.data, isStrict)
  if not stacks then return nil, failure end

  local ops, missing = {}, op.quantity
  for _, stack in ipairs(stacks) do
    if missing > 0 and stack.id == (op.item or stack.id) then
      local quantity = math.min(missing, stack.quantity)
      ops[#ops + 1] = Data.with(holder, { op = 'remove', item = stack.id, quantity = quantity, data = op.data })
      missing = missing - quantity
    end
  end
  if #ops > 0 and (missing == 0 or ignoreTotal) then return ops end
  return nil, Api.failure('notEnough', 'Not enough %s: %d of %d.', op.uniqueID, op.quantity - missing, op.quantity)
end

Exporting.writing('RemoveItem', function(call, inv, item, count, metadata, slot, ignoreTotal, strict)
  return withItem(inv, item, count, metadata, function(holder, op)
    op.op, op.item = 'remove', Arguments.slot(slot)
    local ops, failure = { Data.with(holder, op) }, nil
    if ignoreTotal or strict then
      ops, failure = opsByStack(holder, op, ignoreTotal, strict)
    end
    if not ops then return nil, failure end
    return nil, select(2, Transactions.run(ops, call))
  end)
end)

local function dataForSlot(holder, slot, metadata)
  if not Slots.hasWeight(metadata) then return Slots.toData(metadata) or {} end
  local item, failure = Slots.get(holder, slot)
  if not item then return nil, failure or Api.failure('itemGone', 'There is no stack %s there.', slot) end
  return Slots.toData(metadata, item.uniqueID)
end

Exporting.writing('SetMetadata', function(call, inv, slot, metadata)
  return Holders.use(inv, function(holder)
    local data, fault = dataForSlot(holder, slot, metadata)
    if not data then return nil, fault end
    local result, failure = runOne(holder, { op = 'setData', item = slot, data = data, replace = true }, call)
    return result and Slots.of(result.items[1]), failure
  end)
end)

Exporting.writing('ClearInventory', function(call, inv, keep)
  local op = { op = 'clear', keep = type(keep) == 'string' and { keep } or keep or nil }
  return Holders.use(inv, function(holder)
    local result, failure = runOne(holder, op, call)
    return result and result.removed, failure
  end)
end)
