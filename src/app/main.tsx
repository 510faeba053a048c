import { type ComponentType, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { refreshIdentity } from '../client/identity.ts';
import { IN_GAME_PREVIEW_FRAME, IS_PREVIEW, ROOT } from '../ui/site.ts';
import { applySavedTheme } from '../ui/theme.ts';
import { App } from './App.tsx';
import './styles.css';

function start(Root: ComponentType): void {
  refreshIdentity();
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <Router base={ROOT.pathname.slice(0, -1)}>
        <Root />
      </Router>
    </StrictMode>,
  );
}

async function startWithBackend(): Promise<void> {
  if (IS_PREVIEW) await import('./preview-backend.ts');
  else if (import.meta.env.MODE === 'static') await import('./static-backend.ts');

  // The static build has no server, so no game can have framed it.
  const isInGameFrame = import.meta.env.MODE !== 'static' && !IS_PREVIEW && window.parent !== window;
  if (!isInGameFrame && window.name !== IN_GAME_PREVIEW_FRAME) return start(App);

  document.documentElement.dataset.inGame = '';
  const { carrySessionWithoutCookies, InGameApp } = await import('./in-game/start.ts');
  if (isInGameFrame) carrySessionWithoutCookies();
  start(InGameApp);
}

applySavedTheme();
// The browser check takes the root away from a browser that is too old.
if (document.getElementById('root')) startWithBackend();
