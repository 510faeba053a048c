import { DEFINITION_SCHEMAS } from '../../core/admin/schemas.ts';
import { isPlainObject, type Json, type JsonObject, jsonEqual } from '../../core/data/json.ts';
import { commonName, nativeName } from '../frameworks/dialect.ts';
import { liliaDifferences } from '../frameworks/lilia-differences.ts';
import type { Note } from '../report/report.ts';
import type { FiledKind } from '../schema.ts';
import { suggestedWeight } from '../suggested-weight.ts';
import { takesWhitelist, whyWhitelisted, wouldBeOrderedByMore } from './group-access.ts';
import type { DefinitionToExport, Port, Support } from './port.ts';

/** A definition's fields as the target needs them, by our names. */
export interface Adapted {
  fields: JsonObject;
  phraseKeys: Record<string, string>;
  notes: (Omit<Note, 'lines'> & { field: string })[];
}

/** Fields that Parallax lacks, and that a module of the port's reads. */
const SUPPORTED: Record<string, Support> = {
  pay: 'salary',
  payTimer: 'salary',
  weapons: 'loadout',
  items: 'loadout',
  limit: 'limits',
};
/** These only say how Quartermaster draws a thing. */
const COSMETIC = ['icon', 'tileIcon', 'iconAngle', 'iconScale', 'pixelated', 'shortName', 'base', 'index'];
const CONSOLE_SCHEMAS = {
  faction: DEFINITION_SCHEMAS.factions,
  class: DEFINITION_SCHEMAS.classes,
  item: DEFINITION_SCHEMAS.items,
};

export function adapt(port: Port, definition: DefinitionToExport): Adapted {
  const { to, isSameFramework } = port;
  const kind = definition.kind as FiledKind;
  const { base: _base, ...fields } = definition.fields;
  const adapted: Adapted = { fields, phraseKeys: { ...definition.phraseKeys }, notes: [] };
  const isTouched = (field: string) => !isSameFramework || !definition.source || definition.edited?.includes(field);

  if (kind === 'item') adaptItem(port, definition, adapted);
  else adaptGroup(port, definition, adapted);
  for (const field of Object.keys(fields)) {
    // Such as a stray `description` in Lilia, which must not take the place of `desc` in Helix.
    const meaning = commonName(to, kind, nativeName(to, kind, field));
    if (meaning === field) {
      if (isTouched(field)) noteIfUnread(port, definition, field, adapted);
      continue;
    }
    delete fields[field];
    adapted.notes.push({
      field,
      verdict: 'changed',
      reason: `${field} was a field of the schema’s own, and ${port.target} gives it a meaning.`,
      advice: 'Rename it, unless you meant the same.',
    });
  }
  if (kind !== 'item') adaptKit(port, adapted);
  return adapted;
}

function adaptItem(port: Port, definition: DefinitionToExport, { fields, phraseKeys, notes }: Adapted): void {
  const { from, to, target, isSameFramework } = port;
  const { base } = definition.fields;
  const change = (field: string, reason: string, advice: string) =>
    notes.push({ field, verdict: 'changed', reason, advice });
  if (isSameFramework && definition.source) return;

  if (base === 'weapon' && fields.class === undefined && !definition.kept.some(({ kind }) => kind === 'unknown'))
    notes.push({
      field: 'class',
      verdict: 'hand',
      reason: 'It names no weapon of the game, so it gives its base’s pistol.',
      advice: `Set ITEM.${nativeName(to, 'item', 'class')}.`,
    });
  if (wouldBeOrderedByMore(port, definition)) {
    fields.noBusiness = true;
    change(
      'factions',
      'Nobody can order it now, since any one of its limits would be enough in NutScript.',
      'Take out ITEM.noBusiness if that will do.',
    );
  }
  if (base === 'ammo') {
    const fillsIn = (id: string | undefined) => id === 'helix' || id === 'nutscript';
    const rounds = fields.ammoAmount ?? fields.maxQuantity;
    if (typeof fields.desc === 'string' && fillsIn(from?.id) && !fillsIn(to.id) && fields.desc.includes('%s')) {
      fields.desc = fields.desc.replace('%s', String(rounds));
      delete phraseKeys.desc;
    }
    const countsRounds = to.reads.item.includes('ammoAmount');
    if (rounds !== undefined && countsRounds) fields.ammoAmount = rounds;
    if (fields.ammoAmount !== undefined && !countsRounds && fields.maxQuantity === undefined) {
      Object.assign(fields, { isStackable: true, maxQuantity: fields.ammoAmount });
      change(
        'ammoAmount',
        `In ${target} ammunition is a stack of rounds, so a box becomes a stack of ${fields.ammoAmount}.`,
        'Nothing, if that is what you want.',
      );
    }
    if (to.id === 'parallax') fields.isStackable ??= false;
  }
  if (to.id !== 'parallax') return;

  if (fields.weight === undefined && !definition.kept.some(({ field }) => field === 'weight')) {
    fields.weight = suggestedWeight(fields);
    change(
      'width',
      `Parallax limits an inventory by weight, so its ${fields.width ?? 1}×${fields.height ?? 1} cells become ${fields.weight} kg.`,
      'Adjust ITEM.weight. The size is kept, for a grid type.',
    );
  }
  if (fields.isBag === true)
    change(
      'invWidth',
      'Parallax has no bags with an inside, so this one lets its carrier take more weight.',
      'Set ITEM.carryBonus in kilograms, or rebuild it on ax.inventory:Create.',
    );
}

function adaptGroup(port: Port, definition: DefinitionToExport, { fields, notes }: Adapted): void {
  const { to, target, isSameFramework } = port;
  const { kind } = definition;
  const closing = kind === 'faction' ? whyWhitelisted(port, definition) : undefined;
  if (closing) {
    fields.isDefault = false;
    const reason = `It takes a whitelist now, since ${closing}.`;
    notes.push({ field: 'isDefault', verdict: 'hand', reason, advice: 'Whitelist those who may join, or open it.' });
  }
  if (to.id === 'lilia') {
    if (!isSameFramework || definition.edited?.length || !definition.source) noteLiliaMeanings(fields, notes);
    if (kind === 'class' && !isSameFramework && fields.isDefault !== true)
      fields.isWhitelisted ??= takesWhitelist(port, definition);
    return;
  }
  if (typeof fields.weapons === 'string') fields.weapons = [fields.weapons];
  if (typeof fields.models === 'string') fields.models = [fields.models];
  if (isPlainObject(fields.models) && !isSameFramework) {
    fields.models = Object.values(fields.models).flat() as Json[];
    notes.push({
      field: 'models',
      verdict: 'changed',
      reason: `${target} has one list of models, so their groups are joined.`,
      advice: 'Nothing, unless code reads the groups.',
    });
  }
  // NutScript takes 0 for a faction that is always full.
  if (to.id === 'nutscript' && kind === 'faction' && fields.limit === 0 && !isSameFramework) fields.limit = null;
}

function noteLiliaMeanings(fields: JsonObject, notes: Adapted['notes']): void {
  for (const { field, inLilia, here, advice } of liliaDifferences(fields))
    notes.push({
      field,
      verdict: 'hand',
      reason: `${field} is ${here} here, and ${inLilia} in today’s Lilia.`,
      advice,
    });
}

function adaptKit({ placed }: Port, { fields }: Adapted): void {
  if (Array.isArray(fields.items)) fields.items = fields.items.map((id) => placed.get(`item:${id}`)?.gameID ?? id);
}

function noteIfUnread(port: Port, definition: DefinitionToExport, field: string, { fields, notes }: Adapted): void {
  const { from, to, target } = port;
  const kind = definition.kind as FiledKind;
  const value = fields[field];
  const isIdle = !value || jsonEqual(value, []) || jsonEqual(value, from?.defaults[kind][field]);
  if (isIdle || to.reads[kind].includes(field) || COSMETIC.includes(field)) return;

  const isFromConsole = !definition.source || !from || definition.edited?.includes(field);
  const { shape } = CONSOLE_SCHEMAS[kind] as { shape: object };
  const mattered = isFromConsole
    ? Object.hasOwn(shape, field) || field === 'templates'
    : from.reads[kind].includes(field) || (kind !== 'item' && ['items', 'otherFactions'].includes(field));
  const isDealtWith =
    ['ammoAmount', 'isBag', 'invWidth', 'invHeight', 'declaredActions', 'isWhitelisted', 'noDrop'].includes(field) ||
    (to.id === 'lilia' && field.endsWith('Multiplier')) ||
    (field === 'maxQuantity' && definition.fields.base === 'ammo');
  if (!mattered || isDealtWith) return;

  const support =
    to.id === 'parallax' && kind !== 'item' ? (field === 'isDefault' ? 'limits' : SUPPORTED[field]) : undefined;
  if (support) {
    port.needs.add(support);
    notes.push({
      field,
      verdict: 'changed',
      reason: `Parallax does not read ${field}. The added module "${support}" does.`,
      advice: 'Keep that module.',
    });
    return;
  }
  const verdict = kind === 'item' || field === 'logo' ? 'changed' : 'hand';
  notes.push({
    field,
    verdict,
    reason: `${target} does not read ${field}. It is written, and has no effect.`,
    advice: `If it matters, read ${kind}.${field} in a hook of your own.`,
  });
}
