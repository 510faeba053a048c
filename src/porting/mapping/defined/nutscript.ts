// Written by `npm run gmod -- defines --listing`. The format is in ../defined.ts.
export const nutscript = `
global client - ACCESS_LABELS BAR_HEIGHT CHAT_RECOGNIZED HELPER_INFO ICON_INFO IKON_BUSY IKON_PROCESSING
global client - IKON_SOMETHINGWRONG NS_ICON_SIZE NUT_CVAR_ADMINESP NUT_CVAR_ADMINESPAVANCED NUT_CVAR_CHATFILTER
global client - NUT_CVAR_CHEAP NUT_CVAR_LANG NUT_CVAR_OBSTPBACK OLD_HALOADD OLD_HALORENDER SOUND_ATTRIBUTE_BUTTON
global client - SOUND_BAG_RESPONSE SOUND_BUSINESS_BUY SOUND_BUSINESS_PREVENT_BUY SOUND_BUSINESS_PREVENT_RESPONSE
global client - SOUND_BUSINESS_PREVENT_TIMEOUT SOUND_CHAR_CLICK SOUND_CHAR_HOVER SOUND_CHAR_WARNING
global client - SOUND_CUSTOM_CHAT_SOUND SOUND_F1_MENU_UNANCHOR SOUND_MENU_BUTTON_PRESSED SOUND_MENU_BUTTON_ROLLOVER
global client - SOUND_NOTIFY SOUND_VENDOR_CLICK areaPoint displayScrText ikon paintedEntitiesCache renderNewIcon
global client - renderedIcons
global client GAMEMODE. CharacterListLoaded CreateLoadingScreen DrawNutModelView InitializedConfig ItemShowEntityMenu
global client GAMEMODE. LoadNutFonts NutScriptLoaded ScreenResolutionChanged SetupQuickMenu ShouldCreateLoadingScreen
global client GAMEMODE. ShouldDrawEntityInfo
global client chat. nutAddText
global client ikon. getIcon init renderHook renderIcon showResult
global client nut. bar gui markup menu notices playerInteract xhair
global client nut.Inventory. show
global client nut.area. openAreaManager
global client nut.bar. actionEnd actionStart actionText add delta draw drawAction drawAll get list remove
global client nut.command. send
global client nut.config. loaded
global client nut.faction. hasWhitelist
global client nut.gui. loading
global client nut.inventory. show
global client nut.markup. TEXT_ALIGN_BOTTOM TEXT_ALIGN_CENTER TEXT_ALIGN_LEFT TEXT_ALIGN_RIGHT TEXT_ALIGN_TOP _NAME
global client nut.markup. parse
global client nut.menu. add drawAll getActiveMenu list onButtonPressed
global client nut.playerInteract. addFunc clear funcs interact
global client nut.util. drawBlur drawBlurAt drawText wrapText
global client nut.xhair. entIcon entIgnore
global client nutMultiChar. chooseCharacter createCharacter deleteCharacter
global client nutStorageBase. StorageUnlockPrompt exitStorage transferItem
global client surface. GetURL
global server - INV_REPLICATE L3 LIMB_GROUPS MYSQLOO_BOOL MYSQLOO_INTEGER MYSQLOO_QUEUE MYSQLOO_STRING PREPARE_CACHE
global server - VENDOR_INVENTORY_MEASURE setNetVar
global server GAMEMODE. CanPlayerDropItem CanPlayerInteractItem CanPlayerTakeItem CharacterLoaded CharacterPreSave
global server GAMEMODE. CreateDefaultInventory CreateSalaryTimer GetPreferredCarryAngles GetSalaryInterval
global server GAMEMODE. InitializedPlugins InitializedSchema NutScriptTablesLoaded OnMySQLOOConnected OnServerLog
global server GAMEMODE. PlayerLoadedChar PluginShouldLoad PostCleanupMap PostPlayerLoadout PreCleanupMap
global server GAMEMODE. PrePlayerLoadedChar RegisterPreparedStatements SetupBotCharacter SetupBotInventory SetupDatabase
global server nut. data db
global server nut.Inventory. add addAccessRule addItem canAccess delete destroy getRecipients initializeStorage instance
global server nut.Inventory. loadItems onInstanced onItemsLoaded onLoaded remove removeAccessRule removeItem
global server nut.Inventory. restoreFromStorage setData sync syncData syncItemAdded
global server nut.area. addArea getAllArea getArea
global server nut.char. cleanUpForPlayer create delete restore
global server nut.chat. send
global server nut.command. findFaction findPlayer parse run
global server nut.config. getChangedValues save send
global server nut.data. delete get set stored
global server nut.date. initialize save syncClientTime
global server nut.db. connect convertDataType delete escape insertTable loadTables prepared query queryQueue select
global server nut.db. updateTable upsert waitForTablesToLoad wipeTables
global server nut.flag. onSpawn
global server nut.inventory. cleanUpForCharacter deleteByID instance loadAllFromCharID loadByID loadFromDefaultStorage
global server nut.item. deleteByID instance loadItemByID restoreInv spawn
global server nut.log. add addRaw addType getString loadTables open resetTables send types
global server nut.util. findEmptySpace
global server nutMultiChar. CanPlayerCreateCharacter CanPlayerUseChar OnCharCreated PlayerLoadedChar PlayerNutDataLoaded
global server nutMultiChar. PostPlayerInitialSpawn syncCharList
global server nutStorageBase. CanPlayerInteractItem CanPlayerSpawnStorage CanSaveStorage LoadData PlayerSpawnedProp
global server nutStorageBase. StorageInventorySet StorageItemRemoved saveStorage
global shared - ACT_ENDSEQ ACT_STARTSEQ ALWAYS_RAISED CARRY_FORCE_LEVEL CARRY_FORCE_LIMIT CARRY_STRENGTH_CHAD
global shared - CARRY_STRENGTH_GOD CARRY_STRENGTH_NERD CARRY_STRENGTH_TERMINATOR CARRY_WEIGHT_LIMIT DOOR_GUEST DOOR_NONE
global shared - DOOR_OWNER DOOR_TENANT FLAG_DANGER FLAG_DEV FLAG_NORMAL FLAG_SERVER FLAG_SUCCESS FLAG_WARNING
global shared - HOLDTYPE_TRANSLATOR HOLSTER_DRAWINFO L L2 NUT_ITEM_DEFAULT_FUNCTIONS NUT_PLUGINS_ALREADY_LOADED
global shared - NUT_VENDORS NutTranslateModel PLAYER_HOLDTYPE_TRANSLATOR PLAYER_PICKUP_RANGE REJECTION_HANDLER_ID
global shared - STORAGE_DEFINITIONS THROW_VELOCITY_CAP UNHANDLED_PROMISES VENDOR_BUYONLY VENDOR_LEAVE VENDOR_MAXSTOCK
global shared - VENDOR_MODE VENDOR_NOTRADE VENDOR_PRICE VENDOR_SELLANDBUY VENDOR_SELLONLY VENDOR_STOCK VENDOR_TEXT
global shared - VENDOR_WELCOME deferred getNetVar netstream nut nutMultiChar nutStorageBase pon
global shared GAMEMODE. CanItemBeTransfered CanPlayerUseChar CheckFactionLimitReached EntityEmitSound GetDefaultCharDesc
global shared GAMEMODE. GetDefaultCharName OnCharVarChanged OnPickupMoney OnPlayerJoinClass
global shared deferred. all any each filter fold isPromise map new reject resolve some
global shared netstream. Hook Split Start
global shared nut. Inventory ammo anim area attribs blur3d2d char chat class command config currency date ease faction
global shared nut. flag inventory item lang log meta net plugin util version
global shared nut.Inventory. addDataProxy configure data extend getData getFirstItemOfType getID getItemCount getItems
global shared nut.Inventory. getItemsByUniqueID getItemsOfType getType hasItem id items new onDataChanged register
global shared nut.ammo. register
global shared nut.anim. citizen_female citizen_male fastZombie getModelClass metrocop overwatch player setModelClass
global shared nut.anim. vort zombie
global shared nut.attribs. list loadFromDir setup
global shared nut.blur3d2d. add get list pause remove resume
global shared nut.char. hookVar loaded names new registerVar varHooks vars
global shared nut.chat. classes parse register timestamp
global shared nut.class. canBe get getPlayers list loadFromDir
global shared nut.command. add extractArgs hasAccess list
global shared nut.config. add forceSet get itemFormat language load set setDefault squaredVoiceDistance stored
global shared nut.currency. get plural set singular spawn symbol
global shared nut.date. diff get getFormatted
global shared nut.ease. easeIn easeInBack easeInBounce easeInElastic easeInOut easeInOutBack easeInOutBounce
global shared nut.ease. easeInOutElastic easeOut easeOutBack easeOutBounce easeOutElastic easeOutIn easeOutInBack
global shared nut.ease. easeOutInBounce easeOutInElastic
global shared nut.faction. get getIndex indices loadFromDir teams
global shared nut.flag. add list
global shared nut.inventory. instances new newType types
global shared nut.item. base createInv get getInv instances inventories inventoryTypes isItem list load loadFromDir new
global shared nut.item. newInv register registerInv
global shared nut.lang. loadFromDir names stored
global shared nut.log. color
global shared nut.meta. character item
global shared nut.net. globals
global shared nut.plugin. initialize isDisabled list load loadEntities loadExtras loadFromDir setDisabled unloaded
global shared nut.util. cachedMaterials dateToNumber emitQueuedSounds findPlayer getAddress getAdmins getAllChar
global shared nut.util. getMaterial getStringTime getUTCTime gridVector include includeDir isSteamID notify
global shared nut.util. notifyLocalized stringMatches
global shared nutMultiChar. IsValid getData setData
global shared nutStorageBase. IsValid getData setData
global shared pon. decode encode
global shared string. utf8bytes utf8len utf8reverse utf8sub
hook client - AdjustBlurAmount BuildBusinessMenu BuildHelpMenu CanCreateCharInfo CanDrawDoorInfo CanOpenBagPanel
hook client - CanPlayerViewInventory CharacterListLoaded CharacterListUpdated ChatAddText ChatTextChanged
hook client - ConfigureCharacterCreationSteps CreateCharInfo CreateCharInfoText CreateIntroduction CreateLoadingScreen
hook client - CreateMenuButtons DrawNutModelView FinishChat GetDisplayedDescription InterceptClickItemIcon
hook client - InventoryDataChanged InventoryDeleted InventoryInitialized InventoryItemAdded InventoryItemRemoved
hook client - ItemDataChanged ItemDeleted ItemInitialized ItemPaintOver ItemQuantityChanged ItemShowEntityMenu
hook client - KickedFromCharacter LoadFonts NutScriptLoaded OnCharInfoSetup OnCharLocalVarChanged
hook client - OnCreateItemInteractionMenu OnOpenVendorMenu OnRequestItemTransfer PostDrawInventory
hook client - ScreenResolutionChanged SetupQuickMenu ShouldBarDraw ShouldCreateLoadingScreen ShouldHideBars
hook client - ShouldMenuButtonShow ShowFactionInScoreboard ShowPlayerOptions StartChat StorageOpen StorageUnlockPrompt
hook client - TooltipInitialize TooltipLayout TooltipPaint VendorClassUpdated VendorEdited VendorExited
hook client - VendorFactionUpdated VendorItemMaxStockUpdated VendorItemModeUpdated VendorItemPriceUpdated
hook client - VendorItemStockUpdated VendorMoneyUpdated VendorOpened VendorSynchronized
hook server - AdjustCreationData CanItemBeTransfered CanPlayerAccessVendor CanPlayerDropItem CanPlayerInteractItem
hook server - CanPlayerSeeLog CanPlayerSpawnStorage CanPlayerTakeItem CanPlayerTradeWithVendor CanPlayerUseChar
hook server - CanPlayerUseDoor CanSaveStorage CharacterCleanUp CharacterRestored CreateDefaultInventory
hook server - DatabaseConnected GetDefaultInventoryType GetPlayerDeathSound GetPlayerPainSound GetSalaryAmount
hook server - GetSalaryInterval GetSalaryLimit ItemCombine ItemDraggedOutOfInventory ItemTransfered LoadData
hook server - NutScriptTablesLoaded OnCharCreated OnCharDisconnect OnCharFallover OnCharTradeVendor OnCharacterDelete
hook server - OnLoadTables OnMySQLOOConnected OnPlayerInteractItem OnWipeTables PersistenceLoad PersistenceSave
hook server - PlayerAccessVendor PlayerLoadedChar PlayerLoadout PlayerNutDataLoaded PlayerUse PlayerUseDoor PostLoadData
hook server - PostPlayerInitialSpawn PostPlayerLoadout PostPlayerSay PreCharacterDelete PrePlayerLoadedChar
hook server - RegisterPreparedStatements SaveData SetupBotCharacter SetupBotInventory SetupDatabase ShouldDataBeSaved
hook server - ShouldPlayerDrown StorageCanTransferItem StorageEntityRemoved StorageInventorySet StorageRestored
hook server - VendorTradeAttempt nutCharDeleted
hook shared - CanDisplayArea CanDrawAmmoHUD CanOutfitChangeModel CanPlayerAccessDoor CanPlayerChooseWeapon
hook shared - CanPlayerCreateCharacter CanPlayerJoinClass CanPlayerModifyConfig CanPlayerThrowPunch CanPlayerUseBusiness
hook shared - CanPlayerUseCommand CanPlayerUseConfig CanProperty CharGivenItem CharacterFactionTransfered
hook shared - CharacterFlagCheck CharacterLoaded CharacterPostSave CharacterPreSave CheckFactionLimitReached
hook shared - CreateConfigPanel CreateInventoryPanel CreateSalaryTimer DoPluginIncludes DrawAmmoHUD DrawItemDescription
hook shared - GetCrosshairAlpha GetCrosshairIcon GetDefaultCharName GetDisplayedName GetMaxPlayerCharacter GetPlayerIcon
hook shared - GetPreferredCarryAngles GetStartAttribPoints GetWeaponName GravGunOnDropped GravGunOnPickedUp
hook shared - GravGunPickupAllowed HandleItemTransferRequest InitializedConfig InitializedItems InitializedPlugins
hook shared - InitializedSchema IsCharRecognized IsPlayerRecognized IsRecognizedChatType KeyLockOverride
hook shared - KeyUnlockOverride LoadNutFonts OnCharAttribBoosted OnCharAttribUpdated OnCharPermakilled OnCharRecognized
hook shared - OnCharVarChanged OnChatReceived OnCreateShipment OnCreateStoragePanel OnItemSpawned OnPickupMoney
hook shared - OnPickupObject OnPlayerAreaChanged OnPlayerEnterSequence OnPlayerJoinClass OnPlayerLeaveSequence
hook shared - OnPlayerLostStackItem OnPlayerObserve OnPlayerPurchaseDoor OnPlayerRestricted OnPlayerUnRestricted
hook shared - OnSavedItemLoaded OnServerLog OnTakeShipmentItem PlayerCanKnock PlayerCanOpenShipment PlayerEndVoice
hook shared - PlayerGetFistDamage PlayerMessageSend PlayerSay PlayerSpawnedEntity PlayerStaminaLost PlayerThrowPunch
hook shared - PluginConfigDisabled PluginLoaded PluginShouldLoad RetrievedPluginList SetupBagInventoryAccessRules
hook shared - ShouldAllowScoreboardOverride ShouldDeleteSavedItems ShouldDrawCrosshair ShouldWeaponBeRaised
hook shared - WeaponCycleSound WeaponSelectSound
key shared chat: event ic it looc me ooc pm roll w y
key shared config: allowExistNames allowGlobalOOC allowVoice alwaysPlayIntro areaDispSpeed areaFontSize backgroundURL
key shared config: charMenuBGInputDisabled chatColor chatListenColor chatRange chatShowTime chatSizeDiff color
key shared config: contentURL day defMoney defaultStamina dmgScale dmgScaleHead dmgScaleLimb doorCost doorLockTime
key shared config: doorSellRatio drownDamage drownEnabled drownTime font fontScale genericFont introEnabled introFont
key shared config: invH invW loocDelay loocDelayAdmin maxAttribs maxChars minDescLen moneyModel month music musicvolume
key shared config: oocDelay oocDelayAdmin pacFlag pacGroups passwordDelay pkActive pkWorld punchStamina runSpeed
key shared config: salaryInterval saveInterval sbHeight sbRecog sbTitle sbWidth showHolsteredWeps spawnTime
key shared config: staminaRegenMultiplier strMultiplier thirdperson vignette voiceDistance walkRatio walkSpeed
key shared config: wepAlwaysRaised year yearAppendix
key shared log: buy buydoor charCreate charDelete charLoad chat command itemDrop itemTake itemUse money observerEnter
key shared log: observerExit persistedEntity playerConnected playerDeath playerDisconnected playerHurt shipment
key shared log: shipmentO unpersistedEntity vendorAccess vendorBuy vendorExit vendorSell
method client entity: CanOverrideView
method client inventory: requestTransfer show
method client panel: nutDeleteInventoryHooks nutListenForInventoryChanges
method server character: addBoost ban delete destroy giveFlags kick recognize removeBoost save setAttrib setAttribs
method server character: setClass setData setDesc setFaction setFlags setInv setModel setMoney setName setVar setup sync
method server character: takeFlags updateAttrib
method server entity: blastDoor clearNetVars createRagdoll doStaredAction getArea getBlocker isInArea isLocked isStuck
method server entity: loadNutData notify notifyLocalized removeDoorAccessData requestString restoreStamina saveNutData
method server entity: sendNetVar setAction setLocalVar setNetVar setNutData setRagdolled setRestricted setWepRaised
method server entity: setWhitelisted syncVars toggleWepRaised
method server inventory: add addAccessRule addItem canAccess delete destroy getRecipients initializeStorage instance
method server inventory: loadItems onInstanced onItemsLoaded onLoaded remove removeAccessRule removeItem
method server inventory: restoreFromStorage setData setOwner setSize sync syncData syncItemAdded
method server item: addQuantity delete destroy getEntity interact onDisposed onInstanced onRemoved onRestored onSync
method server item: remove removeFromInventory setData setQuantity spawn sync transfer
method shared character: doesRecognize getAttrib getAttribs getBoost getBoosts getClass getData getDesc getFaction
method shared character: getFlags getID getInv getModel getMoney getName getPlayer getVar giveMoney hasFlags hasMoney
method shared character: joinClass kickClass takeMoney
method shared entity: SteamName addMoney canAfford checkDoorAccess doGesture forceSequence getChar getClass getClassData
method shared entity: getDoorPartner getItemDropPos getItems getLocalVar getMoney getNetVar getNutData getPlayTime
method shared entity: hasWhitelist isChair isDoor isFemale isRunning isWepRaised leaveSequence nutSteamID64 steamName
method shared entity: takeMoney
method shared inventory: addDataProxy canItemFitInInventory configure doesItemFitAtPos doesItemOverlapWithOther extend
method shared inventory: findFreePosition getData getFirstItemOfType getHeight getID getItemCount getItems
method shared inventory: getItemsByUniqueID getItemsOfType getSize getType getWidth hasItem new onDataChanged register
method shared item: call getData getDesc getID getModel getName getOwner getPrice getQuantity getSkin hook onRegistered
method shared item: postHook print printData
method shared scripted: addQuantity addReceiver addStock awaitInv breakEffects call computeDescMarkup createBubble
method shared scripted: delete deleteInventory destroy getAmount getData getDesc getEntity getID getInv getItemCount
method shared scripted: getItemID getItemTable getMaxStock getModel getMoney getName getNoBubble getOwner getPrice
method shared scripted: getQuantity getSellScale getSkin getStock getStorageInfo getTradeMode giveMoney hasMoney hook
method shared scripted: interact isClassAllowed isFactionAllowed isItemInStock onCanBeTransfered onCombine onDisposed
method shared scripted: onDrawEntityInfo onInstanced onLoadout onRegistered onRemoved onRestored onSave onSync onTakeOff
method shared scripted: onWear openInv paintOver postHook print printData remove removeFromInventory removeOutfit
method shared scripted: removePart removeReceiver resolveInvAwaiters setAmount setAnim setClassAllowed setData setDesc
method shared scripted: setFactionAllowed setHealth setInventory setItem setItemMaxStock setItemPrice setItemStock
method shared scripted: setItems setMaxStock setModel setMoney setName setNoBubble setQuantity setSellScale setStock
method shared scripted: setTradeMode setupVars spawn sync takeMoney takeStock transfer wearOutfit
panel shared - CreditsContribPanel CreditsCreditsList CreditsLogo CreditsNamePanel VoicePanel iconEditor iconPreview
panel shared - iconRenderPreview nutAreaManager nutAttribBar nutBusiness nutBusinessCheckout nutBusinessItem
panel shared - nutCharBGMusic nutCharButton nutCharInfo nutCharacter nutCharacterAttribs nutCharacterAttribsRow
panel shared - nutCharacterBiography nutCharacterConfirm nutCharacterCreateStep nutCharacterCreation nutCharacterFaction
panel shared - nutCharacterModel nutCharacterSelection nutCharacterSlot nutCharacterTabButton nutChatBox nutClassPanel
panel shared - nutClasses nutCreditsList nutDoorMenu nutGridInvItem nutGridInventory nutGridInventoryPanel
panel shared - nutHelperFrame nutHorizontalScroll nutHorizontalScrollBar nutIntro nutInventory nutItemIcon
panel shared - nutListInventory nutListInventoryPanel nutListStorage nutMarkupPanel nutMenu nutMenuButton nutModelPanel
panel shared - nutNotice nutQuick nutScoreboard nutShipment nutSpawnIcon nutTPConfig nutVendor nutVendorEditor
panel shared - nutVendorFactionEditor nutVendorItem nutVendorTrader
`;
