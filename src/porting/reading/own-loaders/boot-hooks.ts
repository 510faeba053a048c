import type { Evaluator } from '../../evaluation/evaluator.ts';
import { asTable, Closure, GAMEMODE_FOLDER, LuaTable, UNKNOWN, type Value } from '../../evaluation/values.ts';
import { words } from '../../frameworks/dialect.ts';
import { attempt } from '../gamemode.ts';
import type { Registration, Registry } from '../registry.ts';
import { ITEM_FOLDER_LOADERS } from './loading-api.ts';

/** Each is given the path and the table of every plugin. */
const FOR_EACH_PLUGIN = words('DoPluginIncludes DoModuleIncludes');
/** These run as every server starts, in about this order. No framework has them all. */
const AT_BOOT = words(`OnLoaded onLoaded ModuleLoaded PluginLoaded InitializedSchema InitializedItems InitializedPlugins
  InitializedModules OnSchemaLoaded OnGamemodeLoaded PostGamemodeLoaded Initialize InitializedConfig InitPostEntity
  ClockworkSchemaLoaded ClockworkInitialized`);

/** `units` has the table of the schema and of each plugin, by its folder. Only what the hooks add is kept. */
export function runBootHooks(registry: Registry, evaluator: Evaluator, units: Map<string, LuaTable>): void {
  const { machine, dialect, registrations, lists } = registry;
  const call = (code: Value, args: Value[]) => {
    if (!(code instanceof Closure)) return;
    // A hook that cannot be followed costs nothing that its file has defined.
    attempt('', '', [], () => machine.withBudget(code.file.text.length, () => evaluator.outcomesOf(code, args)));
  };
  const runHook = (name: string, args: Value[]) => {
    for (const unit of new Set(units.values())) call(unit.entries.get(name), [unit, ...args]);
    for (const [hook, code] of [...registry.listeners]) if (hook === name) call(code, args);
  };
  const itemLibrary = asTable(asTable(machine.globals.get(dialect.namespace))?.get('item'));
  const early = [...registrations];
  const restore = remember(early.map(({ table }) => table));

  // Every file has run, so an item or a plugin's field that is not there does not exist. Loaders check for both.
  const complete = [lists.item, ...units.values()];
  for (const table of complete) table.isOpen = false;
  for (const [unit, table] of units) {
    const path = `${GAMEMODE_FOLDER}/${unit}`;
    call(itemLibrary?.get(ITEM_FOLDER_LOADERS[dialect.id]), [`${path}/items`]);
    for (const name of FOR_EACH_PLUGIN) runHook(name, [path, table]);
  }
  for (const name of AT_BOOT) runHook(name, [UNKNOWN, UNKNOWN]);
  for (const table of complete) table.isOpen = true;
  restore();

  // Every file of code has been read once already, whether or not a hook includes it.
  const placeOf = ({ id, origin }: Registration) => `${origin.file.path} ${origin.node.start} ${id}`;
  const places = new Set(early.map(placeOf));
  for (const registration of registrations.splice(early.length)) {
    if (!places.has(placeOf(registration))) registrations.push({ ...registration, isLate: true });
  }
}

/** Returns a function that puts these tables, and all that they hold, back as they are now. */
function remember(roots: LuaTable[]): () => void {
  const tables = new Set(roots);
  for (const table of tables) {
    for (const value of table.entries.values()) if (value instanceof LuaTable && value.born > 0) tables.add(value);
  }
  const states = [...tables].map((table) => {
    const { isOpen, handedAway, fallback } = table;
    return { table, entries: [...table.entries], origins: [...table.origins], marks: { isOpen, handedAway, fallback } };
  });
  return () => {
    for (const { table, entries, origins, marks } of states) {
      for (const key of [...table.entries.keys()]) table.set(key, undefined);
      table.origins.clear();
      for (const [key, value] of entries) table.set(key, value);
      for (const [key, origin] of origins) table.origins.set(key, origin);
      Object.assign(table, marks);
    }
  };
}
