import { Evaluator } from '../../evaluation/evaluator.ts';
import type { Machine } from '../../evaluation/machine.ts';
import { asTable, asText, type LuaTable } from '../../evaluation/values.ts';
import { parseLua } from '../../lua/parse.ts';

export interface Magazine {
  /** In lower case. Undefined for a weapon that takes no ammunition. */
  calibre?: string;
  clipSize?: number;
}

/** Half-Life 2's own, with the slot that each suits. A launcher has no magazine, and holds the one that it fires. */
const STOCK: Record<string, Magazine & { slot: string }> = {
  weapon_pistol: { calibre: 'pistol', clipSize: 18, slot: 'sidearm' },
  weapon_357: { calibre: '357', clipSize: 6, slot: 'sidearm' },
  weapon_alyxgun: { calibre: 'alyxgun', clipSize: 30, slot: 'sidearm' },
  weapon_smg1: { calibre: 'smg1', clipSize: 45, slot: 'primary' },
  weapon_ar2: { calibre: 'ar2', clipSize: 30, slot: 'primary' },
  weapon_shotgun: { calibre: 'buckshot', clipSize: 6, slot: 'primary' },
  weapon_annabelle: { calibre: '357', clipSize: 2, slot: 'primary' },
  weapon_crossbow: { calibre: 'xbowbolt', clipSize: 1, slot: 'primary' },
  weapon_rpg: { calibre: 'rpg_round', clipSize: 1, slot: 'primary' },
  weapon_crowbar: { slot: 'melee' },
  weapon_stunstick: { slot: 'melee' },
  weapon_frag: { slot: 'melee' },
  weapon_slam: { slot: 'melee' },
  weapon_bugbait: { slot: 'melee' },
  weapon_physcannon: { slot: 'primary' },
};

const SWEP_FILE = /(?:^|\/)(?:entities|lua)\/weapons\/([^/]+?)(?:\/(?:shared|init))?\.lua$/i;
const DEEPEST_BASE = 8;

export function stockWeapon(weaponClass: string) {
  return Object.hasOwn(STOCK, weaponClass) ? STOCK[weaponClass] : undefined;
}

/** The scripted weapons among a drop's files, those of addons included. Each is read when it is first asked for. */
export class Armoury {
  readonly #machine: Machine;
  readonly #files = new Map<string, [path: string, text: string][]>();
  readonly #known = new Map<string, Magazine | undefined>();

  constructor(machine: Machine, texts: [path: string, text: string][]) {
    this.#machine = machine;
    for (const file of texts) {
      const weaponClass = SWEP_FILE.exec(file[0])?.[1]?.toLowerCase();
      if (weaponClass) this.#files.set(weaponClass, [...(this.#files.get(weaponClass) ?? []), file]);
    }
  }

  /** Undefined for a weapon that is neither in the drop nor the game's own. */
  magazineOf(weaponClass: string, depth = 0): Magazine | undefined {
    const files = this.#files.get(weaponClass);
    if (!files || depth > DEEPEST_BASE) return stockWeapon(weaponClass);
    if (!this.#known.has(weaponClass)) this.#known.set(weaponClass, this.#read(files, depth));
    return this.#known.get(weaponClass);
  }

  #read(files: [path: string, text: string][], depth: number): Magazine {
    const machine = this.#machine;
    const swep = machine.trying(() => {
      const table = machine.table({ Primary: machine.table(), Secondary: machine.table() });
      machine.write(machine.globals, 'SWEP', table);
      for (const [path, text] of files) new Evaluator(machine).runFile(parseLua(path, text), () => {});
      return table;
    });
    const base = asText(swep?.get('Base'))?.toLowerCase();
    const inherited = base === undefined ? undefined : this.magazineOf(base, depth + 1);
    // ArcCW's successor keeps these beside Primary, and not in it.
    const sources = [swep, asTable(swep?.get('Primary'))].filter((table): table is LuaTable => table !== undefined);
    const calibre = sources.map((table) => asText(table.get('Ammo'))).find((name) => name !== undefined);
    const clipSize = sources.map((table) => table.get('ClipSize')).find((size) => typeof size === 'number');
    return {
      calibre:
        calibre === undefined ? inherited?.calibre : /^(none)?$/i.test(calibre) ? undefined : calibre.toLowerCase(),
      clipSize: clipSize === undefined ? inherited?.clipSize : Math.max(1, Math.round(clipSize)),
    };
  }
}
