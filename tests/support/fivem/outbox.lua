-- What the game has for the test: requests, printed lines, messages for a page, results and errors.
local outbox = {}

local waiting = {}

function outbox.add(kind, fields)
  fields.kind = kind
  waiting[#waiting + 1] = fields
end

function outbox.take()
  local taken = waiting
  waiting = {}
  return taken
end

return outbox
