import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import { type Change, coalesce, type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { Notice } from '../../../src/core/state/draft.ts';
import type { Entity, InventoryID, Records } from '../../../src/core/state/records.ts';
import { DETACHED } from '../../../src/core/state/records.ts';
import type { SyncPart } from '../../../src/core/world/authority.ts';
import type { Game } from '../game.ts';
import type { Seat } from './online-player.ts';
import { contentPatches, inventoryPatch, passesRepl, scopeOf } from './visibility.ts';

/** Keeps each browser's copy equal to what its player may see. Call it only with committed state. */
export class Replicator {
  readonly #game: Game;
  readonly #watchers = new Map<InventoryID, Set<Seat>>();
  /** Inventories with coded rules, which may show themselves to anyone. */
  readonly #coded = new Set<Inventory>();

  constructor(game: Game) {
    this.#game = game;
  }

  isWatched(id: InventoryID): boolean {
    return this.#watchers.has(id);
  }

  publish(batch: Change[], notices: Notice[]): void {
    const changes = coalesce(batch);
    // Access is settled first, so that nobody is sent a change that they have just lost the right to see.
    const stale = new Set<Seat>();
    const touched = new Set<InventoryID>();
    for (const change of changes) this.#noteAffected(change, stale, touched);
    for (const id of touched) {
      const inventory = this.#game.model.inventory(id);
      if (inventory) this.#askCodedRules(inventory.root, stale);
    }
    for (const seat of stale) this.#rescope(seat);

    for (const change of changes) this.#send(change);
    for (const notice of notices) {
      const connections = this.#game.presence.seatOf(notice.playerID)?.connections ?? [];
      for (const connection of connections) connection.queueNotice(notice);
    }
  }

  /** After an inventory was loaded or unloaded, or its coded rules changed. */
  review(inventory: Inventory): void {
    const stale = new Set([...this.#watchersOf(inventory.id), ...this.#ownerSeat(inventory)]);
    this.#askCodedRules(inventory.root, stale);
    for (const seat of stale) this.#rescope(seat);
    if (inventory.isLoaded) this.#sendToWatchers(inventory.id, inventoryPatch(inventory));
  }

  reviewSeat(seat: Seat): void {
    this.#regrantAll(seat);
    this.#rescope(seat);
  }

  /** A coded rule can change its answer at any time, so those who rely on one are checked now and then. */
  recheckCodedRules(): void {
    const seats = new Set([...this.#coded].flatMap((root) => this.#seatsThatMayWatch(root)));
    for (const seat of seats) this.#rescope(seat);
  }

  resend(inventory: Inventory, recipients: Seat[] | undefined, part: SyncPart): void {
    if (part === 'all') {
      for (const seat of recipients ?? []) seat.shared.add(inventory.id);
      for (const seat of recipients ?? []) this.#rescope(seat);
      this.review(inventory);
    }
    const isWanted = (patch: Patch) => {
      if (part === 'all') return true;
      return part === 'data' ? patch.entity === 'inventory' : patch.entity === 'item' && patch.id === part.itemID;
    };
    const patches = contentPatches(inventory).filter(isWanted);
    for (const seat of this.#watchersOf(inventory.id)) {
      if (!recipients || recipients.includes(seat)) for (const patch of patches) seat.send(patch);
    }
  }

  sendDefinitions(): void {
    const news = this.#game.definitions.takeNews();
    if (!news) return;
    for (const seat of this.#game.presence.seats()) {
      for (const connection of seat.connections) connection.queueDefinitions(news);
    }
  }

  snapshotFor({ player, watching, placeID }: Seat): Patch[] {
    const { model } = this.#game;
    const { tables } = model;
    return [
      ...patchesOf('player', [player.record]),
      ...patchesOf('character', tables.character.group(player.id)),
      ...patchesOf(
        'loadout',
        tables.character.group(player.id).flatMap(({ id }) => tables.loadout.group(id)),
      ),
      ...patchesOf('view', [tables.view.get(player.id) ?? []].flat()),
      ...patchesOf('job', [tables.job.get(player.id) ?? []].flat()),
      ...patchesOf('offer', tables.offer.group(player.id)),
      ...patchesOf('place', tables.place.all()),
      ...patchesOf('container', this.#containersIn(placeID)),
      ...[...watching].flatMap((id) => contentPatches(model.inventory(id) as Inventory)),
    ];
  }

  forget(seat: Seat): void {
    for (const id of seat.watching) this.#unwatch(seat, id);
  }

  #noteAffected(change: Change, stale: Set<Seat>, touched: Set<InventoryID>): void {
    const mark = (seats: Iterable<Seat>) => {
      for (const seat of seats) stale.add(seat);
    };
    if (change.entity === 'item') {
      for (const item of [change.before, change.after]) {
        if (item) touched.add(item.invID);
        if (item?.inner !== undefined) mark(this.#watchersOf(item.invID));
      }
    } else if (change.entity === 'inventory') {
      touched.add(change.id);
      mark(this.#watchersOf(change.id));
    } else if (change.entity === 'view') {
      mark(this.#recipientsOf(change));
    } else if (change.entity === 'player' || change.entity === 'character') {
      for (const seat of this.#recipientsOf(change)) this.#regrantAll(seat);
      mark(this.#recipientsOf(change));
    }
  }

  #send(change: Change): void {
    if (change.entity === 'item') {
      const { id, before, after } = change;
      // Whoever saw it leave, and cannot see where it went, is told only that it is gone.
      for (const seat of before ? this.#watchersOf(before.invID) : []) {
        if (!after || !seat.watching.has(after.invID)) seat.send(patchOf('item', id, null));
      }
      if (after) this.#sendToWatchers(after.invID, patchOf('item', id, after));
    } else if (change.entity === 'inventory') {
      const inventory = this.#game.model.inventory(change.id);
      if (inventory) this.#sendToWatchers(change.id, inventoryPatch(inventory));
    } else {
      for (const seat of this.#recipientsOf(change)) {
        const hasLeftView = change.entity === 'container' && change.after?.placeID !== seat.placeID;
        seat.send(patchOf(change.entity, change.id, hasLeftView ? null : change.after));
      }
    }
  }

  /** Locks reach nobody, and item types travel with the definitions. */
  #recipientsOf({ entity, before, after }: Change): Seat[] {
    const { presence, model } = this.#game;
    const seatsOf = (...playerIDs: (number | undefined)[]) => playerIDs.flatMap((id) => presence.seatOf(id) ?? []);
    switch (entity) {
      case 'player':
      case 'view':
      case 'job':
        return seatsOf((after ?? before)?.id);
      case 'character':
        return seatsOf((after ?? before)?.playerID);
      case 'loadout':
        return seatsOf(model.tables.character.get((after ?? before)?.characterID ?? 0)?.playerID);
      case 'offer':
        return seatsOf((after ?? before)?.giverID, (after ?? before)?.receiverID);
      case 'shop':
      case 'stock':
        return [...this.#watchersOf((after ?? before)?.id ?? DETACHED)];
      case 'place':
        return presence.seats();
      case 'container':
        return presence
          .seats()
          .filter((seat) => seat.placeID && [after?.placeID, before?.placeID].includes(seat.placeID));
      default:
        return [];
    }
  }

  #askCodedRules(root: Inventory, stale: Set<Seat>): void {
    const isCoded = root.isLoaded && [root, ...root.descendants].some((inventory) => inventory.rules.codedRules);
    if (!isCoded) {
      this.#coded.delete(root);
      return;
    }
    this.#coded.add(root);
    for (const seat of this.#game.presence.seats()) {
      if (this.#regrant(seat, root)) stale.add(seat);
    }
    for (const seat of this.#seatsThatMayWatch(root)) stale.add(seat);
  }

  #regrantAll(seat: Seat): void {
    for (const root of this.#coded) this.#regrant(seat, root);
  }

  #regrant(seat: Seat, root: Inventory): boolean {
    const passes = passesRepl(this.#game, seat.player, root);
    if (passes) seat.granted.add(root.id);
    return passes;
  }

  #rescope(seat: Seat): void {
    const { model } = this.#game;
    const scope = scopeOf(this.#game, seat);
    for (const id of seat.watching) {
      if (scope.has(id)) continue;
      this.#unwatch(seat, id);
      seat.send(patchOf('inventory', id, null));
    }
    for (const id of scope) {
      if (seat.watching.has(id)) continue;
      this.#watchers.set(id, (this.#watchers.get(id) ?? new Set()).add(seat));
      for (const patch of contentPatches(model.inventory(id) as Inventory)) seat.send(patch);
    }
    seat.watching = scope;
    for (const extras of [seat.granted, seat.shared]) {
      for (const id of extras) if (!scope.has(id)) extras.delete(id);
    }
    this.#followPlace(seat);

    const lost = panelRecordsOf(seat.player).flatMap(({ invID }) => (scope.has(invID) ? [] : [invID]));
    if (lost.length > 0) this.#game.closePanels(seat.player, () => lost);
  }

  #followPlace(seat: Seat): void {
    const placeID = seat.player.getChar()?.placeID;
    if (placeID === seat.placeID) return;
    for (const { id } of this.#containersIn(seat.placeID)) seat.send(patchOf('container', id, null));
    for (const patch of patchesOf('container', this.#containersIn(placeID))) seat.send(patch);
    seat.placeID = placeID;
  }

  #containersIn(placeID: string | undefined) {
    return placeID === undefined ? [] : this.#game.model.tables.container.group(placeID);
  }

  #seatsThatMayWatch(root: Inventory): Seat[] {
    return [...this.#watchersOf(root.id), ...this.#ownerSeat(root)];
  }

  #ownerSeat({ ownerID }: Inventory): Seat[] {
    const owner = ownerID === undefined ? undefined : this.#game.model.tables.character.get(ownerID);
    return [this.#game.presence.seatOf(owner?.playerID) ?? []].flat();
  }

  #watchersOf(id: InventoryID): Iterable<Seat> {
    return this.#watchers.get(id) ?? [];
  }

  #sendToWatchers(id: InventoryID, patch: Patch): void {
    for (const seat of this.#watchersOf(id)) seat.send(patch);
  }

  #unwatch(seat: Seat, id: InventoryID): void {
    const watchers = this.#watchers.get(id);
    watchers?.delete(seat);
    if (watchers?.size === 0) this.#watchers.delete(id);
  }
}

function patchesOf<E extends Entity>(entity: E, records: Records[E][]): Patch[] {
  return records.map((record) => patchOf(entity, record.id, record));
}
