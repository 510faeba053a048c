-- A boot only needs the engine's constants to be different numbers, so most are known by their prefix alone.
local PREFIXES = [[
  ACT BLEND BLOOD_COLOR BONE BOX BUTTON CAP CHAN COLLISION_GROUP CONTENTS DMG EF EFL FCVAR FL FSOLID FVPHYSICS
  GESTURE_SLOT HITGROUP HULL IMAGE_FORMAT IN JOYSTICK KEY MASK MAT MATERIAL MOUSE MOVECOLLIDE MOVETYPE
  NPC_STATE OBS_MODE PATTACH PLAYERANIMEVENT RENDERGROUP RENDERMODE RT_SIZE SCHED SF SIM SND SNDLVL SOLID STENCIL
  STUDIO TEXT_FILTER TRANSMIT
]]

local NAMES = [[
  BOTTOM CLASS_CITIZEN_PASSIVE CLASS_CITIZEN_REBEL CLASS_COMBINE CLASS_NONE CLASS_PLAYER CLASS_PLAYER_ALLY
  CONTINUOUS_USE D_FR D_HT D_LI D_NU FILL HUD_PRINTCENTER HUD_PRINTCONSOLE HUD_PRINTNOTIFY HUD_PRINTTALK LEFT NODOCK
  ONOFF_USE PLAYER_ATTACK1 PLAYER_IDLE PLAYER_JUMP PLAYER_RELOAD RIGHT SIMPLE_USE TEAM_CONNECTING TEAM_SPECTATOR
  TEAM_UNASSIGNED TOP TYPE_ANGLE TYPE_BOOL TYPE_COLOR TYPE_CONVAR TYPE_DAMAGEINFO TYPE_ENTITY TYPE_FUNCTION
  TYPE_MATERIAL TYPE_MATRIX TYPE_NIL TYPE_NUMBER TYPE_PANEL TYPE_PHYSOBJ TYPE_STRING TYPE_TABLE TYPE_THREAD
  TYPE_USERDATA TYPE_VECTOR USE_OFF USE_ON USE_SET USE_TOGGLE
]]

return function()
  -- Clear of the small numbers that frameworks give their teams.
  local last = 1000
  -- Kept out of _G, whose names must not depend on which constants a boot happened to read.
  local values = {}
  local function define(name)
    last = last + 1
    values[name] = last
    return last
  end
  for name in NAMES:gmatch('%S+') do
    define(name)
  end

  local beginnings = {}
  for prefix in PREFIXES:gmatch('%S+') do
    beginnings[#beginnings + 1] = '^' .. prefix .. '_[%u%d_]+$'
  end
  setmetatable(_G, {
    __index = function(_, name)
      if values[name] or type(name) ~= 'string' then return values[name] end
      for _, beginning in ipairs(beginnings) do
        if name:find(beginning) then return define(name) end
      end
    end,
  })
  _G.VERSION, _G.VERSIONSTR, _G.BRANCH, _G.MAX_PLAYER_BITS, _G.MAX_EDICT_BITS = 260101, '2026.01.01', 'unknown', 8, 13
end
