import type { Inventory } from '../../../src/core/inventory/inventory.ts';
import { panelRecordsOf } from '../../../src/core/inventory/panels.ts';
import type { Player } from '../../../src/core/people/player.ts';
import { gameDecides } from '../../../src/core/people/reach.ts';
import { type Change, coalesce, type Patch, patchOf } from '../../../src/core/state/changes.ts';
import type { Notice } from '../../../src/core/state/draft.ts';
import type { Entity, InventoryID, Records } from '../../../src/core/state/records.ts';
import { DETACHED } from '../../../src/core/state/records.ts';
import type { SyncPart } from '../../../src/core/world/authority.ts';
import type { Model } from '../../../src/core/world/model.ts';
import type { Audience } from '../kernel/audience.ts';
import type { Log } from '../kernel/log.ts';
import type { DefinitionFeed } from './definition-feed.ts';
import { containerPatches, followContainers, knowsOf } from './known-containers.ts';
import type { OnlinePlayer } from './online-player.ts';
import type { OnlinePlayers } from './online-players.ts';
import { contentPatches, inventoryPatch, passesRepl, scopeOf } from './visibility.ts';

interface ReplicatorParts {
  model: Model;
  online: OnlinePlayers;
  definitions: DefinitionFeed;
  log: Log;
  /** The player has these open, and may no longer see them. */
  onPanelsLost(player: Player, ids: InventoryID[]): void;
  onPublished(changes: Change[]): void;
}

/** Keeps each browser's copy equal to what its player may see. Call it only with committed state. */
export class Replicator implements Audience {
  readonly #parts: ReplicatorParts;
  readonly #watchers = new Map<InventoryID, Set<OnlinePlayer>>();
  /** Inventories with coded rules, which may show themselves to anyone. */
  readonly #coded = new Set<Inventory>();
  #gameDecided: boolean | undefined;

  constructor(parts: ReplicatorParts) {
    this.#parts = parts;
  }

  get size(): number {
    return this.#parts.online.size;
  }

  isWatched(id: InventoryID): boolean {
    return this.#watchers.has(id);
  }

  publish(batch: Change[], notices: Notice[]): void {
    const changes = coalesce(batch);
    // Access is settled first, so that nobody is sent a change that they have just lost the right to see.
    const stale = new Set<OnlinePlayer>();
    const touched = new Set<InventoryID>();
    for (const change of changes) this.#noteAffected(change, stale, touched);
    for (const id of touched) {
      const inventory = this.#parts.model.inventory(id);
      if (inventory) this.#askCodedRules(inventory.root, stale);
    }
    for (const viewer of stale) this.#rescope(viewer);

    for (const change of changes) this.#send(change);
    for (const notice of notices) this.#parts.online.notices.send(notice);
    this.#parts.onPublished(changes);
  }

  /** After an inventory was loaded or unloaded, or its coded rules changed. */
  review(inventory: Inventory): void {
    const stale = new Set([...this.#watchersOf(inventory.id), ...this.#owner(inventory)]);
    this.#askCodedRules(inventory.root, stale);
    for (const viewer of stale) this.#rescope(viewer);
    if (inventory.isLoaded) this.#sendToWatchers(inventory.id, inventoryPatch(inventory));
  }

  reviewPlayer(viewer: OnlinePlayer): void {
    this.#regrantAll(viewer);
    this.#rescope(viewer);
  }

  /** A coded rule can change its answer at any time, so those who rely on one are checked now and then. */
  recheckCodedRules(): void {
    const viewers = new Set([...this.#coded].flatMap((root) => this.#possibleWatchers(root)));
    for (const viewer of viewers) this.#rescope(viewer);
  }

  resend(inventory: Inventory, recipients: OnlinePlayer[] | undefined, part: SyncPart): void {
    if (part === 'all') {
      for (const viewer of recipients ?? []) viewer.shared.add(inventory.id);
      for (const viewer of recipients ?? []) this.#rescope(viewer);
      this.review(inventory);
    }
    const isWanted = (patch: Patch) => {
      if (part === 'all') return true;
      return part === 'data' ? patch.entity === 'inventory' : patch.entity === 'item' && patch.id === part.itemID;
    };
    const patches = contentPatches(inventory).filter(isWanted);
    for (const viewer of this.#watchersOf(inventory.id)) {
      if (!recipients || recipients.includes(viewer)) for (const patch of patches) viewer.send(patch);
    }
  }

  sendDefinitions(): void {
    const news = this.#parts.definitions.takeNews();
    if (!news) return;
    for (const viewer of this.#parts.online.all()) {
      for (const connection of viewer.connections) connection.queueDefinitions(news);
    }
  }

  /** What everyone may see depends on who decides access. */
  followAccessSetting(): void {
    if (this.#gameDecided === gameDecides(this.#parts.model)) return;
    this.#gameDecided = gameDecides(this.#parts.model);
    for (const viewer of this.#parts.online.all()) this.#rescope(viewer);
  }

  snapshotFor(viewer: OnlinePlayer): Patch[] {
    const { player, watching } = viewer;
    const { model } = this.#parts;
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
      ...patchesOf('use', [tables.use.get(player.id) ?? []].flat()),
      ...patchesOf('offer', tables.offer.group(player.id)),
      ...patchesOf('place', tables.place.all()),
      ...containerPatches(viewer),
      ...[...watching].flatMap((id) => contentPatches(model.inventory(id) as Inventory)),
    ];
  }

  forget(viewer: OnlinePlayer): void {
    for (const id of viewer.watching) this.#unwatch(viewer, id);
  }

  #noteAffected(change: Change, stale: Set<OnlinePlayer>, touched: Set<InventoryID>): void {
    const mark = (viewers: Iterable<OnlinePlayer>) => {
      for (const viewer of viewers) stale.add(viewer);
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
      for (const viewer of this.#recipientsOf(change)) this.#regrantAll(viewer);
      mark(this.#recipientsOf(change));
    } else if (change.entity === 'privilege' || change.entity === 'faction' || change.entity === 'class') {
      mark(this.#parts.online.all().filter(({ player }) => panelRecordsOf(player).some(({ openedBy }) => openedBy)));
    }
  }

  #send(change: Change): void {
    if (change.entity === 'item') {
      const { id, before, after } = change;
      // Whoever saw it leave, and cannot see where it went, is told only that it is gone.
      for (const viewer of before ? this.#watchersOf(before.invID) : []) {
        if (!after || !viewer.watching.has(after.invID)) viewer.send(patchOf('item', id, null));
      }
      if (after) this.#sendToWatchers(after.invID, patchOf('item', id, after));
    } else if (change.entity === 'inventory') {
      const inventory = this.#parts.model.inventory(change.id);
      if (inventory) this.#sendToWatchers(change.id, inventoryPatch(inventory));
    } else {
      for (const viewer of this.#recipientsOf(change)) {
        const hasLeftView = change.entity === 'container' && !knowsOf(viewer, change.after);
        viewer.send(patchOf(change.entity, change.id, hasLeftView ? null : change.after));
      }
    }
  }

  /** Locks reach nobody, and item types travel with the definitions. */
  #recipientsOf({ entity, before, after }: Change): OnlinePlayer[] {
    const { online, model } = this.#parts;
    const whoIsOnline = (...playerIDs: (number | undefined)[]) => playerIDs.flatMap((id) => online.get(id) ?? []);
    switch (entity) {
      case 'player':
      case 'view':
      case 'job':
      case 'use':
        return whoIsOnline((after ?? before)?.id);
      case 'character':
        return whoIsOnline((after ?? before)?.playerID);
      case 'loadout':
        return whoIsOnline(model.tables.character.get((after ?? before)?.characterID ?? 0)?.playerID);
      case 'offer':
        return whoIsOnline((after ?? before)?.giverID, (after ?? before)?.receiverID);
      case 'shop':
      case 'stock':
        return [...this.#watchersOf((after ?? before)?.id ?? DETACHED)];
      case 'place':
        return online.all();
      case 'container':
        return online.all().filter((viewer) => knowsOf(viewer, before) || knowsOf(viewer, after));
      default:
        return [];
    }
  }

  #askCodedRules(root: Inventory, stale: Set<OnlinePlayer>): void {
    const isCoded = root.isLoaded && [root, ...root.descendants].some((inventory) => inventory.rules.codedRules);
    if (!isCoded) {
      this.#coded.delete(root);
      return;
    }
    this.#coded.add(root);
    for (const viewer of this.#parts.online.all()) {
      if (this.#regrant(viewer, root)) stale.add(viewer);
    }
    for (const viewer of this.#possibleWatchers(root)) stale.add(viewer);
  }

  #regrantAll(viewer: OnlinePlayer): void {
    for (const root of this.#coded) this.#regrant(viewer, root);
  }

  #regrant(viewer: OnlinePlayer, root: Inventory): boolean {
    const passes = passesRepl(viewer.player, root, this.#parts.log);
    if (passes) viewer.granted.add(root.id);
    return passes;
  }

  #rescope(viewer: OnlinePlayer): void {
    const { model } = this.#parts;
    const scope = scopeOf(viewer, this.#parts.log);
    for (const id of viewer.watching) {
      if (scope.has(id)) continue;
      this.#unwatch(viewer, id);
      viewer.send(patchOf('inventory', id, null));
    }
    for (const id of scope) {
      if (viewer.watching.has(id)) continue;
      this.#watchers.set(id, (this.#watchers.get(id) ?? new Set()).add(viewer));
      for (const patch of contentPatches(model.inventory(id) as Inventory)) viewer.send(patch);
    }
    viewer.watching = scope;
    for (const extras of [viewer.granted, viewer.shared]) {
      for (const id of extras) if (!scope.has(id)) extras.delete(id);
    }
    followContainers(viewer);

    const lost = panelRecordsOf(viewer.player).flatMap(({ invID }) => (scope.has(invID) ? [] : [invID]));
    if (lost.length > 0) this.#parts.onPanelsLost(viewer.player, lost);
  }

  #possibleWatchers(root: Inventory): OnlinePlayer[] {
    return [...this.#watchersOf(root.id), ...this.#owner(root)];
  }

  #owner({ ownerID }: Inventory): OnlinePlayer[] {
    const owner = ownerID === undefined ? undefined : this.#parts.model.tables.character.get(ownerID);
    return [this.#parts.online.get(owner?.playerID) ?? []].flat();
  }

  #watchersOf(id: InventoryID): Iterable<OnlinePlayer> {
    return this.#watchers.get(id) ?? [];
  }

  #sendToWatchers(id: InventoryID, patch: Patch): void {
    for (const viewer of this.#watchersOf(id)) viewer.send(patch);
  }

  #unwatch(viewer: OnlinePlayer, id: InventoryID): void {
    const watchers = this.#watchers.get(id);
    watchers?.delete(viewer);
    if (watchers?.size === 0) this.#watchers.delete(id);
  }
}

function patchesOf<E extends Entity>(entity: E, records: Records[E][]): Patch[] {
  return records.map((record) => patchOf(entity, record.id, record));
}
