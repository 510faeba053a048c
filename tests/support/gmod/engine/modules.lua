-- The functions through which one file reaches another.
local emit = require('events').emit
local files = require('files')
local loader = require('loader')

local function found(path, action)
  local node = loader.resolve(path)
  if not node then loader.fail(("Couldn't %s file '%s'"):format(action, path)) end
  return node
end

local function seeAll(library)
  setmetatable(library, { __index = _G })
end

return function()
  local required = {}
  _G.package = { seeall = seeAll, loaded = {} }

  function _G.include(path)
    local node = found(path, 'include')
    if node then return loader.run(node) end
  end

  function _G.AddCSLuaFile(path)
    if CLIENT then return end
    local node = found(path or loader.currentFile():match('[^/]*$'), 'send')
    if node then emit('sent', node.path) end
  end

  function _G.CompileFile(path)
    local node = found(path, 'compile')
    return node and loader.compileFile(node)
  end

  function _G.CompileString(text, name, reportsErrors)
    local chunk, message = loader.compile(text, name or 'CompileString')
    if chunk or reportsErrors == false then return chunk or message end
    loader.fail(message)
  end

  function _G.RunString(text, name, reportsErrors)
    local chunk = _G.CompileString(text, name, reportsErrors)
    if type(chunk) ~= 'function' then return chunk end
    loader.protect(nil, chunk)
  end

  function _G.require(name)
    local node = files.at('lua/includes/modules/' .. name .. '.lua')
    if not node then error(("Module '%s' not found"):format(name), 2) end
    if required[node] then return end
    required[node] = true
    loader.run(node)
  end

  function _G.module(name, ...)
    local library = _G
    for part in name:gmatch('[^.]+') do
      library[part] = rawget(library, part) or {}
      library = library[part]
    end
    library._M, library._NAME = library, name
    setfenv(2, library)
    for _, option in ipairs({ ... }) do
      option(library)
    end
  end
end
