local function address(convar)
  return (GetConvar(convar, ''):gsub('/+$', ''))
end

Config = {
  url = address('quartermaster_url'),
  token = GetConvar('quartermaster_token', ''),
  publicURL = address('quartermaster_public_url'),
}

local function isAddress(url)
  return url:match('^https?://[^/%s]+$') ~= nil
end

--- What is wrong with server.cfg, if anything.
function Config.fault()
  if not isAddress(Config.url) then
    return 'server.cfg needs Quartermaster\'s address, with no path: set quartermaster_url "https://example.com"'
  end
  if Config.token == '' then
    return 'server.cfg needs a token, above the line that starts this resource: set quartermaster_token "..."'
  end
  if Config.publicURL ~= '' and not isAddress(Config.publicURL) then
    return 'quartermaster_public_url has to be an address with no path, such as "https://example.com"'
  end
end
