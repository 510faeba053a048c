import type { ScreenName, ThemeName } from '../../core/layout/document.ts';
import { namesOf } from '../../core/layout/document.ts';
import type { Viewport } from '../../core/layout/geometry.ts';
import { CHECKED_VIEWPORTS } from '../../core/layout/geometry.ts';

export interface PreviewViewport extends Viewport {
  label: string;
  /** The arrangement that a window of this size gets. */
  screen: ScreenName;
}

export const VIEWPORTS = {
  phone: { label: 'Phone', screen: 'phone', ...CHECKED_VIEWPORTS.phone },
  tablet: { label: 'Tablet', screen: 'tablet', ...CHECKED_VIEWPORTS.tablet },
  hd: { label: '720p', screen: 'desktop', ...CHECKED_VIEWPORTS.desktop },
  fullHd: { label: '1080p', screen: 'desktop', width: 1920, height: 1080 },
  ultrawide: { label: 'Ultrawide', screen: 'ultrawide', width: 3440, height: 1440 },
} satisfies Record<string, PreviewViewport>;

export type ViewportName = keyof typeof VIEWPORTS;

/** By rows. */
export const SIDE_BY_SIDE: ViewportName[][] = [['phone', 'fullHd'], ['ultrawide']];

export function viewportFor(screen: ScreenName): ViewportName {
  return namesOf(VIEWPORTS).find((name) => VIEWPORTS[name].screen === screen) as ViewportName;
}

/** How the preview is being looked at. None of it is part of the layout. */
export interface View {
  viewport: ViewportName;
  isSideBySide: boolean;
  isArranging: boolean;
  theme: ThemeName;
  /** As a game shows it in a frame. */
  isInGame: boolean;
}
