// Written by `npm run gmod -- defines --listing`. The format is in ../defined.ts.
export const lilia = `
global client - AdminStickIsOpen AdminStickMenuOpenTime AdminStickWarnings BShadows Derma_SetCvar_Safe OrganizeNotices
global client - _liaDermaMenuOverride normalizeCornerRadii
global client BShadows. BeginShadow DrawShadowTexture EndShadow
global client DarkRP. textWrap
global client GAMEMODE. CharListLoaded CharLoaded DermaSkinChanged DrawCharInfo DrawEntityInfo DrawLiliaModelView
global client GAMEMODE. GetInjuredText GetMainMenuPosition ItemShowEntityMenu OnChatReceived ShouldDrawEntityInfo
global client GAMEMODE. TooltipInitialize TooltipLayout TooltipPaint VoiceToggled
global client chat. liaAddText
global client lia. adminStickMapState bar camera derma mapConfigurerState markup menu view webimage websound
global client lia.Inventory. show
global client lia.admin. execCommand
global client lia.adminStickMapState. cachedPositions lastRequest modeIndex removalMenuOpen typeIndex
global client lia.bar. add counter delta drawAction drawAll drawBar get list remove values
global client lia.camera. applyFreelookToAngles beginFreelook buildFreelookBodyView buildRealisticView calcView
global client lia.camera. canOverrideView canStartAutomaticFreelook canUseFreelook canUseRealisticView endFreelook
global client lia.camera. getFirstPersonHeadBoneChildren getFirstPersonHeadBones getFreelookHeadPoseParameters
global client lia.camera. getParentAttachmentNames hasFreelookMouseInput isCharacterMenuOpen isHeadAttachmentName
global client lia.camera. isHeadBodygroupName isHeadwearModel isHoldingFreelookBind isInSights isPlayerStationary
global client lia.camera. isUsingThirdPersonCamera resetFreelookState setFirstPersonHeadBodygroupsHidden
global client lia.camera. setFirstPersonHeadHidden setFirstPersonHeadwearHidden setManualFreelook
global client lia.camera. shouldDrawBodyForFreelook shouldHideFirstPersonChildEntity shouldSuppressRealisticView
global client lia.camera. updateFreelookHead
global client lia.chat. persistedMessages
global client lia.color. adjust applyTheme calculateNegativeColor darken getCurrentTheme getCurrentThemeName
global client lia.color. getMainColor isColor isTransitionActive lerp register returnMainAdjustedColors
global client lia.color. startThemeTransition testThemeTransition theme transition
global client lia.command. openArgumentPrompt send
global client lia.darkrp. textWrap
global client lia.derma. BLUR Circle MANUAL_COLOR NO_BL NO_BR NO_TL NO_TR Rect SHAPE_CIRCLE SHAPE_FIGMA SHAPE_IOS Types
global client lia.derma. animateAppearance approachExp baseFuncs circle clampMenuPosition createTableUI dermaMenu draw
global client lia.derma. drawBlackBlur drawBlur drawBlurAt drawBoxWithText drawCircle drawCircleMaterial
global client lia.derma. drawCircleOutlined drawCircleTexture drawEntText drawGradient drawMaterial drawOutlined
global client lia.derma. drawShadows drawShadowsEx drawShadowsOutlined drawSurfaceTexture drawText drawTextOutlined
global client lia.derma. drawTexture drawTip easeInOutCubic easeOutCubic entsScales interactionTooltip openOptionsMenu
global client lia.derma. optionsMenu radialMenu rect requestArguments requestBinaryQuestion requestButtons
global client lia.derma. requestColorPicker requestDropdown requestOptions requestPlayerSelector requestPopupQuestion
global client lia.derma. requestString setDefaultShape setFlag shadowText skinFunc wrapText
global client lia.dialog. openCustomizationUI openNodeEditor submitConfiguration
global client lia.doors. updateCachedData
global client lia.inventory. show showDual
global client lia.keybind. buildReservedKeys get isKeyReserved load save
global client lia.mapConfigurerState. cachedPositions lastRequest modeIndex removalMenuOpen typeIndex
global client lia.markup. _NAME parse
global client lia.menu. add drawAll getActiveMenu list onButtonPressed
global client lia.notices. notifyAdminLocalized notifyErrorLocalized notifyInfoLocalized notifyMoneyLocalized
global client lia.notices. notifySuccessLocalized notifyWarningLocalized receiveNotify receiveNotifyL
global client lia.playerinteract. openMenu
global client lia.util. DrawTextOutlined DrawTip ShadowText animateAppearance approachExp clampMenuPosition
global client lia.util. createTableUI drawBlackBlur drawBlur drawBlurAt drawESPStyledText drawEntInfoBox drawEntText
global client lia.util. drawGradient drawLookText drawText drawTexture easeInOutCubic easeOutCubic entsScales
global client lia.util. openOptionsMenu removeFeaturePosition requestArguments setFeaturePosition skinFunc wrapText
global client lia.view. begin close getEntity rotate setModel shouldHidePlayer
global client lia.webimage. clearCache download get getStats register stored
global client lia.websound. clearCache download get getStats playButtonSound register stored
global client lia.workshop. hasContentToDownload mountContent remountContent serverIds
global client string. utf8bytes utf8len utf8reverse utf8sub
global server - ClientAddText ClientAddTextShadowed StaffAddTextShadowed
global server DarkRP. findEmptyPos isEmpty notify
global server GAMEMODE. CanItemBeTransfered CanPlayerDropItem CanPlayerEquipItem CanPlayerHoldObject
global server GAMEMODE. CanPlayerInteractItem CanPlayerTakeItem CanPlayerUseChar CharPreSave CreateDefaultInventory
global server GAMEMODE. CreateSalaryTimers DatabaseConnected GetEntitySaveData GetPlayerDeathSound GetPlayerPainSound
global server GAMEMODE. InitializedSchema LoadData OnDatabaseLoaded OnEntityLoaded OnPickupMoney OnVoiceTypeChanged
global server GAMEMODE. PlayerLoadedChar PostCleanupMap PostPlayerLoadout PreCleanupMap PrePlayerLoadedChar SaveData
global server GAMEMODE. SetupBotPlayer SetupDatabase UpdateEntityPersistence
global server lia. db log staffCharacterFlags staffCharacterPermissions
global server lia.Inventory. add addAccessRule addItem canAccess delete destroy getRecipients initializeStorage instance
global server lia.Inventory. loadItems onInstanced onItemsLoaded onLoaded remove removeAccessRule removeItem
global server lia.Inventory. restoreFromStorage setData sync syncData syncItemAdded
global server lia.admin. addPermission hasChanges notifyAdmin removePermission serverExecCommand setPlayerUsergroup
global server lia.admin. setSteamIDUsergroup sync
global server lia.attribs. setup
global server lia.char. cleanUpForPlayer create delete getCharBanned loadSingleCharacter restore setCharDatabase
global server lia.char. unloadCharacter unloadUnusedCharacters
global server lia.chat. send
global server lia.command. parse run
global server lia.config. getChangedValues load reset save send
global server lia.currency. spawn
global server lia.darkrp. findEmptyPos isEmpty notify
global server lia.data. decode decodeAngle decodeVector delete deserialize encodetable get getPersistence
global server lia.data. loadPersistence loadPersistenceData loadTables savePersistence serialize set
global server lia.db. addDatabaseFields bulkInsert bulkUpsert connect convertDataType count createColumn createSnapshot
global server lia.db. createTable delete ensureIndexes escape escapeIdentifier exists fieldExists getCharacterTable
global server lia.db. getTables insertOrIgnore insertTable loadSnapshot loadTables modules prepared query queryQueue
global server lia.db. removeColumn removeTable select selectOne selectWithCondition tableExists transaction updateTable
global server lia.db. upsert waitForTablesToLoad wipeTables
global server lia.dialog. ensureGeneratedDialogType getOriginalNPCData loadGeneratedDialogs openDialog registerNPC
global server lia.dialog. saveGeneratedDialogs syncDialogs syncToClients
global server lia.doors. addPreset cleanupCorruptedData getPreset setCachedData setData syncAllDoorsToClient
global server lia.doors. syncDoorData verifyDatabaseSchema
global server lia.flag. onSpawn
global server lia.inventory. checkOverflow cleanUpForCharacter deleteByID getAllStorage getAllTrunks getStorage getTrunk
global server lia.inventory. instance loadAllFromCharID loadByID loadFromDefaultStorage registerStorage registerTrunk
global server lia.item. deleteByID instance loadItemByID loadWeaponOverrides loadWeaponRuntimeOverrides restoreInv
global server lia.item. setItemDataByID spawn
global server lia.log. add addType getString types
global server lia.net. checkBadType ready setNetVar writeBigTable
global server lia.playerinteract. addAction addInteraction hasChanges sync
global server lia.util. findEmptySpace sendTableUI
global server lia.workshop. addWorkshop cache gather send
global shared - DOOR_GUEST DOOR_NONE DOOR_OWNER DOOR_TENANT DarkRP FACTION_STAFF InventoryRegistered L LiliaVendors
global shared - REJECTION_HANDLER_ID RPExtraTeams UNHANDLED_PROMISES VENDOR_BUYONLY VENDOR_BUYPRICE VENDOR_LEAVE
global shared - VENDOR_MAXSTOCK VENDOR_MODE VENDOR_NOTRADE VENDOR_PRICE VENDOR_SELLANDBUY VENDOR_SELLONLY
global shared - VENDOR_SELLPRICE VENDOR_STOCK VENDOR_WELCOME deferred getPrivilegeCategory lia liaSoundDuration
global shared - netstream pon
global shared DarkRP. createCategory createEntity defineChatCommand definePrivilegedChatCommand formatMoney
global shared DarkRP. removeChatCommand
global shared GAMEMODE. GetAttributeMax GetAttributeStartingMax GetMaxStartingAttributePoints GetModelGender
global shared GAMEMODE. OnCharVarChanged
global shared deferred. all any each filter fold isPromise map new reject resolve some
global shared lia. Inventory NetProfiler UpdateCheckDone admin attribs bootstrap char chat class color command config
global shared lia. currency darkrp data debug dialog doors error faction flag font gui information inventory isReloading
global shared lia. item keybind lang loader meta module net notices option playerinteract relaydiscordMessage
global shared lia. reloadInProgress time util vendor warning workshop
global shared lia.Inventory. addDataProxy configure data extend getData getFirstItemOfType getID getItemCount getItems
global shared lia.Inventory. getItemsByUniqueID getItemsOfType getType hasItem id items new onDataChanged register
global shared lia.Inventory. tostring
global shared lia.admin. DefaultGroups _lastSyncGroupCount _lastSyncPrivilegeCount applyInheritance applyPunishment
global shared lia.admin. canUseDebugProperties clearPrivilegeCategoryCache createGroup externalPrivilegeIDsByName
global shared lia.admin. externalPrivilegeNames getCommandPrivilegeID getDefaultUserGroup getExternalPrivilegeName
global shared lia.admin. getUsergroupIcon groups hasAccess isProtectedStaffTarget isValidGroup load missingGroups
global shared lia.admin. normalizePrivilege notifyProtectedStaffTarget privilegeAliases privilegeCategories
global shared lia.admin. privilegeDescriptions privilegeNames privileges registerPrivilege removeGroup renameGroup save
global shared lia.admin. shouldShowUsergroupIcons unregisterPrivilege
global shared lia.attribs. list loadFromDir register
global shared lia.char. addCharacter getAll getBySteamID getCharData getCharDataRaw getCharacter getOwnerByID
global shared lia.char. getTeamColor hookVar isLoaded loaded new pendingRequests registerVar removeCharacter varHooks
global shared lia.char. vars
global shared lia.chat. classes parse register timestamp
global shared lia.class. canBe get getBodygroups getMergedBodygroups getPlayerCount getPlayers hasWhitelist list
global shared lia.class. loadFromDir register retrieveClass retrieveJoinable
global shared lia.color. getAllThemes registerTheme stored themes
global shared lia.command. add buildSyntaxFromArguments extractArgs findPlayer hasAccess list
global shared lia.config. add forceSet get getDisplayCategory getDisplayDesc getDisplayName getOptions lastSyncedValues
global shared lia.config. localizeValue set setDefault stored
global shared lia.currency. get plural singular symbol
global shared lia.darkrp. createCategory createEntity formatMoney
global shared lia.data. addEquivalencyMap equivalencyMaps getEquivalencyMap stored
global shared lia.dialog. clientHashes configurations entityUsesGeneratedDialog factionMatchesRequirement
global shared lia.dialog. findGeneratedNode generatedDialogSelectionID generatedDialogSelectionName
global shared lia.dialog. getAvailableConfigurations getCompatibleDialogOptions getConfiguration
global shared lia.dialog. getFactionRequirementDisplay getGeneratedChildNodes getGeneratedDialogTypeID
global shared lia.dialog. getGeneratedStartNode getNPCData isConversationDialogData isDialogCompatibleWithEntity
global shared lia.dialog. isDialogNPCEntity isGeneratedDialogData isGeneratedDialogSelection isTableEqual
global shared lia.dialog. openConfigurationPicker parseFactionRequirementTokens registerConfiguration
global shared lia.dialog. resolveDialogTypeIdentifier serializeFactionRequirementTokens stored
global shared lia.doors. AccessLabels defaultValues getCachedData getData getDoorDefaultValues presets stored
global shared lia.faction. cacheModels formatModelData get getAll getAllowedBodygroups getAllowedSkins
global shared lia.faction. getBodygroupNameToIndex getBodygroupWhitelistRule getCategories getCharacterCreationClass
global shared lia.faction. getCharacterCreationModelChoices getCharacterCreationModelInfo
global shared lia.faction. getCharacterCreationModelSource getClasses getDefaultAllowedSkinForFaction getDefaultClass
global shared lia.faction. getIndex getModelCustomizationAllowed getModelData getModelsFromCategory getPlayerCount
global shared lia.faction. getPlayers hasWhitelist indices isBodygroupValueAllowed isFactionCategory isModelUsable
global shared lia.faction. isSkinAllowedForFaction jobGenerate loadFromDir normalizeSkinValue register teams
global shared lia.flag. add list
global shared lia.font. getAvailableFonts getBoldFontName loadFonts register registerFonts stored
global shared lia.inventory. dualInventoryOpen instances new newType storage types
global shared lia.item. WeaponOverrides WeaponRuntimeOverrides WeaponsBlackList addRarities addWeaponOverride
global shared lia.item. addWeaponToBlacklist applyRuntimeOverridePath applyWeaponOverride base createInv get
global shared lia.item. getInstancedItemByID getInv getItemByID getItemDataByID getRuntimeValue holdTypeSizeMapping
global shared lia.item. instances inventories inventoryTypes isItem itemEntities list load loadFromDir
global shared lia.item. localizeDefinition new newInv overrideItem pendingOverrides pendingRegistrations rarities
global shared lia.item. register registerInv registerItem
global shared lia.keybind. add getDisplayCategory getDisplayDescription localizeValue stored
global shared lia.lang. addTable cache cleanupCache clearCache generateCacheKey getLanguages getLocalizedString
global shared lia.lang. loadFromDir names resolveToken stored
global shared lia.loader. checkForUpdates include includeDir includeEntities includeGroupedDir initializeGamemode
global shared lia.meta. character item
global shared lia.module. get initialize list load loadFromDir
global shared lia.net. addToCache buffers cache getNetVar globals isCacheHit locals profiler readBigTable registry sendq
global shared lia.notices. notify notifyLocalized
global shared lia.option. add get getDisplayCategory getDisplayDesc getDisplayName getOptions load localizeValue save
global shared lia.option. set stored
global shared lia.playerinteract. _lastSyncCategoryCount _lastSyncInteractionCount categories getActions
global shared lia.playerinteract. getCategorizedOptions getInteractions isWithinRange stored
global shared lia.time. formatDHM getDate getHour timeSince toNumber
global shared lia.util. applyBodygroups canFit featurePositionTypes findFaction findPlayer findPlayerBySteamID
global shared lia.util. findPlayerBySteamID64 findPlayerEntities findPlayerItems findPlayerItemsByClass findPlayersInBox
global shared lia.util. findPlayersInSphere formatStringNamed generateRandomName getAdmins getBySteamID getMaterial
global shared lia.util. normalizeBodygroupKey normalizeBodygroups playerInRadius positionCallbacks
global shared lia.util. requestEntityInformation resolveBodygroupIndex resolveBodygroups setPositionCallback
global shared lia.util. stringMatches
global shared lia.vendor. addPreset defaults editor getAllVendorData getPreset getVendorProperty presets
global shared lia.vendor. setVendorProperty stored syncVendorProperty
global shared lia.workshop. ids known
global shared netstream. Hook Split Start
global shared pon. decode encode
hook client - AddBarField AddSection AddTextField AddToAdminStickHUD AdminStickAddModels AttachPart CanDeleteChar
hook client - CanDisplayCharInfo CanDrawEntityHoverInfo CanOpenBagPanel CanPlayerChooseWeapon CanPlayerOpenScoreboard
hook client - CanPlayerViewInventory CanRunItemAction CharListLoaded CharListUpdated CharMenuClosed CharMenuOpened
hook client - ChatAddText ChatTextChanged ChatboxPanelCreated ChatboxTextAdded ConfigureCharacterCreationSteps
hook client - CreateChatboxPanel CreateInformationButtons DisplayPlayerHUDInformation DoorDataReceived DrawCharInfo
hook client - DrawEntityInfo DrawItemEntityInfo DrawLiliaModelView DrawPlayerInfoBackground F1MenuClosed F1MenuOpened
hook client - FilterCharModels FilterDoorInfo FinishChat FreelookToggled GetAdminESPTarget GetAdminStickLists
hook client - GetCharacterCreateButtonTooltip GetCharacterCreationSummary GetCharacterDisconnectButtonTooltip
hook client - GetCharacterDiscordButtonTooltip GetCharacterLoadButtonTooltip GetCharacterLoadMainButtonTooltip
hook client - GetCharacterMountButtonTooltip GetCharacterReturnButtonTooltip GetCharacterStaffButtonTooltip
hook client - GetCharacterWorkshopButtonTooltip GetDisplayedDescription GetDoorInfoForAdminStick GetInjuredText
hook client - GetMainMenuPosition GetNPCDialogOptions GetRespawnScreenCause InteractionMenuClosed InteractionMenuOpened
hook client - InterceptClickItemIcon InventoryDataChanged InventoryDeleted InventoryInitialized InventoryItemAdded
hook client - InventoryItemIconCreated InventoryPanelCreated IsRecognizedChatType ItemDataChanged ItemDeleted
hook client - ItemInitialized ItemPaintOver ItemQuantityChanged ItemShowEntityMenu KickedFromChar
hook client - LiliaModelPanelPostDrawModel LoadCharInformation LoadMainMenuInformation ModifyCharacterCreationSummary
hook client - ModifyCharacterModel ModifyScoreboardModel OnAdminStickMenuClosed OnCharNetVarChanged
hook client - OnCharacterCreationModelIconSet OnChatReceived OnCreateItemInteractionMenu OnCreateStoragePanel
hook client - OnLocalVarSet OnModelPanelSetup OnOpenVendorMenu OnRequestItemTransfer OnRespawnKeyPressed
hook client - OnWeaponOverridesBulkSynced OnWeaponRuntimeOverridesBulkSynced OnlineStaffDataReceived OpenAdminStickUI
hook client - PlayerEndVoice PopulateAdminStick PopulateAdminTabs PopulateConfigurationButtons
hook client - PopulateFactionRosterOptions PostDrawInventory PreFreelookToggle RemovePart ResetCharacterPanel
hook client - ScoreboardClosed ScoreboardOpened ScoreboardRowCreated ScoreboardRowRemoved SetupQuickMenu
hook client - ShouldAllowScoreboardOverride ShouldBarDraw ShouldDisableThirdperson ShouldDrawAmmo ShouldDrawCrosshair
hook client - ShouldDrawEntityInfo ShouldDrawPlayerInfo ShouldDrawWepSelect ShouldHideBars ShouldMenuButtonShow
hook client - ShouldRespawnScreenAppear ShouldShowClassOnScoreboard ShouldShowFactionOnScoreboard
hook client - ShouldShowPlayerOnScoreboard ShouldShowQuickMenu ShowPlayerOptions SpawnlistContentChanged StartChat
hook client - StorageOpen StorageUnlockPrompt TooltipInitialize TooltipLayout TooltipPaint VendorClassUpdated
hook client - VendorEdited VendorExited VendorFactionBuyScaleUpdated VendorFactionSellScaleUpdated VendorFactionUpdated
hook client - VendorItemBuyPriceUpdated VendorItemMaxStockUpdated VendorItemModeUpdated VendorItemSellPriceUpdated
hook client - VendorItemStockUpdated VendorMessagesUpdated VendorOpened VendorPropertyUpdated VendorSynchronized
hook client - WeaponCycleSound WeaponSelectSound WebImageDownloaded WebSoundDownloaded
hook server - AdjustCreationData CanInviteToClass CanInviteToFaction CanItemBeTransfered CanManageFilteredWords
hook server - CanPersistEntity CanPickupMoney CanPlayerAccessVendor CanPlayerDropItem CanPlayerEarnSalary
hook server - CanPlayerEquipItem CanPlayerLock CanPlayerRespawn CanPlayerRotateItem CanPlayerSeeLogCategory
hook server - CanPlayerSeeLogs CanPlayerSpawnStorage CanPlayerSwitchChar CanPlayerTakeItem CanPlayerTradeWithVendor
hook server - CanPlayerUnequipItem CanPlayerUnlock CanPlayerUseAmmoBox CanPlayerUseChar CanPlayerUseDoor CanSaveData
hook server - CharDeleted CharForceRecognized CharListEntry CheckFactionLimitReached DoorLockToggled GetBotModel
hook server - GetDamageScale GetEntitySaveData GetItemDropModel GetMoneyModel GetNPCRelations GetPlayerDeathSound
hook server - GetPlayerPainSound GetPlayerRespawnLocation GetPlayerSpawnLocation GetPrestigePayBonus GetSalaryAmount
hook server - ItemCombine ItemDraggedOutOfInventory ItemTransfered LoadData OnAmmoBoxUsed OnCharCreated OnCharDisconnect
hook server - OnCharTradeVendor OnCheaterCaught OnDatabaseLoaded OnDeathSoundPlayed OnDialogNPCTypeSet OnEntityCreated
hook server - OnEntityLoaded OnEntityPersistUpdated OnEntityPersisted OnItemSpawned OnLoadTables OnPainSoundPlayed
hook server - OnPickupMoney OnPlayerObserve OnSalaryAdjust OnSalaryGiven OnSavedItemLoaded OnServerLog OnTicketClaimed
hook server - OnTicketClosed OnTicketCreated OnVendorEdited OverrideVoiceHearingStatus PlayerAccessVendor
hook server - PlayerCheatDetected PlayerLiliaDataLoaded PlayerLoadedChar PlayerSay PlayerShouldPermaKill
hook server - PlayerSpawnPointSelected PlayerUseDoor PostBotSetup PostDoorDataLoad PostLoadData PostPlayerInitialSpawn
hook server - PostPlayerLoadedChar PostPlayerLoadout PostPlayerSay PostScaleDamage PreDoorDataSave PrePlayerLoadedChar
hook server - PreSalaryGive PreScaleDamage SetupBotPlayer ShouldDataBeSaved ShouldDeleteSavedItems ShouldEntityLoad
hook server - ShouldEntitySave ShouldOverrideSalaryTimers ShouldPlayDeathSound ShouldPlayPainSound ShouldSaveItem
hook server - ShouldSpawnClientRagdoll ShouldUseMapSpawns StorageCanTransferItem StorageEntityRemoved StorageRestored
hook server - TicketSystemClaim TicketSystemClose TrackOfflineFactionTransfer VendorTradeEvent WarningRemoved
hook shared - AddReservedKeybinds AddWarning AdjustStaminaOffset AdminPrivilegesUpdated BagInventoryReady
hook shared - BagInventoryRemoved CanCharBeTransfered CanOutfitChangeModel CanPerformVendorEdit CanPlayerAccessDoor
hook shared - CanPlayerCreateChar CanPlayerHoldObject CanPlayerInteractItem CanPlayerJoinClass CanPlayerKnock
hook shared - CanPlayerModifyConfig CanPlayerThrowPunch CanPlayerUseCommand CanTakeEntity CharCleanUp CharHasFlags
hook shared - CharListExtraDetails CharLoaded CharPostSave CharPreSave CharRestored ChatParsed CollectDoorDataFields
hook shared - CommandAdded CommandRan ConfigChanged CreateDefaultInventory CreateInventoryPanel CreateMenuButtons
hook shared - CreateSalaryTimers DatabaseConnected DermaSkinChanged DiscordRelaySend DiscordRelayUnavailable
hook shared - DiscordRelayed DoModuleIncludes DoorEnabledToggled DoorHiddenToggled DoorOwnableToggled DoorPriceSet
hook shared - DoorTitleSet ForceRecognizeRange GetAttributeMax GetAttributeStartingMax GetCharMaxStamina
hook shared - GetDefaultCharDesc GetDefaultCharName GetDefaultInventorySize GetDefaultInventoryType GetDisplayedName
hook shared - GetHandsAttackSpeed GetMainCharacterID GetMaxPlayerChar GetMaxStartingAttributePoints GetModelGender
hook shared - GetOOCDelay GetPlayTime GetPlayerPunchDamage GetPlayerPunchRagdollTime GetPriceOverride GetRagdollTime
hook shared - GetUsergroupIcon GetWeaponName HandleItemTransferRequest InitializeStorage InitializedConfig
hook shared - InitializedItems InitializedKeybinds InitializedModules InitializedOptions InitializedSchema
hook shared - InventoryClosed InventoryItemRemoved InventoryOpened IsCharFakeRecognized IsCharRecognized
hook shared - IsCharacterCreationOverridden IsSuitableForTrunk ItemDefaultFunctions ItemFunctionCalled KeyLock KeyUnlock
hook shared - LiliaLoaded LiliaNoticeOverride NetVarChanged OnAdminSystemLoaded OnCharAttribBoosted OnCharAttribUpdated
hook shared - OnCharDelete OnCharFallover OnCharFlagsGiven OnCharFlagsTaken OnCharGetup OnCharKick OnCharPermakilled
hook shared - OnCharRecognized OnCharVarChanged OnConfigUpdated OnCreateDualInventoryPanels OnDataSet OnItemAdded
hook shared - OnItemCreated OnItemOverridden OnItemRegistered OnLocalizationLoaded OnNPCTypeSet OnOOCMessageSent
hook shared - OnPlayerDroppedItem OnPlayerInteractItem OnPlayerJoinClass OnPlayerLostStackItem OnPlayerPurchaseDoor
hook shared - OnPlayerRotateItem OnPlayerSwitchClass OnPlayerTakeItem OnPrivilegeRegistered OnPrivilegeUnregistered
hook shared - OnSetUsergroup OnThemeChanged OnTransferred OnUsergroupCreated OnUsergroupPermissionsChanged
hook shared - OnUsergroupRemoved OnUsergroupRenamed OnVoiceTypeChanged OnWeaponOverrideUpdated
hook shared - OnWeaponRuntimeOverrideUpdated OpenCharacterMenuOverride OptionAdded OptionChanged OptionReceived
hook shared - OverrideFactionDesc OverrideFactionModelCustomization OverrideFactionModels OverrideFactionName
hook shared - OverrideSpawnTime PaintItem PersistenceLoad PersistenceSave PlayerBodyGroupChanged PlayerDeath
hook shared - PlayerGagged PlayerLoadout PlayerMessageSend PlayerModelChanged PlayerMuted PlayerStaminaGained
hook shared - PlayerStaminaLost PlayerThrowPunch PlayerUngagged PlayerUnmuted PostLoadFonts PreCharDelete PreLiliaLoaded
hook shared - PrePlayerInteractItem RefreshFonts RunAdminSystemCommand SaveData SetupBagInventoryAccessRules
hook shared - SetupDatabase SetupPlayerModel ShouldShowCharVarInCreation StorageInventorySet SuppressHint SyncCharList
hook shared - ThirdPersonToggled TrackFactionTransfer UpdateEntityPersistence VoiceToggled WarningIssued
key shared chat: actions adminchat coinflip event eventlocal globalme help ic it itclose itfar looc me meclose mefar
key shared chat: mefarfar ooc pm roll w y
key shared config: ActsActive AdminConsoleNetworkLogs AdminOnlyNotification AllowKeybindEditing AllowPMs AltsDisabled
key shared config: AmericanTimeStamps AmmoDrawEnabled AutoAmmoItemGeneration AutoWeaponItemGeneration BackgroundURL
key shared config: BlockPackURLoad BodyGrouperModel CarEntryDelayEnabled CarRagdoll CharMenuBGInputDisabled
key shared config: CharacterDataSaveInterval CharacterSwitchCooldownTimer ChatSizeDiff ClassDisplay ClassHeaders Color
key shared config: CrosshairEnabled CurrencyNotificationImage CurrencyPluralName CurrencySingularName CurrencySymbol
key shared config: CustomChatSound DamageInCars DamageScale DataSaveInterval DeathPopupEnabled DeathSoundEnabled
key shared config: DefaultMenuTab DefaultMoney DefaultStamina DefaultUserGroup DeleteDroppedItemsOnLeave
key shared config: DeleteEntitiesOnLeave DermaSkin DisableLuaRun DisableSimfphysHUD DiscordURL DoorLockTime
key shared config: DoorSellRatio DoorsAlwaysDisabled DropDelay EquipDelay ExplosionRagdoll FakeNamesEnabled
key shared config: FallDamageEnabled Font GrabEarAnimation HUDFont HeadShotDamage IsVoiceEnabled ItemGiveEnabled
key shared config: ItemGiveSpeed ItemsCanBeDestroyed JumpStaminaCost LOOCDelay LOOCDelayAdmin Language LimbDamage
key shared config: LogRetentionDays LoseItemsonDeathHuman LoseItemsonDeathNPC LoseItemsonDeathWorld
key shared config: MainCharacterCooldownDays MainMenuLogoEnabled MainMenuUseLastPos MaxAttributePoints MaxCharacters
key shared config: MaxChatLength MaxHoldWeight MaxMoneyEntities MaxStartingAttributes MaxThirdPersonDistance
key shared config: MaxThirdPersonHeight MaxThirdPersonHorizontal MinDescLen ModelTweakerModel MoneyModel
key shared config: MouthMoveAnimation Music MusicVolume OOCBlocked OOCDelay OOCLimit
key shared config: OnDamageCharacterSwitchCooldownTimer PainSoundEnabled PassableOnFreeze PlayerSpawnVehicleDelay
key shared config: PropProtection PunchLethality PunchPlaytime PunchRagdollTime PunchStamina RecognitionEnabled RunSpeed
key shared config: SAMEnforceStaff SalaryInterval ServerLogo ShowUsergroupIcons SpawnMenuLimit SpawnTime StaffHasGodMode
key shared config: StaminaCrouchRegeneration StaminaDrain StaminaRegeneration StaminaSlowdown StartingAttributePoints
key shared config: SwitchCooldownOnAllEntities TakeDelay TalkRange Theme ThirdPersonEnabled ThrowForce
key shared config: TimeToEnterVehicle TimeUntilDroppedSWEPRemoved UnequipDelay VoiceIcons WalkSpeed
key shared config: WardrobeEnableClassModels WardrobeEnableFactionModels WhisperRange Workshop YellRange
key shared config: descriptionWidth invH invMaxWeight invW invWeightUnit logsPerPage maxAttributes sbDock sbHeight
key shared config: sbWidth trunkInvH trunkInvW vendorDefaultMoney
key shared log: dupeCrashAttempt permaPropOverlap permaPropSaved unprotectedVJNetCall
key shared option: BarsAlwaysVisible ChatShowTime alienGibs descriptionWidth detailDistance detailFadeDistance
key shared option: drawEntityHoverInfo drawItemHoverInfo drawPlayerHoverInfo dynamicLighting espConfiguredDoors
key shared option: espConfiguredDoorsColor espEnabled espEntities espEntitiesColor espItems espItemsColor espPlayers
key shared option: espPlayersColor espUnconfiguredDoors espUnconfiguredDoorsColor eyeMovement facialExpressions
key shared option: freelookBlockADS freelookEnabled freelookLimitHorizontal freelookLimitVertical freelookSmoothness
key shared option: gameMonitors humanGibs invertWeaponScroll modelDecals motionBlur networkSmoothing
key shared option: realisticViewEnabled shadows shellEjection smoothingTime sprayLifetime thirdPersonClassicMode
key shared option: thirdPersonDistance thirdPersonEnabled thirdPersonHeight thirdPersonHorizontal voiceRange
key shared option: waterReflections waterSplashes weaponSelectorPosition
method client entity: playFollowingSound
method client inventory: requestTransfer show
method client panel: AvatarMask Background BarHover Blur Circle CircleAvatar CircleCheckbox CircleClick
method client panel: CircleExpandHover CircleFadeHover CircleHover ClearAppendOverwrite ClearPaint ClearTransitionFunc
method client panel: DivTall DivWide DualText FadeHover FadeIn FillHover HideVBar LinedCorners Material NetMessage On
method client panel: Outline ReadyTextbox SetAppendOverwrite SetOpenURL SetRemove SetTransitionFunc SetupTransition
method client panel: SideBlock SquareCheckbox SquareFromHeight SquareFromWidth Stick Text TiledMaterial
method client panel: liaDeleteInventoryHooks liaListenForInventoryChanges setScaledPos setScaledSize
method server character: addBoost ban clearAllBoosts delete destroy giveFlags giveMoney isMainCharacter joinClass kick
method server character: kickClass recognize removeBoost save setAttrib setAttribs setBanned setBodygroups setClass
method server character: setClasswhitelists setDesc setFaction setFakeName setFlags setInv setLastPos setLoginTime
method server character: setModel setMoney setName setPlayTime setRecognition setSkin setVar setup sync takeFlags
method server character: takeMoney updateAttrib
method server entity: addMoney addPart banPlayer clearNetVars consumeStamina createRagdoll loadLiliaData
method server entity: removeDoorAccessData removePart resetParts restoreStamina saveLiliaData sendNetVar
method server entity: setKeysNonOwnable setLiliaData setLocalVar setLocked setNetVar setRagdolled syncParts syncVars
method server entity: takeMoney
method server inventory: add addAccessRule addItem canAccess delete destroy getRecipients initializeStorage instance
method server inventory: loadItems onInstanced onItemsLoaded onLoaded remove removeAccessRule removeItem
method server inventory: restoreFromStorage setData setOwner setSize sync syncData syncItemAdded wipeItems
method server item: addQuantity delete destroy getEntity interact onDisposed onInstanced onRemoved onRestored onSync
method server item: remove removeFromInventory setData setQuantity spawn sync transfer
method shared character: doesFakeRecognize doesRecognize getAttrib getAttribs getBanned getBodygroups getClass
method shared character: getClasswhitelists getData getDesc getDisplayedName getFaction getFakeName getFlags getID
method shared character: getInv getLastPos getLoginTime getModel getMoney getName getPlayTime getPlayer getRecognition
method shared character: getSkin getVar hasFlags hasMoney isBanned setData
method shared entity: SteamName canAfford canEditVendor checkDoorAccess doGesture doStaredAction getAllLiliaData getChar
method shared entity: getClassData getDarkRPVar getDoorOwner getDoorPartner getFlags getItemDropPos getItemWeapon
method shared entity: getItems getLiliaData getLocalVar getMainCharacter getMoney getNetVar getParts getPlayTime
method shared entity: getRagdoll getTracedEntity giveFlags hasFlags hasPrivilege hasSkillLevel
method shared entity: hasStaffCharacterPermission hasWhitelist isDoor isDoorLocked isFamilySharedAccount isFemale isItem
method shared entity: isLocked isMoney isProp isSimfphysCar isStaff isStaffOnDuty isStuck keysLock keysOwn keysUnLock
method shared entity: meetsRequiredSkills networkAnimation notify notifyAdmin notifyAdminLocalized notifyError
method shared entity: notifyErrorLocalized notifyInfo notifyInfoLocalized notifyLocalized notifyMoney
method shared entity: notifyMoneyLocalized notifySuccess notifySuccessLocalized notifyWarning notifyWarningLocalized
method shared entity: playTimeGreaterThan removeRagdoll requestArguments requestBinaryQuestion requestButtons
method shared entity: requestDropdown requestOptions requestPopupQuestion requestString setAction setMainCharacter
method shared entity: setWaypoint steamName stopAction takeFlags tostring
method shared inventory: addDataProxy canAdd canItemFitInInventory configure doesFitInventory doesItemFitAtPos
method shared inventory: doesItemOverlapWithOther extend findFreePosition getData getFirstItemOfType getHeight getID
method shared inventory: getItemCount getItems getItemsByUniqueID getItemsOfType getSize getType getWidth hasItem new
method shared inventory: onDataChanged register tostring
method shared item: call getAllData getBodygroups getCategory getData getDesc getHeight getID getModel getName getOwner
method shared item: getPrice getQuantity getSkin getWidth hook isRotated onRegistered postHook print printData tostring
method shared scripted: AddUser HasUser OnCanBeTransfered OnSave RemoveUser addAttachment addQuantity addReceiver
method shared scripted: addStock awaitInv breakEffects call computeDescMarkup delete deleteInventory destroy getAllData
method shared scripted: getAmmoAmount getAmount getBodygroups getCategory getData getDesc getDescription getEntity
method shared scripted: getFactionBuyScale getFactionSellScale getHeight getID getInv getItemID getItemTable getMaxStock
method shared scripted: getModel getName getOutfitBodygroups getOutfitSkin getOwner getPrice getQuantity
method shared scripted: getReplacementData getSkin getStock getStorageInfo getTradeMode getWidth hook interact
method shared scripted: isClassAllowed isFactionAllowed isItemInStock isReadyForAnim isRotated loadPreset
method shared scripted: onCanBeTransfered onCombine onDisposed onDrawEntityInfo onInstanced onLoadout onRegistered
method shared scripted: onRemoved onRestored onSync openInv paintOver postHook print printData remove removeAttachment
method shared scripted: removeFromInventory removeOutfit removePart removeReceiver resolveInvAwaiters setAmount setAnim
method shared scripted: setAnimation setBodyGroup setClassAllowed setData setDescription setFactionAllowed
method shared scripted: setFactionBuyScale setFactionSellScale setInventory setItem setItemBuyPrice setItemMaxStock
method shared scripted: setItemPrice setItemSellPrice setItemStock setMaxStock setMessage setModel setName setQuantity
method shared scripted: setSkin setStock setTradeMode setupVars spawn sync syncToAll takeStock tostring transfer
method shared scripted: wearOutfit
panel shared - BodygrouperMenu CircularAvatar liaAdminStickActionCollector liaAdminStickPanel liaButton liaCharInfo
panel shared - liaCharacter liaCharacterAttribs liaCharacterAttribsRow liaCharacterBiography liaCharacterCreateStep
panel shared - liaCharacterCreation liaCharacterModel liaCharacterSummary liaChatBox liaCheckbox liaClasses liaComboBox
panel shared - liaDListView liaDermaMenu liaDialogMenu liaDoorMenu liaEntry liaFrame liaGridInvItem liaGridInventory
panel shared - liaGridInventoryMenu liaGridInventoryPanel liaHeaderPanel liaHorizontalScroll liaHorizontalScrollBar
panel shared - liaInventory liaItemIcon liaListInventory liaListInventoryPanel liaListStorage liaLockCircle
panel shared - liaMarkupPanel liaMenu liaModelPanel liaNotice liaNoticePanel liaPaintedNotification liaProgressBar
panel shared - liaQuick liaRadialPanel liaScoreboard liaScrollPanel liaSheet liaSlideBox liaSlider liaSpawnIcon
panel shared - liaTabButton liaTable liaTabs liaVendor liaVendorEditor liaVendorEditorItemRow liaVendorItem
panel shared - liaVoicePanel
`;
