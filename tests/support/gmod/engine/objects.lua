-- The metatables, with the few methods of the engine's that are wrapped or called during a boot.
local objects = require('objects')

local CLASSES = 'Entity Panel PhysObj VMatrix IMaterial ITexture CTakeDamageInfo CMoveData CUserCmd CSoundPatch File'
local KINDS_OF_ENTITY = 'Player Weapon Vehicle NPC NextBot CSEnt'

local METHODS = {
  Entity = [[
    EmitSound Fire GetClass GetModel GetNWBool GetNWInt GetNWString GetPos Health Remove SetBodygroup SetHealth SetModel
    SetNWBool SetNWInt SetNWString SetPos SetSkin
  ]],
  Player = 'ChatPrint ConCommand Give GetName Kick Name Nick SelectWeapon SetTeam SteamID SteamID64 StripWeapon Team',
  Panel = 'GetWide GetTall Remove SetText SetVisible',
}

return function()
  for name in CLASSES:gmatch('%S+') do
    objects.defineClass(name)
  end
  for name in KINDS_OF_ENTITY:gmatch('%S+') do
    objects.defineClass(name, 'Entity')
  end
  for class, names in pairs(METHODS) do
    for name in names:gmatch('%S+') do
      objects.metatables[class][name] = objects.nothing
    end
  end

  local entity = objects.metatables.Entity
  entity.GetTable, entity.IsValid, entity.EntIndex = objects.fields, objects.giving(false), objects.giving(0)
  _G.NULL = objects.new('Entity')
  _G.Entity, _G.Player = objects.giving(_G.NULL), objects.giving(_G.NULL)
  if CLIENT then _G.LocalPlayer = objects.giving(_G.NULL) end

  function _G.FindMetaTable(name)
    return objects.metatables[name]
  end
  function _G.RegisterMetaTable(name, metatable)
    metatable.MetaName = name
    objects.metatables[name] = metatable
  end
end
