/** Lua of our own for whom each framework lets run a command, use an action and join a class. */
export const RULES = {
  common: `
    commands, classes, why, MODULE, PLUGIN = {}, {}, "why", {}, {}
    local listeners = {}
    hook = {Add = function(name, _, listener) listeners[name] = listener end}
    function hook.Run(name, ...) if listeners[name] then return listeners[name](...) end end
    function hook.Call(name, _, ...) return hook.Run(name, ...) end
    function IsValid(thing) return thing ~= nil end
    function isstring(value) return type(value) == "string" end
    function istable(value) return type(value) == "table" end
    function table.HasValue(list, value) for _, one in pairs(list) do if one == value then return true end end end
    function elsewhere(guard) return guard end
    function keep(class) classes[#classes + 1], CLASS = class, {} end
    local function add(_, command) commands[#commands + 1] = command end
    ix, ax = {command = {Add = add}}, {command = {Add = function(_, ...) add(...) end}}
    nut = {command = {add = add}, inventory = {instances = {}}}
    lia, SERVER = nut, true
    nut.command.list, ix.command.list = {roll = {}}, {roll = {}}
    nut.command.run, ix.command.Run = function() return true end, function() return true end
    ix.item = {instances = {ITEM}, list = {key = ITEM}}
    ITEM.id = 1
    function isnumber(value) return type(value) == "number" end
    nut.item = ix.item

    function each(may, subject)
      local answers = ""
      for rank, group in ipairs({"user", "admin", "superadmin"}) do
        local function gives(value) return function() return value end end
        local character = {GetFaction = gives(rank), HasFlags = gives(rank == 2), GetClass = gives(0)}
        character.getFaction, character.hasFlags = character.GetFaction, character.HasFlags
        local client = {IsAdmin = gives(rank > 1), IsSuperAdmin = gives(rank > 2), GetUserGroup = gives(group)}
        client.GetCharacter, client.getChar = gives(character), gives(character)
        answers = answers .. (may(client, subject) and 1 or 0)
      end
      return answers
    end
    function hasRank(client, command)
      if command.superAdminOnly then return client:IsSuperAdmin() end
      return not command.adminOnly or client:IsAdmin()
    end`,

  helix: `
    function mayRun(client, command)
      if command.OnCheckAccess then return command:OnCheckAccess(client) end
      return not command.group and hasRank(client, command)
    end
    function mayUse(client, action) return action.OnCanRun({player = client}) ~= false end
    function mayJoin(client, class) return not class.CanSwitchTo or class:CanSwitchTo(client) end`,

  nutscript: `
    function mayRun(client, command)
      if command.onCheckAccess then return command.onCheckAccess(client) end
      if command.adminOnly then return client:IsAdmin() end
      if command.superAdminOnly or not command.group then return hasRank(client, command) end
      return table.HasValue(istable(command.group) and command.group or {command.group}, client:GetUserGroup())
    end
    function mayUse(client, action) return action.onCanRun({player = client}) end
    function mayJoin(client, class) return not class.onCanBe or class:onCanBe(client) end`,

  lilia: `
    function mayRun(client, command)
      local answer = command.onCheckAccess and command.onCheckAccess(client)
      if answer == nil then return hasRank(client, command) end
      return answer
    end
    function mayUse(client, action) return action.onCanRun({player = client}) end
    function mayJoin(client, class) return not class.OnCanBe or class:OnCanBe(client) end`,

  parallax: `
    function mayRun(client, command)
      return hasRank(client, command) and (not command.CanRun or command:CanRun(client) ~= false)
    end
    function mayUse(client, action) return action:CanUse(client, {}) ~= false end
    function mayJoin(client, class)
      if not class.CanBecome then return true end
      local answer, reason = class:CanBecome(client)
      return not (answer == false and isstring(reason) and reason ~= "")
    end`,
};
