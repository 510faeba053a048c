-- As much of ox_core as the connector meets, with its events in their real order.
local players = {}

exports('GetPlayer', function(src)
  local player = players[tonumber(src)]
  return player and { source = src, charId = player.charId }
end)

exports('CallPlayer', function(src, method, key)
  local player = players[tonumber(src)]
  return (method == 'getGroup' and player.groups or player.values)[key]
end)

exports('Login', function(src, id, firstName, lastName, group, grade)
  local values = { name = ('%s %s'):format(firstName, lastName), activeGroup = group }
  players[src] = { charId = id, values = values, groups = group and { [group] = grade } or {} }
  TriggerEvent('ox:playerLoaded', src, 1, id)
end)

exports('SetActiveGroup', function(src, group)
  players[src].values.activeGroup = group
  TriggerEvent('ox:setActiveGroup', src, group)
end)

exports('Logout', function(src)
  TriggerEvent('ox:playerLogout', src, 1, players[src].charId)
  Wait(200)
  players[src].charId = nil
end)
