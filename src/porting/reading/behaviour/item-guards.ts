import { UNKNOWN } from '../../evaluation/values.ts';
import { sourceOf } from '../own-fields.ts';
import { type Admitted, isFalse, isFalsy } from './admission.ts';
import type { ActionReader } from './item-actions.ts';
import { callbackOf, type ItemFunction, merged } from './item-functions.ts';
import type { Behaviour, Reading, Subject } from './reading.ts';
import { fieldIn } from './stand-ins.ts';
import type { Callback } from './trials.ts';

const TRANSFER_GUARDS = ['CanTransfer', 'onCanBeTransfered', 'OnCanBeTransfered'];

const withPlayer: Callback['argsOf'] = ({ item, player }) => [item, player, UNKNOWN];

function methodOf({ tables }: Subject, names: string[], argsOf: Callback['argsOf']): Callback | undefined {
  return callbackOf(names.map((name) => fieldIn(tables, name)).find(Boolean), argsOf);
}

function isForSome(admitted: Admitted | undefined): boolean {
  return admitted?.who === 'closed' || admitted?.who === 'some';
}

/** An equipment slot takes an item from anyone, so one that is only for some gets none. */
export function mayBeEquipped(
  { note }: Reading,
  subject: Subject,
  reader: ActionReader,
  equip?: ItemFunction,
): boolean {
  const canEquip = methodOf(subject, ['CanEquipOutfit', 'CanEquip', 'CanPlayerWear'], withPlayer);
  const isLimited = isForSome(reader.offeredTo({ guard: canEquip, refuses: isFalsy }));
  if (!isLimited && !(equip && isForSome(reader.admittedTo(equip)))) return true;
  const source = isLimited && canEquip ? sourceOf(canEquip.code) : equip?.source;
  const advice = 'To let everyone, give it a base and a slot under Items.';
  note(subject.definition, source, `It cannot be equipped here, since its code decides who may. ${advice}`, true);
  return false;
}

/** Whether its code keeps it from changing hands. */
export function bindingOf(
  { registry, note }: Reading,
  subject: Subject,
  reader: ActionReader,
  all: ItemFunction[],
): Behaviour {
  const transferGuard = methodOf(subject, TRANSFER_GUARDS, ({ item }) => [item, UNKNOWN, UNKNOWN]);
  const dropGuards = [
    all.find(({ key }) => key === 'drop')?.guard,
    callbackOf(merged(subject.tables, 'hooks').get('drop')?.[0], ({ item }) => [item]),
    methodOf(subject, registry.dialect.id === 'clockwork' ? ['OnDrop'] : ['CanDrop', 'canDrop'], withPlayer),
  ];

  const binding: Behaviour = {};
  for (const guard of [transferGuard, ...dropGuards]) {
    if (!guard) continue;
    const admitted = reader.offeredTo({ guard, refuses: isFalse });
    const [isTransfer, source] = [guard === transferGuard, sourceOf(guard.code)];
    if (admitted.who !== 'all') Object.assign(binding, { noDrop: true }, isTransfer && { noGive: true });
    const deed = isTransfer ? 'drop it or give it away' : 'drop it';
    if (isForSome(admitted))
      note(subject.definition, source, `Nobody can ${deed} here, since its code decides who may.`, true);
    else if (admitted.isUnsure && isTransfer)
      note(
        subject.definition,
        source,
        'Its code refuses some moves, by where it would go. Here it moves like any item.',
      );
  }
  return binding;
}
