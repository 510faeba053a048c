-- Says what is wrong with the set-up, in terms of what to change.
Checks = {}

local ADVICE = {
  unreachable = 'Check that it is running, and quartermaster_url in server.cfg.',
  badToken = 'Check quartermaster_token in server.cfg.',
  notSignedIn = 'Check quartermaster_token in server.cfg.',
  wrongHost = 'Start Quartermaster with --public-url and that name.',
  notFound = 'This Quartermaster is older than its connector.',
}

function Checks.describe(failure)
  return ('%s %s'):format(failure.message:gsub('%.?$', '.', 1), ADVICE[failure.code] or '')
end

-- The game's own page holds this resource's, and a browser asks about every frame around a page.
local function checkFraming()
  local page = Http.send('GET', Config.url .. '/play', nil, {})
  local ancestors = (Http.header(page, 'content-security-policy') or ''):match('frame%-ancestors([^;]*)')
  if not ancestors then return end

  local flags = {}
  for _, origin in ipairs({ 'https://cfx-nui-' .. GetCurrentResourceName():lower(), 'nui://game' }) do
    local isAllowed = (ancestors .. ' '):find(' ' .. origin .. ' ', 1, true)
    if not isAllowed then flags[#flags + 1] = '--embed-origin ' .. origin end
  end
  if #flags > 0 then Log.warnOnce('The screen cannot load. Start Quartermaster with %s', table.concat(flags, ' ')) end
end

local function checkPlayersAddress()
  local url = Config.publicURL ~= '' and Config.publicURL or Config.url
  if url:match('^https:') then return end
  local host = url:match('^http://([^:]+)')
  local isLocal = host == 'localhost' or host == '127.0.0.1'
  Log.warnOnce(
    'The screen at %s %s. If players reach it by https, give that address as quartermaster_public_url in server.cfg.',
    url,
    isLocal and 'loads only for a player on this machine' or 'cannot load, because the game shows no http page'
  )
end

function Checks.run(settings)
  checkFraming()
  checkPlayersAddress()
  if not settings.gameDecidesAccess then
    Log.warnOnce(
      'Players can travel and open containers from their screen, wherever they stand in the game. '
        .. 'Turn on gameDecidesAccess in Quartermaster\'s settings.'
    )
  end
end
