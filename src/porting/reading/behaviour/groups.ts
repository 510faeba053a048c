import type { JsonObject } from '../../../core/data/json.ts';
import type { LuaTable, Value } from '../../evaluation/values.ts';
import type { Definition, Source } from '../../schema.ts';
import { sourceOf } from '../own-fields.ts';
import { ANYONE, answerOf, factionsIn, isFalse, isFalsy } from './admission.ts';
import { callbackOf } from './item-functions.ts';
import type { Reading, Subject } from './reading.ts';
import type { Callback } from './trials.ts';

/** Every framework's spelling, in any of them: schemas are often older or newer than their framework. */
const JOINING_GUARD = /^(on)?can(switchto|be|become|join)$/i;
const CLASS_HOOKS = ['CanPlayerJoinClass', 'CanPlayerBecomeClass', 'PlayerCanChangeClass'];
const FACTION_HOOKS = ['CanPlayerBecomeFaction'];

interface JoiningGuard extends Callback {
  name: string;
  refuses(outcome: Value): boolean;
}

/** A faction or class that not every ordinary player may join needs a whitelist here. */
export function readGroup(reading: Reading, { definition, tables: [table] }: Subject): JsonObject {
  const { kind, fields, source } = definition;
  const isClass = kind === 'class';
  const needsWhitelist = isClass
    ? (fields.isWhitelisted ?? (reading.registry.dialect.id === 'lilia' && !fields.isDefault))
    : fields.isDefault !== true;
  if (!table || needsWhitelist) return {};
  const close = (at: Source | undefined, reason: string): JsonObject => {
    reading.note(definition, at, `The ${kind} "${definition.uniqueID}" needs a whitelist here, since ${reason}.`, true);
    return isClass ? { isWhitelisted: true } : { isDefault: false };
  };

  const limit = callbackOf(table.entries.get('OnCheckLimitReached'), () => []);
  if (limit)
    reading.note(definition, sourceOf(limit.code), 'Its code decides when it is full. Here only its limit does.');
  const flags = [fields.access, fields.flag].find((given) => typeof given === 'string' && given !== '');
  if (flags) return close(source, `it takes the flag "${String(flags)}"`);

  for (const guard of guardsOf(reading, definition, table)) {
    const faction = factionsIn(reading.registry).find(({ idOf }) => isClass && idOf() === fields.faction);
    const trial = reading.trials.run(guard, { asker: faction ? { faction } : ANYONE, isGuard: true });
    const answer = answerOf(trial, guard.refuses);
    if (answer === 'yes') continue;
    const isPlain = answer === 'no' && !trial.asksPrivilege && !trial.asksFaction;
    return close(
      sourceOf(guard.code),
      `${guard.name} ${isPlain ? 'lets nobody join by themselves' : 'decides who may join'}`,
    );
  }
  return {};
}

function guardsOf({ registry, listenersOf }: Reading, { kind }: Definition, table: LuaTable): JoiningGuard[] {
  // Parallax alone lets a player in when the guard returns nothing.
  const refuses = registry.dialect.id === 'parallax' ? isFalse : isFalsy;
  const own = [...table.entries].flatMap(([name, code]) => {
    const guard = JOINING_GUARD.test(String(name)) && callbackOf(code, ({ player }) => [table, player]);
    return guard ? { ...guard, name: String(name), refuses } : [];
  });
  const hooked = (kind === 'class' ? CLASS_HOOKS : FACTION_HOOKS).flatMap((name) =>
    listenersOf(name).map(({ code, self }): JoiningGuard => {
      const group: Value[] = name === 'CanPlayerJoinClass' ? [table.get('index'), table] : [table];
      return {
        code,
        name,
        refuses: isFalse,
        argsOf: ({ player }): Value[] => [...(self ? [self] : []), player, ...group],
      };
    }),
  );
  return [...own, ...hooked];
}

const STORAGE_GUARD = /^(on)?can(open|access|use|view)/i;

/** Storage has no guard in the frameworks themselves, so these are the schema's own. */
export function readStorageGuards({ note }: Reading, definition: Definition): JsonObject {
  const guard = definition.kept.find(
    ({ field, code }) =>
      STORAGE_GUARD.test(field) ||
      (/^(factions?|classes|flags?|adminOnly)$/.test(field) && !/^(false|\{\s*\}|"")$/.test(code)),
  );
  if (!guard || definition.fields.rules !== undefined) return {};
  const message = `The storage "${definition.uniqueID}" is closed, since its ${guard.field} decides who may open it. Change its rules under Storage.`;
  note(definition, { file: guard.file, line: guard.line }, message, true);
  return { rules: [{ kind: 'closed' }] };
}
