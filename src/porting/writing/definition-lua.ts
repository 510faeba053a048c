import type { Json } from '../../core/data/json.ts';
import { nativeName, SUBJECTS } from '../frameworks/dialect.ts';
import { isLuaName, luaMember, luaString, luaValue, type Spelling } from '../lua/literals.ts';
import type { FiledKind } from '../schema.ts';
import { fileStem } from './output.ts';
import type { Port } from './port.ts';

const LEADING_FIELDS = [
  'name',
  'desc',
  'faction',
  'model',
  'category',
  'color',
  'isDefault',
  'width',
  'height',
  'weight',
  'price',
];

export function inFieldOrder(fields: string[]): string[] {
  const rank = (field: string) =>
    LEADING_FIELDS.includes(field) ? LEADING_FIELDS.indexOf(field) : LEADING_FIELDS.length;
  return fields.toSorted((a, b) => rank(a) - rank(b));
}

/** Writes the fields of definitions in the target's spelling. */
export class FieldWriter {
  readonly #port: Port;
  /** By definition, as "faction:id". */
  readonly #globals = new Map<string, string>();
  readonly #takenGlobals = new Set<string>();
  /** The definitions whose index has been named in some value. */
  readonly referenced = new Set<string>();

  constructor(port: Port) {
    this.#port = port;
    for (const [key, { indexGlobal }] of port.wanted) {
      if (!indexGlobal || !isLuaName(indexGlobal)) continue;
      this.#globals.set(key, indexGlobal);
      this.#takenGlobals.add(indexGlobal);
    }
  }

  /** Such as FACTION_CITIZEN. */
  indexGlobal(kind: string, uniqueID: string): string {
    const key = `${kind}:${uniqueID}`;
    let name = this.#globals.get(key);
    if (name) return name;
    name = `${kind}_${fileStem(uniqueID, 'x')}`.toUpperCase();
    while (this.#takenGlobals.has(name)) name += `_${this.#takenGlobals.size}`;
    this.#takenGlobals.add(name);
    this.#globals.set(key, name);
    return name;
  }

  value(kind: FiledKind, field: string, value: Json | undefined): string {
    if (kind === 'class' && field === 'faction' && typeof value === 'string')
      return this.value(kind, '', { factionIndex: value });
    if (kind === 'faction' && field === 'logo' && typeof value === 'string' && this.#port.to.id === 'parallax')
      return `ax.util:GetMaterial(${luaString(value)})`;
    return luaValue(value, this.#spellIndex);
  }

  line(kind: FiledKind, field: string, value: Json | undefined): string {
    return `${luaMember(SUBJECTS[kind], nativeName(this.#port.to, kind, field))} = ${this.value(kind, field, value)}`;
  }

  readonly #spellIndex: Spelling = (value) => {
    const kind = ['faction', 'class'].find((candidate) => typeof value[`${candidate}Index`] === 'string');
    if (!kind || Object.keys(value).length > 1) return undefined;
    const uniqueID = value[`${kind}Index`] as string;
    this.referenced.add(`${kind}:${uniqueID}`);
    return this.indexGlobal(kind, uniqueID);
  };
}
