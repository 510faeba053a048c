-- Boots one realm. The job comes on stdin as a Lua table, and events leave on stdout as lines of JSON.
package.path = arg[0]:gsub('main%.lua$', '?.lua')

local job = assert(loadstring(io.read('*a')))()
local emit = require('events').emit
local files = require('files')
local gamemodes = require('gamemodes')
local loader = require('loader')
local registries = require('registries')
local describeDefinitions = require('definitions')
local closeSandbox = require('sandbox')

-- Each part adds its globals. Another part of the engine is one more file in this list.
local PARTS = { 'constants', 'objects', 'geometry', 'file', 'modules', 'convars', 'host', 'idle' }
local installers = {}
for index, name in ipairs(PARTS) do
  installers[index] = require('engine.' .. name)
end
local installOwnLibrary = require('engine.own-library')

files.mount(job.files)
closeSandbox()
_G.SERVER, _G.CLIENT = job.realm == 'server', job.realm == 'client'
for _, install in ipairs(installers) do
  install(job)
end

if job.hasStandardLibrary then
  gamemodes.loadStandardLibrary()
else
  installOwnLibrary()
end
gamemodes.boot(job.gamemode)

emit('registered', registries.read())
if job.listsDefinitions then
  emit('definitions', describeDefinitions(registries.classes()))
end
if job.snippet then
  emit('snippet', loader.runSnippet(job.snippet))
end
emit('finished', true)
