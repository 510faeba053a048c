fx_version 'cerulean'
game 'gta5'
lua54 'yes'

name 'quartermaster'
description 'Drives a Quartermaster server, and shows its inventory screen in the game'

-- Each of these defines one global, and only the files in client/ and nui/ are sent to players.
server_scripts {
  'server/log.lua',
  'server/config.lua',
  'server/data.lua',
  'server/http.lua',
  'server/api.lua',
  'server/order.lua',
  'server/frameworks.lua',
  'server/jobs.lua',
  'server/names.lua',
  'server/roster.lua',
  'server/characters.lua',
  'server/accounts.lua',
  'server/players.lua',
  'server/screen.lua',
  'server/catalogue.lua',
  'server/quotes.lua',
  'server/events.lua',
  'server/client-events.lua',
  'server/arguments.lua',
  'server/holders.lua',
  'server/slots.lua',
  'server/exporting.lua',
  'server/transactions.lua',
  'server/uses.lua',
  'server/definitions.lua',
  'server/feed.lua',
  'server/checks.lua',
  'server/exports/items.lua',
  'server/exports/searching.lua',
  'server/exports/characters.lua',
  'server/exports/definitions.lua',
  'server/exports/transactions.lua',
  'server/main.lua',
}

client_scripts {
  'client/screen.lua',
  'client/vitals.lua',
}

ui_page 'nui/index.html'
ui_page_preload 'yes'

files {
  'nui/index.html',
  'nui/frame.js',
}
