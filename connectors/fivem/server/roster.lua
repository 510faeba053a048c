-- The characters that this game server may have left in play. It is stored, so that it outlasts a stop or a crash.
Roster = {}

local STORED_AS = 'roster'

-- By identity, a set of externalIDs.
local entries = json.decode(GetResourceKvpString(STORED_AS) or '{}')

local function store()
  SetResourceKvp(STORED_AS, json.encode(entries))
end

function Roster.has(identity, externalID)
  return entries[identity] ~= nil and entries[identity][externalID] == true
end

function Roster.add(identity, externalID)
  if Roster.has(identity, externalID) then return end
  entries[identity] = Data.with(entries[identity] or {}, { [externalID] = true })
  store()
end

function Roster.remove(identity)
  if not entries[identity] then return end
  entries[identity] = nil
  store()
end

function Roster.identities()
  local identities = {}
  for identity in pairs(entries) do
    identities[#identities + 1] = identity
  end
  return identities
end
