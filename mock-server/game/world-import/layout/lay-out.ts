import { DEFAULT_ICONS } from '../../../../src/core/admin/schemas.ts';
import type { Size } from '../../../../src/core/inventory/grid-geometry.ts';
import { findingText, importedThing, wentTo } from '../../../../src/core/messages/english/findings.ts';
import type { Message } from '../../../../src/core/messages/message.ts';
import type { Finding } from '../../../../src/core/snapshot/findings.ts';
import type { SnapshotInventory } from '../../../../src/core/snapshot/snapshot.ts';
import { GROUND, type NewContainer } from '../../places/places.ts';
import { containerFor } from '../../storage/spawning.ts';
import { placeFor } from '../groundwork/facts.ts';
import { setAsideID } from '../set-aside.ts';
import { layOutCharacter } from './characters.ts';
import { type Holding, listOf, type WantedItem } from './holdings.ts';
import { UniqueNames } from './snapshot-index.ts';
import { type Defaults, type Sources, TreeBuilder } from './tree-builder.ts';
import { storableName } from './values.ts';

/** A stash of unplaced items takes so many, so that each opens quickly. */
const MOST_UNPLACED = 500;

const LEAST_GROUND: Size = { width: GROUND.w, height: GROUND.h };

/** Gives each item of a snapshot a valid spot in some holding, one holding at a time. It needs no world but its definitions. */
export class Layout {
  readonly #sources: Sources;
  readonly #source: string;
  readonly #stashNames = new UniqueNames();
  readonly #grounds = new Set<string>();
  /** The stashes of unplaced items that are yet to be handed over. The last may have room. */
  readonly #unplaced: Holding[] = [];
  #unplacedCount = 0;

  constructor(sources: Omit<Sources, 'used'>, source: string) {
    this.#sources = { ...sources, used: new Set() };
    this.#source = source;
  }

  *holdings(): Generator<Holding> {
    const { index } = this.#sources;
    for (const character of index.characters) yield layOutCharacter(this.#sources, character);
    for (const inventory of index.inventories.values()) {
      const holding = this.#standing(inventory);
      if (holding) yield holding;
    }
    yield* this.#looseItems();
    yield* this.#orphans();
    yield* this.#unplaced;
  }

  #standing(given: SnapshotInventory): Holding | undefined {
    if (given.kind === 'container') return this.#container(given);
    if (given.kind === 'stash') return this.#stash(given, given.stash ?? given.id);
    if (given.kind !== 'ground') return undefined;

    const { id, name } = placeFor(this.#sources.facts, given.map);
    if (this.#grounds.has(id)) return this.#stash(given, `${this.#source}:ground-${given.id}`);
    this.#grounds.add(id);
    const tree = this.#tree();
    const inventory = tree.inventory(
      { ...given, isList: false },
      { least: LEAST_GROUND },
      importedThing.ground({ name }),
    );
    return { kind: 'ground', id, inventory, findings: tree.findings };
  }

  #container(given: SnapshotInventory): Holding {
    const { facts } = this.#sources;
    const placeID = placeFor(facts, given.map).id;
    const model = storableName(given.model ?? 'imported').toLowerCase();
    const storage = facts.storage.get(model);
    const defined = storage ? containerFor(placeID, model, storage) : plainContainer(placeID, model);
    const container = { ...defined, name: given.name?.trim().slice(0, 200) || defined.name };

    const { w, h, maxWeight } = (storage?.invData ?? {}) as Record<string, number | undefined>;
    const isList = storage !== undefined && w === undefined;
    const defaults: Defaults = { name: container.name, width: w, height: h, maxWeight, isList, rules: storage?.rules };
    const tree = this.#tree();
    const inventory = tree.inventory(given, defaults, importedThing.container({ name: container.name }));
    const password = given.password || undefined;
    return { kind: 'container', id: given.id, container, password, inventory, findings: tree.findings };
  }

  #stash(given: SnapshotInventory, wantedName: string): Holding {
    const tree = this.#tree();
    const id = this.#stashNames.take(storableName(wantedName));
    if (id !== storableName(wantedName)) {
      const text = findingText.repeatedID({ what: 'stashes', id: wantedName, renamed: id });
      tree.find('repeatedRow', text, { inventory: given.id });
    }
    const name = given.name?.trim().slice(0, 200) || id;
    const inventory = tree.inventory(given, { name }, importedThing.stash({ name }));
    return { kind: 'stash', id, inventory, findings: tree.findings };
  }

  *#looseItems(): Generator<Holding> {
    const { index } = this.#sources;
    for (const [inventory, items] of index.contents) {
      if (inventory !== undefined && (index.inventories.has(inventory) || index.insides.has(inventory))) continue;
      for (const given of items) {
        const tree = this.#tree();
        const item = tree.item(given, undefined);
        const moved = { thing: tree.describe(item), went: this.#setAside(item) };
        const text =
          inventory === undefined
            ? findingText.inNoInventory(moved)
            : findingText.inMissingInventory({ ...moved, inventory });
        tree.find('orphan', text, { item: given.id, inventory });
        this.#unplaced.at(-1)?.findings.push(...tree.findings);
        yield* this.#unplaced.splice(0, this.#unplaced.length - 1);
      }
    }
  }

  /** Each becomes a stash, so that its items keep their cells. Insides come last, since an orphan may hold their bags. */
  *#orphans(): Generator<Holding> {
    const { index, used, report } = this.#sources;
    const outermost = [...index.inventories.keys()].filter((id) => !index.insides.has(id));
    const names = new Map(index.characters.map(({ id, name }) => [id, name]));
    let empty = 0;
    for (const id of [...outermost, ...index.insides]) {
      if (used.has(id)) continue;
      const given = index.inventories.get(id) ?? { id, kind: 'bag', isPartial: this.#sources.isPartial };
      const stacks = index.contents.get(id)?.length ?? 0;
      if (stacks === 0 && !given.money) {
        empty += Number(index.inventories.has(id));
        continue;
      }
      const holding = this.#stash(
        { ...given, name: `Orphaned inventory ${id}` },
        setAsideID(this.#source, 'orphan', id),
      );
      const text = orphanText(given, names, { inventory: id, stacks, went: wentTo.stash({ name: holding.id }) });
      holding.findings.push(...[report.find('orphan', text, { inventory: id }) ?? []].flat());
      yield holding;
    }
    if (empty > 0) report.find('orphan', findingText.emptyOrphans({ count: empty }));
  }

  #tree(): TreeBuilder {
    return new TreeBuilder(this.#sources, (item) => this.#setAside(item));
  }

  #setAside(item: WantedItem): Message {
    let stash = this.#unplaced.at(-1);
    if (!stash || stash.inventory.contents.length >= MOST_UNPLACED) {
      const number = ++this.#unplacedCount;
      const id = this.#stashNames.take(setAsideID(this.#source, 'unplaced', number));
      const data = Object.freeze({ name: `Unplaced items ${number}` });
      const inventory = { ...listOf([]), data, isPartial: this.#sources.isPartial };
      stash = { kind: 'stash', id, inventory, findings: [] as Finding[] };
      this.#unplaced.push(stash);
    }
    stash.inventory.contents.push({ ...item, at: {} });
    return wentTo.stash({ name: stash.id });
  }
}

function plainContainer(placeID: string, model: string): NewContainer {
  return {
    placeID,
    model,
    kind: 'container',
    name: 'Container',
    desc: '',
    icon: DEFAULT_ICONS.container,
    exclusive: false,
  };
}

function orphanText(
  { kind, character }: SnapshotInventory,
  names: Map<string, string>,
  orphan: { inventory: string; stacks: number; went: Message },
): Message {
  if (kind === 'bag') return findingText.baglessInside(orphan);
  const name = character === undefined ? undefined : names.get(character);
  return name === undefined
    ? findingText.ownerless({ ...orphan, character })
    : findingText.secondPockets({ ...orphan, name });
}
