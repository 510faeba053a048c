-- The exports about item types.

Exporting.reading('Items', function(_, name)
  local types, failure = Order.run({}, Catalogue.read)
  if not types then return nil, failure end
  if name then
    local itemType = Catalogue.find(types, name)
    return itemType and Slots.describeType(itemType)
  end
  local all = {}
  for uniqueID, itemType in pairs(types) do
    all[uniqueID] = Slots.describeType(itemType)
  end
  return all
end)

Exporting.writing('DefineItems', function(_, types)
  local reply, failure = Order.run({ Order.TYPES }, function()
    return Catalogue.write(types)
  end)
  if not reply then return nil, failure end
  -- These types may be new, or have lost their actions.
  Uses.declareAll()
  return { created = reply.created, changed = reply.changed }
end)

-- It does not wait, so it can be called at the top of a file.
exports('RegisterUsableItem', function(name, onUse, options)
  if type(name) ~= 'string' or not Data.isCallable(onUse) then
    error('RegisterUsableItem takes the name of an item and a function.')
  end
  Uses.register(GetInvokingResource(), name, onUse, options or {})
end)
