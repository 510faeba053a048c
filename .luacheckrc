std = 'lua54'
max_line_length = 120
include_files = { 'connectors/**/*.lua', 'tests/support/fivem/**/*.lua', 'tests/support/gmod/**/*.lua', '.luacheckrc' }

local function joined(...)
  local all = {}
  for _, names in ipairs({ ... }) do
    for name in names:gmatch('%S+') do
      all[#all + 1] = name
    end
  end
  return all
end

local MANIFEST = 'client_scripts description files fx_version game lua54 name server_scripts ui_page ui_page_preload'

local BOTH_SIDES = [[
  AddEventHandler Citizen CreateThread GetCurrentResourceName GetGameTimer RegisterNetEvent SetTimeout TriggerEvent Wait
  exports json promise source
]]

local SERVER = [[
  DeleteResourceKvp GetConvar GetInvokingResource GetPlayerIdentifierByType GetPlayerName GetPlayers GetResourceKvpInt
  GetResourceKvpString GetResourceState PerformHttpRequest SetResourceKvp SetResourceKvpInt TriggerClientEvent
]]

local CLIENT = [[
  AddTextComponentSubstringPlayerName BeginTextCommandThefeedPost EndTextCommandThefeedPostTicker GetEntityHealth
  GetEntityMaxHealth GetPedArmour IsEntityDead IsPauseMenuActive PlayerPedId RegisterCommand RegisterKeyMapping
  RegisterNUICallback SendNUIMessage SetEntityHealth SetNuiFocus SetPedArmour TriggerServerEvent
]]

files['connectors/fivem/fxmanifest.lua'] = { read_globals = joined(MANIFEST) }
-- A server file defines its module as a global, for the files beside it.
files['connectors/fivem/server'] = { read_globals = joined(BOTH_SIDES, SERVER), allow_defined_top = true }
files['connectors/fivem/client'] = { read_globals = joined(BOTH_SIDES, CLIENT) }
files['tests/support/fivem/resources'] = { read_globals = joined(BOTH_SIDES, SERVER) }
files['tests/support/gmod'] = { std = 'luajit', read_globals = { 'CLIENT', 'SERVER' } }
