local json = require('json')

local stdout = io.stdout
local events = {}

-- Written at once, so that a boot which is stopped still tells how far it came.
function events.emit(kind, value)
  stdout:write(json.encode({ kind = kind, value = value }), '\n')
  stdout:flush()
end

return events
