-- Functions of the engine that do nothing here, by what they give back. An earlier part may make one real.
local objects = require('objects')

local function emptyList()
  return {}
end

local function textSize()
  return 10, 10
end

local SHARED = {
  [objects.nothing] = [[
    AddConsoleCommand BuildNetworkedVarsTable HTTP Msg MsgAll MsgC MsgN PrecacheParticleSystem RunConsoleCommand
    SetGlobalBool SetGlobalFloat SetGlobalInt SetGlobalString
    game.{AddDecal AddParticles GetAmmoName MountGMA} gameevent.Listen sound.{Add AddSoundOverrides GetProperties Play}
    net.{Abort ReadData ReadString Start WriteBit WriteData WriteDouble WriteFloat WriteInt WriteString WriteUInt}
    physenv.AddSurfaceData sql.{Query QueryTyped} timer.{Adjust Create Destroy Pause Remove Simple Start Stop UnPause}
    util.{Base64Encode Compress Decompress GetSurfaceData
      NetworkIDToString PrecacheModel PrecacheSound TraceHull TraceLine}
  ]],
  [emptyList] = [[
    engine.{GetAddons GetGamemodes GetGames} ents.{FindByClass GetAll} game.GetAmmoTypes
    player.{GetAll GetBots GetHumans} sound.GetTable util.KeyValuesToTable
  ]],
  [objects.giving(false)] = [[
    GetGlobalBool IsMounted game.SinglePlayer system.{IsOSX IsWindows} timer.Exists util.IsValidProp
  ]],
  [objects.giving(true)] = 'game.IsDedicated system.IsLinux util.IsValidModel',
  [objects.giving(0)] = [[
    CurTime FrameTime GetGlobalFloat GetGlobalInt RealTime SoundDuration SysTime UnPredictedCurTime game.GetAmmoID
    player.GetCount util.{GetSurfaceIndex NetworkStringToID}
  ]],
  [objects.giving(32)] = 'game.MaxPlayers',
  [objects.giving(1 / 66)] = 'engine.TickInterval',
  [objects.giving('gm_construct')] = 'game.GetMap',
  [objects.giving('')] = 'GetGlobalString GetHostName game.GetIPAddress system.GetCountry',
  [objects.inert] = 'Material Matrix',
}

local ON_SERVER = {
  [objects.nothing] = [[
    ServerLog game.ConsoleCommand net.{Broadcast Send SendOmit SendPVS} resource.{AddFile AddSingleFile AddWorkshop}
    umsg.PoolString util.AddNetworkString
  ]],
  [objects.inert] = 'ents.Create',
}

local ON_CLIENT = {
  [objects.nothing] = [[
    DisableClipping LoadPresets cam.{End2D End3D Start} chat.AddText gui.{EnableScreenClicker OpenURL}
    input.{GetKeyName LookupBinding SetCursorPos} language.Add net.SendToServer render.{SetMaterial SetScissorRect}
    spawnmenu.PopulateFromTextFiles steamworks.FileInfo
    surface.{CreateFont DrawRect DrawText DrawTexturedRect PlaySound SetDrawColor SetFont SetMaterial SetTextColor}
  ]],
  [objects.giving(0)] = 'FrameNumber RealFrameTime input.GetKeyCode surface.GetTextureID',
  [objects.giving(true)] = 'render.{SupportsHDR SupportsPixelShaders_2_0 SupportsVertexShaders_2_0}',
  [objects.giving(false)] = 'engine.{IsPlayingDemo IsRecordingDemo}',
  [emptyList] = 'vgui.GetAll',
  [objects.giving(95)] = 'render.GetDXLevel',
  [objects.giving(1920)] = 'ScrW',
  [objects.giving(1080)] = 'ScrH',
  [textSize] = 'surface.GetTextSize',
  [objects.inert] = [[
    ClientsideModel CreateMaterial GetRenderTarget GetRenderTargetEx Mesh ParticleEmitter vgui.{Create GetWorldPanel}
    render.{GetBloomTex0 GetBloomTex1 GetMoBlurTex0 GetMoBlurTex1 GetScreenEffectTexture GetSuperFPTex GetSuperFPTex2}
  ]],
}

local function define(libraryName, name, behaviour)
  if libraryName then _G[libraryName] = _G[libraryName] or {} end
  local library = libraryName and _G[libraryName] or _G
  library[name] = library[name] or behaviour
end

local function defineAll(namesByBehaviour)
  for behaviour, names in pairs(namesByBehaviour) do
    local spelledOut = names:gsub('(%w+%.){(.-)}', function(library, members)
      return (members:gsub('%S+', library .. '%0'))
    end)
    for name in spelledOut:gmatch('%S+') do
      define(name:match('^(%w+)%.'), name:match('[^.]+$'), behaviour)
    end
  end
end

return function()
  -- The driver reads stdout.
  _G.print = objects.nothing
  _G.motionsensor, _G.SENSORBONE = {}, objects.inert()
  defineAll(SHARED)
  defineAll(SERVER and ON_SERVER or ON_CLIENT)
end
