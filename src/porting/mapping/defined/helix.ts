// Written by `npm run gmod -- defines --listing`. The format is in ../defined.ts.
export const helix = `
global client - ACCESS_LABELS BAR_HEIGHT CHAT_RECOGNIZED ICON_RENDER_QUEUE IKON_BUSY IKON_PROCESSING IKON_SOMETHINGWRONG
global client - VENDOR_TEXT ikon
global client DComboBox. ixOpenMenu
global client DMenu. OnMouseWheeled Remove SetFont SetSize ixAddOption ixAddSubMenu ixHide ixInit ixOnMouseWheeled
global client DMenu. ixOpen ixPerformLayout ixRemove
global client DScrollPanel. ixScrollToChild
global client GAMEMODE. BuildBusinessMenu DrawHelixModelView GetInjuredText LoadFonts LoadIntro OnCharacterMenuCreated
global client GAMEMODE. PopulateCharacterInfo PopulateImportantCharacterInfo ScreenResolutionChanged
global client GAMEMODE. ShouldPopulateEntityInfo ShowEntityMenu ShowPlayerOptions
global client chat. ixAddText
global client derma. GetColor SkinFunc
global client ikon. GetIcon haloAdd haloRender init renderHook renderIcon showResult
global client ix. bar gui hud markup playTime
global client ix.bar. Add DrawAction Get Remove actionEnd actionStart actionText delta list totalHeight
global client ix.chat. currentArguments currentCommand history
global client ix.command. Send
global client ix.config. loaded
global client ix.faction. HasWhitelist
global client ix.gui. loading notices
global client ix.hud. DrawAll DrawItemPickup PopulateItemTooltip PopulatePlayerTooltip
global client ix.markup. Parse
global client ix.menu. IsOpen NetworkChoice Open
global client ix.option. Save Set Sync client
global client ix.util. DrawArc DrawBlur DrawBlurAt DrawPrecachedArc DrawText PrecacheArc PushBlur ResetStencilValues
global client ix.util. WrapText cachedMaterials
global server - SetNetVar mysql
global server GAMEMODE. CanAutoFormatMessage CanPlayerCombineItem CanPlayerDropItem CanPlayerHoldObject
global server GAMEMODE. CanPlayerInteractEntity CanPlayerInteractItem CanPlayerTakeItem CharacterPreSave
global server GAMEMODE. DatabaseConnected GetPlayerPainSound GetPreferredCarryAngles InitializedSchema
global server GAMEMODE. OnPlayerUseBusiness PlayerJoinedClass PlayerLoadedCharacter PluginShouldLoad PostCleanupMap
global server GAMEMODE. PostPlayerLoadout PreCleanupMap PrePlayerLoadedCharacter SaveData VoiceDistanceChanged
global server GAMEMODE. VoiceToggled
global server ix. allowedHoldableClasses db
global server ix.allowedHoldableClasses. ix_item ix_money ix_shipment prop_physics prop_physics_multiplayer
global server ix.allowedHoldableClasses. prop_physics_override prop_ragdoll
global server ix.area. Create Remove
global server ix.char. Create Restore RestoreVars
global server ix.command. FindPlayer Parse Run
global server ix.config. GetChangedValues Save Send server
global server ix.date. Initialize ResolveOffset Save Send UpdateTimescale
global server ix.db. AddToSchema Connect InsertSchema LoadTables WipeTables config schema schemaQueue type
global server ix.flag. OnSpawn
global server ix.item. LoadItemByID PerformInventoryAction
global server ix.log. Add AddRaw AddType CallHandler LoadTables Parse RegisterHandler Send handlers types
global server ix.net. list locals
global server ix.option. clients
global server ix.plugin. RunLoadData
global server ix.storage. AddReceiver Close CreateContext InUse InUseBy Open RemoveContext RemoveReceiver Sync
global server mysql. Alter Connect Create Delete Disconnect Drop Escape Insert InsertIgnore IsConnected OnConnected
global server mysql. OnConnectionFailed Queue RawQuery Select SetModule Think Truncate Update
global shared - ALWAYS_RAISED CAMI DOOR_GUEST DOOR_NONE DOOR_OWNER DOOR_TENANT FCAP_CONTINUOUS_USE FCAP_DIRECTIONAL_USE
global shared - FCAP_IMPULSE_USE FCAP_ONOFF_USE FCAP_USE_IN_RADIUS FCAP_USE_ONGROUND FLAG_DANGER FLAG_DEV FLAG_NORMAL
global shared - FLAG_SERVER FLAG_SUCCESS FLAG_WARNING GetNetVar HOLDTYPE_TRANSLATOR HOOKS_CACHE IX_RELOADED L L2
global shared - PLAYER_HOLDTYPE_TRANSLATOR VENDOR_BOTH VENDOR_BUY VENDOR_BUYONLY VENDOR_LEAVE VENDOR_MAXSTOCK
global shared - VENDOR_MODE VENDOR_NOTRADE VENDOR_PRICE VENDOR_SELL VENDOR_SELLANDBUY VENDOR_SELLONLY VENDOR_STOCK
global shared - VENDOR_WELCOME ix ixSoundDuration pon utf8_lc_uc utf8_uc_lc
global shared CAMI. GetPlayersWithAccess GetPrivilege GetPrivileges GetUsergroup GetUsergroups InheritanceRoot
global shared CAMI. PlayerHasAccess RegisterPrivilege RegisterUsergroup SignalSteamIDUserGroupChanged
global shared CAMI. SignalUserGroupChanged SteamIDHasAccess UnregisterPrivilege UnregisterUsergroup UsergroupInherits
global shared GAMEMODE. CanPlayerEquipItem CanPlayerThrowPunch CanPlayerUnequipItem CanPlayerUseBusiness
global shared GAMEMODE. CanPlayerUseCharacter CanTransferItem CharacterLoaded CharacterVarChanged EntityEmitSound
global shared GAMEMODE. GetDefaultCharacterName InitializedConfig OnCharacterCreated OnItemTransferred OnPickupMoney
global shared GAMEMODE. PlayerModelChanged PlayerWeaponChanged StartCommand
global shared hook. SafeRun ixCall
global shared ix. act ammo anim area attributes blurRenderQueue char chat class command config container currency data
global shared ix. date faction flag inventory item lang log menu meta middleclass net option plugin storage tween type
global shared ix. util yaml
global shared ix.act. Register Remove stored
global shared ix.ammo. Register
global shared ix.anim. GetModelClass SetModelClass citizen_female citizen_male fastZombie metrocop overwatch player
global shared ix.anim. vortigaunt zombie
global shared ix.area. AddProperty AddType properties stored types
global shared ix.attributes. LoadFromDir Setup list
global shared ix.char. HookVar New RegisterVar cache loaded varHooks vars
global shared ix.chat. Format Parse Register Send classes
global shared ix.class. CanSwitchTo Get GetPlayers LoadFromDir list
global shared ix.command. Add ExtractArgs FindAll HasAccess list
global shared ix.config. Add ForceSet Get Load Set SetDefault language stored
global shared ix.container. Register stored
global shared ix.currency. Get Set Spawn model plural singular symbol
global shared ix.data. Delete Get Set stored
global shared ix.date. Construct Get GetFormatted GetSerialized current lib start timeScale
global shared ix.faction. Get GetIndex LoadFromDir indices teams
global shared ix.flag. Add list
global shared ix.inventory. Create Get New Register Restore
global shared ix.item. CreateInv Get GetInv Instance Load LoadFromDir New NewInv Register RegisterInv RestoreInv Spawn
global shared ix.item. base instances inventories inventoryTypes list
global shared ix.lang. AddTable LoadFromDir names stored
global shared ix.log. color
global shared ix.meta. character inventory item tool
global shared ix.middleclass. _DESCRIPTION _LICENSE _URL _VERSION class
global shared ix.net. globals
global shared ix.option. Add Get GetAll GetAllByCategories Load SetDefault categories stored
global shared ix.plugin. Get GetHook Initialize Load LoadEntities LoadFromDir SetUnloaded list unloaded
global shared ix.tween. _DESCRIPTION _LICENSE _URL _VERSION easing new
global shared ix.type. array bool character color number optional player steamid string text vector
global shared ix.util. Bind DimColor EmitQueuedSounds ExpandCamelCase FindEmptySpace FindPlayer FindUseEntity
global shared ix.util. FormatStringNamed GetAddress GetCharacters GetMaterial GetStringTime GetTypeFromValue GetUTCTime
global shared ix.util. GridVector Include IncludeDir InstallAnimationMethods IsColor IsUseableEntity
global shared ix.util. MetatableSafeTableMerge Notify NotifyLocalized SanitizeType StringMatches StripRealmPrefix
global shared ix.yaml. Dump Eval Read tokenize version
global shared player_manager. ixTranslateModel
global shared pon. decode encode
global shared string. utf8bytes utf8len utf8lower utf8reverse utf8sub utf8upper
hook client - BuildBusinessMenu CanCreateCharacterInfo CanDrawAmmoHUD CanPlayerViewInventory ChatTextChanged
hook client - ChatboxPositionChanged CreateCharacterInfo CreateCharacterInfoCategory CreateItemInteractionMenu
hook client - CreateMenuButtons DrawCharacterOverview DrawHelixModelView FinishChat GetCharacterDescription
hook client - GetChatPrefixInfo GetDoorInfo LoadIntro MenuSubpanelCreated OnAreaChanged OnCharacterMenuCreated
hook client - OnLocalVarSet PopulateCharacterInfo PopulateEntityInfo PopulateHelpMenu PopulateImportantCharacterInfo
hook client - PopulateItemTooltip PopulatePlayerTooltip PopulateScoreboardPlayerMenu PostChatboxDraw
hook client - PostDrawHelixModelView PostDrawInventory ShouldBarDraw ShouldDisplayArea ShouldHideBars
hook client - ShouldShowPlayerOnScoreboard ShowEntityMenu StartChat UpdateCharacterInfo UpdateCharacterInfoCategory
hook server - CanPlayerCombineItem CanPlayerDropItem CanPlayerEarnSalary CanPlayerTakeItem CanPlayerUseDoor
hook server - DatabaseConnected DatabaseConnectionFailed GetPlayerDeathSound GetPlayerPainSound GetSalaryAmount
hook server - OnCharacterDisconnect OnPlayerAreaChanged OnWipeTables PersistenceLoad PersistenceSave PlayerLoadout
hook server - PlayerUse PlayerUseDoor PostPlayerLoadout PostPlayerSay ShouldPlayerDrowned ShouldRemoveRagdollOnDeath
hook server - ShouldSpawnClientRagdoll
hook shared - AdjustCreationPayload AdjustStaminaOffset CanAutoFormatMessage CanPlayerAccessDoor
hook shared - CanPlayerCreateCharacter CanPlayerEnterObserver CanPlayerEquipItem CanPlayerHoldObject
hook shared - CanPlayerInteractEntity CanPlayerInteractItem CanPlayerJoinClass CanPlayerKnock CanPlayerOpenShipment
hook shared - CanPlayerSpawnContainer CanPlayerThrowPunch CanPlayerTradeWithVendor CanPlayerUnequipItem
hook shared - CanPlayerUseBusiness CanPlayerUseCharacter CanPlayerUseVendor CanProperty CanSaveContainer CanTransferItem
hook shared - CharacterAttributeBoosted CharacterAttributeUpdated CharacterDeleted CharacterHasFlags CharacterLoaded
hook shared - CharacterPostSave CharacterPreSave CharacterRecognized CharacterRestored CharacterVarChanged
hook shared - CharacterVendorTraded ChatboxCreated ColorSchemeChanged ContainerRemoved CreateShipment DoPluginIncludes
hook shared - DrawPlayerRagdoll GetCharacterName GetCrosshairAlpha GetDefaultAttributePoints GetDefaultCharacterName
hook shared - GetMaxPlayerCharacter GetPlayerEntityMenu GetPlayerIcon GetPlayerPunchDamage GetTypingIndicator
hook shared - InitializedChatClasses InitializedConfig InitializedPlugins InitializedSchema InventoryItemAdded
hook shared - InventoryItemRemoved IsCharacterRecognized IsPlayerRecognized IsRecognizedChatType LoadData LoadFonts
hook shared - MessageReceived OnCharacterCreated OnCharacterFallover OnCharacterGetup OnItemSpawned OnItemTransferred
hook shared - OnPAC3PartTransferred OnPickupMoney OnPlayerObserve OnPlayerOptionSelected OnPlayerPurchaseDoor
hook shared - OnPlayerRestricted OnPlayerUnRestricted OnSavedItemLoaded PlayerEnterSequence PlayerInteractEntity
hook shared - PlayerInteractItem PlayerJoinedClass PlayerLeaveSequence PlayerLoadedCharacter PlayerLockedDoor
hook shared - PlayerLockedVehicle PlayerMessageSend PlayerModelChanged PlayerSay PlayerStaminaGained PlayerStaminaLost
hook shared - PlayerThrowPunch PlayerUnlockedDoor PlayerUnlockedVehicle PlayerWeaponChanged PluginLoaded
hook shared - PluginShouldLoad PluginUnloaded PostLoadData PostSetupActs PreCharacterDeleted PrePlayerLoadedCharacter
hook shared - PrePlayerMessageSend SaveData ScreenResolutionChanged SetupActs SetupAreaProperties ShipmentItemTaken
hook shared - ShouldDeleteSavedItems ShouldDrawCrosshair ShouldDrawItemSize ShouldPermakillCharacter
hook shared - ShouldRestoreInventory ThirdPersonToggled VoiceDistanceChanged VoiceToggled WeaponCycleSound
hook shared - WeaponSelectSound
hook shared CAMI. OnPrivilegeRegistered OnPrivilegeUnregistered OnUsergroupRegistered OnUsergroupUnregistered
hook shared CAMI. PlayerHasAccess PlayerUsergroupChanged SteamIDHasAccess SteamIDUsergroupChanged
key shared chat: connect disconnect event ic it looc me notice ooc pm roll w y
key shared config: allowBusiness allowGlobalOOC allowPush allowVoice areaTickTime chatAutoFormat chatColor
key shared config: chatListenColor chatMax chatRange color communityText communityURL containerOpenTime containerSave
key shared config: day defaultMoney doorCost doorLockTime doorSellRatio font genericFont intro inventoryHeight
key shared config: inventoryWidth itemPickupTime loocDelay maxAttributes maxCharacters maxHoldWeight maxNameLength
key shared config: minDescriptionLength minMoneyDropAmount minNameLength month music oocDelay permakill permakillWorld
key shared config: punchStamina runSpeed saveInterval scoreboardRecognition secondsPerMinute spawnTime
key shared config: staminaCrouchRegeneration staminaDrain staminaRegeneration strengthMultiplier thirdperson throwForce
key shared config: vignette voiceDistance walkRatio walkSpeed weaponAlwaysRaised weaponRaiseTime year
key shared log: areaAdd areaRemove buy buydoor cfgSet charCreate charDelete charLoad chat closeContainer command connect
key shared log: containerName containerPassword disconnect inventoryAdd inventoryRemove itemAction itemDestroy money
key shared log: observerEnter observerExit openContainer persist playerDeath playerHurt pluginLoaded pluginUnloaded roll
key shared log: selldoor shipmentOrder shipmentTake spawnEntity spawnProp storageMoneyGive storageMoneyTake undo3dText
key shared log: vendorBuy vendorSell vendorUse
key shared option: 24hourTime altLower alwaysShowBars animationScale chatFontScale chatNotices chatOutline chatPosition
key shared option: chatTabs chatTimestamps cheapBlur disableAnimations escCloseMenu language minimalTooltips
key shared option: noticeDuration noticeMax observerESP observerTeleportBack openBags showIntro thirdpersonClassic
key shared option: thirdpersonDistance thirdpersonEnabled thirdpersonHorizontal thirdpersonVertical
method client entity: CanOverrideView GetEntityMenu
method client panel: CreateAnimation GetTweenAnimation IsPlayingTweenAnimation SetHelixTooltip StopAnimations
method server character: AddBoost Ban GiveFlags JoinClass Kick KickClass Recognize RemoveBoost Save SetAttrib
method server character: SetAttributes SetClass SetData SetDesc SetDescription SetFaction SetFlags SetInv SetInventory
method server character: SetModel SetMoney SetName SetVar Setup Sync TakeFlags UpdateAttrib
method server engine: Add Ban GetEntity Kick SetFlags SetModel SetName SetVar Setup Spawn
method server entity: BlastDoor ClearNetVars ConsumeStamina CreateServerRagdoll ForceSequence GetBlocker LeaveSequence
method server entity: LoadData OnOptionSelected PerformInteraction RemoveDoorAccessData RequestString RestoreStamina
method server entity: SaveData SendNetVar SetAction SetData SetLocalVar SetNetVar SetRagdolled SetRestricted
method server entity: SetWepRaised SetWhitelisted SyncVars ToggleWepRaised ixGive ixSelectWeapon ixSetModel
method server inventory: Add GetShouldSave SendSlot SetShouldSave Sync
method server item: GetEntity Spawn Transfer
method shared character: DoesRecognize GetAttribute GetAttributes GetBoost GetBoosts GetClass GetCreateTime GetData
method shared character: GetDesc GetDescription GetFaction GetFlags GetID GetInv GetInventory GetLastJoinTime GetModel
method shared character: GetMoney GetName GetPlayer GetSchema GetSteamID GetVar GiveMoney HasFlags HasMoney TakeMoney
method shared engine: Call GetClass GetFlags GetID GetItems GetMaterial GetModel GetName GetOwner GetPlayer GetSize
method shared engine: GetSkin GetVar Initialize Remove SetOwner SetSize
method shared entity: CanShootWeapon ChatNotify ChatNotifyLocalized CheckDoorAccess DoStaredAction GetArea GetChar
method shared entity: GetCharacter GetClassData GetData GetDoorPartner GetItemDropPos GetLocalVar GetNetVar GetPlayTime
method shared entity: HasWhitelist IsChair IsDoor IsFemale IsInArea IsLocked IsRunning IsWepRaised Notify
method shared entity: NotifyLocalized ResetBodygroups SteamName
method shared inventory: AddReceiver CanItemFit FindEmptySlot FindError GetBags GetFilledSlotCount GetID GetItemAt
method shared inventory: GetItemByID GetItemCount GetItems GetItemsByBase GetItemsByID GetItemsByUniqueID GetOwner
method shared inventory: GetReceivers GetSize HasItem HasItemOfBase HasItems Initialize IsInstanceOf Iter OnCheckAccess
method shared inventory: Print PrintAll Remove RemoveReceiver SetOwner SetSize
method shared item: Call GetCharacterID GetData GetDescription GetID GetMaterial GetModel GetName GetOwner GetPlayerID
method shared item: GetSkin Hook PostHook Print PrintData Remove SetData
method shared scripted: AddAttachment AddOutfit AddStock CanAccess CanBuyFromPlayer CanEquipOutfit CanSellToPlayer
method shared scripted: CanTransfer CreateBubble GetAmount GetAxisAlignedBoundingBox GetCharacterID GetData
method shared scripted: GetDeliveryTime GetDescription GetDisplayName GetEntityMenu GetInventory GetItemCount GetItemID
method shared scripted: GetItemTable GetLocked GetMoney GetNoBubble GetPlayerID GetPrice GetStock GiveMoney HasMoney
method shared scripted: Hook InitPhysObj OnEquipped OnInstanced OnLoadout OnPopulateEntityInfo OnRegistered OnRemoved
method shared scripted: OnSave OnSendData OnTransferred OnUnequipped OpenInventory PopulateTooltip PostHook Print
method shared scripted: PrintData RemoveAttachment RemoveOutfit RemovePAC RemovePart SetAmount SetAnim SetData
method shared scripted: SetDeliveryTime SetDescription SetDisplayName SetInventory SetItem SetItemID SetItems SetMoney
method shared scripted: SetNoBubble SetStock ShouldRestoreBodygroups ShouldRestoreSubMaterials TakeMoney TakeStock
method shared scripted: Transfer Unequip WearPAC
panel shared - ixArea ixAreaEdit ixAreaEntry ixAttributeBar ixBusiness ixBusinessCheckout ixBusinessItem ixCategoryPanel
panel shared - ixCharMenu ixCharMenuButtonList ixCharMenuCarousel ixCharMenuLoad ixCharMenuMain ixCharMenuNew
panel shared - ixCharMenuPanel ixCharacterInfo ixChatMessage ixChatbox ixChatboxAutocomplete ixChatboxAutocompleteEntry
panel shared - ixChatboxEntry ixChatboxHistory ixChatboxPrefix ixChatboxPreview ixChatboxTabButton ixChatboxTabCustomize
panel shared - ixChatboxTabs ixCheckBox ixClassPanel ixClasses ixConfigManager ixCredits ixCreditsLogo ixCreditsNametag
panel shared - ixCreditsRow ixCreditsSpecials ixDeathScreen ixDoorMenu ixEntityMenu ixEntityMenuButton ixEntityMenuList
panel shared - ixHelpMenu ixHelpMenuCategories ixIconTextEntry ixInfoBar ixInfoBarManager ixIntro ixInventory ixItemIcon
panel shared - ixLabel ixListRow ixMenu ixMenuButton ixMenuSelectionButton ixMenuSelectionList ixModelPanel ixNotice
panel shared - ixNoticeBar ixNoticeManager ixNumSlider ixPluginManager ixScoreboard ixScoreboardFaction ixScoreboardIcon
panel shared - ixScoreboardRow ixSegmentedProgress ixSettings ixSettingsRow ixSettingsRowArray ixSettingsRowBool
panel shared - ixSettingsRowColor ixSettingsRowColorPicker ixSettingsRowNumber ixSettingsRowNumberEntry
panel shared - ixSettingsRowString ixShipment ixSlider ixSpawnIcon ixStorageMoney ixStorageView ixSubpanel
panel shared - ixSubpanelParent ixTextEntry ixTooltip ixTooltipMinimal ixTooltipMinimalRow ixTooltipRow ixVendor
panel shared - ixVendorEditor ixVendorFactionEditor ixVendorItem ix_icon_editor
`;
