import { Evaluator } from '../../evaluation/evaluator.ts';
import {
  asTable,
  asText,
  Closure,
  LuaTable,
  type Native,
  openTable,
  UNKNOWN,
  type Value,
} from '../../evaluation/values.ts';
import { installApi } from '../framework-api.ts';
import type { Registry } from '../registry.ts';
import { STRANGER } from './admission.ts';
import { askPrivilege, giveItem, itemIn, nearbyEntity, playerIn, type Scene, waitFor } from './stand-ins.ts';
import { type Setting, Trial } from './trial.ts';

const MOST_TICKS = 200;

/** A list of factions or classes, under their indexes. A stranger's faction has no fields. */
function byIndex(list: LuaTable): LuaTable {
  const table = openTable();
  table.set(STRANGER.faction, new LuaTable());
  for (const group of list.entries.values()) table.set(asTable(group)?.get('index'), group);
  return table;
}

/** What a function can be handed. */
export interface Cast {
  player: LuaTable;
  item: LuaTable;
}

/** A function of the schema's, and what its framework calls it with. */
export interface Callback {
  code: Closure;
  argsOf(cast: Cast): Value[];
}

/**
 * Works through a schema's functions with a made-up player and item, to see what they would do. It replaces globals, so
 * make it only once the definitions have been read.
 */
export class Trials {
  readonly #registry: Registry;
  readonly #evaluator: Evaluator;
  #scene: Scene | undefined;
  #player: LuaTable | undefined;

  constructor(registry: Registry) {
    this.#registry = registry;
    this.#evaluator = new Evaluator(registry.machine);
    installApi(registry.machine, this.#gameApi());
  }

  /** The outcomes are those of `callback`, and of any of `before` that returns something. */
  run(callback: Callback, setting: Setting, { before = [], after = [] }: Record<string, Callback[]> = {}): Trial {
    const { machine, metas } = this.#registry;
    const trial = new Trial(setting.data);
    const runNow: Scene['runNow'] = (code, node) => {
      if (code instanceof Closure) this.#evaluator.call(code, [], { file: code.file, node });
    };
    const scene = { machine, trial, setting, runNow };
    this.#scene = scene;
    const player = playerIn(scene, metas);
    this.#player = player;
    this.#evaluator.onUnknownMethod = (name) => trial.strayCalls.add(name);
    const cast = { player, item: itemIn(scene, player) };
    const outcomesOf = ({ code, argsOf }: Callback) => this.#evaluator.outcomesOf(code, argsOf(cast));

    const outcomes = machine.trying(() => {
      const early = before.flatMap(outcomesOf);
      const isReplaced = early.length > 0 && !early.includes(undefined);
      const own = isReplaced ? [] : outcomesOf(callback);
      for (const each of after) outcomesOf(each);
      return [...early.filter((outcome) => outcome !== undefined), ...own];
    });
    trial.outcomes = outcomes ?? [UNKNOWN];
    trial.isCutShort = !outcomes;
    return trial;
  }

  #gameApi(): Record<string, Value> {
    const inScene =
      (work: (scene: Scene, ...call: Parameters<Native>) => Value): Native =>
      (args, site) =>
        this.#scene ? work(this.#scene, args, site) : UNKNOWN;
    const random = inScene(({ trial }) => {
      trial.isRandom = true;
      return UNKNOWN;
    });
    const spawn = inScene((scene, [uniqueID], { node }) => giveItem(scene, uniqueID, 1, node));
    const privilege = inScene(askPrivilege);
    const settingOr: Native = ([, fallback]) => fallback ?? UNKNOWN;
    const { lists } = this.#registry;
    const [factions, classes] = [byIndex(lists.faction), byIndex(lists.class)];
    const getFaction: Native = ([key]) => factions.entries.get(key) ?? lists.faction.get(key);
    const getClass: Native = ([key]) => classes.get(key);
    return {
      ...Object.fromEntries(
        ['ix', 'nut', 'lia'].flatMap((name) => [
          [`${name}.faction.indices`, factions],
          [`${name}.class.list`, classes],
        ]),
      ),
      'ix.faction.Get': getFaction,
      'ix.class.Get': getClass,
      'Clockwork.faction:FindByID': getFaction,
      IsValid: ([value]) => (value === UNKNOWN ? UNKNOWN : value instanceof LuaTable),
      // As if nobody listened. A schema's own hooks are tried where they matter.
      'hook.Run': () => undefined,
      LocalPlayer: () => this.#player,
      'math.random': random,
      'math.Rand': random,
      'table.Random': random,
      'timer.Simple': inScene((scene, [, callback], { node }) => void scene.runNow(callback, node)),
      'timer.Create': inScene((scene, [, , repeats, callback], { node }) => {
        const isCounted = typeof repeats === 'number' && repeats > 0 && repeats <= MOST_TICKS;
        if (!isCounted) scene.machine.doubting(() => scene.runNow(callback, node));
        for (let tick = 0; isCounted && tick < repeats; tick++) scene.runNow(callback, node);
        return undefined;
      }),
      'ents.FindByClass': inScene(({ machine, trial, setting }, [name]) => {
        if (setting.isNearAll === undefined) return UNKNOWN;
        if (typeof name === 'string') trial.soughtClasses.add(name);
        return machine.listOf(setting.isNearAll ? [nearbyEntity()] : []);
      }),
      'CAMI.PlayerHasAccess': privilege,
      'ix.config.Get': settingOr,
      'nut.config.get': settingOr,
      'lia.config.get': settingOr,
      'ix.item.Spawn': spawn,
      'nut.item.spawn': spawn,
      'lia.item.spawn': spawn,
      // The share of a bonus that a new character has earned.
      'Clockwork.attributes:Fraction': () => 0,
      'Clockwork.item:CreateInstance': ([uniqueID]) => asText(uniqueID) ?? UNKNOWN,
      'Clockwork.player:HasFlags': privilege,
      'Clockwork.player:HasAnyFlags': privilege,
      'Clockwork.player:IsAdmin': privilege,
      'Clockwork.player:SetAction': inScene((scene, args, { node }) => waitFor(scene, args, node)),
    };
  }
}
