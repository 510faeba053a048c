// Written by `npm run gmod -- defines --listing`. The format is in ../defined.ts.
export const parallax = `
global client - AX_FONTS Derma_HideAll OUTLINE_MODE_BOTH OUTLINE_MODE_NOTVISIBLE OUTLINE_MODE_VISIBLE
global client - OUTLINE_RENDERTYPE_AFTER_EF OUTLINE_RENDERTYPE_BEFORE_EF OUTLINE_RENDERTYPE_BEFORE_VM outline
global client GAMEMODE. DrawVignette GetEntityDisplayText GetTargetIDLines HUDPaintCurvy OnClientCached OnPauseMenuShow
global client GAMEMODE. PostRenderCurvy PreDrawOutlines ShouldDrawVersionWatermark ShouldDrawVignette
global client ax. actionBar bind chatbox curvy derma elements font gui help imgui markup masks motion radialmenu render
global client ax. theme tooltip viewstack
global client ax.actionBar. GetRemainingTime IsActive Render Start Stop active bgColor duration endTime label labelColor
global client ax.actionBar. progressColor startTime textColor
global client ax.admin. DrawEntities DrawItems DrawPlayers GetChatNameColor HUDPaint LoadFonts
global client ax.bind. Register Translate byKey stored translations
global client ax.chatbox. CreateMessagePanel InjectColorTags OverrideChatAddText PlayReceiveSound ScrollHistoryToBottom
global client ax.chatbox. bottom history messages recommendations util
global client ax.curvy. hud mat
global client ax.derma. open
global client ax.elements. AddHookedTargetLines AddTargetLine AddTargetLines CreateTargetContext DrawTargetLines
global client ax.elements. DrawText DrawWrappedLines Get GetAll GetDisplayEntity GetEntityDisplayDescription
global client ax.elements. GetEntityDisplayText GetTargetTrace IsEnabled PaintHUD PaintTargetID PaintTargetIDExtra
global client ax.elements. Register SetOrder Unregister sorted stored targetData
global client ax.font. CreateFamily GenerateAvailableFonts GenerateStyleCombinations Load Scale stored styleCombinations
global client ax.help. AddCompactCard AddEmptyState AddPaintCard AddSectionLabel AddSpacer AddStatsCard CreateScroller
global client ax.help. CreateSearchLayout GetContentWidth
global client ax.imgui. Button Cursor CursorPos End3D2D Entity3D2D ExpandRenderBoundsFromRect HitPos Hook
global client ax.imgui. IsDeveloperMode IsHovering IsPressed IsPressing ShouldAcceptInput Start3D2D skin xFont
global client ax.item. ApplyAppearanceToIcon ApplyAppearanceToModelPanel GetSpawnIconBodygroupString
global client ax.item. HasContentIconMaterial NeedsSpawnIconRebuild
global client ax.mapscene. ApplyPayload ApplyView BeginScene ClearPreview GetMusicDuration HandleSyncPayload
global client ax.mapscene. NormalizeMusicPath PickNextScene ResetMusic ResetState ResolveMusicPath SendPVS
global client ax.mapscene. SetMusicVolume SetPreview ShouldPlayMusic ShouldRenderMapScene StartMusic StopMusic
global client ax.mapscene. UpdateMusic UpdateMusicFades music pendingSync state
global client ax.markup. Parse
global client ax.masks. And End EndToTexture KIND_CUT KIND_STAMP Source Start dest source
global client ax.motion. Cancel CancelAll Motion active
global client ax.notification. Add Clear Render active font sounds style typeColors
global client ax.radialmenu. AlphaColor AngleWithin BlendColors CreateSectionBucket DrawDivider DrawRingSegment
global client ax.radialmenu. EaseNumber FinalizeWheelData FitTextToWidth GetAnimationFraction GetTextHeight GetTextWidth
global client ax.radialmenu. LimitWrappedLines NormalizeAngle PolarToScreen SortEntries
global client ax.render. BLUR Draw DrawBlur DrawCircle DrawCircleMaterial DrawCircleOutlined DrawCircleTexture
global client ax.render. DrawMaterial DrawOutlined DrawShadows DrawShadowsEx DrawShadowsOutlined DrawTexture
global client ax.render. GetDefaultBlurIntensity MANUAL_COLOR NO_BL NO_BR NO_TL NO_TR SHAPE_CIRCLE SHAPE_FIGMA SHAPE_IOS
global client ax.render. SetDefaultBlurIntensity SetDefaultShape SetFlag
global client ax.theme. DrawGlassBackdrop DrawGlassButton DrawGlassGradients DrawGlassPanel Get GetGlass GetMetrics
global client ax.theme. GetThemeId ScaleAlpha themes
global client ax.tooltip. Hide Show
global client ax.util. DrawBlur DrawCircle DrawGradient DrawSlice GetGradient GetGradientPath GetTextHeight GetTextSize
global client ax.util. GetTextWidth GetWrappedText Scale ScreenScale ScreenScaleH
global client ax.viewstack. BaseView Disable Enable GetCameraPipeline GetViewModelPipeline RegisterModifier
global client ax.viewstack. RegisterViewModelModifier RunCamera RunViewModel SetModifierEnabled
global client ax.viewstack. SetViewModelModifierEnabled UnregisterModifier UnregisterViewModelModifier camDirty enabled
global client ax.viewstack. inCalc inVM mods modsVM vmDirty
global client ax.zones. GetClientTracking clientTracking
global client chat. AddTextInternal
global client outline. Add RenderedEntity
global client surface. axCreateFont
global server - AX_CLIENT_QUEUE mysql
global server GAMEMODE. DatabaseConnected GetPlayerDeathSound GetPlayerPainSound OnDatabaseTablesCreated
global server GAMEMODE. OnPlayerItemAction OnPlayerItemTake PlayerReady PlayerThink ShouldSendDeathNotice StartCommand
global server ax. database mysql spawns yaml
global server ax.admin. BuildActivityRow BuildActivityRows BuildBanKickMessage CanAccessActivity CheckPasswordBan
global server ax.admin. CreateBan CreateBanBySteamID64 CreateBanTables EnsureBanTables EntityTakeDamage
global server ax.admin. FilterActivityRows FormatBanDuration FormatBanSummary FormatBanTime GetActiveBan GetActivityRows
global server ax.admin. GetBanByID GetBanHistory GetBanStatus GetCachedActiveBan GetPlayerActivityData
global server ax.admin. GetRawActivityRows InvalidateActivityCache IsBanActive ModifyBan NormalizeActivityData
global server ax.admin. NormalizeActivityPaging NormalizeBanIdentifier NormalizeBanRow OnPhysgunPickup
global server ax.admin. PaginateActivityRows PhysgunDrop PhysgunPickup PlayerDisconnected PlayerGiveSWEP PlayerReady
global server ax.admin. PlayerSpawnEffect PlayerSpawnNPC PlayerSpawnProp PlayerSpawnRagdoll PlayerSpawnSENT
global server ax.admin. PlayerSpawnSWEP PlayerSpawnVehicle RefreshActiveBanCache RevokeBan SetPlayerActivityData
global server ax.admin. UnbanSteamID64 ValidateAuthedBan ValidateClientBan ValidateInitialSpawnBan activityCache
global server ax.admin. activityCacheTTL activityPageSizeDefault activityPageSizeMax banActiveCache banTableCallbacks
global server ax.admin. banTableReady
global server ax.animations. ApplyForcedSequenceTiming ClearForcedSequencePending ResolveForcedSequencePending
global server ax.animations. forcedSequenceCallbacks forcedSequencePending
global server ax.character. Create Delete Kick Load Restore Sync
global server ax.chat. Send
global server ax.container. ApplyInventoryData RestoreInventory
global server ax.database. AddToSchema Connect CreateTables DestroyTables InsertSchema MigrateLegacyInventoryOwners
global server ax.database. WipeTables schema schemaQueue server type
global server ax.inventory. Create CreateTemporary Restore RestoreOwner RestoreRow RestoreRows Sync
global server ax.item. RunAction Spawn Transfer
global server ax.mapscene. AddScene ExportToJSON GetDataKey GetScope HandlePairCapture ImportFromJSON Load
global server ax.mapscene. RemoveScenesNear Save SendPreview SerializeScenes SetupPlayerVisibility Sync pendingPairs
global server ax.mysql. Alter Connect Create Delete Disconnect Drop Escape Insert InsertIgnore IsConnected OnConnected
global server ax.mysql. OnConnectionFailed Queue RawQuery Select SetModule Think Truncate Update module
global server ax.net. StartOmit StartPAS StartPVS
global server ax.notification. Send
global server ax.option. RequestPlayerSync
global server ax.recognition. AdminSetFamiliarity Introduce
global server ax.relay. Sync
global server ax.spawns. Add Clear GetRandomSpawn GetValidSpawns Load Remove Save list
global server ax.version. BroadcastVersion ReadVersionFile SetupVersion data
global server ax.yaml. Dump Eval Read tokenize version
global server ax.zones. GetTracking Load LoadStatic Save Sync SyncToPlayer TrackEntity UntrackEntity tracked
global server mysql. Alter Connect Create Delete Disconnect Drop Escape Insert InsertIgnore IsConnected OnConnected
global server mysql. OnConnectionFailed Queue RawQuery Select SetModule Think Truncate Update
global shared - AX_ALWAYS_RAISED AX_BOT_FIRST_NAMES AX_BOT_LAST_NAMES AX_CONVAR_HOTRELOAD AX_CONVAR_HOTRELOAD_TIME
global shared - AX_OOC_TRACK CAMI FACTION_DEFAULT_MODELS GMN GetRelay HOLDTYPE_TRANSLATOR SetRelay SoundDurationInternal
global shared - ax color_debug color_print color_success color_warning iscolor ismaterial isplayer sfs
global shared CAMI. GetPlayersWithAccess GetPrivilege GetPrivileges GetUsergroup GetUsergroups InheritanceRoot
global shared CAMI. PlayerHasAccess RegisterPrivilege RegisterUsergroup SignalSteamIDUserGroupChanged
global shared CAMI. SignalUserGroupChanged SteamIDHasAccess UnregisterPrivilege UnregisterUsergroup UsergroupInherits
global shared GAMEMODE. CanPlayerBecomeClass CanPlayerBecomeFaction CanPlayerInteractItem CanPlayerLoadCharacter
global shared GAMEMODE. ShowSpare1 ShowSpare2
global shared GMN. RunTest TestCompare
global shared ax. ENV _reload admin animations character chat class command config container currencies data ease
global shared ax. faction flag hook inventory item localisation localization mapscene module net notification option
global shared ax. options player rank recognition relay schema tool type util vendors version voices zones
global shared ax.ENV. IsDev name
global shared ax._reload. armed frame pingAt
global shared ax.admin. CanAccessBanPrivilege CanAccessPrivilege CanAssignUsergroup CanManageUsergroup CanTarget
global shared ax.admin. GetPlayerUsergroup GetPlayerUsergroupImmunity GetPlayerUsergroupLevel GetSortedUsergroups
global shared ax.admin. GetUsergroup GetUsergroupImmunity GetUsergroupLevel GetUsergroups IsUsergroup NormalizeSteamID64
global shared ax.admin. NormalizeUsergroup PlayerNoClip RegisterUsergroup SetPlayerUsergroup SetSteamIDUsergroup
global shared ax.admin. SyncPlayerUsergroup UsergroupInherits author description folder name scope uniqueID
global shared ax.admin. usergroupOrder usergroups
global shared ax.animations. GetFlinchGesture GetModelClass ResolveWeaponActivity SetModelClass stored translations
global shared ax.character. CanPopulateVar Get GetVar RegisterVar SetVar SyncBotToClients ValidateVar instances loaded
global shared ax.character. meta vars
global shared ax.chat. Add ApplyShortcuts BuildFontName CapitalizeSentences DetectCapitalization FixPronounI Format
global shared ax.chat. FormatWithMarkdown NormalizeSpacing Parse ParseMarkdown registry
global shared ax.class. CanBecome Get GetAll HasAny Include Initialize IsValid instances stored
global shared ax.command. Add ConvertArgument ExtractArgs Find FindAll FindClosest GetAll GetPublic HasAccess Help Parse
global shared ax.command. Run Send prefixes registry
global shared ax.config. Add Get GetAllByCategory GetAllCategories GetAllDefinitions GetData GetDefault
global shared ax.config. HandleConfigChange Load Save Set SetDefault SetToDefault Sync _libTime _setupNetworking
global shared ax.config. defaults networkedKeys registry values
global shared ax.container. CanEditProperty Get GetMaxWeight GetPropertyPrivilege GetSearchTime GetStartingMoney Log
global shared ax.container. Register module stored
global shared ax.currencies. Find Format FormatWithSymbol Get GetAll IsPhysical IsValid Register Spawn registry
global shared ax.data. Delete Get Set cache
global shared ax.ease. Lerp list
global shared ax.faction. CanBecome Get GetAll Include Initialize IsValid instances stored
global shared ax.flag. Create Get GetAll stored
global shared ax.hook. AttachHooks DetachHooks attached
global shared ax.inventory. CanAccess GetDefaultType GetType ItemOwnsInventory RegisterOwnerResolver RegisterType
global shared ax.inventory. ResolveOwner ResolveOwnerObject gridBehavior instances itemOwnerIndex meta ownerResolvers
global shared ax.inventory. slotBehavior types
global shared ax.item. CreateDefaultDropAction CreateDefaultTakeAction ExtractItemName FindByIdentifier Get
global shared ax.item. GetActionsForClass Include Initialize Instance LoadBasesFromDirectory LoadItemsFromDirectory
global shared ax.item. LoadItemsWithBase LoadItemsWithInheritance RefreshItemInstances Register actions instances
global shared ax.item. inventories meta stored
global shared ax.localisation. AddPhrase GetCurrentLanguage GetPhrase Register langs
global shared ax.localization. AddPhrase GetCurrentLanguage GetPhrase Register langs
global shared ax.mapscene. FindByName GetCount GetScenes IsFiniteNumber IsPair IsValidAngle IsValidVector NormalizeName
global shared ax.mapscene. NormalizeTags OnConfigChanged PackScene ParseTags ResolveScene SanitizeScene UnpackScene
global shared ax.mapscene. scenes version
global shared ax.module. Get GetAll GetByScope Include IsLoaded stored
global shared ax.net. BuildPayload Enqueue Hook ProcessQueue QueueMessage Start cooldown queue queueActive stored
global shared ax.notification. enums
global shared ax.option. Add Get GetAllByCategory GetAllCategories GetAllDefinitions GetData GetDefault
global shared ax.option. HandleConfigChange Load Save Set SetDefault SetToDefault Sync _libTime _setupNetworking
global shared ax.option. defaults networkedKeys registry values
global shared ax.player. GetVar RegisterVar SetVar gestureCache meta vars
global shared ax.rank. CanBecome Get GetAll HasAny Include Initialize IsValid instances stored
global shared ax.recognition. GetAlias GetDisplayDescription GetRecord GetTier IsGloballyRecognized NormalizeFamiliarity
global shared ax.recognition. THRESHOLDS TIERS
global shared ax.relay. data
global shared ax.schema. Initialize
global shared ax.tool. meta
global shared ax.type. Detect Format Sanitise angle array bool character color data number player steamid steamid64
global shared ax.type. string table text vector
global shared ax.util. AddSound ApproachAngle ApproachFraction ApproachNumber ApproachVector Assert AssertDebug
global shared ax.util. BuildDataPath CapText CapTextWord ClampRound CreateBotCharacter CreateStore DetectFileRealm
global shared ax.util. EnsureDataDir FindCharacter FindInCrosshair FindPlayer FindString FindText GenerateBotName
global shared ax.util. GetHeadTransform GetMaterial GetPlayerFromAttachedRagdoll GetProjectName GetRandomBotFaction
global shared ax.util. GetRandomFactionModel GetServerAddress GetSortedEntries GetSurfaceDataViaName
global shared ax.util. GetSurfaceDataViaTrace Include IncludeDirectory IsValidPlayer LoadEntities NameToUniqueID
global shared ax.util. NormalizeColor NormalizeSearchString PadNumber PreparePackage Print PrintDebug PrintError
global shared ax.util. PrintSuccess PrintWarning ReadJSON ResolveBodygroupIndex SafeCall SafeParseTable SanitizeKey
global shared ax.util. SearchMatches TokenizeString UniqueIDToCamel UniqueIDToName WriteJSON
global shared ax.voices. Add AddClass Get GetClass classes stored
global shared ax.zones. Add AtPos BlendFor Clear Get GetAll GetDominant GetType RegisterType Remove Update ValidateSpec
global shared ax.zones. VisibleZones editor nextId stored types
global shared ents. FindInCube
global shared file. ReadStaggered WriteStaggered
global shared net. Ping ReadByte ReadLong ReadNibble ReadRGB ReadRGBA ReadShort WriteByte WriteLong WriteNibble WriteRGB
global shared net. WriteRGBA WriteShort
global shared player. GetStaff
global shared sfs. add_custom_type decode decode_from_hex encode encode_to_hex end_buffer new_buffer reset_buffer
global shared sfs. set_custom_type_with_id set_type_function
global shared string. AOrAn Apostrophe ExplodeQuotes FormatTime FromNumbericIP HtmlSafe IsAlphaNumeric IsSteamID32
global shared string. IsSteamID64 MaxCharacters NiceDate ParseURL Random StripPort ToTime URLDecode URLEncode
global shared table. ConcatKeys Filter FilterCopy RemoveMulti
hook client - CanUseRecognitionIntroduce ChatboxOnChatTypeChanged ChatboxOnVisibilityChanged ContentSidebarSelection
hook client - CreateMainMenuButtons CreatePauseMenuButtons DrawVignette GetCharacterBanner GetChatFont GetChatboxPos
hook client - GetChatboxSize GetEntityDisplayText GetMapSceneMusicPath GetPlayerDisplayName GetTargetIDLines
hook client - GetTypingIndicatorText HUDPaintAdminESP LoadFonts OnCharacterPopulateVars OnCharactersRestored
hook client - OnClientCached OnMenuInputCheck OnRevertSpawnlist OnSaveSpawnlist OnServerCrashDetected OnSpawnMenuClose
hook client - OnSpawnMenuOpen OnTabMenuClosing OnTextEntryGetFocus OverrideBuildMenuBind PopulateHelpCategories
hook client - PopulateTabButtons PostMainMenuCreateCreated PostMainMenuCreated PostMainMenuLoadCreated
hook client - PostMainMenuOptionsCreated PostMainMenuSplashCreated PostPauseMenuContentCreated PostPauseMenuCreated
hook client - PostPopulateTabButtons PreDrawOutlines PreMainMenuCreateCreated PreMainMenuCreated PreMainMenuLoadCreated
hook client - PreMainMenuOptionsCreated PreMainMenuSplashCreated PrePauseMenuContentCreated PrePauseMenuCreated
hook client - ShouldAllowDisconnect ShouldCreateCreateButton ShouldCreateDisconnectButton ShouldCreateLoadButton
hook client - ShouldCreateOptionsButton ShouldCreatePlayButton ShouldDrawActionBar ShouldDrawArmorHUD
hook client - ShouldDrawDefaultVignette ShouldDrawHealthHUD ShouldDrawLocalPlayer ShouldDrawVersionWatermark
hook client - ShouldDrawVignette ShouldDrawVoiceChatIcon ShouldDrawWeaponAmmoCounter ShouldDrawWelcomeIntro
hook client - ShouldFormatMessage ShouldRenderMapScene ShouldShowTab
hook client ax.zones. synced
hook server - CanCreateCharacter CanPlayerDeleteCharacter CanPlayerLoadCharacter CanPlayerSpawnContainer
hook server - CanPlayerUnRagdoll CanSaveContainer CanTransferItem DatabaseConnected DatabaseConnectionFailed
hook server - GetPlayerDeathRespawnSound GetPlayerDeathSound GetPlayerPainSound GetPlayerRespawnSound
hook server - GetPreferredCarryAngles OnCharacterDisconnected OnCharacterIntroduced OnCharacterKnown OnCharacterTrusted
hook server - OnDatabaseTablesCreated OnDatabaseTablesWiped OnFamiliarityChanged OnPlayerBanModified OnPlayerBanned
hook server - OnPlayerItemAction OnPlayerUnbanned OnRagdollCreated PlayerCanHearPlayersVoice PlayerCanRaiseHands
hook server - PlayerDisconnected PlayerEndVoice PlayerPickup PlayerQueued PlayerRaisedHands PlayerReady PlayerSay
hook server - PlayerStartVoice PlayerThink PlayerUnloadedCharacter PlayerWeaponRaised PostPlayerLoadout PostPlayerSay
hook server - PostPlayerSpawn ShouldCreateRagdoll ShouldSendDeathNotice
hook shared - CanBecomeRank CanPlayerAccessDoor CanPlayerBecomeClass CanPlayerBecomeFaction CanPlayerInteractItem
hook shared - CanPlayerManageUsergroup CanPlayerPurchaseDoor CanPlayerRagdoll CanPlayerReceiveMessage CanPlayerReceivePM
hook shared - CanPlayerRunCommand CanPlayerSellAllDoors CanPlayerSellDoor CanPlayerSendMessage CanProperty
hook shared - CharacterDataChanged CharacterFlagGiven CharacterFlagTaken ChatboxOnTextChanged ContainerRemoved
hook shared - CurrencySpawned GetFactionBanner GetPickupRange GetPlayerHoldType GetRadioVoiceChatReceivers
hook shared - GetWeaponRaisedActivity GetWeaponRecoilMultipliers IsEntityDoor IsRadioVoiceChatType IsVoiceChatType
hook shared - ModifyVoiceVolume OnCharacterClassChanged OnCharacterFactionChanged OnCharacterRankChanged
hook shared - OnCharacterVarChanged OnConfigChanged OnConfigsLoaded OnDoorLocked OnDoorPurchased OnDoorSold
hook shared - OnDoorUnlocked OnModuleLoaded OnOptionChanged OnOptionsLoaded OnPayloadChanged OnPlayerItemTake
hook shared - OnPlayerLostDoorAccess OnPlayerRagdollCreated OnPlayerReceivedDoorAccess OnPlayerToggleSafetyMode
hook shared - OnPlayerUsergroupChanged OnPlayerVarChanged OnPlayerWeaponReload OnSchemaLoaded OnSteamIDUsergroupChanged
hook shared - OnZoneChanged OnZoneEntered OnZoneExited OnZoneSeen OnZoneUnseen OverrideActivity PlayerCanDropEntity
hook shared - PlayerCanKnock PlayerCanPickup PlayerCanPush PlayerCreatedCharacter PlayerDataChanged
hook shared - PlayerDeletedCharacter PlayerDropEntity PlayerKnock PlayerLoadedCharacter PlayerLoadout PlayerMessageSend
hook shared - PlayerPickedUpCurrency PlayerPunchDamage PlayerPush PlayerUsergroupChanged PostPlayerForceSequence
hook shared - PostPlayerLeaveSequence PostPlayerPunch PrePlayerForceSequence PrePlayerLeaveSequence PrePlayerPunch
hook shared - ShouldModifyVoiceVolume ShouldUseThirdPerson SteamIDUsergroupChanged TranslateActivity TranslateEvent
hook shared CAMI. OnPrivilegeRegistered OnPrivilegeUnregistered OnUsergroupRegistered OnUsergroupUnregistered
hook shared CAMI. PlayerHasAccess PlayerUsergroupChanged SteamIDHasAccess SteamIDUsergroupChanged
key shared chat: event ic it looc me ooc roll whisper yell
key shared config: example_setting language proximity proximityMaxDistance proximityMaxTraces proximityMaxVolume
key shared config: proximityMuteVolume proximityUnMutedDistance recognition_decay_amount recognition_decay_days
key shared config: recognition_ic_bonus recognition_passive_gain recognition_tick_interval recognition_unknown_colour
key shared config: recognition_whisper_bonus recognition_yell_bonus thirdperson
key shared option: curvy fontScaleBig fontScaleGeneral fontScaleSmall thirdperson
method client entity: InDevMode
method client panel: CancelAllAnimations CancelAnimation GetAxTooltip HideAxTooltip Motion SetAxTooltip ShowAxTooltip
method server character: GiveFlags Save SetBodygroup SetBodygroupName SetFlags TakeFlags
method server engine: AddItem RemoveItem SetBodygroup SetFlags
method server entity: BlastDoor ClearRagdollWeapons DermaMessage DermaStringRequest ForceSequence GetDoorPartner
method server entity: LeaveSequence RestoreRagdollWeapons Save SetFactionWhitelisted SetRagdolled SetWeaponRaised
method server entity: StripWeaponsForRagdoll ToggleLock ToggleRagdoll ToggleWeaponRaise
method server inventory: AddItem RemoveItem
method shared character: AddCurrency AddMoney GetBodyGroups GetBodygroup GetBodygroupName GetClass GetClassData
method shared character: GetClient GetCreationTime GetCurrency GetData GetDescription GetFaction GetFactionData
method shared character: GetFamiliarity GetID GetInv GetInvID GetInventories GetInventory GetInventoryByType
method shared character: GetInventoryID GetLastPlayed GetModel GetMoney GetName GetOwner GetPlayer GetPly GetRank
method shared character: GetRankData GetSchema GetSkin GetSteamID64 GetUser GetVars HasCurrency HasFlags HasMoney
method shared character: SetClass SetCreationTime SetCurrency SetData SetDescription SetFaction SetFamiliarity
method shared character: SetInventory SetLastPlayed SetModel SetMoney SetName SetRank SetSchema SetSkin SetSteamID64
method shared character: TakeCurrency TakeMoney
method shared engine: Call GetBodyGroups GetBodygroup GetBodygroupName GetClass GetColor GetCreationTime GetHeight GetID
method shared engine: GetItems GetMaterial GetModel GetName GetOwner GetPlayer GetSkin GetWidth SetModel SetName SetSkin
method shared entity: AddCurrency AddMoney CanMaintainEntityAction CanSeeZone ChatPrintInternal
method shared entity: ClearForcedSequenceResolution DominantZoneHasFlag EmitQueuedSound EnsurePlayer GetChar
method shared entity: GetCharacter GetCharacters GetClassData GetCurrency GetCurrentZoneName GetData GetDistanceToZone
method shared entity: GetDominantZone GetDominantZoneData GetDoorOwner GetFaction GetFactionData GetHighestPriorityZone
method shared entity: GetLastJoin GetLastLeave GetMoney GetNameVar GetNickInternal GetPlayTime GetRankData GetRelay
method shared entity: GetSessionPlayTime GetUsergroup GetVisibleZones GetZoneBlend GetZoneCount GetZoneData GetZoneNames
method shared entity: GetZoneTracking GetZones GetZonesByType GetZonesWithFlag GiveDoorAccess HasCurrency HasDoorAccess
method shared entity: HasFactionWhitelist HasMoney InNoclip IsAdminInternal IsChair IsDark IsDoor IsFemale
method shared entity: IsInMultipleZones IsInZone IsInZoneType IsInZoneWithFlag IsLocked IsNextbot IsPhysObj IsRagdolled
method shared entity: IsSuperAdminInternal IsWeaponRaised LockDoor Notify PerformAction PerformEntityAction PlayGesture
method shared entity: RateLimit RemoveTimer ResetRateLimit ResolveForcedSequence SetCurrency SetData SetLastJoin
method shared entity: SetLastLeave SetMoney SetNameVar SetPlayTime SetRelay SetUsergroup SteamName SyncRelay
method shared entity: TakeCurrency TakeDoorAccess TakeMoney Timer ToggleDoorLock UnlockDoor
method shared inventory: AddReceiver CanItemFit CanStoreItem CanStoreWeight FindEmptySlot GetData GetHeight GetID
method shared inventory: GetItemAt GetItemByID GetItemCount GetItems GetItemsByBase GetMaxWeight GetOwner GetOwnerID
method shared inventory: GetOwnerKind GetReceivers GetTypeID GetWeight GetWidth HasItem HasItemOfBase IsReceiver
method shared inventory: RemoveReceiver RemoveReceivers SetData
method shared item: AddAction ApplyAppearance Call CanInteract GetActions GetBodygroups GetClass GetColor GetData
method shared item: GetDescription GetGridX GetGridY GetHeight GetID GetInventories GetInventoryByType GetInventoryID
method shared item: GetMaterial GetModel GetName GetSkin GetSlotID GetWeight GetWidth HasAppearanceOverrides IsLocked
method shared item: Lock SetData Unlock
method shared scripted: GetAmount GetCurrencyID GetDefinition GetDisplayDescription GetDisplayName GetInventory
method shared scripted: GetItemClass GetItemID GetItemTable GetLocked GetMoney GetReloading OnPlayerLoadedCharacter
method shared scripted: OpenInventory SetAmount SetCurrencyID SetDisplayName SetInventory SetItem SetItemClass SetItemID
method shared scripted: SetMoney SetReloading ShouldHighlightInInventory
panel shared ax. button chatbox combobox dmenu frame main pause store tab text tooltip transition
panel shared ax.button. core icon
panel shared ax.container. inventorypane item storage
panel shared ax.doors. config
panel shared ax.main. create load options splash
panel shared ax.pause. content
panel shared ax.radial. menu
panel shared ax.recognition. journal
panel shared ax.scroller. horizontal vertical
panel shared ax.store. array base bool color keybind number segmented slider string
panel shared ax.tab. admin help inventory scoreboard
panel shared ax.tab.admin. activity bans usergroups
panel shared ax.text. entry typewriter
panel shared ax.transition. pages
panel shared ax.zone. editor
`;
