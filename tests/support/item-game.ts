/** A player with an inventory, under the names of all four frameworks. `use` does what the framework does with an action. */
export function itemGame(to) {
  return `
    local isParallax = ${to === 'parallax'}
    local function gives(value) return function() return value end end
    function IsValid(thing) return type(thing) == "table" end
    function table.HasValue(list, value) for _, one in pairs(list) do if one == value then return true end end end
    function CurTime() return now end
    Vector, Angle, now = gives(0), gives(0), 0
    items, given, ground, room, faction, class = {}, {}, {}, 99, {}, {}

    local function add(_, id, quantity)
      room = room - 1
      local fits = room >= 0
      if fits then given[#given + 1] = id .. (quantity and " x" .. quantity or "") end
      if ${to === 'helix' || to === 'parallax'} then return fits end
      return {next = function(_, resolve, reject) if fits then resolve({}) else reject() end end}
    end
    local inventory = {GetItems = gives(items), getItems = gives(items), Add = add, add = add, AddItem = add}
    function inventory:RemoveItem(id) items[id] = nil end
    local character = {GetFaction = gives(1), getFaction = gives(1), GetClass = gives(1), getClass = gives(1)}
    character.GetFactionData, character.GetClassData = gives(faction), gives(class)
    character.GetInventory, character.getInv = gives(inventory), gives(inventory)
    local function spawn(id) ground[#ground + 1] = id end
    ix = {faction = {indices = {faction}}, class = {list = {class}}, item = {Spawn = spawn, spawn = spawn}}
    nut, lia = ix, ix
    ax = {item = {Spawn = function(_, id) spawn(id) end, GetActionsForClass = gives(ITEM.functions)}}

    client.armor, client.GetCharacter, client.getChar = 0, gives(character), gives(character)
    client.GetMaxHealth, client.Alive, client.GetPos = gives(100), gives(true), gives(0)
    function client:Armor() return self.armor end
    function client:SetArmor(armor) self.armor = armor end
    function client:SetAction(_, seconds, done) finish = function() now = now + seconds done() end end
    client.setAction, client.PerformAction = client.SetAction, client.SetAction

    function carry(id, quantity)
      local item = {id = id, uniqueID = "it", class = "it", data = {}, quantity = quantity, player = client}
      function item:GetData(key, default) return self.data[key] or default end
      function item:SetData(key, value) self.data[key] = value end
      function item:Remove() items[id] = nil end
      function item:getQuantity() return self.quantity end
      function item:addQuantity(change) self.quantity = self.quantity + change end
      item.getData, item.setData, item.remove = item.GetData, item.SetData, item.Remove
      items[id] = item
      return item
    end
    item = carry(1)

    function join(group, id) group[isParallax and "id" or "uniqueID"] = id end
    function use(key)
      local action = ITEM.functions[key]
      local args = isParallax and {action, client, item} or {item}
      local guard = action.CanUse or action.OnCanRun or action.onCanRun
      if guard and not guard(table.unpack(args)) then return false end
      local result = (action.OnRun or action.onRun)(table.unpack(args))
      if result == true or not isParallax and result ~= false then item:Remove() end
      return true
    end`;
}
