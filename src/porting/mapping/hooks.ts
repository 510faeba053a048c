import { words } from '../frameworks/dialect.ts';
import { MappingTable } from './table.ts';

/** Hooks with one name in several frameworks. `columns` has "=" for each that runs them, from Helix to Parallax. */
function shared(columns: string, names: string): string {
  const row = (name: string) =>
    columns
      .split(' ')
      .map((mark) => (mark === '=' ? name : '-'))
      .join(' | ');
  return words(names).map(row).join('\n');
}

export const HOOKS = new MappingTable(`
PlayerLoadedCharacter | PlayerLoadedChar | = | PlayerLoadedCharacter | PlayerCharacterLoaded
PrePlayerLoadedCharacter | PrePlayerLoadedChar | = | - # Use CanPlayerLoadCharacter(client, character, previous), and return nothing.
OnCharacterCreated(client, character) | OnCharCreated(client, character, form) | = | PlayerCreatedCharacter(client, character)
CharacterDeleted(client, id, wasInUse) | - | OnCharDelete(client, id) | PlayerDeletedCharacter(client, id)
PreCharacterDeleted | - | - | - # Use CanPlayerDeleteCharacter(client, character), and return nothing.
OnCharacterDisconnect(client, character) | OnCharDisconnect(client, character) | = | OnCharacterDisconnected(character)
CanPlayerUseCharacter(client, character) | CanPlayerUseChar(client, character) | = | CanPlayerLoadCharacter(client, character, previous)
CanPlayerCreateCharacter(client, form) | CanPlayerCreateCharacter(client) | CanPlayerCreateChar(client, form) | CanCreateCharacter(client, form)
CharacterVarChanged(character, name, old, value) | OnCharVarChanged(character, name, old, value) | = | OnCharacterVarChanged(character, name, value)
CharacterLoaded(character) | CharacterLoaded(id) | - | - # Use PlayerLoadedCharacter(client, character).
CharacterPreSave | = | - | - # Store the value with character:SetData when it changes.
GetDefaultCharacterName(client, faction) | GetDefaultCharName(client, faction, form) | = | - # Write FACTION:GetDefaultName(client).
CanPlayerJoinClass(client, index, class) | = | = | CanPlayerBecomeClass(class, client)
PlayerJoinedClass | OnPlayerJoinClass | = | - # Use OnCharacterClassChanged(character, index, oldIndex).
GetSalaryAmount(client, faction) | GetSalaryAmount(client, faction, class) | = | GetSalaryAmount
CanPlayerEarnSalary(client, faction) | - | CanPlayerEarnSalary(client) | CanPlayerEarnSalary

CanPlayerInteractItem(client, action, item, data) | = | = | CanPlayerInteractItem(client, item, action, data)
PlayerInteractItem(client, action, item) | OnPlayerInteractItem(client, action, item) | = | OnPlayerItemAction(client, item, action)
CanTransferItem(item, from, to) | CanItemBeTransfered(item, from, to, client) | = | CanTransferItem(client, item, from, to)
CanPlayerDropItem | = | = | - # Use CanPlayerInteractItem(client, item, action), with the action "drop".
CanPlayerTakeItem | = | = | - # Use CanPlayerInteractItem(client, item, action), with the action "take".
CanPlayerEquipItem | - | CanPlayerEquipItem | - # Use CanPlayerInteractItem, with the action that equips.
CanPlayerUnequipItem | - | CanPlayerUnequipItem | - # Use CanPlayerInteractItem, with the action that unequips.
InventoryItemAdded | - | - | - # Its arguments differ in NutScript and Lilia, and Parallax has none. Use OnPlayerItemTake there.
CanPlayerUseBusiness | = | - | - # There is no business menu. Sell the items through a vendor.
CanPlayerUseDoor | = | = | - # Use PlayerUse(client, entity), and check that it is a door.
ShouldSpawnClientRagdoll(client) | - | ShouldSpawnClientRagdoll(client) | ShouldCreateRagdoll(client, attacker, damage)
GetPlayerDeathSound(client) | = | GetPlayerDeathSound(client, isFemale) | GetPlayerDeathSound(client)
GetPlayerPainSound(client) | = | GetPlayerPainSound(client, cause, isFemale) | GetPlayerPainSound(client, attacker, health, damage)
PlayerModelChanged(client, model, old) | - | PlayerModelChanged(client, model) | -
OnPlayerAreaChanged(client, old, area) | OnPlayerAreaChanged(client, area) | - | -
OnPlayerPurchaseDoor(client, door, isBuying, forChildren) | = | OnPlayerPurchaseDoor(client, door, isBuying) | -
- | StorageOpen(storage) | StorageOpen(storage, isCar) | -

LoadFonts(font, genericFont) | = | - | LoadFonts()
ThirdPersonToggled(old, value) | - | ThirdPersonToggled(value) | -
ShouldDrawCrosshair(client, weapon) | ShouldDrawCrosshair() | ShouldDrawCrosshair(client, weapon) | -
GetCrosshairAlpha(alpha) | GetCrosshairAlpha(alpha, entity) | - | -
WeaponSelectSound(weapon) | = | WeaponSelectSound() | -
BuildBusinessMenu() | BuildBusinessMenu(panel) | - | -
CreateMenuButtons | = | - | - # Add the tab in the shape that the target's own tabs have.

PrePlayerMessageSend(speaker, kind, text, anonymous) | - | - | CanPlayerSendMessage(speaker, kind, text, data)
PostPlayerSay(client, kind, text, anonymous) | PostPlayerSay(client, text, kind, anonymous) | = | PostPlayerSay(client, kind, text)
PlayerMessageSend(speaker, kind, text, anonymous, receivers, raw, data) | PlayerMessageSend(speaker, kind, text, anonymous) | = | PlayerMessageSend(speaker, kind, raw, text, receivers, data)

InitializedSchema | = | = | OnSchemaLoaded | ClockworkSchemaLoaded
InitializedPlugins | = | InitializedModules | OnSchemaLoaded
InitializedConfig(values) | = | InitializedConfig() | OnConfigsLoaded()
OnLoaded | = | ModuleLoaded | OnLoaded
PluginLoaded | = | - | - # Use OnModuleLoaded(module).
PluginShouldLoad | = | - | - # Return false from that module's boot.lua.
DoPluginIncludes | = | DoModuleIncludes | - # Every folder of a module is loaded already.
SaveData | = | = | SaveData | SaveData
LoadData | = | = | LoadData
PostLoadData | = | = | PostLoadData
PopulateCharacterInfo | - | - | - # Use the target's hook for the text over a player, such as GetTargetIDLines.
PopulateItemTooltip | - | - | - # Put the text in the item's description function.

${shared('= = = =', 'CanPlayerAccessDoor DatabaseConnected PostPlayerLoadout')}
${shared('= - - =', 'CanPlayerSpawnContainer CanSaveContainer ContainerRemoved DatabaseConnectionFailed')}
${shared(
  '= = =',
  `CanPlayerThrowPunch CanPlayerTradeWithVendor CanPlayerViewInventory
  IsRecognizedChatType OnItemSpawned OnPickupMoney OnPlayerObserve OnSavedItemLoaded PlayerStaminaLost
  PlayerThrowPunch PlayerUseDoor PostDrawInventory ShouldBarDraw ShouldDeleteSavedItems ShouldHideBars
  WeaponCycleSound`,
)}
${shared(
  '= =',
  `CanDrawAmmoHUD CharacterPostSave CharacterRestored GetMaxPlayerCharacter GetPlayerIcon
  IsPlayerRecognized OnPlayerRestricted OnPlayerUnRestricted OnWipeTables ScreenResolutionChanged`,
)}
${shared(
  '= - =',
  `AdjustStaminaOffset CanPlayerHoldObject CanPlayerKnock GetPlayerPunchDamage OnLocalVarSet
  PlayerStaminaGained ShouldShowPlayerOnScoreboard VoiceToggled`,
)}
${shared(
  '- = =',
  `AdjustCreationData CanOpenBagPanel CanPlayerAccessVendor CanPlayerSpawnStorage CanPlayerUseCommand CheckFactionLimitReached
  CreateDefaultInventory CreateInventoryPanel GetDefaultInventoryType GetDisplayedName InitializedItems InventoryItemAdded
  IsCharRecognized ItemCombine ItemTransfered OnCharFallover OnCharRecognized OnChatReceived PostPlayerInitialSpawn
  SetupQuickMenu ShowPlayerOptions StorageCanTransferItem`,
)}
`);

/** Toward Parallax these are run by a library that the port adds. */
export const PERSISTENCE_HOOKS = ['SaveData', 'LoadData', 'PostLoadData'];

/** The game itself runs these, under any framework. */
export const ENGINE_HOOKS = new Set(
  words(`AcceptInput AdjustMouseSensitivity AllowPlayerPickup CalcMainActivity CalcView CalcViewModelView CanDrive CanEditVariable
  CanExitVehicle CanPlayerEnterVehicle CanPlayerSuicide CanPlayerUnfreeze CanProperty CanTool ChatText ChatTextChanged CheckPassword
  ContextMenuOpen CreateClientsideRagdoll CreateEntityRagdoll CreateMove DoAnimationEvent DoPlayerDeath DrawOverlay DrawPhysgunBeam
  EntityEmitSound EntityFireBullets EntityKeyValue EntityRemoved EntityTakeDamage FinishChat FinishMove GetFallDamage
  GetGameDescription GetMotionBlurValues GravGunOnDropped GravGunOnPickedUp GravGunPickupAllowed GravGunPunt GUIMousePressed
  HUDDrawScoreBoard HUDDrawTargetID HUDPaint HUDPaintBackground HUDShouldDraw Initialize InitPostEntity InputMouseApply KeyPress
  KeyRelease Move NetworkEntityCreated OnContextMenuClose OnContextMenuOpen OnEntityCreated OnNPCKilled OnPhysgunFreeze
  OnPhysgunPickup OnPhysgunReload OnPlayerChangedTeam OnPlayerChat OnPlayerHitGround OnReloaded OnScreenSizeChanged OnSpawnMenuOpen
  PersistenceLoad PersistenceSave PhysgunDrop PhysgunPickup PlayerAuthed PlayerBindPress PlayerButtonDown PlayerButtonUp
  PlayerCanHearPlayersVoice PlayerCanPickupItem PlayerCanPickupWeapon PlayerCanSeePlayersChat PlayerConnect PlayerDeath
  PlayerDeathSound PlayerDeathThink PlayerDisconnected PlayerDroppedWeapon PlayerEndVoice PlayerEnteredVehicle PlayerFootstep
  PlayerGiveSWEP PlayerHurt PlayerInitialSpawn PlayerLeaveVehicle PlayerLoadout PlayerNoClip PlayerPostThink PlayerSay
  PlayerSelectSpawn PlayerSetHandsModel PlayerSetModel PlayerShouldTakeDamage PlayerSilentDeath PlayerSpawn PlayerSpawnedNPC
  PlayerSpawnedProp PlayerSpawnedRagdoll PlayerSpawnedSENT PlayerSpawnedVehicle PlayerSpawnEffect PlayerSpawnNPC PlayerSpawnObject
  PlayerSpawnProp PlayerSpawnRagdoll PlayerSpawnSENT PlayerSpawnSWEP PlayerSpawnVehicle PlayerSpray PlayerStartVoice
  PlayerStepSoundTime PlayerSwitchFlashlight PlayerSwitchWeapon PlayerTick PlayerTraceAttack PlayerUse PopulateToolMenu
  PostCleanupMap PostDrawHUD PostDrawOpaqueRenderables PostDrawTranslucentRenderables PostDrawViewModel PostEntityTakeDamage
  PostPlayerDeath PostPlayerDraw PostRender PostRenderVGUI PreCleanupMap PreDrawHalos PreDrawOpaqueRenderables
  PreDrawTranslucentRenderables PreDrawViewModel PrePlayerDraw PreRender PropBreak RenderScene RenderScreenspaceEffects
  ScaleNPCDamage ScalePlayerDamage ScoreboardHide ScoreboardShow SetupMove SetupPlayerVisibility SetupSkyboxFog SetupWorldFog
  ShouldCollide ShouldDrawLocalPlayer ShowHelp ShowSpare1 ShowSpare2 ShowTeam ShutDown SpawnMenuOpen StartChat StartCommand Think
  Tick TranslateActivity UpdateAnimation VehicleMove VGUIMousePressed WeaponEquip`),
);
