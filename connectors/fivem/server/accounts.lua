-- Keeps each licence's account in step with the game. It works towards how things are now, and not through what has
-- happened, so an outage or a quick run of changes ends in the right state.
Accounts = {}

local RETRY_MS = 2000
local PATIENCE_MS = 10000
local POLL_MS = 50

-- By identity: `{ identity, wanted, played, playerID, mustClose, isStale, isSyncing }`. `wanted` and `played` are
-- profiles. `mustClose` is set while Quartermaster may have something open that the player has walked away from.
local accounts = {}

local function closeEverything(account)
  account.mustClose = false
  local reply, failure = Api.write('POST', '/events/inventory:exitedInventory', { args = { account.playerID, true } })
  if not reply and Api.isOutage(failure) then account.mustClose = true end
  return reply, failure
end

local function sync(account)
  local profile = account.wanted
  account.played = nil
  if not profile then return Characters.putAway(account.identity) end

  local character, failure = Characters.play(profile)
  if not character then return nil, failure end
  account.playerID, account.played = character.player, profile
  if account.mustClose then return closeEverything(account) end
  return true
end

local function keepInStep(account)
  while account.isStale do
    account.isStale = false
    local isDone, failure = sync(account)
    if not isDone and Api.isOutage(failure) then
      account.isStale = true
      Wait(RETRY_MS)
    elseif not isDone then
      Log.warn('%s has no inventory: %s', account.identity, failure.message)
      -- Or they would go on with the pockets of the character that they had before.
      if account.wanted and not account.played then Characters.putAway(account.identity, true) end
    end
  end
  account.isSyncing = false
  if not account.wanted then accounts[account.identity] = nil end
end

local function refresh(account)
  account.isStale = true
  if account.isSyncing then return end
  account.isSyncing = true
  CreateThread(function()
    keepInStep(account)
  end)
end

--- Says which character an account is to play, or with nil that it is to play none.
function Accounts.want(identity, profile)
  local account = accounts[identity] or { identity = identity, mustClose = true }
  accounts[identity] = account
  if not profile then account.mustClose = true end
  account.wanted = profile
  refresh(account)
end

--- Logs out those who left while this resource was not running, or while Quartermaster would not listen.
function Accounts.releaseAbsent()
  for _, identity in ipairs(Roster.identities()) do
    if not accounts[identity] then Accounts.want(identity, nil) end
  end
end

--- For when Quartermaster may have lost track, or could not be told that the player has left their inventory.
function Accounts.refresh(identity, mustClose)
  local account = accounts[identity]
  if not account then return end
  account.mustClose = account.mustClose or mustClose
  refresh(account)
end

--- After a restore, or in another world, the same ids may be other people's.
function Accounts.forgetIDs()
  for _, account in pairs(accounts) do
    if account.wanted then account.wanted.id = nil end
    refresh(account)
  end
end

--- The game decides who is played, so a choice that was made anywhere else is put back.
function Accounts.onCharacterChosen(event)
  for _, account in pairs(accounts) do
    if account.playerID == event.player and account.wanted and account.wanted.id ~= event.character then
      refresh(account)
    end
  end
end

--- The account's id in Quartermaster, if it is in step and playing this character.
function Accounts.playerIDFor(profile)
  local account = accounts[profile.identity]
  local isInStep = account and not account.isSyncing and account.played
  return isInStep and account.played.externalID == profile.externalID and account.playerID or nil
end

--- The same, but it waits a while for that.
function Accounts.awaitPlayerID(session, profile)
  local giveUpAt = GetGameTimer() + PATIENCE_MS
  while not Accounts.playerIDFor(profile) do
    if session.hasLeft or Api.isDown() or GetGameTimer() > giveUpAt then return nil end
    Wait(POLL_MS)
  end
  return Accounts.playerIDFor(profile)
end

local function isAnySyncing()
  for _, account in pairs(accounts) do
    if account.isSyncing then return true end
  end
  return false
end

--- Waits a while for every account to be in step.
function Accounts.awaitAll()
  local giveUpAt = GetGameTimer() + PATIENCE_MS
  while isAnySyncing() and GetGameTimer() < giveUpAt do
    Wait(POLL_MS)
  end
end
