import { addTo, groupBy } from '../../../../src/core/data/grouping.ts';
import { findingText, importedThing } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import type { Snapshot, SnapshotItem } from '../../../../src/core/snapshot/snapshot.ts';
import { fold } from '../../../../src/core/text/fold.ts';
import { serialOf } from '../../../store/store.ts';
import { describeStack, type Facts } from '../groundwork/facts.ts';
import type { Report } from '../report.ts';
import { inLongSlices, type SnapshotIndex } from './snapshot-index.ts';
import { wholeMoney, wholeQuantity } from './values.ts';

// What shows only in the snapshot as a whole.

const MOST_NAMED = 10;

export function countRead({ items, characters, inventories, shops }: Snapshot, report: Report): void {
  for (const { quantity } of items) report.countStack('read', wholeQuantity(quantity));
  for (const holders of [characters, inventories, shops]) {
    for (const { money } of holders) report.totals.read.money += wholeMoney(money);
  }
}

export function findUnknownTypes({ items }: SnapshotIndex, { types }: Facts, report: Report): void {
  const unknown = items.filter(({ uniqueID }) => !types.has(uniqueID));
  for (const [uniqueID, stacks] of groupBy(unknown, (item) => item.uniqueID)) {
    const [{ id, inventory }] = stacks as [SnapshotItem];
    report.find('unknownType', findingText.unknownType({ uniqueID, stacks: stacks.length }), { item: id, inventory });
  }
}

export function findRepeatedNames({ characters }: SnapshotIndex, _facts: Facts, report: Report): void {
  for (const [first, ...others] of groupBy(characters, ({ name }) => fold(name)).values()) {
    if (!first || others.length === 0) continue;
    const ids = [first, ...others].slice(0, MOST_NAMED).map(({ id }) => id);
    const text = findingText.repeatedName({ name: first.name, count: others.length + 1, ids });
    report.find('repeatedName', text, { character: first.id });
  }
}

export async function findRepeatedSerials(index: SnapshotIndex, facts: Facts, report: Report): Promise<void> {
  const names = new Map(index.characters.map(({ id, name }) => [id, name]));
  const describe = ({ id, uniqueID, quantity, inventory = '' }: SnapshotItem): Message => {
    const { character = '', name } = index.inventories.get(inventory) ?? {};
    const owner = names.get(character);
    const holder = owner
      ? importedThing.pockets({ name: owner })
      : importedThing.inventory({ id: name ? `“${name}”` : inventory });
    const stack = { gameID: id, uniqueID, quantity: wholeQuantity(quantity) };
    return describeStack(facts, stack, inventory === '' ? undefined : holder);
  };

  const bySerial = new Map<string, SnapshotItem[]>();
  await inLongSlices(index.items, (item) => {
    const serial = item.data && serialOf({ data: item.data });
    if (serial) addTo(bySerial, serial, item);
  });
  for (const [serial, stacks] of bySerial) {
    if (stacks.length === 1) continue;
    const holders = stacks.slice(0, MOST_NAMED).map(describe);
    const text = findingText.repeatedSerial({ serial, count: stacks.length, holders });
    report.find('repeatedSerial', text, { item: stacks[0]?.id });
  }
}
