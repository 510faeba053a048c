import { findingText, importedThing, wentTo } from '../../../../src/core/messages/english/findings.ts';
import type { SnapshotCharacter } from '../../../../src/core/snapshot/snapshot.ts';
import { tidy } from '../../characters/creation.ts';
import { standingOf } from '../groundwork/facts.ts';
import { type CharacterHolding, listOf, type WantedItem } from './holdings.ts';
import { type Sources, TreeBuilder } from './tree-builder.ts';

const LONGEST_NAME = 200;

/** What has no room in their pockets or bags goes to their overflow. */
export function layOutCharacter(sources: Sources, given: SnapshotCharacter): CharacterHolding {
  const { index, facts, used, isPartial } = sources;
  const name = tidy(given.name.slice(0, LONGEST_NAME)) || `Character ${given.id}`;
  const subject = { character: given.id };
  const overflow: WantedItem[] = [];
  const tree = new TreeBuilder(sources, (item) => {
    overflow.push({ ...item, at: {} });
    return wentTo.overflow({ name });
  });
  tree.claim('character', given.id);

  const standing = standingOf(facts, given);
  const { w: width, h: height, maxWeight } = { ...standing.pockets, ...facts.gamePockets };
  const owned = index.owned.get(given.id) ?? [];
  const pockets = owned.find(({ kind }) => kind === 'pockets');
  const holder = importedThing.pockets({ name });
  if (!pockets && !isPartial) tree.find('missingPockets', findingText.missingPockets({ name }), subject);
  const inventory = tree.inventory(pockets, { name: 'Pockets', width, height, maxWeight }, holder);
  // One with money in it is left to become an orphan, since an overflow can hold none.
  for (const { id } of owned.filter(({ kind, money }) => kind === 'overflow' && !money)) {
    used.add(id);
    for (const item of index.contents.get(id) ?? []) overflow.push({ ...tree.item(item, holder), at: {} });
  }

  const thing = importedThing.character({ name });
  const { money, ...originalMoney } = tree.money(given.money, thing, subject);
  const unknownClass = given.class !== undefined && !standing.class && { gameClass: given.class };
  const character = {
    identity: given.identity,
    name,
    desc: given.desc?.trim() ?? '',
    model: given.model || standing.model,
    standing,
    classWhitelists: [...new Set(given.classWhitelists)].filter((id) => facts.classes.has(id)),
    flags: [...new Set(given.flags)].join(''),
    money,
    data: Object.freeze({ ...tree.data(given.data, () => thing, subject), ...originalMoney, ...unknownClass }),
  };
  const isOverflowPartial = inventory.isPartial || (isPartial && !owned.some(({ kind }) => kind === 'overflow'));
  return {
    kind: 'character',
    id: given.id,
    character,
    inventory,
    isUnlisted: isPartial && !pockets,
    overflow: { ...listOf(overflow), isPartial: isOverflowPartial },
    findings: tree.findings,
  };
}
