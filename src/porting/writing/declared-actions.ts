import { jsonEqual } from '../../core/data/json.ts';
import { type DeclaredAction, declaredActionsSchema } from '../../core/items/declared-actions.ts';
import { actionLines } from './actions-lua.ts';
import type { DefinitionToExport, Placed, Port } from './port.ts';

const AS_DATA = 'Its values are in ITEM.declaredActions.';

/** Writes as Lua each declared action that the target can do just the same, and reports every other. */
export function addDeclaredActions(port: Port, placed: Placed): void {
  const { definition, entry, path } = placed;
  const { kind, fields, source, edited } = definition;
  const isUntouched = port.isSameFramework && source && !edited?.includes('declaredActions');
  if (kind !== 'item' || isUntouched) return;

  for (const action of declaredActionsSchema.safeParse(fields.declaredActions).data ?? []) {
    if (readFromCode(definition).some((read) => jsonEqual(read, action))) continue;
    const subject = `The action "${action.label}" (${action.key})`;
    const obstacles = obstaclesTo(port, placed, action);
    if (path === undefined || obstacles.length > 0) {
      const reason = `${subject} is not written as code: it ${obstacles.join(', and ') || 'has no file of its own'}.`;
      entry.note('hand', undefined, reason, `Write it as an action of the item. ${AS_DATA}`);
      continue;
    }
    const lines = actionLines(port.to, action.label, bodyOf(action), action.key);
    port.output.files.set(path, `${port.output.files.get(path)}\n${lines.join('\n')}\n`);
    entry.note('changed', undefined, `${subject} is written as code.`, 'Try it in the game.');
  }
}

/** The actions that stand for the item's own code, which is exported as it is. */
function readFromCode({ behaviour }: DefinitionToExport): DeclaredAction[] {
  return declaredActionsSchema.safeParse(behaviour?.declaredActions).data ?? [];
}

/** Half an action would give its effect without its cost, so any of these keeps all of it out. */
function obstaclesTo({ to }: Port, { definition }: Placed, action: DeclaredAction): string[] {
  const { fields, kept } = definition;
  const { key, consume = 0, wear, seconds, gives = [], confirm, uses } = action;
  const { closed, factions = [], classes = [], exceptFactions = [] } = action;
  const stacks = fields.isStackable === true && to.reads.item.includes('isStackable');
  const isKept =
    kept.some(({ field }) => field === `functions.${key}`) || readFromCode(definition).some((read) => read.key === key);
  return [
    isKept && 'has the key of a function that the item keeps',
    consume > (stacks ? 0 : 1) && 'uses up part of a stack',
    Boolean(uses) && 'counts its uses',
    (closed === true || [...factions, ...classes, ...exceptFactions].length > 0) && 'is not open to everyone',
    Boolean(wear) && 'wears the item',
    Boolean(seconds) && 'takes time',
    gives.length > 0 && 'gives items',
    confirm === true && 'waits for the game to allow it',
  ].filter((obstacle) => obstacle !== false);
}

function bodyOf({ consume = 0, health = 0, armor = 0 }: DeclaredAction): string[] {
  const plus = (amount: number) => (amount < 0 ? `- ${-amount}` : `+ ${amount}`);
  return [
    armor !== 0 && `client:SetArmor(math.max(0, math.min(client:Armor() ${plus(armor)}, 255)))`,
    health !== 0 && `client:SetHealth(math.min(client:Health() ${plus(health)}, client:GetMaxHealth()))`,
    health < 0 && 'if client:Health() <= 0 then client:Kill() end',
    `return ${consume > 0}`,
  ].filter((line) => line !== false);
}
