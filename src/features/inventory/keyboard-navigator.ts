import type { GameClient } from '../../client/game-client.ts';
import { ShopListing } from '../../client/shop-listings.ts';
import type { Cell } from '../../core/inventory/grid-geometry.ts';
import type { Inventory } from '../../core/inventory/inventory.ts';
import type { Item } from '../../core/items/item.ts';
import type { InventoryID } from '../../core/state/records.ts';
import { toInventoryID } from '../../core/state/records.ts';
import type { CursorStore } from './cursor.ts';
import { clampTo, cursorGridOf, stepFrom } from './cursor-grid.ts';
import type { DragController } from './drag/drag-controller.ts';
import { describeDrop } from './drag/verdict.ts';
import { countOf, nameWithQuantity, roundsText } from './item-text.ts';
import { titleOf } from './panel-title.ts';
import { spokenPrice } from './trade-text.ts';

/** What the navigator needs of the screen that it is on. */
export interface KeyboardNavigatorHost {
  client: GameClient;
  drag: DragController;
  cursor: CursorStore;
  /** The item whose details are shown. */
  readonly inspectedItem: Item | undefined;
  inspect(item: Item): void;
  selectedItems(): Item[];
  announce(text: string): void;
}

/** Moves the keyboard's cursor and whatever it holds, and says aloud where they are. */
export class KeyboardNavigator {
  readonly #host: KeyboardNavigatorHost;
  readonly #lastCells = new Map<InventoryID, Cell>();

  constructor(host: KeyboardNavigatorHost) {
    this.#host = host;
  }

  /** The inventory that has the focus. */
  get inventory(): Inventory | undefined {
    return this.#inventoryOf(document.activeElement);
  }

  /** What a key acts on: the item under the cursor, or else the one last clicked. */
  get item(): Item | undefined {
    const { cursor, inspectedItem } = this.#host;
    const { inventory } = this;
    if (!inventory || !cursor.getState().isShown) return inspectedItem;
    return cursorGridOf(inventory).itemAt(this.#cellIn(inventory));
  }

  /** Shows the cursor while the keyboard is in an inventory, and lets go of what it holds when it leaves. */
  followFocus(signal: AbortSignal): void {
    const { drag } = this.#host;
    const letGo = () => drag.held?.by === 'keyboard' && drag.cancel();
    const onFocus = ({ target }: FocusEvent) => {
      if (this.inventory && (target as Element).matches(':focus-visible')) this.#enter();
      else this.#leave();
      if (!this.inventory) letGo();
    };
    const onPress = () => {
      this.#leave();
      letGo();
    };
    window.addEventListener('focusin', onFocus, { signal });
    window.addEventListener('pointerdown', onPress, { signal });
  }

  /** The keyboard has focused an inventory. */
  #enter(): void {
    const { inventory } = this;
    if (inventory) this.#goTo(inventory, this.#cellIn(inventory));
  }

  #leave(): void {
    if (this.#host.cursor.getState().isShown) this.#host.cursor.setState({ isShown: false });
  }

  /** Lets the keyboard carry on from an item that was clicked. */
  continueFrom(item: Item): void {
    if (item.inventory) this.#lastCells.set(item.invID, cursorGridOf(item.inventory).cellOf(item));
  }

  /** For an item that is not on screen, goes to the bag that holds it, or else to the first panel. */
  reveal(item: Item): void {
    this.continueFrom(item);
    const surfaces = this.#surfaces();
    const surface = surfaces.find((each) => this.#inventoryOf(each) === item.inventory);
    const bagID = item.inventory?.record.bag;
    const bag = bagID === undefined ? undefined : this.#host.client.item(bagID);
    if (!surface && bag) this.reveal(bag);
    else this.#focus(surface ?? surfaces[0]);
  }

  step(by: Cell): void {
    const { inventory } = this;
    if (!inventory) this.#focus(this.#surfaces().find((surface) => 'inventoryId' in surface.dataset));
    else this.#goTo(inventory, stepFrom(inventory, this.#cellIn(inventory), by, !this.#host.drag.held));
  }

  stepPanel(by: 1 | -1): void {
    const surfaces = this.#surfaces();
    const index = surfaces.indexOf(document.activeElement as HTMLElement);
    this.#focus(surfaces.at(index < 0 ? 0 : (index + by) % surfaces.length));
  }

  pickUpOrDrop(half: boolean): void {
    const { drag } = this.#host;
    const { item } = this;
    if (drag.held) {
      drag.drop();
    } else if (item?.inventory) {
      drag.pickUp(item, { x: 0.5, y: 0.5 }, 'keyboard');
      if (half) drag.takeHalf();
      this.reveal(item);
      this.#announcePickUp();
    }
  }

  /** Aims what is held at the cursor, and announces the cell with its item or the verdict. */
  report(prefix = ''): void {
    const { inventory } = this;
    if (!inventory) return;
    const { drag } = this.#host;
    const grid = cursorGridOf(inventory);
    const cell = this.#cellIn(inventory);
    const item = grid.itemAt(cell);
    const { held } = drag;
    if (held) {
      const at = grid.positionAt(cell, held.rotated);
      const takesDrops = item && !held.itemIDs.has(item.id) && ((at.slot ?? at.x) !== undefined || item.isBag);
      drag.setTarget({ invID: inventory.id, at, onto: takesDrops ? item.id : undefined });
    } else if (item) {
      this.#host.inspect(item);
    }
    const { preview } = drag;
    const verdict = held && preview && `${preview.plan.ok ? '' : 'Not allowed. '}${describeDrop(held, preview)}`;
    this.#host.announce(`${prefix}${verdict ?? this.#describe(item)}, ${grid.nameOf(cell)}`.replace('.,', ','));
  }

  #announcePickUp(): void {
    const { held } = this.#host.drag;
    if (!held) return;
    const goods = held.itemIDs.size > 1 ? countOf(held.itemIDs.size) : nameWithQuantity(held.item, held.quantity);
    this.#host.announce(`Picked up ${goods}.`);
  }

  #describe(item: Item | undefined): string {
    if (!item) return 'Empty';
    const rounds = roundsText(item)?.replace('/', ' of ');
    return [
      nameWithQuantity(item),
      rounds && `${rounds} loaded`,
      item.condition !== undefined && `${item.condition}% condition`,
      item instanceof ShopListing && spokenPrice(item),
      item.isPinned && 'pinned',
      this.#host.selectedItems().includes(item) && 'selected',
    ]
      .filter(Boolean)
      .join(', ');
  }

  #goTo(inventory: Inventory, cell: Cell): void {
    const { cursor } = this.#host;
    const isNewPanel = cursor.getState().invID !== inventory.id;
    this.#lastCells.set(inventory.id, cell);
    cursor.setState({ invID: inventory.id, cell, isShown: true });
    this.report(isNewPanel ? `${titleOf(inventory, this.#host.client.player)}: ` : '');
  }

  #cellIn(inventory: Inventory): Cell {
    return clampTo(cursorGridOf(inventory).size, this.#lastCells.get(inventory.id) ?? { x: 1, y: 1 });
  }

  #focus(surface: HTMLElement | undefined): void {
    if (surface === document.activeElement) this.#enter();
    else surface?.focus({ preventScroll: true, focusVisible: true });
  }

  #surfaces(): HTMLElement[] {
    return [...document.querySelectorAll<HTMLElement>('[data-surface][tabindex]')];
  }

  #inventoryOf(element: Element | null): Inventory | undefined {
    const id = element instanceof HTMLElement ? element.dataset.surface : undefined;
    return id === undefined ? undefined : this.#host.client.model.inventory(toInventoryID(id));
  }
}
