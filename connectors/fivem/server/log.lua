Log = {}

local said = {}

--- Players' names end up in these lines, and must not be able to start a line of their own.
local function write(colour, template, ...)
  local line = template:format(...):gsub('%c', ' ')
  print(colour .. line .. '^7')
end

function Log.info(template, ...)
  write('^2', template, ...)
end

function Log.warn(template, ...)
  write('^3', template, ...)
end

--- For a fault in the set-up, which would otherwise be repeated for each player or each try.
function Log.warnOnce(template, ...)
  local line = template:format(...)
  if said[line] then return end
  said[line] = true
  Log.warn('%s', line)
end

--- Calls another resource's function. Gives whether it ran to its end, and then its results.
function Log.try(what, callback, ...)
  local results = table.pack(pcall(callback, ...))
  if not results[1] then Log.warn('%s failed: %s', what, results[2] or 'see the error above') end
  return table.unpack(results, 1, results.n)
end
