import type { Chapter } from '../report/report.ts';
import type { Support } from './port.ts';

interface SupportFile {
  chapter: Chapter;
  path: string;
  text: string;
}

/** What the other frameworks have built in, written for Parallax. Each is added only if the schema uses it. */
export const PARALLAX_SUPPORT: Record<Support, SupportFile> = {
  salary: {
    chapter: 'factions',
    path: 'gamemode/modules/salary/boot.lua',
    text: `MODULE.name = "Salary"
MODULE.description = "Pays the pay of a character's class or faction, every payTimer seconds."

if (SERVER) then
	local DEFAULT_INTERVAL = 300
	local lastPaid = setmetatable({}, {__mode = "k"})

	local function payIfDue(client, character)
		local faction = character:GetFactionData() or {}
		local class = character:GetClassData() or {}
		lastPaid[client] = lastPaid[client] or CurTime()
		if (CurTime() - lastPaid[client] < (class.payTimer or faction.payTimer or DEFAULT_INTERVAL)) then return end

		lastPaid[client] = CurTime()
		local amount = hook.Run("GetSalaryAmount", client, faction) or class.pay or faction.pay or 0
		if (amount <= 0 or hook.Run("CanPlayerEarnSalary", client, faction) == false) then return end

		character:AddMoney(amount)
		client:Notify("You have been paid " .. ax.currencies:Format(amount) .. ".")
	end

	timer.Create("salary", 1, 0, function()
		for _, client in ipairs(player.GetAll()) do
			local character = client:GetCharacter()
			if (character) then payIfDue(client, character) else lastPaid[client] = nil end
		end
	end)
end
`,
  },

  loadout: {
    chapter: 'factions',
    path: 'gamemode/modules/loadout/boot.lua',
    text: `MODULE.name = "Loadout"
MODULE.description = "Gives the weapons of a faction and a class at each spawn, and a faction's items once."

function MODULE:PostPlayerLoadout(client)
	local character = client:GetCharacter()
	if (not character) then return end

	for _, group in ipairs({character:GetFactionData() or {}, character:GetClassData() or {}}) do
		for _, weapon in ipairs(group.weapons or {}) do
			client:Give(weapon)
		end
	end
end

function MODULE:PlayerLoadedCharacter(client, character)
	local faction, inventory = character:GetFactionData(), character:GetInventory()
	if (CLIENT or not faction or not inventory or character:GetData("hasStartingItems")) then return end

	character:SetData("hasStartingItems", true)
	for _, class in ipairs(faction.items or {}) do
		inventory:AddItem(class)
	end
end
`,
  },

  limits: {
    chapter: 'classes',
    path: 'gamemode/modules/limits/boot.lua',
    text: `MODULE.name = "Limits"
MODULE.description = "Keeps to the limit of a faction or a class, and puts characters in their default class."

-- A limit below 1 is a share of the players online.
local function isFull(group, getter, client)
	local limit = group.limit or 0
	if (limit <= 0) then return false end
	if (limit < 1) then limit = math.max(1, math.Round(limit * player.GetCount())) end

	local members = 0
	for _, other in ipairs(player.GetAll()) do
		local character = other ~= client and other:GetCharacter()
		if (character and character[getter](character) == group.index) then members = members + 1 end
	end

	return members >= limit
end

function MODULE:CanPlayerLoadCharacter(client, character)
	if (isFull(character:GetFactionData() or {}, "GetFaction", client)) then return false, "That faction is full." end
end

function MODULE:CanPlayerBecomeClass(class, client)
	if (isFull(class, "GetClass", client)) then return false, "That class is full." end
end

function MODULE:PlayerLoadedCharacter(client, character)
	if (CLIENT or character:GetClassData()) then return end

	for _, class in pairs(ax.class:GetAll()) do
		if (class.isDefault and class.faction == character:GetFaction()) then
			character:SetClass(class.index)
			return
		end
	end
end
`,
  },

  persistence: {
    chapter: 'persistence',
    path: 'gamemode/schema/libraries/sv_persistence.lua',
    text: `-- Runs the LoadData and SaveData hooks, which Parallax does not have.
local SAVE_INTERVAL = 600
local isLoaded = false

-- Saving before loading would store an empty world over the real one.
local function save()
	if (isLoaded) then hook.Run("SaveData") end
end

hook.Add("InitPostEntity", "persistence", function()
	hook.Run("LoadData")
	hook.Run("PostLoadData")
	isLoaded = true
end)

hook.Add("ShutDown", "persistence", save)
timer.Create("persistence", SAVE_INTERVAL, 0, save)
`,
  },

  attributes: {
    chapter: 'classes',
    path: 'gamemode/schema/libraries/sh_attributes.lua',
    text: `-- Character attributes, which Parallax does not have. Values are stored, and boosts last until a restart.
local DEFAULT_MAXIMUM = 100

ax.attributes = ax.attributes or {list = {}}

function ax.attributes:Define(id)
	self.list[id] = self.list[id] or {}
	return self.list[id]
end

ax.character:RegisterVar("attributes", {field = "attributes", fieldType = ax.type.data, default = {}})

local character = ax.character.meta

function character:GetAttribute(id, default)
	local value = ax.character:GetVar(self, "attributes", id) or default or 0
	for _, amount in pairs(self.boosts and self.boosts[id] or {}) do
		value = value + amount
	end

	return value
end

function character:SetAttrib(id, value)
	local attribute = ax.attributes.list[id]
	if (not attribute) then return end

	value = math.Clamp(value, 0, attribute.maxValue or DEFAULT_MAXIMUM)
	ax.character:SetVar(self, "attributes", id, {dataValue = value})
	if (attribute.OnSetup and IsValid(self:GetOwner())) then attribute:OnSetup(self:GetOwner(), value) end
end

function character:UpdateAttrib(id, change)
	self:SetAttrib(id, (ax.character:GetVar(self, "attributes", id) or 0) + change)
end

function character:AddBoost(boostID, id, amount)
	self.boosts = self.boosts or {}
	self.boosts[id] = self.boosts[id] or {}
	self.boosts[id][boostID] = amount
end

function character:RemoveBoost(boostID, id)
	self:AddBoost(boostID, id, nil)
end

hook.Add("PostPlayerLoadout", "attributes", function(client)
	local current = client:GetCharacter()
	for id, attribute in pairs(current and ax.attributes.list or {}) do
		if (attribute.OnSetup) then attribute:OnSetup(client, current:GetAttribute(id)) end
	end
end)
`,
  },

  bags: {
    chapter: 'inventory',
    path: 'gamemode/modules/bags/boot.lua',
    text: `MODULE.name = "Bags"
MODULE.description = "A bag lets its carrier take more weight: its carryBonus, or else so much for each of its old cells."

local KILOGRAMS_PER_CELL = 1.25
local inventory = ax.inventory.meta

-- Kept aside once, so that a reload does not count the bags twice.
inventory.GetMaxWeightWithoutBags = inventory.GetMaxWeightWithoutBags or inventory.GetMaxWeight

function inventory:GetMaxWeight()
	local limit = self:GetMaxWeightWithoutBags()
	for _, item in pairs(self:GetItems()) do
		if (item.isBag) then
			limit = limit + (item.carryBonus or (item.invWidth or 2) * (item.invHeight or 2) * KILOGRAMS_PER_CELL)
		end
	end

	return limit
end
`,
  },
};
