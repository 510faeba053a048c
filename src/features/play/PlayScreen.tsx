import { useEffect } from 'react';
import { useStore } from 'zustand';
import { GameContext, useGame } from '../../client/context.ts';
import { Loading } from '../../ui/Placeholder.tsx';
import { CursorContext } from '../inventory/cursor.ts';
import { DragProvider } from '../inventory/drag/DragProvider.tsx';
import { PluginViewsContext, WITHOUT_PLUGINS } from '../inventory/plugin-views.ts';
import { Areas } from './Areas.tsx';
import { HighlightsProvider } from './HighlightsProvider.tsx';
import { ItemTooltip } from './ItemTooltip.tsx';
import { listenToKeyboard } from './keyboard/listen.ts';
import { OverlayHost } from './OverlayHost.tsx';
import { openOnArrival } from './open-panels.ts';
import { useScreen, useSession } from './play-session.ts';
import { TopBar } from './TopBar.tsx';

export function PlayScreen({ onSignOut }: { onSignOut(): void }) {
  const session = useSession();
  useEffect(() => openOnArrival(session), [session]);
  useEffect(() => listenToKeyboard(session), [session]);
  return (
    <GameContext value={session.client}>
      <CursorContext value={session.cursor}>
        <Screen onSignOut={onSignOut} />
      </CursorContext>
    </GameContext>
  );
}

function Screen({ onSignOut }: { onSignOut(): void }) {
  const session = useSession();
  const character = useGame((state) => state.character);
  const status = useGame((state) => state.status);
  const { isWaiting: isWaitingForPlugins, running } = useStore(session.plugins.store);
  const views = running?.views ?? WITHOUT_PLUGINS;

  if (!character || isWaitingForPlugins) {
    return (
      <Loading
        className="h-dvh"
        text={status === 'reconnecting' ? 'The server is not answering. Still trying…' : 'Connecting…'}
      />
    );
  }
  return (
    <PluginViewsContext value={views}>
      <div className="flex h-dvh flex-col">
        <TopBar onSignOut={onSignOut} />
        <DragProvider drag={session.drag}>
          <HighlightsProvider>
            <Areas character={character} />
            <views.Layer />
          </HighlightsProvider>
        </DragProvider>
        <ItemTooltip />
        <OverlayHost />
        <Announcer />
      </div>
    </PluginViewsContext>
  );
}

function Announcer() {
  return (
    <p aria-live="assertive" aria-atomic data-announcer className="sr-only">
      {useScreen((state) => state.announcement)}
    </p>
  );
}
