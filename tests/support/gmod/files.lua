-- The game's folder, as one tree in which case does not matter. Nothing else can be read, and writes stay in memory.
local open = io.open
local files = {}

local root = { children = {} }

local function partsOf(path)
  local parts = {}
  for part in path:gmatch('[^/\\]+') do
    if part == '..' then
      parts[#parts] = nil
    elseif part ~= '.' then
      parts[#parts + 1] = part
    end
  end
  return parts
end

-- A node has a `name` and a `path`, and `children` if it is a folder.
function files.at(path)
  local node = root
  for _, part in ipairs(partsOf(path)) do
    node = node and node.children and node.children[part:lower()]
  end
  return node
end

function files.create(path)
  local node = root
  for _, part in ipairs(partsOf(path)) do
    node.children = node.children or {}
    local key = part:lower()
    node.children[key] = node.children[key] or { name = part, path = node.path and node.path .. '/' .. part or part }
    node = node.children[key]
  end
  return node
end

-- In order, so that of two paths that differ only in case the same one always wins.
function files.mount(locations)
  local paths = {}
  for path in pairs(locations) do
    paths[#paths + 1] = path
  end
  table.sort(paths)
  for _, path in ipairs(paths) do
    local node = files.create(path)
    node.path, node.location = path, locations[path]
  end
end

function files.read(node)
  if node.text or not node.location then return node.text end
  local handle = assert(open(node.location, 'rb'))
  local text = handle:read('*a')
  handle:close()
  return text
end

-- Where the search path "LUA" looks. Each gamemode adds its entities' folder.
files.luaFolders = { 'lua/', 'gamemodes/' }

function files.first(folders, path)
  for _, folder in ipairs(folders) do
    local node = files.at(folder .. path)
    if node then return node end
  end
end

-- The names of the files and of the folders that match a path whose last part may have `*`, each in order.
function files.find(folders, wildcard)
  local parent, last = wildcard:match('^(.-)([^/\\]*)$')
  local pattern = '^' .. last:lower():gsub('%p', '%%%0'):gsub('%%%*', '.*') .. '$'
  local names, folderNames, seen = {}, {}, {}
  for _, folder in ipairs(folders) do
    local node = files.at(folder .. parent)
    for key, child in pairs(node and node.children or {}) do
      if not seen[key] and key:find(pattern) then
        seen[key] = true
        table.insert(child.children and folderNames or names, child.name)
      end
    end
  end
  local function byName(a, b)
    return a:lower() < b:lower()
  end
  table.sort(names, byName)
  table.sort(folderNames, byName)
  return names, folderNames
end

return files
