// What the player screen can do without at first. See `useExtras`.

export { parseQuery } from '../../core/search/query.ts';
export { suggest } from '../../core/search/suggestions.ts';
export { ShopSurface } from '../trade/ShopSurface.tsx';
export { DeathNotice } from './DeathNotice.tsx';
export { InspectedItem } from './ItemDetails.tsx';
export { Offers } from './Offers.tsx';
export { SelectionBar } from './SelectionBar.tsx';
export { Suggestions } from './Suggestions.tsx';
export { TooltipCard } from './TooltipCard.tsx';
