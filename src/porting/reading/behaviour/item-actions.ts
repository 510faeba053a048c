import type { DeclaredAction } from '../../../core/items/declared-actions.ts';
import { capitalised } from '../../../core/text/formats.ts';
import { UNKNOWN } from '../../evaluation/values.ts';
import { looksLikeKey, wordsOfKey } from '../phrases.ts';
import { type Admitted, type Answer, answerOf, STANDING, STANDING_OR_SKILL, STRANGER, whoPasses } from './admission.ts';
import { countUses, fateOf } from './consumption.ts';
import { effectsOf } from './effects.ts';
import { callbackOf, type ItemFunction } from './item-functions.ts';
import { listed, type Note, type Reading, type Subject } from './reading.ts';
import { fieldIn } from './stand-ins.ts';
import type { Asker, Setting, Trial } from './trial.ts';

const LONGEST_NAME = 40;
const LONGEST_SECONDS = 3600;
/** It is done to what the player looks at, and here there is nothing to look at. */
const AIMING = /trace|shootpos|eyepos/i;
const MEALS = /^(eat|drink|consume|swallow|smoke|inject)/i;

/** Tries out the functions of one item type. */
export class ActionReader {
  readonly #reading: Reading;
  readonly #subject: Subject;
  /** What a new item has in its data. */
  readonly #data: Setting['data'];
  /** Trials that did not ask who the player is, and so need no repeating. */
  readonly #sameForAll = new Map<ItemFunction, Trial>();

  constructor(reading: Reading, subject: Subject) {
    this.#reading = reading;
    this.#subject = subject;
    const { tables } = subject;
    const code = ['OnInstanced', 'onInstanced', 'OnInstantiated'].map((name) => fieldIn(tables, name)).find(Boolean);
    const onInstanced = callbackOf(code, ({ item }) => [item, UNKNOWN, UNKNOWN, UNKNOWN, item]);
    this.#data = onInstanced && reading.trials.run(onInstanced, { asker: STRANGER, tables }).data;
  }

  run(action: ItemFunction, setting: Setting): Trial | undefined {
    const { run, before, after } = action;
    const isPlain = !setting.data && !setting.isHealthy;
    const known = isPlain ? this.#sameForAll.get(action) : undefined;
    if (known || !run) return known;
    const trial = this.#reading.trials.run(run, { ...this.#setting(setting.asker), ...setting }, { before, after });
    if (isPlain && !trial.asksFaction && !trial.asksPrivilege) this.#sameForAll.set(action, trial);
    return trial;
  }

  /** Who is offered it on a new item in their pockets. */
  offeredTo({ guard, refuses }: Pick<ItemFunction, 'guard' | 'refuses'>): Admitted {
    if (!guard) return { who: 'all', asker: STRANGER };
    const ask = (asker: Asker): [Answer, Trial] => {
      const trial = this.#reading.trials.run(guard, { ...this.#setting(asker), isGuard: true });
      return [answerOf(trial, refuses), trial];
    };
    return whoPasses(this.#reading.registry, { ask, closesOn: STANDING_OR_SKILL });
  }

  /** Who is offered it, and is not turned away once it runs. */
  admittedTo(action: ItemFunction): Admitted {
    const offered = this.offeredTo(action);
    return offered.who === 'all' ? (this.#servedBy(action) ?? offered) : offered;
  }

  /** Undefined for one that a new item in somebody's pockets does not offer. */
  read(action: ItemFunction): DeclaredAction | undefined {
    const label = this.#labelOf(action);
    const note: Note = (message, isClosed) =>
      this.#reading.note(this.#subject.definition, action.source, `The action "${label}" ${message}`, isClosed);

    const admitted = this.admittedTo(action);
    if (admitted.who === 'nobody') {
      note('is left out where a new item in somebody’s pockets does not offer it.');
      return undefined;
    }
    const isClosed = admitted.who === 'closed';
    if (isClosed) note('is closed: its code decides who may use it. Open it under Items, for those who may.', true);

    const key = action.key.replace(/[^\w-]+/g, '_').replace(/^(?![a-z])/i, 'do_');
    const declared = { key: key.slice(0, LONGEST_NAME), label, ...admitted.limits, ...(isClosed && { closed: true }) };
    if (action.run) return { ...declared, ...this.#use(action, admitted.asker, note) };
    note('keeps the item, since its code could not be found.');
    return declared;
  }

  #setting(asker: Asker): Setting {
    return { asker, tables: this.#subject.tables, data: this.#data };
  }

  #labelOf({ name }: ItemFunction): string {
    const text = this.#reading.phrasebook.find(name) || (looksLikeKey(name) ? wordsOfKey(name) : name);
    const printable = text.replace(/\p{Cc}/gu, ' ').trim();
    return capitalised(printable.slice(0, LONGEST_NAME).trim()) || 'Use';
  }

  /** Code can also turn a player away once it runs. Undefined if it treats all alike. */
  #servedBy(action: ItemFunction): Admitted | undefined {
    if (!action.run) return undefined;
    const ask = (asker: Asker): [Answer, Trial] => {
      const trial = this.run(action, { asker }) as Trial;
      const fate = fateOf(action, trial);
      if (fate !== 'kept') return [fate === 'either' ? 'unsure' : 'yes', trial];
      const deeds = trial.changedKeys.size + trial.health.length + trial.armor.length + trial.gifts.length;
      return [deeds > 0 ? 'yes' : 'no', trial];
    };
    const admitted = whoPasses(this.#reading.registry, { ask, closesOn: STANDING, isIncidental: true });
    return admitted.who === 'some' || admitted.who === 'closed' ? admitted : undefined;
  }

  /** What it costs, and what it does. */
  #use(action: ItemFunction, asker: Asker, note: Note): Partial<DeclaredAction> {
    const { definition, tables } = this.#subject;
    const run = (setting: Partial<Setting> = {}) => this.run(action, { asker, ...setting }) as Trial;
    const read = (trial: Trial) => effectsOf(this.#reading, tables, trial, () => run({ isHealthy: true }));
    const first = run();
    const counted = countUses(action, first, (data) => run({ data }));
    const { effects, unread } = read(first);
    const gives = counted ? read(counted.last).effects.gives : effects.gives;
    const fate = counted ? 'either' : fateOf(action, first);

    // Some tools stay by being given again.
    if (fate === 'kept' || gives?.some(({ uniqueID }) => uniqueID === definition.uniqueID)) {
      const isFree = first.changedKeys.size === 0 && first.outcomes.length === 1;
      return isFree ? { health: effects.health, armor: effects.armor } : {};
    }
    const hasEffects = Object.keys(effects).length > 0 || gives !== undefined;
    if (fate === 'either' && !isMeantToBeUsedUp(action, first, hasEffects || counted !== undefined)) {
      note('uses the item up only in some cases, which the game decides. Here it keeps the item.');
      return {};
    }
    const isForNothing = !hasEffects && unread.some((what) => what.endsWith('gives'));
    if (fate === 'either' && !counted && !isForNothing)
      note('keeps the item in some cases, which the game decides. Here it always uses it up.');
    if (isForNothing)
      note(`is closed: it would use the item up without ${listed(unread)}, which only the game can work out.`, true);
    else if (unread.length > 0) note(`comes in without ${listed(unread)}, which only the game can work out.`);

    const seconds = first.seconds === undefined ? undefined : Math.min(first.seconds, LONGEST_SECONDS);
    return { consume: 1, ...counted?.counter, seconds, ...effects, gives, ...(isForNothing && { closed: true }) };
  }
}

/** Whether the paths that keep the item are refusals, on the way to a use that ends it. */
function isMeantToBeUsedUp({ key, name, usesUp }: ItemFunction, trial: Trial, hasEffects: boolean): boolean {
  if (trial.isCutShort) return false;
  if (MEALS.test(name) || MEALS.test(key)) return true;
  if (trial.asksAbout(AIMING)) return false;
  const ending = trial.outcomes.at(-1);
  return hasEffects || (ending !== UNKNOWN && usesUp(ending) && !trial.isRandom);
}
