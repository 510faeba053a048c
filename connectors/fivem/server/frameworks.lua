-- What each framework calls a character. `read` gives `{ externalID, name, job, grade, level }`, or nil if none is loaded.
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
  return { externalID = player.identifier, name = player.name, job = job.name, grade = job.grade_name, level = job.grade }
end

local none = {
  name = 'no framework',
  read = function(src, identity)
    return { externalID = identity, name = GetPlayerName(src) }
  end,
}

-- Qbox also answers to the name qb-core, so it comes first.
local KNOWN = { qbox, qbcore, esx }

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
  local preferred = Frameworks.current().licence or 'license'
  return GetPlayerIdentifierByType(src, preferred) or GetPlayerIdentifierByType(src, 'license')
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

  AddEventHandler('onResourceStop', function(resource)
    if not found or resource ~= found.resource then return end
    found.core = nil
    for _, src in ipairs(GetPlayers()) do
      on.unload(src)
    end
  end)
end
