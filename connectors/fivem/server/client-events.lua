-- The two events that a client may send. Each is raised again by the server, with the sender as `src` and nothing else
-- that the client has said, so that other resources' handlers can trust it too.

-- Past this, a client that sends faster than Quartermaster answers is not heard.
local MOST_WAITING = 4

local function isBusy(session)
  return Order.length(Order.player(session.identity)) >= MOST_WAITING
end

local function fetchOpen(session)
  if not isBusy(session) then TriggerEvent('inventory:fetchOpenInventory', nil, session.src) end
end

local function exit(session)
  if not isBusy(session) then return TriggerEvent('inventory:exitedInventory', session.src, false) end
  -- An exit is put off and never lost, or a client could keep a stash open by being noisy.
  if session.isExitDue then return end
  session.isExitDue = true
  CreateThread(function()
    while isBusy(session) do
      Wait(100)
    end
    session.isExitDue = false
    if not session.hasLeft then exit(session) end
  end)
end

--- `note` is for this resource's own client, which has shown or hidden the screen already.
local function hear(eventName, raise, note)
  RegisterNetEvent(eventName, function(...)
    local session = Players.session(source)
    if session and note then note(session, ...) end
    if not session or not session.profile then return end
    session.isRaisingOwnEvent = note ~= nil
    raise(session)
    session.isRaisingOwnEvent = false
  end)
end

hear('inventory:fetchOpenInventory', fetchOpen)
hear('inventory:exitedInventory', exit)
hear('quartermaster:screen:opened', fetchOpen, Screen.onOpened)
hear('quartermaster:screen:closed', exit, Screen.onClosed)
