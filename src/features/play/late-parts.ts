// The parts of the player screen that it does not start with.

export { InspectedItem } from './ItemDetails.tsx';
export { Offers } from './Offers.tsx';
export { Overlays } from './overlays/Overlays.tsx';
export { SelectionBar } from './SelectionBar.tsx';
export { ShopPanel } from './ShopPanel.tsx';
export { TooltipCard } from './TooltipCard.tsx';
export { UseProgress } from './UseProgress.tsx';
