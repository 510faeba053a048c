import type { Machine } from '../../evaluation/machine.ts';
import { asText, Closure, LuaTable, type Native, openTable, UNKNOWN, type Value } from '../../evaluation/values.ts';
import type { Call } from '../../lua/ast.ts';
import { calledName } from '../../lua/walk.ts';
import type { Effect, Setting, Trial } from './trial.ts';

export const FULL_HEALTH = 100;
const BEST_SKILL = 100;

/** One trial, as the things in it see it. */
export interface Scene {
  machine: Machine;
  trial: Trial;
  setting: Setting;
  /** Runs a callback now, which the game would run later. */
  runNow(callback: Value, call: Call): void;
}

/** A thing of the game's, which answers from a list of methods and then from `lookUp`. */
class StandIn extends LuaTable {
  readonly #methods: Record<string, Value>[] = [];
  readonly #lookUp: (key: string) => Value;

  constructor(lookUp: (key: string) => Value) {
    // As new as can be, so that a trial never has to take a write to it back.
    super(Number.MAX_SAFE_INTEGER);
    this.#lookUp = lookUp;
  }

  /** Each key lists the spellings of one method. */
  answer(methods: Record<string, Value>): void {
    this.#methods.push(methods);
  }

  override get(key: Value): Value {
    if (typeof key !== 'string') return UNKNOWN;
    return this.entries.get(key) ?? this.#method(key) ?? this.#lookUp(key);
  }

  #method(name: string): Value {
    for (const methods of this.#methods) {
      for (const names in methods) if (names.includes(name) && names.split(' ').includes(name)) return methods[names];
    }
    return undefined;
  }
}

export function effectOf({ machine }: Scene, amount: Value, call: Call): Effect {
  return { amount: typeof amount === 'number' ? amount : undefined, call, branch: machine.unsureBranch };
}

export function giveItem(scene: Scene, uniqueID: Value, quantity: Value, call: Call): true {
  // Where there is no quantity, the item's data or a callback may stand in its place.
  const amount = typeof quantity === 'number' || quantity === UNKNOWN ? quantity : 1;
  scene.trial.gifts.push({ ...effectOf(scene, amount, call), uniqueID: asText(uniqueID) });
  return true;
}

export function askPrivilege({ trial, setting }: Scene): boolean {
  trial.asksPrivilege = true;
  return setting.asker.isPrivileged === true;
}

/** A bar fills, and then the first callback runs. */
export function waitFor(scene: Scene, args: Value[], call: Call): undefined {
  scene.trial.seconds ??= args.find((arg): arg is number => typeof arg === 'number' && arg > 0);
  const callback = args.find((arg) => arg instanceof Closure);
  scene.runNow(callback, call);
  return undefined;
}

/** A place that everything is next to. */
function nearbyPosition(): LuaTable {
  return openTable({ Distance: () => 0, DistToSqr: () => 0 });
}

export function nearbyEntity(): LuaTable {
  return openTable({ GetPos: nearbyPosition, IsValid: () => true });
}

/** `meta` holds the methods that the schema has added. */
function person({ trial }: Scene, meta: LuaTable): StandIn {
  const standIn = new StandIn((key) => {
    if (!meta.entries.has(key)) trial.unanswered.add(key);
    return meta.entries.get(key) ?? UNKNOWN;
  });
  standIn.onHandedAway = (call) => trial.unanswered.add(calledName(call) ?? '');
  return standIn;
}

const PRIVILEGE_CHECKS =
  'IsAdmin IsSuperAdmin IsUserGroup HasFlags hasFlags HasFlag hasPrivilege isStaff isStaffOnDuty';

/** The player, who leads to their character and their inventory. */
export function playerIn(scene: Scene, metas: Record<'player' | 'character', LuaTable>): LuaTable {
  const { trial, setting } = scene;
  const [player, character] = [person(scene, metas.player), person(scene, metas.character)];
  const health = setting.isHealthy ? FULL_HEALTH : 1;
  const change =
    (effects: Effect[], amountOf: (given: number) => number): Native =>
    ([, given], { node }) =>
      void effects.push(effectOf(scene, typeof given === 'number' ? amountOf(given) : UNKNOWN, node));
  const give: Native = ([, uniqueID, quantity], { node }) => giveItem(scene, uniqueID, quantity, node);
  const take: Native = ([, taken], { node }) => {
    if (taken instanceof StandIn) trial.removals.push(effectOf(scene, 1, node));
    return undefined;
  };
  const inventory = openTable({ Add: give, add: give, AddItem: give });

  const shared: Record<string, Value> = {
    'Team GetFaction getFaction'() {
      trial.asksFaction = true;
      return setting.asker.faction;
    },
    [PRIVILEGE_CHECKS]: () => askPrivilege(scene),
    'GetCharacter GetChar getChar': () => character,
    'GetPlayer getPlayer': () => player,
    'GetInventory GetInv getInv': () => inventory,
  };
  character.answer(shared);
  if (setting.isGuard) character.answer({ 'GetAttribute getAttrib': () => (askPrivilege(scene) ? BEST_SKILL : 0) });
  // In no passing state, such as being tied up. Clockwork's variables start at 0.
  if (setting.isGuard)
    player.answer({
      'GetNetVar getNetVar GetLocalVar getLocalVar': ([, , fallback]) => fallback,
      GetSharedVar: () => 0,
    });
  player.answer(shared);
  player.answer({
    'IsValid IsPlayer Alive': () => true,
    'IsRestricted InVehicle IsRagdolled IsBot': () => false,
    GetPos: nearbyPosition,
    Health: () => health,
    Armor: () => 0,
    'GetMaxHealth GetMaxArmor': () => FULL_HEALTH,
    SetHealth: change(trial.health, (given) => given - health),
    TakeDamage: change(trial.health, (given) => -given),
    Kill: (_args, { node }) => void trial.health.push(effectOf(scene, Number.MIN_SAFE_INTEGER, node)),
    SetArmor: change(trial.armor, (given) => given),
    GiveAmmo: ([, amount, calibre], { node }) =>
      void trial.ammo.push({ ...effectOf(scene, amount, node), calibre: asText(calibre) }),
    GiveItem: ([, uniqueID], { node }) => giveItem(scene, uniqueID, 1, node),
    TakeItem: take,
    'SetAction setAction DoStaredAction doStaredAction PerformAction': (args, { node }) => waitFor(scene, args, node),
  });
  return player;
}

/** One item of a type, in the player's pockets. */
export function itemIn(scene: Scene, player: LuaTable): LuaTable {
  const { trial, setting } = scene;
  const item = new StandIn((key) => {
    trial.itemKeys.add(key);
    return fieldIn(setting.tables ?? [], key);
  });
  const setData: Native = ([, key, value]) => {
    if (typeof key !== 'string') return;
    trial.data.set(key, value);
    trial.changedKeys.add(key);
  };
  item.answer({
    player,
    'id invID': UNKNOWN,
    'GetOwner getOwner': () => player,
    'GetData getData': ([, key, fallback]) => (typeof key === 'string' ? (trial.data.get(key) ?? fallback) : UNKNOWN),
    'SetData setData': setData,
    'Remove remove': (_args, { node }) => void trial.removals.push(effectOf(scene, 1, node)),
    // A stack that is used one at a time is one item here.
    'getQuantity GetQuantity'() {
      trial.itemKeys.add('quantity');
      return trial.removals.length > 0 ? 0 : 1;
    },
    'addQuantity setQuantity': (_args, { node }) => void trial.removals.push(effectOf(scene, 1, node)),
  });
  // Clockwork reads a field as item("name").
  item.onCall = ([key, fallback]) => item.get(key) ?? fallback;
  return item;
}

/** The first of the tables to have it, or else what the framework's own base gives. */
export function fieldIn(tables: LuaTable[], key: string): Value {
  return tables.find(({ entries }) => entries.has(key))?.entries.get(key) ?? tables[0]?.fallback?.get(key);
}
