import { useEffect, useLayoutEffect, useState } from 'react';
import { useGame } from '../../client/context.ts';
import { readKey } from '../../core/data/json.ts';
import type { ScreenName } from '../../core/layout/document.ts';
import type { Look } from '../../core/layout/look.ts';
import { isInGame } from '../../ui/site.ts';
import { hasNothingOpen } from './open-panels.ts';

/** The first that matches, or else a phone. */
const SCREEN_QUERIES: [ScreenName, string][] = [
  ['ultrawide', '(min-width: 80rem) and (min-aspect-ratio: 11/5)'],
  ['desktop', '(min-width: 80rem)'],
  ['tablet', '(min-width: 40rem)'],
];

function currentScreen(): ScreenName {
  return SCREEN_QUERIES.find(([, query]) => matchMedia(query).matches)?.[0] ?? 'phone';
}

/** The arrangement for this window, from the layout that is published to the character's faction. */
export function useLook(faction: string): Look['screens'][ScreenName] | undefined {
  const look = useGame(({ looks }) => readKey(looks, faction) ?? looks['']);
  const idleScreens = useGame((state) => (look?.idleScreens && hasNothingOpen(state) ? look.idleScreens : undefined));
  const [screen, setScreen] = useState(currentScreen);

  useEffect(() => {
    const measure = () => setScreen(currentScreen());
    window.addEventListener('resize', measure);
    return () => window.removeEventListener('resize', measure);
  }, []);

  // On the root, so that dialogs and the dragged item have them too.
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    for (const [name, value] of Object.entries(look?.variables ?? {})) style.setProperty(name, value);
    return () => {
      style.cssText = '';
    };
  }, [look]);

  // Over a game, an empty area is a window on it, and nothing moves when a container opens.
  const keepsAreas = isInGame() && screen !== 'phone';
  return ((!keepsAreas && idleScreens) || look?.screens)?.[screen];
}
