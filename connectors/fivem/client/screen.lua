-- Shows and hides the screen. It takes the keyboard and the mouse only while its page is there to give them back.

local FIRST_WAIT_MS = 15000
local LONGEST_WAIT_MS = 60000
-- The server's word to show can come just ahead of the page's word that it is ready.
local SHOW_WINDOW_MS = 5000

local isFrameLoaded, isReady, isShown, hasCharacter = false, false, false, false
local showUntil = 0
local timesClosed = 0
local askAt, waitMs = 0, FIRST_WAIT_MS

local function setShown(shown)
  showUntil = 0
  if shown == isShown then return end
  isShown = shown
  SendNUIMessage({ type = shown and 'show' or 'hide' })
  SetNuiFocus(shown, shown)
end

local function close()
  if not isShown then return end
  setShown(false)
  timesClosed = timesClosed + 1
  TriggerServerEvent('quartermaster:screen:closed', timesClosed)
end

local function notify(text)
  BeginTextCommandThefeedPost('STRING')
  AddTextComponentSubstringPlayerName(text)
  EndTextCommandThefeedPostTicker(false, false)
end

local function askSoon()
  askAt, waitMs = 0, FIRST_WAIT_MS
end

RegisterCommand('inventory', function()
  if isShown then return close() end
  if not hasCharacter or IsPauseMenuActive() then return end
  if not isReady then return notify('Your inventory is not available just now.') end
  setShown(true)
  TriggerServerEvent('quartermaster:screen:opened')
end, false)
RegisterKeyMapping('inventory', 'Open the inventory', 'keyboard', 'F2')

RegisterNetEvent('quartermaster:screen:link', function(url)
  isReady = false
  close()
  askAt = GetGameTimer() + waitMs
  waitMs = math.min(waitMs * 2, LONGEST_WAIT_MS)
  SendNUIMessage({ type = 'load', url = url })
end)

RegisterNetEvent('quartermaster:screen:character', function(isLoaded)
  hasCharacter = isLoaded
end)

RegisterNetEvent('quartermaster:screen:show', function(timesClosedThen)
  -- The player has closed the screen since this was asked for, and that closes what it opened too.
  if timesClosedThen < timesClosed then return end
  if isReady then return setShown(true) end
  showUntil = GetGameTimer() + SHOW_WINDOW_MS
end)

RegisterNetEvent('quartermaster:screen:hide', function()
  setShown(false)
end)

local FROM_FRAME = {
  loaded = function()
    isFrameLoaded, isReady = true, false
    close()
    askSoon()
  end,
  ready = function()
    isReady = true
    if GetGameTimer() < showUntil then setShown(true) end
  end,
  close = close,
  lost = function()
    -- A page that was never ready waits its turn, or a link that is always refused would be asked for without end.
    if isReady then askSoon() end
    isReady = false
    close()
  end,
}

for name, respond in pairs(FROM_FRAME) do
  RegisterNUICallback(name, function(_, answer)
    answer({})
    respond()
  end)
end

-- Asks for a sign-in link until the page is ready. Each link is given longer, so that a slow download gets to finish.
CreateThread(function()
  while true do
    if isFrameLoaded and not isReady and GetGameTimer() >= askAt then
      askAt = GetGameTimer() + waitMs
      TriggerServerEvent('quartermaster:screen:requestLink')
    end
    Wait(250)
  end
end)

AddEventHandler('onResourceStop', function(resource)
  if resource == GetCurrentResourceName() then setShown(false) end
end)
