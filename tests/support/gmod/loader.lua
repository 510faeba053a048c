-- Runs files as the game does: an error ends its own file, and the one that included it goes on.
local emit = require('events').emit
local files = require('files')
local toPlainLua = require('syntax')

local getinfo, load = debug.getinfo, load
local loader = {}

local running = {}

-- The game's files on the call stack, innermost first, as far as the top of the file that is running.
local function callStack()
  local frames = {}
  for level = 2, 200 do
    local frame = getinfo(level, 'Sl')
    if not frame then break end
    local path = frame.source:match('^@(.*)')
    if path and files.at(path) then frames[#frames + 1] = { file = path, line = frame.currentline } end
    if frame.what == 'main' and path == running[#running] then break end
  end
  return frames
end

local function withoutPlace(message)
  return (tostring(message):gsub('^[^\n]-%.lua:%d+: ', ''))
end

-- `ended` is the file or hook that the error cut short, if it did.
function loader.fail(message, ended)
  emit('error', { message = withoutPlace(message), stack = callStack(), ended = ended })
end

function loader.warn(message)
  emit('warning', { message = tostring(message), stack = callStack() })
end

function loader.protect(name, action, ...)
  return xpcall(action, function(message)
    loader.fail(message, name)
  end, ...)
end

function loader.compile(text, name)
  return load(toPlainLua(text), '@' .. name, 't')
end

function loader.compileFile(node)
  local chunk, message = loader.compile(files.read(node), node.path)
  if chunk then return chunk end
  local stack = { { file = node.path, line = tonumber(message:match(':(%d+): ')) } }
  emit('error', { message = withoutPlace(message), stack = stack, ended = node.path })
end

local function leave(_, ...)
  running[#running] = nil
  emit('leave', true)
  return ...
end

function loader.run(node)
  emit('enter', node.path)
  running[#running + 1] = node.path
  local chunk = loader.compileFile(node)
  if not chunk then return leave() end
  return leave(loader.protect(node.path, chunk))
end

function loader.currentFile()
  local caller = not running[1] and callStack()[1]
  return caller and caller.file or running[#running]
end

-- Looks beside the current file, and then along the search path.
function loader.resolve(path)
  local beside = (loader.currentFile() or ''):match('^.*/')
  local node = beside and files.at(beside .. path) or files.first(files.luaFolders, path)
  return node and not node.children and node or nil
end

function loader.runSnippet(text)
  local chunk, message = loader.compile(text, 'snippet')
  if not chunk then return { error = message } end
  local isDone, value = pcall(chunk)
  if not isDone then return { error = tostring(value) } end
  return { value = value, isDone = true }
end

return loader
