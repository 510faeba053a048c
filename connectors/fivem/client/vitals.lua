-- What an item's action does to health and armour is done to the player's ped as well.

local MOST_ARMOUR = 100

local function within(value, least, most)
  return math.max(least, math.min(most, value))
end

RegisterNetEvent('quartermaster:vitals', function(health, armour)
  local ped = PlayerPedId()
  if IsEntityDead(ped) then return end
  if health ~= 0 then SetEntityHealth(ped, within(GetEntityHealth(ped) + health, 0, GetEntityMaxHealth(ped))) end
  if armour ~= 0 then SetPedArmour(ped, within(GetPedArmour(ped) + armour, 0, MOST_ARMOUR)) end
end)
