import { words } from '../frameworks/dialect.ts';
import { MappingTable } from './table.ts';

export type Receiver = 'player' | 'character' | 'inventory' | 'item' | 'faction' | 'class' | 'attribute' | 'plugin';

/** Accessors that differ only in their first letter. */
function cased(names: string, inParallax = true): string {
  const row = (name: string) =>
    `${name} | ${name.charAt(0).toLowerCase()}${name.slice(1)} | = | ${inParallax ? name : '-'}`;
  return names.split(' ').map(row).join('\n');
}

export const METHODS: Partial<Record<Receiver, MappingTable>> = {
  player: new MappingTable(`
GetCharacter | getChar | = | GetCharacter
GetChar | getChar | = | GetChar
${cased('Notify')}
NotifyLocalized(key, ...) | notifyLocalized(key, ...) | notifyLocalized(key, noticeType, ...) | Notify
GetData | getNutData | getLiliaData | GetData
SetData(key, value, noNetworking) | setNutData(key, value, noNetworking) | setLiliaData(key, value, noNetworking, noSave) | SetData(key, value)
HasWhitelist | hasWhitelist | = | HasFactionWhitelist
SetWhitelisted | setWhitelisted | - | SetFactionWhitelisted # Call giveWhitelist or removeWhitelist on the player's character.
SetAction(label, time, callback, start, finish) | setAction(label, time, callback, start, finish) | setAction(label, time, callback) | PerformAction(label, time, callback, onCancel)
DoStaredAction | doStaredAction | = | - # Write client:PerformEntityAction(entity, label, time, onComplete, onCancel).
IsWepRaised | isWepRaised | - | IsWeaponRaised
SetWepRaised(state, weapon) | setWepRaised(state) | - | SetWeaponRaised(state)
ForceSequence | forceSequence | - | ForceSequence
SetNetVar(key, value, receivers) | setNetVar(key, value, receivers) | setNetVar(key, value) | SetRelay(key, value, noNetworking, receivers)
GetNetVar | getNetVar | = | GetRelay
SetLocalVar | setLocalVar | = | - # Write client:SetRelay(key, value, false, client).
GetLocalVar | getLocalVar | = | GetRelay
IsRestricted | - | - | - # Keep that state yourself, in a networked variable.
SetRestricted | setRestricted | - | - # Keep that state yourself, in a networked variable.
GetItemDropPos | getItemDropPos | = | - # Trace forward from the player's eyes.
RequestString | requestString | = | - # Write client:DermaStringRequest(title, subtitle, default, confirm).
`),

  character: new MappingTable(`
${cased('GetID GetName SetName GetModel SetModel GetFaction SetFaction GetClass SetClass GetData')}
${cased('HasFlags GiveFlags TakeFlags SetFlags')}
${cased('GetFlags KickClass Kick Ban Sync DoesRecognize', false)}
SetData(key, value, noNetworking, receiver) | setData(key, value, noNetworking, receiver) | = | SetData(key, value)
Save(callback) | save(callback) | = | Save()
JoinClass(class) | joinClass(class, isForced) | = | -
Recognize(id) | recognize(id) | recognize(id, falseName) | -
GetMoney(default) | getMoney(default) | = | GetMoney(currency)
SetMoney(amount) | setMoney(amount) | = | SetMoney(amount, currency)
HasMoney(amount) | hasMoney(amount) | = | HasMoney(amount, currency)
TakeMoney(amount, noLog) | takeMoney(amount) | = | TakeMoney(amount, currency)
GetDescription | getDesc | = | GetDescription
SetDescription | setDesc | = | SetDescription
GetPlayer | getPlayer | = | GetOwner
GetInventory(index) | getInv(index) | = | GetInventory()
GiveMoney(amount, noLog) | giveMoney(amount, noLog) | giveMoney(amount) | AddMoney(amount, currency)
GetAttribute | getAttrib | = | GetAttribute
${cased('SetAttrib UpdateAttrib AddBoost RemoveBoost')}
`),

  inventory: new MappingTable(`
${cased('GetID')}
HasItem(id, data) | hasItem(id) | = | HasItem(id)
HasItem(id, data) | getFirstItemOfType(id) | = | HasItem(id)
GetItemCount(id, onlyMain) | getItemCount(id) | = | GetItemCount(id)
GetItems() | getItems() | = | GetItems()
Add(id, quantity, data, x, y) | add(id, quantity, data) | = | AddItem(id, data, callback)
Remove(id, noNetworking, noDelete) | remove(id, quantity) | = | RemoveItem(id)
GetItemByID | - | - | GetItemByID # Write inventory:getItems()[id].
HasItemOfBase(base, data) | - | - | HasItemOfBase(base)
GetItemsByBase(base, onlyMain) | - | - | GetItemsByBase(base, includesInactive)
GetItemsByUniqueID(id, onlyMain) | getItemsOfType(id) | = | - # Loop over GetItems(), and compare each item's class.
GetOwner | - | - | - # In Parallax GetOwner() gives the character, so write GetOwner():GetOwner() for the player.
AddReceiver | - | - | AddReceiver
RemoveReceiver | - | - | RemoveReceiver
GetReceivers | getRecipients | = | GetReceivers
Iter | - | - | - # Write: for _, item in pairs(inventory:GetItems()) do
Sync | sync | = | - # Write ax.inventory:Sync(inventory).
GetSize | getSize | = | - # An inventory is limited by weight unless the schema registers a grid type. Use GetMaxWeight().
FindEmptySlot | - | - | - # Write inventory:CanStoreWeight(weight), or findFreePosition(item) on a grid.
GetItemAt | - | - | - # There are no cells unless the schema registers a grid type.
GetBags | - | - | - # Loop over the items, and check isBag.
`),

  item: new MappingTable(`
${cased('GetID GetName GetModel GetSkin')}
GetData | getData | = | GetData | GetData
SetData(key, value, receivers, noSave) | setData(key, value, receivers, noSave) | = | SetData(key, value, noSave) | SetData(key, value)
GetDescription | getDesc | = | GetDescription
GetOwner | getOwner | = | - # Write ax.inventory.instances[item:GetInventoryID()]:GetOwner():GetOwner().
Remove(noNetworking, noDelete) | remove() | = | - # Write ax.inventory.instances[item:GetInventoryID()]:RemoveItem(item.id).
Transfer | - | - | - # Write ax.item:Transfer(item, from, to, placement, client), or item:transfer(inventory).
Spawn | spawn | = | - # Write ax.item:Spawn(item.class, position, angles).
GetEntity | getEntity | = | - # Inside an action it is context.entity.
Call | call | = | Call
Hook | hook | = | - # Listen to OnPlayerItemAction(client, item, action), or to CanPlayerInteractItem to refuse it.
PostHook | postHook | = | - # Listen to OnPlayerItemAction(client, item, action).
`),

  plugin: new MappingTable(`
SetData | setData | = | -
GetData | getData | = | -
- | - | - | - | SetGlobalAlias # Assign the plugin's table to that global, and check the hooks declared on it.
`),
};

/** A schema's own entities often have methods of these names, so they are renamed only where it declares none. */
export const ENTITY_METHODS = new MappingTable(`
${cased('IsDoor IsLocked IsFemale GetDoorPartner GetClassData')}
BlastDoor | blastDoor | - | BlastDoor # Fire "Unlock" and "Open" on the door, or bring the method along.
IsChair | isChair | - | IsChair # Compare the entity's model with those of the chairs in list.Get("Vehicles").
IsRunning | isRunning | - | - # Compare GetVelocity():Length2D() with GetWalkSpeed().
${cased('CheckDoorAccess RemoveDoorAccessData RestoreStamina', false)}
SetRagdolled(state, time, grace) | setRagdolled(state, time, grace) | = | SetRagdolled(state, isForced)
ConsumeStamina | - | consumeStamina | - # Lower the stamina where the target keeps it.
ToggleWepRaised | toggleWepRaised | - | ToggleWeaponRaise
LeaveSequence | leaveSequence | - | LeaveSequence
`);

/** Toward Parallax these come from a library that the port adds. */
export const ATTRIBUTE_METHODS = ['GetAttribute', 'SetAttrib', 'UpdateAttrib', 'AddBoost', 'RemoveBoost'];

/** Entities and panels have these too, so they are renamed only where it is known what they are called on. */
export const ENGINE_METHODS = new Set(
  words(`GetID GetName SetName GetModel SetModel GetClass SetClass GetFlags SetFlags GetOwner GetPlayer GetEntity GetSkin GetSize
  GetItems GetDescription SetDescription GetFaction Save Kick Ban Sync Add AddItem Remove RemoveItem Spawn Call Hook Transfer`),
);
