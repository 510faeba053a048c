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

Exporting.writing('DefineItems', function(call, types)
  local reply, failure = Definitions.add(call, types)
  if not reply then return nil, failure end
  return { created = reply.created, changed = reply.changed }
end)

-- It does not wait, so it can be called at the top of a file.
exports('RegisterUsableItem', function(name, onUse, options)
  if type(name) ~= 'string' or not Data.isCallable(onUse) then
    error('RegisterUsableItem takes the name of an item and a function.')
  end
  options = options or {}
  local failure = Arguments.faultInOptions(options, Uses.OPTIONS)
  if failure then error(('RegisterUsableItem of %s: %s'):format(name, failure.message)) end
  if options.canUse and not Data.isCallable(options.canUse) then
    error(('RegisterUsableItem of %s: canUse has to be a function.'):format(name))
  end
  Uses.register(GetInvokingResource(), name, onUse, options)
end)
