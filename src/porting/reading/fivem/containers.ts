import type { DeclaredRule } from '../../../core/inventory/declared-rules.ts';
import { MAX_ITEM_SIDE } from '../../../core/state/item-index.ts';
import { asTable, asText, type LuaTable, type Native, type Origin, type Value } from '../../evaluation/values.ts';
import type { Statement } from '../../lua/ast.ts';
import type { LuaFile } from '../../lua/parse.ts';
import { dottedName } from '../../lua/walk.ts';
import type { ItemNames } from './item-names.ts';
import { asNumber, type Entry, GRAMS_PER_KILOGRAM, type Reading, ROW_WIDTH } from './reading.ts';

const REGISTER = 'setContainerProperties';

/** modules/items/containers.lua, or the table in an older modules/items/server.lua. */
export function containersIn(reading: Reading, file: LuaFile, at: Origin): Entry[] {
  const { loader } = reading;
  const older = file.body.find((node) => node.type === 'assign' && dottedName(node.targets[0]) === 'Items.containers');
  if (older?.type === 'assign') return reading.entriesOf(loader.run(file, [{ ...older, type: 'return' }]), at);

  const entries: Entry[] = [];
  const register: Native = ([name, properties], origin) => {
    const [key, table] = [asText(name), asTable(properties)];
    if (key !== undefined && table) entries.push({ key, table, origin });
    else reading.warn(origin, 'This bag is left out: its name or its size cannot be known.');
    return undefined;
  };
  // Ours takes the place of the file's own function, since a call shows where each bag is written.
  loader.machine.globals.set(REGISTER, register);
  const returned = loader.run(
    file,
    file.body.filter((node) => !declaresRegister(node)),
  );
  return [...reading.entriesOf(asTable(returned), at), ...entries];
}

function declaresRegister(node: Statement): boolean {
  if (node.type === 'local') return node.names[0]?.name === REGISTER;
  return node.type === 'assign' && dottedName(node.targets[0]) === REGISTER;
}

/** Makes a bag of the item that a container names. */
export function makeBag(reading: Reading, items: ItemNames, { key, table, origin }: Entry): void {
  const [size, item] = [asTable(table.get('size')), items.find(key)];
  const slots = Math.floor(asNumber(table.get('slots') ?? size?.get(1)) ?? 0);
  const grams = asNumber(table.get('maxWeight') ?? size?.get(2));
  if (!item || slots < 1) {
    reading.warn(origin, `The bag "${key}" is left out: ${item ? 'its slots are unknown' : 'no item has that name'}.`);
    return;
  }

  const invWidth = Math.min(slots, MAX_ITEM_SIDE, Math.max(ROW_WIDTH, Math.ceil(slots / MAX_ITEM_SIDE)));
  const invHeight = Math.min(MAX_ITEM_SIDE, Math.ceil(slots / invWidth));
  const invRules: DeclaredRule[] = [];
  if (grams) invRules.push({ kind: 'maxWeight', max: grams / GRAMS_PER_KILOGRAM });
  if (invWidth * invHeight > slots) invRules.push({ kind: 'maxItems', max: slots });
  for (const [field, kind] of [
    ['whitelist', 'allowItems'],
    ['blacklist', 'banItems'],
  ] as const) {
    const list = table.get(field);
    const names = list ? namesIn(list) : [];
    if (!names) {
      reading.warn(origin, `The ${field} of "${key}" cannot be known, so nothing can be put into it.`, true);
      invRules.push({ kind: 'takeOnly' });
    } else if (names.length > 0) invRules.push({ kind, uniqueIDs: names.map((name) => items.idOf(name, true)) });
  }

  // Using a bag opens it, whatever else its definition says.
  const { maxQuantity: _most, declaredActions, ...others } = item.fields;
  const buttons = Array.isArray(declaredActions)
    ? declaredActions.filter((action) => Object(action).key !== 'use')
    : [];
  item.fields = {
    ...others,
    ...(buttons.length > 0 && { declaredActions: buttons }),
    base: 'bag',
    isBag: true,
    isStackable: false,
    invWidth,
    invHeight,
    invRules,
  };
}

/** A list of names, or a set of them. Undefined if some are unknown. */
function namesIn(list: Value): string[] | undefined {
  const table: LuaTable | undefined = asTable(list);
  if (!table || table.isOpen) return undefined;
  const names = [...table.entries].flatMap(([key, value]) => (typeof key === 'number' ? [value] : value ? [key] : []));
  return names.every((name) => typeof name === 'string') ? names : undefined;
}
