-- Quartermaster's item types. They are kept for a short while, since scripts look them up in loops.
Catalogue = {}

local KEEP_MS = 30000

local kept, readAt
local changes = 0

--- For when this resource may have changed a type.
function Catalogue.forget()
  kept = nil
  changes = changes + 1
end

--- The types by uniqueID.
function Catalogue.read()
  if kept and GetGameTimer() - readAt < KEEP_MS then return kept end
  local changesBefore = changes
  local list, failure = Api.list('/game/catalogue', {})
  if not list then return nil, failure end

  local types = {}
  for _, itemType in ipairs(list) do
    types[itemType.uniqueID] = itemType
  end
  if changes == changesBefore then
    kept, readAt = types, GetGameTimer()
  end
  return types
end

--- Scripts spell one item as WEAPON_PISTOL and as weapon_pistol.
function Catalogue.find(types, name)
  if types[name] then return types[name] end
  for uniqueID, itemType in pairs(types) do
    if uniqueID:lower() == tostring(name):lower() then return itemType end
  end
end

--- Makes or changes types, and prints the warnings under the name of the `call`.
function Catalogue.write(types, call)
  local reply, failure = Api.write('POST', '/game/catalogue', { items = types })
  Catalogue.forget()
  for _, warning in ipairs(reply and reply.warnings or {}) do
    Log.warn('%s: %s', call, warning)
  end
  return reply, failure
end
