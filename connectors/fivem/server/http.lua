-- One HTTP request, with FiveM's way of reporting it put straight.
Http = {}

-- FiveM gives up after 5 seconds without a first byte, but waits for ever on a reply that stalls half way.
local STALLED_MS = 30000

-- curl's codes for a bad address, no such host, no connection, and two failures of TLS.
local NEVER_SENT = { ['3'] = true, ['6'] = true, ['7'] = true, ['35'] = true, ['60'] = true }

local function responseOf(status, text, headers, problem)
  problem = tostring(problem or '')
  -- From status 400 up there is no body. Its text is in the error instead.
  local errorText = problem:match('^HTTP %d+: (.*)')
  if text or status >= 400 then return { status = status, text = text or errorText or '', headers = headers } end
  return { problem = problem, wasNeverSent = NEVER_SENT[problem:match('CURL error code (%d+)')] }
end

--- Waits. Gives `{ status, text, headers }`, or `{ problem, wasNeverSent }` if no reply came.
function Http.send(method, url, text, headers)
  local response = promise.new()
  SetTimeout(STALLED_MS, function()
    response:resolve({ problem = 'the reply stalled' })
  end)
  PerformHttpRequest(url, function(...)
    response:resolve(responseOf(...))
  end, method, text or '', headers, { followLocation = false })
  return Citizen.Await(response)
end

--- The value of a reply's header, whose name is given in lower case.
function Http.header(response, wanted)
  for name, value in pairs(response.headers or {}) do
    if name:lower() == wanted then return type(value) == 'table' and table.concat(value, ', ') or value end
  end
end

--- A value as it is written in a path or a query.
function Http.escape(value)
  local text = tostring(type(value) == 'number' and math.tointeger(value) or value)
  return (text:gsub('[^%w_.~-]', function(character)
    return ('%%%02X'):format(character:byte())
  end))
end

function Http.query(parameters)
  local parts = {}
  for name, value in pairs(parameters) do
    parts[#parts + 1] = name .. '=' .. Http.escape(value)
  end
  return '?' .. table.concat(parts, '&')
end
