import type { Evaluator } from '../evaluation/evaluator.ts';
import { asTable, asText, isTruthy, LuaTable, type Native, type Value } from '../evaluation/values.ts';
import { installApi } from './framework-api.ts';
import { attempt, type GamemodeFile } from './gamemode.ts';
import type { Registry } from './registry.ts';

const WEAPON_FILE = /^entities\/weapons\/([^/]+?)(?:\/shared)?\.lua$/;
const CELLS_BY_HOLD: [holds: RegExp, width: number, height: number][] = [
  [/^(grenade|pistol|melee2?|fist|knife|passive)$/, 1, 1],
  [/^(rpg|crossbow|slam)$/, 1, 2],
  [/^ar2$/, 2, 2],
];
const OVERRIDDEN = ['name', 'desc', 'category', 'model', 'class', 'width', 'height', 'weaponCategory'];

/** Lilia makes an item of each weapon by itself. Those of the schema's own weapons are read here. */
export class LiliaWeapons {
  readonly #registry: Registry;
  readonly #overrides = new LuaTable();
  readonly #blacklist = new LuaTable();

  constructor(registry: Registry) {
    this.#registry = registry;
    const override: Native = ([weapon, fields]) => void this.#overrides.set(weapon, fields);
    const exclude: Native = ([weapon]) => void this.#blacklist.set(weapon, true);
    installApi(registry.machine, {
      'lia.item.WeaponOverrides': this.#overrides,
      'lia.item.WeaponsBlackList': this.#blacklist,
      'lia.item.addWeaponOverride': override,
      'lia.item.addWeaponToBlacklist': exclude,
    });
  }

  register(files: GamemodeFile[], evaluator: Evaluator): void {
    const { machine, lists } = this.#registry;
    for (const { inner, lua, text } of files) {
      const id = WEAPON_FILE.exec(inner)?.[1];
      if (!lua || !id || id.includes('_base') || isTruthy(this.#blacklist.get(id)) || lists.item.entries.has(id))
        continue;
      const read = () => {
        const weapon = machine.table({ Primary: machine.table(), Secondary: machine.table() });
        machine.globals.set('SWEP', weapon);
        evaluator.runFile(lua, () => {});
        const origin = { file: lua, node: lua.body[0] ?? { start: 0, end: 0 } };
        const baseName = weapon.get('HoldType') === 'grenade' ? 'grenade' : 'weapons';
        const item = this.#registry.open({ kind: 'item', id, baseName, origin, isLate: true });
        for (const [field, value] of Object.entries(this.#fieldsOf(id, weapon))) item.set(field, value, origin);
      };
      attempt('', '', [], () => machine.withBudget(text.length, read));
    }
  }

  #fieldsOf(id: string, weapon: LuaTable): Record<string, Value> {
    const hold = asText(weapon.get('HoldType')) ?? '';
    const [, width = 2, height = 1] = CELLS_BY_HOLD.find(([holds]) => holds.test(hold)) ?? [];
    const model = asText(weapon.get('WorldModel') ?? weapon.get('WM'));
    const fields: Record<string, Value> = { name: id, desc: 'A Weapon.', class: id, width, height };
    fields.model = model ?? 'models/props_c17/suitcase_passenger_physics.mdl';
    for (const field of OVERRIDDEN) fields[field] = asTable(this.#overrides.get(id))?.get(field) ?? fields[field];
    return fields;
  }
}
