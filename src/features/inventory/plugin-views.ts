import { type ComponentType, createContext, type ReactNode } from 'react';
import type { InventoryView } from '../../client/snapshot.ts';
import type { Item } from '../../core/items/item.ts';
import type { InventoryID } from '../../core/state/records.ts';

/** Where plugins have a say in what is drawn. The components come with the code that runs plugins. */
export interface PluginViews {
  /** Around a panel in the layout, which it leaves out if a plugin has put that panel elsewhere. */
  Slot: ComponentType<{ invID: InventoryID; children: ReactNode }>;
  /** Around an inventory's standard contents, which it may replace. */
  Contents: ComponentType<{ view: InventoryView; children: ReactNode }>;
  Details: ComponentType<{ item: Item }>;
  /** What lies over the screen. */
  Layer: ComponentType;
}

const passThrough = ({ children }: { children?: ReactNode }) => children;
const nothing = () => null;

export const WITHOUT_PLUGINS: PluginViews = {
  Slot: passThrough,
  Contents: passThrough,
  Details: nothing,
  Layer: nothing,
};

export const PluginViewsContext = createContext(WITHOUT_PLUGINS);
