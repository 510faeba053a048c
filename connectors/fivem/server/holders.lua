-- What a script means by `inv`: a player's id, a stash's name, or a table with `externalID`, `character` or `stash`.
Holders = {}

local KEYS = { 'externalID', 'character', 'stash' }

local function ofPlayer(src)
  local profile = Players.profileOf(src)
  if not profile then return nil, Api.failure('noCharacter', 'Player %s is not here, or has no character.', src) end
  return { subject = Order.player(profile.identity), profile = profile }
end

--- A string is a stash's name, as in ox_inventory. But `GetPlayers()` and a command's arguments give ids as strings.
local function warnIfPlayersID(name)
  if not name:match('^%d+$') or not Players.session(name) then return end
  Log.warnOnce(
    '%s passed the string "%s", which names a stash. Pass tonumber(id) for that player, or { stash = "%s" }.',
    GetInvokingResource() or GetCurrentResourceName(),
    name,
    name
  )
end

--- It does not wait, so a player's id means whoever has it at the moment of the call.
function Holders.named(inv)
  if type(inv) == 'number' then return ofPlayer(inv) end
  if type(inv) == 'string' then
    warnIfPlayersID(inv)
    inv = { stash = inv }
  end
  local mistake = type(inv) == 'table' and Arguments.faultInOptions(inv, KEYS)
  if mistake then return nil, mistake end
  if type(inv) == 'table' and inv.stash then return { subject = Order.stash(inv.stash), stash = inv.stash } end
  if type(inv) == 'table' and (inv.externalID or inv.character) then
    return { externalID = inv.externalID, character = inv.character }
  end
  return nil, Api.failure('unknownInventory', 'Expected a player\'s id or a stash\'s name, and got %s.', inv)
end

local function findByExternalID(externalID)
  local page, failure = Api.get('/game/characters', { externalID = externalID })
  if not page then return nil, failure end
  if page.characters[1] then return page.characters[1].id end
  return nil, Api.failure('unknownCharacter', 'No character has the id "%s".', externalID)
end

--- Waits. Gives the holder as the game API takes it: `{ character }` or `{ stash }`.
function Holders.resolve(named)
  if named.stash then return { stash = named.stash } end
  local id, failure = named.character, nil
  if named.profile then
    id, failure = Characters.idOf(named.profile)
  elseif named.externalID then
    id, failure = findByExternalID(named.externalID)
  end
  return id and { character = id }, failure
end

--- Calls `work(holder)` after whatever was asked of that player or stash before.
function Holders.use(inv, work)
  local named, failure = Holders.named(inv)
  if not named then return nil, failure end
  return Order.run({ named.subject }, function()
    local holder, fault = Holders.resolve(named)
    if not holder then return nil, fault end
    return work(holder)
  end)
end
