import { createStore } from 'zustand';
import { GameClient } from '../../../client/game-client.ts';
import { request } from '../../../client/http.ts';
import type { Intent } from '../../../core/actions/registry.ts';
import { LOST_AND_FOUND } from '../../../core/inventory/reflow.ts';
import type { Item } from '../../../core/items/item.ts';
import type { Refusal } from '../../../core/messages/refusal.ts';
import { describeRefusal } from '../../../core/messages/refusal.ts';
import type { Scene } from '../../../core/protocol/admin.ts';
import { patchOf } from '../../../core/state/changes.ts';
import type { InventoryID, Position } from '../../../core/state/records.ts';
import { toast } from '../../../ui/Toasts.tsx';
import { createCursor } from '../../inventory/cursor.ts';
import type { HeldItem } from '../../inventory/drag/drag-controller.ts';
import { DragController } from '../../inventory/drag/drag-controller.ts';
import type { DropTarget } from '../../inventory/drag/drop-preview.ts';
import { KeyboardNavigator } from '../../inventory/keyboard-navigator.ts';
import { PollingSocket } from './polling-socket.ts';

/** The catalogue's items stand in an inventory of this id, which only the browser has. */
export const CATALOGUE = '#catalogue';

export interface InspectorContents {
  inventories: string[];
  /** The item types to offer. */
  types: string[];
  /** How many of one to give, up to a full stack. */
  amount: number;
}

/** Everything behind the inspector: a replica of some inventories, and an admin's moves in them. */
export class Inspection {
  readonly client: GameClient;
  readonly drag: DragController;
  readonly cursor = createCursor();
  readonly navigator: KeyboardNavigator = new KeyboardNavigator(this);
  readonly screen = createStore<{ inspectedID?: number; announcement: string }>(() => ({ announcement: '' }));
  readonly #playerID: number;
  readonly #socket: PollingSocket;
  readonly #catalogueIDs = new Map<string, number>();
  #contents: InspectorContents = { inventories: [], types: [], amount: 1 };

  constructor(playerID: number) {
    this.#playerID = playerID;
    this.#socket = new PollingSocket(playerID, () => this.#load());
    this.client = new GameClient(this.#socket.openSocket, () => {});
    this.drag = new DragController(this.client, this);
  }

  show(contents: InspectorContents): void {
    this.#contents = contents;
    this.#socket.refresh();
  }

  get inspectedItem(): Item | undefined {
    return this.client.item(this.screen.getState().inspectedID ?? 0);
  }

  inspect(item: Item | undefined): void {
    this.screen.setState({ inspectedID: item?.id });
  }

  selectedItems(): Item[] {
    return [];
  }

  announce(announcement: string): void {
    this.screen.setState({ announcement });
  }

  refuse(reason: Refusal): void {
    toast(describeRefusal(reason), 'error');
  }

  async act(intent: Intent): Promise<void> {
    const outcome = await this.client.act(intent);
    if (!outcome.ok) this.refuse(outcome.refusal);
  }

  intentOf({ item, quantity }: HeldItem, { invID, at, onto }: DropTarget): Intent {
    // Nothing goes into the catalogue, so there the item stays where it is.
    if (invID === CATALOGUE)
      return { type: 'adminMove', item: item.id, from: item.invID, to: item.invID, ...item.position };
    const bagInside = onto === undefined || item.isBag ? undefined : item.world.item(onto)?.record.inner;
    return sendTo(item, bagInside ?? invID, bagInside === undefined ? at : {}, quantity);
  }

  async #load(): Promise<Scene> {
    const { inventories, types, amount } = this.#contents;
    const scene = await request<Scene>('/admin/scenes', { inventories: [...inventories, LOST_AND_FOUND], types });
    const offered = scene.definitions.itemTypes.flatMap(({ uniqueID, fields }) => {
      if (!types.includes(uniqueID)) return [];
      const id = this.#catalogueIDs.get(uniqueID) ?? -(this.#catalogueIDs.size + 1);
      this.#catalogueIDs.set(uniqueID, id);
      const quantity = Math.min(amount, fields.maxQuantity ?? 1);
      return patchOf('item', id, { id, uniqueID, invID: CATALOGUE, quantity, at: {}, data: {} });
    });
    const catalogue = patchOf('inventory', CATALOGUE, {
      id: CATALOGUE,
      type: 'Inventory',
      data: { name: 'Catalogue' },
      rules: [],
    });
    const view = patchOf('view', this.#playerID, { id: this.#playerID, panels: scene.panels });
    return { ...scene, patches: [...scene.patches, catalogue, ...offered, view] };
  }
}

/** An item of the catalogue is given, and a real item moved. */
export function sendTo(item: Item, to: InventoryID, at: Position = {}, quantity?: number): Intent {
  if (item.invID === CATALOGUE)
    return { type: 'adminGive', uniqueID: item.uniqueID, quantity: quantity ?? item.quantity, to, ...at };
  return { type: 'adminMove', item: item.id, from: item.invID, to, ...at, quantity };
}
