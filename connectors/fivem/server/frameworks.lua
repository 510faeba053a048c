-- What each framework calls a character. `read` gives `{ externalID, name, job, grade, level }`, or nil.
Frameworks = {}

local function fromPlayerData(player)
  local data = player and player.PlayerData
  if not data then return nil end
  local names, job = data.charinfo or {}, data.job or {}
  return {
    externalID = data.citizenid,
    name = ('%s %s'):format(names.firstname or '', names.lastname or ''),
    job = job.name,
    grade = type(job.grade) == 'table' and job.grade.name or nil,
    level = type(job.grade) == 'table' and job.grade.level or nil,
  }
end

local qbox = {
  name = 'Qbox',
  resource = 'qbx_core',
  -- Qbox files its characters under this one, so they must stay with the same account here.
  licence = 'license2',
  read = function(src)
    return fromPlayerData(exports.qbx_core:GetPlayer(src))
  end,
}

local qbcore = { name = 'QBCore', resource = 'qb-core' }

function qbcore.read(src)
  qbcore.core = qbcore.core or exports['qb-core']:GetCoreObject()
  return fromPlayerData(qbcore.core.Functions.GetPlayer(src))
end

local esx = { name = 'ESX', resource = 'es_extended' }

function esx.read(src)
  esx.core = esx.core or exports.es_extended:getSharedObject()
  local player = esx.core.GetPlayerFromId(src)
  if not player then return nil end
  local job = player.job or {}
  return {
    externalID = player.identifier,
    name = player.name,
    job = job.name,
    grade = job.grade_name,
    level = job.grade,
  }
end

local oxCore = { name = 'ox_core', resource = 'ox_core', licence = 'license2' }

--- It files a player who has no license2 under the digits of their license, and its database cannot tell the two apart.
function oxCore.identityOf(licence)
  return (licence:gsub('^license:', 'license2:'))
end

function oxCore.read(src)
  local player = exports.ox_core:GetPlayer(src)
  if not player or not player.charId then return nil end
  local job = exports.ox_core:CallPlayer(src, 'get', 'activeGroup')
  return {
    externalID = math.tointeger(player.charId),
    name = exports.ox_core:CallPlayer(src, 'get', 'name'),
    job = job or 'unemployed',
    level = job and exports.ox_core:CallPlayer(src, 'getGroup', job),
  }
end

local none = {
  name = 'no framework',
  read = function(src, identity)
    return { externalID = identity, name = GetPlayerName(src) }
  end,
}

-- Qbox also answers to the name qb-core, so it comes first.
local KNOWN = { qbox, qbcore, esx }
-- Only when asked, since a server that has run without it has its characters under their licences.
local followsOxCore = GetConvar('quartermaster_framework', '') == 'ox_core'
if followsOxCore then KNOWN = { oxCore } end

local found

local function isRunning(framework)
  local state = GetResourceState(framework.resource)
  return state == 'started' or state == 'starting'
end

--- It may start after this resource. Once seen it is kept, so that its restart does not give everyone a new character.
function Frameworks.current()
  for _, framework in ipairs(KNOWN) do
    found = found or isRunning(framework) and framework or nil
  end
  return found or none
end

function Frameworks.identityOf(src)
  local framework = Frameworks.current()
  local licence = GetPlayerIdentifierByType(src, framework.licence or 'license')
    or GetPlayerIdentifierByType(src, 'license')
  return licence and framework.identityOf and framework.identityOf(licence) or licence
end

function Frameworks.characterOf(src, identity)
  local framework = Frameworks.current()
  if framework.resource and not isRunning(framework) then return nil end
  local isRead, character = Log.try('Reading a player from ' .. framework.name, framework.read, src, identity)
  return isRead and character or nil
end

--- Calls `on.load(src)`, `on.change(src)` and `on.unload(src)` as characters come and go.
--- None of these is a net event here, so a client cannot raise them.
function Frameworks.listen(on)
  AddEventHandler('QBCore:Server:PlayerLoaded', function(player)
    on.load(player.PlayerData.source)
  end)
  AddEventHandler('QBCore:Server:OnJobUpdate', on.change)
  AddEventHandler('QBCore:Server:OnPlayerUnload', on.unload)
  -- When Qbox takes a player's job away, it says only this.
  AddEventHandler('qbx_core:server:onGroupUpdate', on.change)

  AddEventHandler('esx:playerLoaded', on.load)
  AddEventHandler('esx:setJob', on.change)
  AddEventHandler('esx:playerDropped', on.unload)

  if followsOxCore then
    AddEventHandler('ox:playerLoaded', on.load)
    AddEventHandler('ox:setActiveGroup', on.change)
    AddEventHandler('ox:setGroup', on.change)
    AddEventHandler('ox:playerLogout', on.unload)
  end

  AddEventHandler('onResourceStop', function(resource)
    if not found or resource ~= found.resource then return end
    found.core = nil
    for _, src in ipairs(GetPlayers()) do
      on.unload(src)
    end
  end)
end
