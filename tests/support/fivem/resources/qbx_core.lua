-- As much of Qbox as the connector meets, with its events in their real order.
local players = {}

local function jobOf(name, grade, level)
  return { name = name, grade = { name = grade, level = level or 0 } }
end

exports('GetPlayer', function(src)
  return players[tonumber(src)]
end)

exports('Login', function(src, id, firstname, lastname, job, grade)
  local charinfo = { firstname = firstname, lastname = lastname }
  players[src] = { PlayerData = { source = src, citizenid = id, charinfo = charinfo, job = jobOf(job, grade) } }
  TriggerEvent('QBCore:Server:PlayerLoaded', players[src])
end)

exports('SetJob', function(src, job, grade, level)
  players[src].PlayerData.job = jobOf(job, grade, level)
  if job == 'unemployed' then return TriggerEvent('qbx_core:server:onGroupUpdate', src, 'police') end
  TriggerEvent('QBCore:Server:OnJobUpdate', src, players[src].PlayerData.job)
end)

exports('Logout', function(src)
  TriggerEvent('QBCore:Server:OnPlayerUnload', src)
  Wait(200)
  players[src] = nil
  TriggerEvent('qbx_core:server:playerLoggedOut', src)
end)

AddEventHandler('playerDropped', function()
  players[source] = nil
end)
