// All that only a page in a game's frame downloads.
export { carrySessionWithoutCookies } from './frame-session.ts';
export { InGameApp } from './InGameApp.tsx';
