// The parts of the player screen that it does not start with.
export { Overlays } from './overlays/Overlays.tsx';
export { ShopPanel } from './ShopPanel.tsx';
export { UseProgress } from './UseProgress.tsx';
