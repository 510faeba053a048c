import { MappingTable } from './table.ts';

/** Functions and tables of the frameworks' libraries. A table's row also covers whatever is looked up in it. */
export const LIBRARIES = new MappingTable(`
ix.char.RegisterVar | nut.char.registerVar | ~ | ax.character:RegisterVar
ix.char.loaded | nut.char.loaded | ~ | ax.character.instances
ix.char.vars | nut.char.vars | ~ | ax.character.vars
ix.char.Create | nut.char.create | ~ | ax.character:Create
ix.char.Restore(client, callback, noCache, id) | nut.char.restore(client, callback, noCache, id) | lia.char.restore(client, callback, id) | ax.character:Restore(client, callback)
ix.char.HookVar | nut.char.hookVar | ~ | - # Listen to OnCharacterVarChanged(character, name, value), and check the name.
ix.meta.character | nut.meta.character | ~ | ax.character.meta
ix.meta.inventory | nut.Inventory | ~ | ax.inventory.meta
ix.meta.item | nut.meta.item | ~ | ax.item.meta

ix.faction.teams | nut.faction.teams | ~ | ax.faction.stored | Clockwork.faction.stored
ix.faction.indices | nut.faction.indices | ~ | ax.faction.instances
ix.faction.Get | nut.faction.get | ~ | ax.faction:Get | Clockwork.faction:FindByID
ix.faction.GetIndex | nut.faction.getIndex | ~ | - # Write ax.faction:Get(id).index.
ix.faction.HasWhitelist | nut.faction.hasWhitelist | ~ | - # Write client:HasFactionWhitelist(index).
ix.faction.LoadFromDir | nut.faction.loadFromDir | ~ | ax.faction:Include
ix.class.list | nut.class.list | ~ | ax.class.instances
ix.class.Get | nut.class.get | ~ | ax.class:Get | Clockwork.class:FindByID
ix.class.CanSwitchTo(client, class) | nut.class.canBe(client, class) | ~ | ax.class:CanBecome(class, client)
ix.class.GetPlayers | nut.class.getPlayers | ~ | - # Loop over player.GetAll(), and compare each character's GetClass().
ix.class.LoadFromDir | nut.class.loadFromDir | ~ | ax.class:Include
ix.attributes.list | nut.attribs.list | ~ | ax.attributes.list

ix.item.list | nut.item.list | ~ | ax.item.stored | Clockwork.item.stored
ix.item.base | nut.item.base | ~ | - # Bases are in ax.item.stored, under their name without "base_".
ix.item.instances | nut.item.instances | ~ | ax.item.instances | Clockwork.item.instances
ix.item.inventories | nut.inventory.instances | ~ | ax.inventory.instances
ix.item.Get | nut.item.get | ~ | ax.item:Get | Clockwork.item:FindByID
ix.item.Register(id, base, isBase, nil, true) | nut.item.register(id, base, isBase, nil, true) | ~ | ax.item:Register(id, base, isBase)
ix.item.Spawn(id, position, callback, angles, data) | nut.item.spawn(id, position, callback, angles, data) | ~ | ax.item:Spawn(id, position, angles, callback, data)
ix.item.LoadFromDir | nut.item.loadFromDir | ~ | ax.item:Include
ITEM.functions | = | = | ITEM:AddAction
ix.item.Instance(inventory, id, data, x, y, callback, character, player) | nut.item.instance(inventory, id, data, x, y, callback) | ~ | - # Write inventory:AddItem(class, data), or ax.item:Spawn for the world.
ix.inventory.Get | - | - | - # Look the id up in the target's table of inventory instances.
ix.inventory.New | - | - | - # Create it with the target's inventory library: ax.inventory:Create(data, callback), or inventory.instance(type, data).

ix.command.Add | nut.command.add | ~ | ax.command:Add
ix.command.list | nut.command.list | ~ | ax.command.registry
ix.command.Run | nut.command.run | ~ | - # Write ax.command:Run(caller, name, text), with the arguments as one text.
ix.command.Send | nut.command.send | ~ | - # Write ax.command:Send(text), with the name and the arguments as one text.
ix.command.HasAccess | nut.command.hasAccess | ~ | - # Write ax.command:HasAccess(caller, ax.command.registry[name]).
ix.util.FindPlayer(text) | nut.util.findPlayer(text) | lia.util.findPlayer(nil, text) | ax.util:FindPlayer(text) | Clockwork.player:FindByID(text)
ix.util.FindPlayer(text) | nut.command.findPlayer(client, text) | lia.util.findPlayer(client, text) | ax.util:FindPlayer(text)

ix.plugin.list | nut.plugin.list | lia.module.list | ax.module.stored
ix.plugin.Get | - | lia.module.get | ax.module:Get | Clockwork.plugin:FindByID # Write nut.plugin.list[id].
ix.data.Set | nut.data.set | ~ | ax.data:Set
ix.data.Get | nut.data.get | ~ | ax.data:Get
ix.data.Delete | nut.data.delete | ~ | ax.data:Delete
ix.config.Add(key, default, description, callback, options) | nut.config.add(key, default, description, callback, options) | lia.config.add(key, description, default, callback, options={}) | ax.config:Add
ix.config.Get | nut.config.get | ~ | ax.config:Get
ix.config.Set(key, value) | nut.config.set(key, value) | ~ | ax.config:Set(key, value, noSave, noCallback)
ix.config.SetDefault | nut.config.setDefault | ~ | ax.config:SetDefault
ix.option.Add | - | - | ax.option:Add # Declare it with lia.option.add, or as a client ConVar.
ix.option.Get | - | - | ax.option:Get # Write lia.option.get(key, default), or read a client ConVar.
ix.option.Set | - | - | ax.option:Set # Write lia.option.set(key, value), or set a client ConVar.
ix.flag.Add | nut.flag.add | ~ | ax.flag:Create
ix.flag.list | nut.flag.list | ~ | - # Write ax.flag:GetAll().

ix.chat.Send(speaker, kind, text, anonymous, receivers, data) | nut.chat.send(speaker, kind, text, anonymous, receivers) | ~ | ax.chat:Send(speaker, kind, text, data, receivers)
ix.chat.Register | - | - | - # Chat classes differ in their fields. Write one with ax.chat:Add, or chat.register.
ix.currency.Get(amount) | nut.currency.get(amount) | ~ | ax.currencies:Format(amount, currency, usesText)
ix.currency.Spawn | nut.currency.spawn | ~ | - # Write ax.currencies:Spawn(amount, currency, position, angle).
ix.log.Add | nut.log.add | ~ | - # Parallax has no log library. Write ax.util:Print(text).
ix.log.AddType(kind, format, logFlag) | nut.log.addType(kind, format) | lia.log.addType(kind, format, logCategory) | - # Parallax has no log types. Build the text where it is logged.
ix.anim.SetModelClass | nut.anim.setModelClass | - | - # Register the model's class with the target's animation library.
ix.lang.AddTable | - | lia.lang.addTable | ax.localization:Register # Merge the phrases into nut.lang.stored[language].
ix.lang.stored | nut.lang.stored | ~ | - # Phrases are in ax.localization.langs, by language code.

ix.gui | nut.gui | ~ | ax.gui
ix.util.Include | nut.util.include | lia.loader.include | ax.util:Include | Clockwork.kernel:IncludePrefixed
ix.util.IncludeDir | nut.util.includeDir | lia.loader.includeDir | ax.util:IncludeDirectory | Clockwork.kernel:IncludeDirectory
ix.util.GetMaterial | nut.util.getMaterial | ~ | ax.util:GetMaterial | Clockwork.kernel:GetMaterial
ix.util.StringMatches(text, part) | nut.util.stringMatches(text, part) | ~ | ax.util:FindString(text, part, matchesCase, start, isPattern)
ix.util.Notify | nut.util.notify | - | - # Write client:Notify(text), or client:notify(text) in Lilia.
ix.shuttingDown | nut.shuttingDown | ~ | - # Set a flag of your own in the ShutDown hook.
ix.chat.classes | nut.chat.classes | ~ | - # Chat classes are in ax.chat.registry, and have other fields.
ix.util.DrawBlur | nut.util.drawBlur | ~ | - # ax.util:DrawBlur takes a rectangle, and not a panel.
ix.util.DrawText | nut.util.drawText | ~ | - # Write draw.SimpleTextOutlined.
ix.util.NotifyLocalized | nut.util.notifyLocalized | - | - # Write client:Notify(ax.localization:GetPhrase(key, ...)), or client:notifyLocalized(key, ...).
ix.util.GetCharacters | - | - | - # Loop over player.GetAll(), and ask each for their character.
ix.util.SanitizeType | - | - | ax.type:Sanitise
ix.util.GetTypeFromValue | - | - | ax.type:Detect

netstream.Start | = | = | ax.net:Start
netstream.Hook(name, callback) | = | = | ax.net:Hook(name, callback, true)
GetNetVar(key, default) | getNetVar(key, default) | lia.net.getNetVar(key, default) | GetRelay(key, default)
SetNetVar(key, value, receivers) | setNetVar(key, value, receivers) | lia.net.setNetVar(key, value, receivers) | SetRelay(key, value, noNetworking, receivers)
`);

/** For a global that has no row, or for anything in it. */
export const GLOBAL_ADVICE = new Map([
  ['CAMI', 'Install an admin mod that brings CAMI, or use the target’s own privileges.'],
  ['netstream', 'Use the net library, or put a copy of netstream among the schema’s libraries.'],
  ['mysql', 'Rewrite the query for the target’s database library.'],
  ['pon', 'Use util.TableToJSON and util.JSONToTable, and convert what is stored.'],
  ['deferred', 'Pass a callback in place of the promise.'],
  ['derma', 'Draw it in the panel’s own Paint.'],
]);

/** For a name that has no row, by the library that it is in. */
export const LIBRARY_ADVICE: Record<string, string> = {
  inventory: 'Inventories are built differently in each framework. Rebuild this on the target’s inventory library.',
  storage: 'Open it through the target’s own container or storage plugin.',
  area: 'Rebuild it on the target’s zones, or bring an area plugin along.',
  bar: 'Draw it in HUDPaint, or through the target’s own HUD.',
  hud: 'Draw it in HUDPaint, or through the target’s own HUD.',
  date: 'Use os.date, or bring a date library along.',
  db: 'Rewrite the query for the target’s database library.',
  datastream: 'Use the net library.',
  player: 'Most of this is a method of the player or of their character in the target.',
  attributes: 'Use the attribute methods of a character.',
};
