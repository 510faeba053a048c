local files = require('files')
local objects = require('objects')

local function foldersOf(searchPath)
  local name = (searchPath or 'DATA'):upper()
  if name == 'LUA' or name == 'LSV' or name == 'LCL' then return files.luaFolders end
  return { name == 'DATA' and 'data/' or '' }
end

local function nodeAt(path, searchPath)
  return files.first(foldersOf(searchPath), path)
end

-- The standard library builds `file.Read`, `Write` and `Append` on this.
local function open(path, mode, searchPath)
  local isReading = mode:find('r')
  local node = isReading and nodeAt(path, searchPath) or not isReading and files.create('data/' .. path)
  if not node or node.children then return nil end
  if mode:find('w') then node.text = '' end
  local text = files.read(node) or ''
  return {
    Read = objects.giving(text),
    Size = objects.giving(#text),
    Close = objects.nothing,
    Write = function(_, more)
      node.text = (node.text or '') .. more
    end,
  }
end

return function()
  local file = { Open = open, Time = objects.giving(0) }
  function file.Find(wildcard, searchPath)
    return files.find(foldersOf(searchPath), wildcard)
  end
  function file.Exists(path, searchPath)
    return nodeAt(path, searchPath) ~= nil
  end
  function file.IsDir(path, searchPath)
    local node = nodeAt(path, searchPath)
    return node ~= nil and node.children ~= nil
  end
  function file.Size(path, searchPath)
    local handle = open(path, 'r', searchPath)
    return handle and handle:Size() or -1
  end
  function file.CreateDir(path)
    local node = files.create('data/' .. path)
    node.children = node.children or {}
  end
  function file.Delete(path)
    local folder, name = ('data/' .. path):match('^(.*)/([^/]*)$')
    local parent = files.at(folder)
    if parent and parent.children then parent.children[name:lower()] = nil end
  end
  _G.file = file
end
