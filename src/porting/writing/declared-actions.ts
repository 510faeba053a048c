import { type Json, jsonEqual } from '../../core/data/json.ts';
import { type DeclaredAction, declaredActionsSchema } from '../../core/items/declared-actions.ts';
import type { Note } from '../report/report.ts';
import { keyOf } from '../schema.ts';
import { ActionCode } from './actions/action-code.ts';
import { linesBeforeAdding } from './actions/own-functions.ts';
import type { DefinitionToExport, Placed, Port } from './port.ts';

type Remark = [verdict: Note['verdict'], what: string, advice: string];

/** Writes an item's declared actions as functions of the target's, except those that its own code stands for. */
export function addDeclaredActions(port: Port, placed: Placed): void {
  const { kind, fields, source, edited } = placed.definition;
  const isEdited = edited?.includes('declaredActions');
  if (kind !== 'item' || (port.isSameFramework && source && !isEdited)) return;
  if (!isEdited && fields.declaredActions === undefined) return;

  const [actions, coded] = [actionsIn(fields.declaredActions), actionsInCode(port, placed.definition)];
  for (const action of actions) {
    const original = coded.find(({ key }) => key === action.key);
    if (!original) write(port, placed, action, undefined);
    else if (jsonEqual(original, action)) continue;
    else if (jsonEqual(effectsOf(original), effectsOf(action))) overlay(port, placed, action, EDITED);
    else write(port, placed, action, REPLACED);
  }
  for (const original of coded.filter(({ key }) => !actions.some((action) => action.key === key)))
    overlay(port, placed, { ...original, closed: true }, DELETED);
}

const EDITED: Remark = [
  'changed',
  'has the console’s label and limits laid over its own code, whose guard still applies',
  'To open it to more players, change that guard.',
];
const DELETED: Remark = ['changed', 'was deleted in the console, so it is closed', 'Take out its code.'];
const REPLACED: Remark = [
  'hand',
  'was edited in the console, so it is written anew, and its own code and guard no longer run',
  'Copy what else they did into mayUse and carryOut.',
];

function actionsIn(value: Json | undefined): DeclaredAction[] {
  return declaredActionsSchema.safeParse(value).data ?? [];
}

function effectsOf(action: DeclaredAction) {
  const { label: _label, closed: _closed, factions: _in, exceptFactions: _out, classes: _of, ...effects } = action;
  return effects;
}

/** Those read from its code, or that an earlier export wrote both as data and as code. */
function actionsInCode({ from, imported }: Port, definition: DefinitionToExport): DeclaredAction[] {
  const { behaviour, source, kept } = definition;
  if (!from || !source) return [];
  if (behaviour?.declaredActions) return actionsIn(behaviour.declaredActions);
  const asImported = imported?.schema.definitions.find((one) => keyOf(one) === keyOf(definition));
  return actionsIn(asImported?.fields.declaredActions).filter(({ key }) =>
    kept.some(({ field }) => field.toLowerCase() === `functions.${key.toLowerCase()}`),
  );
}

/** The key that the code for an action has in the result. An import replaces what a key cannot hold. */
function keyInCode(port: Port, { kept }: DefinitionToExport, key: string): string {
  const inherited = port.imported?.schema.bases.flatMap((base) => base.kept) ?? [];
  const keys = [...kept, ...inherited].flatMap(({ field }) => /^functions\.(.+)/.exec(field)?.[1] ?? []);
  const own = keys.find((one) => one.replace(/[^\w-]+/g, '_').replace(/^(?![a-z])/i, 'do_') === key) ?? key;
  return port.to.id === 'parallax' && !port.isSameFramework ? own.toLowerCase() : own;
}

function overlay(port: Port, placed: Placed, action: DeclaredAction, remark: Remark): void {
  const { definition } = placed;
  const lines = new ActionCode(port, definition.fields, action).overlay(keyInCode(port, definition, action.key));
  if (port.to.id === 'nutscript') port.bridges.add('actionGuards');
  add(port, placed, action, lines, [remark]);
}

function write(port: Port, placed: Placed, action: DeclaredAction, replacing: Remark | undefined): void {
  const { definition } = placed;
  const { gives = [], confirm, wear } = action;
  const isGiftMissing = gives.some(({ uniqueID }) => !port.wanted.has(`item:${uniqueID}`));
  const code = new ActionCode(port, definition.fields, isGiftMissing ? { ...action, closed: true } : action);
  const remarks: (Remark | false)[] = [
    replacing ?? ['changed', 'is written as code', 'Try it in the game.'],
    isGiftMissing && ['hand', 'is closed, since it gives an item that is not in this export', 'Open it in mayUse.'],
    gives.length > 0 && ['changed', 'sets on the ground what does not fit, where here it is refused', 'Nothing.'],
    Boolean(wear) && [
      'changed',
      `keeps a condition in the item’s data, which ${port.target} does not show`,
      'Nothing.',
    ],
    confirm === true && ['hand', 'no longer waits for the game to allow it', 'Write that check in mayUse.'],
  ];
  const lines = code.lines(replacing ? keyInCode(port, definition, action.key) : action.key);
  add(
    port,
    placed,
    action,
    lines,
    remarks.filter((remark) => remark !== false),
  );
}

function add(port: Port, { entry, path }: Placed, action: DeclaredAction, lines: string[], remarks: Remark[]) {
  const subject = `The action "${action.label}" (${action.key})`;
  if (path === undefined) {
    const reason = `${subject} is not as the console has it, since its item has no file of its own.`;
    entry.note('hand', undefined, reason, 'Make the change in the code that registers the item.');
    return;
  }
  port.output.append(path, [...linesBeforeAdding(port, path), ...lines]);
  for (const [verdict, what, advice] of remarks) entry.note(verdict, undefined, `${subject} ${what}.`, advice);
}
